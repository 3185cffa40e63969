format: 1
id: braced-frame
topic: frames
level: advanced
title: {en: Effective length in a braced frame, ja: 筋かい付きラーメンの柱の座屈長さ係数}

params:
  # Each GA has a curve on the chart, and each GB a grid line.
  GA: {values: &curves [0.5, 0.75, 1, 1.5, 2, 3, 5], symbol: G_A}
  GB: {from: 0.5, to: 9.9, step: 0.1, symbol: G_B}
  k_star: {from: 0.10, to: 2.00, step: 0.05}

require:
  # What the chart covers.
  - GA <= 5 and GB <= 10
  - in_range
  # A reading of the chart cannot change which mode governs.
  - abs(K_dsn / K_ns - 1) > 0.05

statement:
  en: |
    A column of height $h$ stands in a regular rigid-jointed frame with braces. The ratio $G$ of the columns'
    $\sum (I / h)$ to the beams' $\sum (I / L)$, with $L$ the span, is $G_A = << GA >>$ at its head and
    $G_B = << GB >>$ at its foot.
    The braces' lateral stiffness per column is $k^* \pi^2 E I / h^3$, where $k^* = << k_star >>$. The frame stays elastic.

    For buckling with sway, the energy method gives the effective length factor $K_\mathrm{dsn}$:

    $$K_\mathrm{dsn}^2 = \frac{N}{m \left\{3 (6 + S) + \pi^2 k^* m / 2\right\}}, \qquad S = G_A + G_B, \qquad R = G_A G_B$$

    $$m = 3 + 2 S + R, \qquad N = 54 + 63 S + 24 S^2 + 5 R (3 + 4 S + R)$$

    The formula is meant for frames whose smaller $G$ lies between 0.5 and 5 and is at least a quarter of the larger.
    For buckling without sway, read the factor $K_\mathrm{ns}$ from the chart.
  ja: |
    筋かいをもつ均等なラーメンの中の、高さ $h$ の柱を考える。柱の $\sum (I / h)$ を梁の $\sum (I / L)$（$L$ はスパン）で割った剛比は、柱頭で $G_A = << GA >>$、柱脚で $G_B = << GB >>$ である。筋かいの水平剛性は柱1本あたり $k^* \pi^2 E I / h^3$ で、$k^* = << k_star >>$ である。骨組は弾性範囲にあるものとする。

    節点移動を伴う座屈の座屈長さ係数 $K_\mathrm{dsn}$ は、エネルギー法による次の設計式で求められる。

    $$K_\mathrm{dsn}^2 = \frac{N}{m \left\{3 (6 + S) + \pi^2 k^* m / 2\right\}}, \qquad S = G_A + G_B, \qquad R = G_A G_B$$

    $$m = 3 + 2 S + R, \qquad N = 54 + 63 S + 24 S^2 + 5 R (3 + 4 S + R)$$

    この式の適用範囲は、小さいほうの $G$ が0.5以上5以下で、かつ大きいほうの4分の1以上の場合である。節点移動がない座屈の座屈長さ係数 $K_\mathrm{ns}$ は、図表から読み取ること。

structures:
  braced:
    frame: {GA: GA, GB: GB, brace: k_star}
  held:
    show: never
    frame: {GA: GA, GB: GB, sway: false}

steps:
  in_range:
    is: 0.5 <= min(GA, GB) <= 5 and 4 * min(GA, GB) >= max(GA, GB)
    show: never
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
  K_dsn:
    is: sqrt(N / (m * (3 * (6 + S) + pi^2 * k_star * m / 2)))
    why:
      en: >-
        <% if in_range %>The stiffness ratios are within the formula's range.<% else %>The stiffness ratios are outside
        the formula's range, so its result needs checking.<% endif %> The denominator adds the strain energy of the
        braces to that of the frame.
      ja: >-
        <% if in_range %>剛比は設計式の適用範囲内にある。<% else %>剛比は設計式の適用範囲外なので、結果の確認が必要である。<% endif %>分母は、ラーメンと筋かいのひずみエネルギーの和に対応する。
  K_ns:
    is: k_no_sway(GA, GB)
    why:
      en: >-
        However stiff the brace, the column can still buckle between its joints. On the chart, follow the curve
        $G_A = << GA >>$ to $G_B = << GB >>$.
      ja: >-
        筋かいがどれほど剛でも、柱は節点が移動しないまま座屈しうる。図表の $G_A = << GA >>$ の曲線上で $G_B = << GB >>$ の値を読み取る。
  K:
    is: max(K_dsn, K_ns)
    why:
      en: >-
        The mode with the longer effective length buckles first. Here it is the one
        <% if K_dsn > K_ns %>with<% else %>without<% endif %> sway.
      ja: >-
        座屈長さが長いほうのモードが先に生じる。ここでは節点移動<% if K_dsn > K_ns %>を伴う<% else %>のない<% endif %>座屈である。
  K_exact:
    is: k_braced(GA, GB, k_star)
    why:
      en: For comparison, the slope-deflection equations with the braces as a lateral spring give the exact factor.
      ja: 比較のため、筋かいを水平ばねとして座屈たわみ角法で解いた厳密解を示す。

