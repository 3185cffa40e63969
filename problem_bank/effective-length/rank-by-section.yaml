format: 1
id: rank-by-section
topic: effective-length
level: basic
minutes: 12
title: {en: Ranking columns of different sections, ja: 断面の異なる柱の座屈荷重の比較}

params:
  b_A: &sides {values: [1/2, 2/3, 1, 3/2, 2]}
  h_A: *sides
  n_A: &multiples {values: [1/2, 2/3, 1, 3/2]}
  ends_A: &supports {values: [pinned-pinned, fixed-free, fixed-pinned, fixed-fixed]}
  b_B: *sides
  h_B: *sides
  n_B: *multiples
  ends_B: *supports
  b_C: *sides
  h_C: *sides
  n_C: *multiples
  ends_C: *supports

symbols:
  E: 205 GPa
  a: 40 mm
  l: 3 m

notation:
  width_A: b_\mathrm{A}
  depth_A: h_\mathrm{A}
  width_B: b_\mathrm{B}
  depth_B: h_\mathrm{B}
  width_C: b_\mathrm{C}
  depth_C: h_\mathrm{C}

require:
  - 1/3 <= b_A / h_A <= 3 and 1/3 <= b_B / h_B <= 3 and 1/3 <= b_C / h_C <= 3
  - (b_A != b_B or h_A != h_B) and (b_B != b_C or h_B != h_C) and (b_C != b_A or h_C != h_A)
  # Close enough to need working out. Ties are rare by chance, so they are allowed a wider spread.
  - 1.08 < spread <= if(has_tie, 10, 2.5)
  # Two loads are equal or 8 % apart.
  - abs(ln(P_A / P_B)) > 0.08 or P_A == P_B
  - abs(ln(P_B / P_C)) > 0.08 or P_B == P_C
  - abs(ln(P_C / P_A)) > 0.08 or P_C == P_A

statement:
  en: |
    Three columns of solid rectangular section have the same Young's modulus $E$. Their supports act alike in every
    direction, and all three columns buckle elastically. The table gives their sizes in terms of $a$ and $l$. Rank their buckling
    loads, using the theoretical effective length factors.

    | Column | Width $b$ | Depth $h$ | Length $L$ | Supports |
    |:-:|:-:|:-:|:-:|---|
    | A | $\displaystyle << width_A >>$ | $\displaystyle << depth_A >>$ | $\displaystyle << L_A >>$ | << ends_A >> |
    | B | $\displaystyle << width_B >>$ | $\displaystyle << depth_B >>$ | $\displaystyle << L_B >>$ | << ends_B >> |
    | C | $\displaystyle << width_C >>$ | $\displaystyle << depth_C >>$ | $\displaystyle << L_C >>$ | << ends_C >> |
  ja: |
    ヤング係数 $E$ が等しい、中実長方形断面の3本の柱がある。支持条件はどの方向にも同じで、いずれも弾性座屈する。断面の寸法は $a$、長さは $l$ を基準として表のとおりである。座屈荷重の大小を比べよ。座屈長さ係数には理論値を用いる。

    | 柱 | 幅 $b$ | せい $h$ | 長さ $L$ | 支持条件 |
    |:-:|:-:|:-:|:-:|---|
    | A | $\displaystyle << width_A >>$ | $\displaystyle << depth_A >>$ | $\displaystyle << L_A >>$ | << ends_A >> |
    | B | $\displaystyle << width_B >>$ | $\displaystyle << depth_B >>$ | $\displaystyle << L_B >>$ | << ends_B >> |
    | C | $\displaystyle << width_C >>$ | $\displaystyle << depth_C >>$ | $\displaystyle << L_C >>$ | << ends_C >> |

structures:
  A:
    column:
      length: L_A
      ends: ends_A
      E: E
      section: {rectangle: {width: width_A, depth: depth_A}}
      effective_length: lk_A
  B:
    column:
      length: L_B
      ends: ends_B
      E: E
      section: {rectangle: {width: width_B, depth: depth_B}}
      effective_length: lk_B
  C:
    column:
      length: L_C
      ends: ends_C
      E: E
      section: {rectangle: {width: width_C, depth: depth_C}}
      effective_length: lk_C

