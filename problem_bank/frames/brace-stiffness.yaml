format: 1
id: brace-stiffness
topic: frames
level: advanced
title: {en: The brace stiffness that prevents sway, ja: 節点移動を止めるのに必要な筋かいの剛性}

params:
  E: 205 GPa
  I: {from: 200, to: 1200, step: 50, unit: cm^4}
  h: {from: 4.5, to: 7.5, step: 0.5, unit: m}
  spans: {from: 2, to: 5, step: 1, symbol: n}
  # Each GA has a curve on the chart, and each GB a grid line.
  GA: {values: &curves [0.5, 0.75, 1, 1.5, 2, 3, 5], symbol: G_A}
  GB: {from: 0.5, to: 9.9, step: 0.1, symbol: G_B}

require:
  # What the chart covers.
  - GA <= 5 and GB <= 10
  # The range of the energy formula.
  - 0.5 <= min(GA, GB) <= 5 and 4 * min(GA, GB) >= max(GA, GB)
  # Slender enough to buckle elastically, for a tube whose radius of gyration is about the fourth root of its I.
  - K_ns * h >= 100 * sqrt(sqrt(I))

valid:
  - {that: spans >= 1, otherwise: A frame needs at least one span.}

statement:
  en: |
    One storey of a regular rigid-jointed steel frame has $n = << spans >>$ spans and a height $h = << h >>$. Every
    column has $E = << E >>$ and $I = << I >>$. The ratio $G$ of the columns' $\sum (I / h)$ to the beams'
    $\sum (I / L)$, with $L$ the span, is $G_A = << GA >>$ at the head of each column and $G_B = << GB >>$ at its foot. The storey is to be
    braced just enough that elastic buckling with sway comes no earlier than buckling without it.

    Let $K_1 = \pi^2 E I / h^3$, and let the braces' lateral stiffness per column be $k^* K_1$. The effective length
    factor with sway, $K_\mathrm{dsn}$, is then given by

    $$K_\mathrm{dsn}^2 = \frac{N}{m \left\{3 (6 + S) + \pi^2 k^* m / 2\right\}}, \qquad S = G_A + G_B, \qquad R = G_A G_B$$

    $$m = 3 + 2 S + R, \qquad N = 54 + 63 S + 24 S^2 + 5 R (3 + 4 S + R)$$

    Read the factor without sway, $K_\mathrm{ns}$, from the chart.
  ja: |
    スパン数 $n = << spans >>$、階高 $h = << h >>$ の均等な鋼構造ラーメンの一つの層を考える。どの柱も $E = << E >>$、$I = << I >>$ で、柱の $\sum (I / h)$ を梁の $\sum (I / L)$（$L$ はスパン）で割った剛比は、柱頭で $G_A = << GA >>$、柱脚で $G_B = << GB >>$ である。節点移動を伴う弾性座屈が、節点移動のない座屈より先に生じないように、必要最小限の筋かいを設けたい。

    $K_1 = \pi^2 E I / h^3$ とし、柱1本あたりの筋かいの水平剛性を $k^* K_1$ と表すと、節点移動を伴う座屈の座屈長さ係数 $K_\mathrm{dsn}$ は次の設計式で求められる。

    $$K_\mathrm{dsn}^2 = \frac{N}{m \left\{3 (6 + S) + \pi^2 k^* m / 2\right\}}, \qquad S = G_A + G_B, \qquad R = G_A G_B$$

    $$m = 3 + 2 S + R, \qquad N = 54 + 63 S + 24 S^2 + 5 R (3 + 4 S + R)$$

    節点移動がない座屈の座屈長さ係数 $K_\mathrm{ns}$ は、図表から読み取ること。

structures:
  storey:
    frame:
      GA: GA
      GB: GB
      brace: {is: k_req, label: K_h}
      spans: min(spans, 12)
      height: h
  held:
    show: never
    frame: {GA: GA, GB: GB, sway: false}
  pin_ended:
    show: never
    column: {length: h, ends: pinned-pinned, E: E, I: I}