ask:
  K_dsn:
    prompt: {en: Effective length factor with sway, ja: 節点移動を伴う座屈の座屈長さ係数}
    points: 2
  K_ns:
    prompt: {en: Effective length factor without sway, ja: 節点移動がない座屈の座屈長さ係数}
    tolerance: at least 2%
  K:
    prompt: {en: Effective length factor for design, ja: 設計に用いる座屈長さ係数}
    tolerance: at least 2%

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
    title: {en: What a stiffer brace gains, ja: 筋かいの剛性と座屈長さ係数}
    over: brace
    x: {label: 'k^*', from: 0, to: 'max(2.2, 1.1 * k_star)'}
    y: {label: K, from: 0.4, to: 'max(2, 1.1 * K)'}
    curves:
      - {y: 'k_energy(GA, GB, brace)', label: 'K_\mathrm{dsn}'}
      - {y: K_ns, label: 'K_\mathrm{ns}', style: dashed}
    marks:
      - {x: k_star, y: K, label: 'K = << K >>'}

remarks:
  en: >-
    A modest brace shortens the effective length sharply, but once $K_\mathrm{dsn}$ has fallen to $K_\mathrm{ns}$ a
    stiffer one gains nothing. Within the formula's range, $K$ is from 1.6 % below the exact factor to 0.7 % above it.
    The shortfall is on the unsafe side, and is greatest where the two modes cross.
  ja: >-
    わずかな筋かいでも座屈長さは大きく減少するが、$K_\mathrm{dsn}$ が $K_\mathrm{ns}$ まで下がった後は、剛性を増しても効果はない。適用範囲内では、厳密解に対する $K$ の誤差は $-1.6$%から $+0.7$%である。負の誤差は危険側で、二つのモードが入れ替わる付近で最も大きい。

verify:
  K_dsn:
    by: k_energy(GA, GB, k_star)
    within: 0.01%
    note: the formula is an approximation; where it governs, finite elements check it through `K`
  K_ns: {by: fe_k(held)}
  K:
    by: if(in_range, fe_k(braced), max(k_energy(GA, GB, k_star), fe_k(held)))
    within: 2%
    note: which allows for the error of the energy method
  K_exact: {by: fe_k(braced)}

mistakes:
  smaller-k:
    with:
      K: min(K_dsn, K_ns)
    feedback:
      en: This takes the smaller factor. The larger one gives the lower load, so its mode comes first.
      ja: 小さいほうの係数を選んでいます。係数が大きいほど座屈荷重は小さいので、大きいほうのモードが先に生じます。
  no-square-root:
    with:
      K_dsn: K_dsn^2
    feedback:
      en: The formula gives the square of the factor. Take its root.
      ja: 設計式が与えるのは係数の2乗です。平方根をとります。
  forgot-pi-squared:
    with:
      k_star: k_star / pi^2
    feedback:
      en: The brace's term has lost its $\pi^2$.
      ja: 筋かいの項の $\pi^2$ が抜けています。

examples:
  - given: {GA: 1, GB: 1, k_star: 0.5}
    expect: {K_dsn: 0.979917, K_ns: 0.774265, K: 0.979917, K_exact: 0.978008}
  - given: {GA: 2, GB: 8, k_star: 1}
    expect: {K_dsn: 0.912236, K_ns: 0.902240, K: 0.912236, K_exact: 0.925625}
  - given: {GA: 1, GB: 2, k_star: 2}
    expect: {K_dsn: 0.649463, K_ns: 0.813263, K: 0.813263, K_exact: 0.813263}