steps:
  width_A: {is: b_A * a, show: sheet}
  depth_A: {is: h_A * a, show: sheet}
  L_A: {is: n_A * l, show: sheet}
  width_B: {is: b_B * a, show: sheet}
  depth_B: {is: h_B * a, show: sheet}
  L_B: {is: n_B * l, show: sheet}
  width_C: {is: b_C * a, show: sheet}
  depth_C: {is: h_C * a, show: sheet}
  L_C: {is: n_C * l, show: sheet}
  I_A:
    is: if(width_A <= depth_A, depth_A * width_A^3 / 12, width_A * depth_A^3 / 12)
    why:
      en: |-
        Each column buckles about its weak axis, so the shorter side is the one that is cubed in its second moment of area $I$.
        <% if b_A == h_A %>Column A is square, so both axes have the same $I$.
        <%- elif b_A < h_A %>The width of column A is less than its depth, so the width is cubed.
        <%- else %>The depth of column A is less than its width, so the depth is cubed.
        <%- endif %>
      ja: |-
        柱は弱軸まわりに座屈するので、断面二次モーメント $I$ の式では短いほうの辺を3乗する。
        <%- if b_A == h_A %>柱Aは正方形断面なので、$I$ はどちらの軸についても等しい。
        <%- elif b_A < h_A %>柱Aはせいよりも幅が小さいので、幅を3乗する。
        <%- else %>柱Aは幅よりもせいが小さいので、せいを3乗する。
        <%- endif %>
  K_A: {is: k_factor(ends_A), show: never}
  lk_A:
    is: K_A * L_A
    why:
      en: Column A is << ends_A >>, so its effective length $l_k$ is its length times the factor $K_\mathrm{A} = << K_A >>$.
      ja: 支持条件は<< ends_A >>なので、長さに座屈長さ係数 $K_\mathrm{A} = << K_A >>$ を掛けて座屈長さ $l_k$ を求める。
  P_A: {is: pi^2 * E * I_A / lk_A^2, show: never}
  I_B:
    is: if(width_B <= depth_B, depth_B * width_B^3 / 12, width_B * depth_B^3 / 12)
    why:
      en: |-
        <% if b_B == h_B %>Column B is square, so both axes have the same $I$.
        <%- elif b_B < h_B %>The width of column B is less than its depth, so the width is cubed.
        <%- else %>The depth of column B is less than its width, so the depth is cubed.
        <%- endif %>
      ja: |-
        <% if b_B == h_B %>柱Bは正方形断面なので、$I$ はどちらの軸についても等しい。
        <%- elif b_B < h_B %>柱Bはせいよりも幅が小さいので、幅を3乗する。
        <%- else %>柱Bは幅よりもせいが小さいので、せいを3乗する。
        <%- endif %>
  K_B: {is: k_factor(ends_B), show: never}
  lk_B:
    is: K_B * L_B
    why:
      en: Column B is << ends_B >>, so $K_\mathrm{B} = << K_B >>$.
      ja: 支持条件は<< ends_B >>なので $K_\mathrm{B} = << K_B >>$ である。
  P_B: {is: pi^2 * E * I_B / lk_B^2, show: never}
  I_C:
    is: if(width_C <= depth_C, depth_C * width_C^3 / 12, width_C * depth_C^3 / 12)
    why:
      en: |-
        <% if b_C == h_C %>Column C is square, so both axes have the same $I$.
        <%- elif b_C < h_C %>The width of column C is less than its depth, so the width is cubed.
        <%- else %>The depth of column C is less than its width, so the depth is cubed.
        <%- endif %>
      ja: |-
        <% if b_C == h_C %>柱Cは正方形断面なので、$I$ はどちらの軸についても等しい。
        <%- elif b_C < h_C %>柱Cはせいよりも幅が小さいので、幅を3乗する。
        <%- else %>柱Cは幅よりもせいが小さいので、せいを3乗する。
        <%- endif %>
  K_C: {is: k_factor(ends_C), show: never}
  lk_C:
    is: K_C * L_C
    why:
      en: Column C is << ends_C >>, so $K_\mathrm{C} = << K_C >>$.
      ja: 支持条件は<< ends_C >>なので $K_\mathrm{C} = << K_C >>$ である。
  P_C: {is: pi^2 * E * I_C / lk_C^2, show: never}
  P_0: {is: pi^2 * E * a^4 / (12 * l^2), show: never}
  order:
    rank: {A: P_A / P_0, B: P_B / P_0, C: P_C / P_0}
    why:
      en: |-
        Each buckling load is $P = \pi^2 E I / l_k^2$. To compare them, take as a yardstick a pin-ended column of length $l$ with a
        square section of side $a$: it has $I_0 = a^4 / 12$ and buckles at $P_0 = \pi^2 E I_0 / l^2$. Dividing by $P_0$ cancels every
        letter, and leaves three numbers to put in order.

        $$\frac{P}{P_0} = \frac{I / I_0}{(l_k / l)^2}$$
      ja: |-
        各柱の座屈荷重は $P = \pi^2 E I / l_k^2$ である。比較の基準として、1辺 $a$ の正方形断面をもつ長さ $l$ の両端ピンの柱をとると、その断面二次モーメントは $I_0 = a^4 / 12$、座屈荷重は $P_0 = \pi^2 E I_0 / l^2$ である。$P$ を $P_0$ で割ると文字がすべて消え、数値で大小を比べられる。

        $$\frac{P}{P_0} = \frac{I / I_0}{(l_k / l)^2}$$
    working:
      en: |
        | Column | A | B | C |
        |---|:-:|:-:|:-:|
        | $I / I_0$ | << inertia_A >> | << inertia_B >> | << inertia_C >> |
        | $l_k / l$ | << length_A >> | << length_B >> | << length_C >> |
        | $P / P_0$ | << load_A >> | << load_B >> | << load_C >> |
      ja: |
        | 柱 | A | B | C |
        |---|:-:|:-:|:-:|
        | $I / I_0$ | << inertia_A >> | << inertia_B >> | << inertia_C >> |
        | $l_k / l$ | << length_A >> | << length_B >> | << length_C >> |
        | $P / P_0$ | << load_A >> | << load_B >> | << load_C >> |
  # The rows of that table, as plain numbers.
  inertia_A: {is: 'b_A * h_A * min(b_A, h_A)^2', figures: 4, show: never}
  inertia_B: {is: 'b_B * h_B * min(b_B, h_B)^2', figures: 4, show: never}
  inertia_C: {is: 'b_C * h_C * min(b_C, h_C)^2', figures: 4, show: never}
  length_A: {is: K_A * n_A, figures: 4, show: never}
  length_B: {is: K_B * n_B, figures: 4, show: never}
  length_C: {is: K_C * n_C, figures: 4, show: never}
  load_A: {is: inertia_A / length_A^2, figures: 3, show: never}
  load_B: {is: inertia_B / length_B^2, figures: 3, show: never}
  load_C: {is: inertia_C / length_C^2, figures: 3, show: never}
  spread: {is: 'max(load_A, load_B, load_C) / min(load_A, load_B, load_C)', figures: 3, show: never}
  A_ties: {is: load_A == load_B or load_A == load_C, show: never}
  B_ties: {is: load_B == load_A or load_B == load_C, show: never}
  has_tie: {is: A_ties or B_ties, show: never}