steps:
  K1:
    is: pi^2 * E * I / h^3
    unit: kN/m
    why:
      en: >-
        A pin-ended column on a lateral spring $K_1$ topples under the load $K_1 h$. This stiffness makes that load
        equal to its Euler load, and serves as the unit for the brace.
      ja: >-
        頂部を水平ばね $K_1$ で支えた両端ピンの柱は、荷重 $K_1 h$ で倒れる。この荷重がオイラー荷重に等しくなる剛性を、筋かいの剛性の基準とする。
  K_ns:
    is: k_no_sway(GA, GB)
    why:
      en: >-
        However stiff the brace, the column can still buckle between its joints. On the chart, follow the curve
        $G_A = << GA >>$ to $G_B = << GB >>$.
      ja: >-
        筋かいがどれほど剛でも、柱は節点が移動しないまま座屈しうる。図表の $G_A = << GA >>$ の曲線上で $G_B = << GB >>$ の値を読み取る。
  S:
    is: GA + GB
    why:
      en: The formula treats the head and the foot alike. It needs only the sum of the two stiffness ratios,
      ja: 設計式は柱頭と柱脚について対称なので、二つの剛比の和と積だけで表せる。まず和を求める。
  R:
    is: GA * GB
    why: {en: and their product., ja: 次に積を求める。}
  m:
    is: 3 + 2 * S + R
    why:
      en: This factor measures how far the assumed cubic shape sways.
      ja: この係数は、仮定した3次曲線のたわみ形の層間変位に対応する。
  N:
    is: 54 + 63 * S + 24 * S^2 + 5 * R * (3 + 4 * S + R)
    figures: 5
    why:
      en: The numerator stands for the work that the axial load does on that shape.
      ja: 分子は、そのたわみ形に対して軸力がする仕事に対応する。
  k_req:
    is: 2 / (pi^2 * m) * (N / (m * K_ns^2) - 3 * (6 + S))
    symbol: 'k^*_\mathrm{req}'
    why:
      en: >-
        Without a brace $K_\mathrm{dsn} \ge 1 > K_\mathrm{ns}$, so some brace is always needed. Set
        $K_\mathrm{dsn} = K_\mathrm{ns}$ and solve for $k^*$.
      ja: >-
        筋かいがなければ $K_\mathrm{dsn} \ge 1 > K_\mathrm{ns}$ なので、筋かいは常に必要である。$K_\mathrm{dsn} = K_\mathrm{ns}$ とおいて $k^*$ について解く。
  Kh:
    is: k_req * K1 * (spans + 1)
    unit: kN/m
    symbol: K_h
    why:
      en: The braces must hold every column of the storey, and there is one more column than there are spans.
      ja: 筋かいは層のすべての柱を支える。柱の本数はスパン数より1本多い。

ask:
  K1:
    prompt: {en: Reference stiffness, ja: 基準となる水平剛性}
    tolerance: at least 1.5%
  # Reading the chart to two decimals can move these two by 2.5 %.
  k_req:
    prompt: {en: Least brace stiffness ratio, ja: 必要な筋かいの剛性比}
    points: 2
    tolerance: at least 4%
  Kh:
    prompt: {en: Lateral stiffness of the braces for the whole storey, ja: 層全体で必要な筋かいの水平剛性}
    tolerance: at least 5%

plots:
  no_sway_chart:
    title: {en: Effective length factor without sway, ja: 節点移動がない場合の座屈長さ係数}
    show: sheet
    over: foot
    x: {label: G_B, from: 0, to: 10}
    y: {label: 'K_\mathrm{ns}', from: 0.65, to: 0.95}
    curves:
      - {y: 'k_no_sway(head, foot)', each: head, values: *curves, label: G_A}
    marks:
      - {x: GB, y: K_ns}
  bracing:
    title: {en: The brace at which the two modes meet, ja: 二つのモードが入れ替わる筋かいの剛性}
    over: brace
    x: {label: 'k^*', from: 0, to: 2 * k_req}
    y: {label: K, from: 0.4, to: 2}
    curves:
      - {y: 'k_energy(GA, GB, brace)', label: 'K_\mathrm{dsn}'}
      - {y: K_ns, label: 'K_\mathrm{ns}', style: dashed}
    marks:
      - {x: k_req, y: K_ns, label: 'k^* = << k_req >>'}

remarks:
  en: >-
    A brace need not be rigid to do all that a rigid one can: a finite stiffness, close to $K_1$ per column, is enough,
    and more gains nothing. This is the least stiffness for a perfectly straight frame, by an approximate formula. A real
    frame leans a little from the start, so its braces need a margin of stiffness, and strength as well.
  ja: >-
    筋かいは剛である必要はなく、柱1本あたり $K_1$ 程度の有限の剛性があれば剛な場合と同じ効果が得られ、それ以上増しても効果はない。ただし、これは初期不整のない骨組について近似式で求めた最小値である。実際の骨組には初期の傾きがあるので、筋かいには剛性の余裕と十分な耐力が必要である。

verify:
  K1: {by: fe_load(pin_ended) / h}
  k_req:
    by: fe_k(held)
    equals: k_energy(GA, GB, k_req)
    # K changes much less than the brace does, so the usual margin would hide a slip.
    within: &narrow 0.05%
    note: of the frame without sway, against a second form of the energy formula at this brace
  Kh:
    by: fe_k(held)
    equals: k_energy(GA, GB, Kh * h / ((spans + 1) * fe_load(pin_ended)))
    within: *narrow
    note: in the same way, from one column's share of the brace

mistakes:
  spans-for-columns:
    with:
      Kh: k_req * K1 * spans
    feedback:
      en: This counts the spans. The storey has one more column than that.
      ja: スパン数を掛けています。柱の本数はそれより1本多くなります。
  one-column:
    with:
      Kh: k_req * K1
    feedback:
      en: This is the stiffness for one column. The braces must hold all the columns of the storey.
      ja: これは柱1本あたりの剛性です。筋かいは層のすべての柱を支えます。
  k-not-squared:
    with:
      k_req: 2 / (pi^2 * m) * (N / (m * K_ns) - 3 * (6 + S))
    feedback:
      en: The formula gives the square of the factor, so $K_\mathrm{ns}$ must be squared too.
      ja: 設計式が与えるのは係数の2乗なので、$K_\mathrm{ns}$ も2乗します。

examples:
  - given: {E: 205 GPa, I: 20000 cm^4, h: 4 m, spans: 3, GA: 1, GB: 2}
    expect: {K1: 6322.72 kN/m, k_req: 1.09530, Kh: 27701.2 kN/m}