remarks:
  en: |-
    The strongest column carries << spread >> times the load of the weakest.
    <% if has_tie %>Columns <% if not A_ties %>B and C<% elif B_ties %>A and B<% else %>A and C<% endif %> have the same $I / l_k^2$, so they buckle at the same load. <% endif -%>
    The area alone is a poor guide: the load is proportional to the longer side and to the cube of the shorter side, and
    inversely proportional to the square of the effective length.
  ja: 最も強い柱の座屈荷重は、最も弱い柱の << spread >> 倍である。<% if has_tie %><% if not A_ties %>柱Bと柱C<% elif B_ties %>柱Aと柱B<% else %>柱Aと柱C<% endif %>は $I / l_k^2$ が等しいので座屈荷重も等しく、同順位になる。<% endif %>座屈荷重は長辺の1乗と短辺の3乗に比例し、座屈長さの2乗に反比例するので、その大小は断面積だけでは決まらない。

ask:
  order:
    prompt: {en: Order of the buckling loads, ja: 座屈荷重の大小関係}
    points: 2

verify:
  order:
    rank: {A: fe_load(A), B: fe_load(B), C: fe_load(C)}
  P_A: {by: fe_load(A)}
  P_B: {by: fe_load(B)}
  P_C: {by: fe_load(C)}

alternatives:
  exact-k:
    with: {K_A: k_exact(ends_A), K_B: k_exact(ends_B), K_C: k_exact(ends_C)}
  whole-c:
    with: {K_A: k_whole(ends_A), K_B: k_whole(ends_B), K_C: k_whole(ends_C)}

mistakes:
  strong-axis:
    with:
      I_A: min(width_A, depth_A) * max(width_A, depth_A)^3 / 12
      I_B: min(width_B, depth_B) * max(width_B, depth_B)^3 / 12
      I_C: min(width_C, depth_C) * max(width_C, depth_C)^3 / 12
    feedback:
      en: This is the order about the strong axes. Each column buckles about the axis with the smaller $I$.
      ja: 強軸まわりで比べたときの順序です。柱は $I$ が小さいほうの軸（弱軸）まわりに座屈します。
  forgot-k:
    with: {K_A: 1, K_B: 1, K_C: 1}
    feedback:
      en: This is the order if the supports are ignored. Multiply each length by its factor $K$ first.
      ja: 支持条件を考えないときの順序です。長さに係数 $K$ を掛けてから比べます。
  length-not-squared:
    with:
      P_A: P_A * lk_A / l
      P_B: P_B * lk_B / l
      P_C: P_C * lk_C / l
    feedback:
      en: This is the order of $I / l_k$. The load falls with the square of the effective length.
      ja: $I / l_k$ の順序になっています。座屈荷重は座屈長さの2乗に反比例します。

examples:
  - given:
      b_A: 1
      h_A: 1
      n_A: 1
      ends_A: pinned-pinned
      b_B: 1
      h_B: 2/3
      n_B: 1/2
      ends_B: pinned-pinned
      b_C: 3/2
      h_C: 1/2
      n_C: 1
      ends_C: pinned-pinned
    expect: {order: B > A > C}
