format: 1
id: design-eurocode
topic: design-codes
level: intermediate
title: {en: Buckling resistance to Eurocode 3, ja: ユーロコード3による座屈耐力}

params:
  fy: {values: [235, 275, 355, 460], unit: MPa}
  E: 210 GPa
  L: {from: 2.5, to: 8.0, step: 0.1, unit: m}
  ends: {values: [pinned-pinned, fixed-free, fixed-pinned, fixed-fixed]}

tables:
  # None is of class 4. r and the curve are those of the weak axis.
  sections:
    - {section: {en: 'a rolled HE 140 B', ja: '圧延H形鋼 HE 140 B'}, A: 43.0 cm^2, r: 3.58 cm, curve: c}
    - {section: {en: 'a rolled HE 160 B', ja: '圧延H形鋼 HE 160 B'}, A: 54.3 cm^2, r: 4.05 cm, curve: c}
    - {section: {en: 'a rolled HE 200 B', ja: '圧延H形鋼 HE 200 B'}, A: 78.1 cm^2, r: 5.07 cm, curve: c}
    - {section: {en: 'a rolled HE 240 B', ja: '圧延H形鋼 HE 240 B'}, A: 106 cm^2, r: 6.08 cm, curve: c}
    - {section: {en: 'a rolled IPE 180', ja: '圧延H形鋼 IPE 180'}, A: 23.9 cm^2, r: 2.05 cm, curve: b}
    - {section: {en: 'a rolled IPE 200', ja: '圧延H形鋼 IPE 200'}, A: 28.5 cm^2, r: 2.24 cm, curve: b}
    - {section: {en: 'a rolled IPE 240', ja: '圧延H形鋼 IPE 240'}, A: 39.1 cm^2, r: 2.69 cm, curve: b}
    - {section: {en: 'a hot-finished CHS 114.3×5', ja: '熱間仕上円形鋼管 114.3×5'}, A: 17.2 cm^2, r: 3.87 cm, curve: a}
    - {section: {en: 'a hot-finished CHS 139.7×6.3', ja: '熱間仕上円形鋼管 139.7×6.3'}, A: 26.4 cm^2, r: 4.72 cm, curve: a}
    - {section: {en: 'a hot-finished CHS 168.3×8', ja: '熱間仕上円形鋼管 168.3×8'}, A: 40.3 cm^2, r: 5.67 cm, curve: a}
    - {section: {en: 'a hot-finished CHS 139.7×6.3', ja: '熱間仕上円形鋼管 139.7×6.3'}, A: 26.4 cm^2, r: 4.72 cm, curve: a0}
    - {section: {en: 'a hot-finished CHS 168.3×8', ja: '熱間仕上円形鋼管 168.3×8'}, A: 40.3 cm^2, r: 5.67 cm, curve: a0}
    - {section: {en: 'a hot-finished CHS 219.1×10', ja: '熱間仕上円形鋼管 219.1×10'}, A: 65.7 cm^2, r: 7.40 cm, curve: a0}
    - {section: {en: a welded H 400×400×25×45, ja: 溶接H形断面 400×400×25×45}, A: 438 cm^2, r: 10.5 cm, curve: d}

notation:
  Nb: 'N_\mathrm{b,Rd}'

require:
  # S460 has curves of its own; here it is used for hot-finished tubes alone.
  - if(curve == "a0", fy > 420 [MPa], fy <= 420 [MPa])
  - 0.3 <= lambda_bar <= 2

statement:
  en: |
    A steel column of length $L = << L >>$ is << ends >> in every direction. It is << section >>, with area $A = << A >>$ and
    least radius of gyration $r = << r >>$, and buckling curve << curve >> applies. The whole section is effective.
    Take $f_y = << fy >>$, $E = << E >>$ and $\gamma_\mathrm{M1} = 1$.

    Clause 6.3.1 of EN 1993-1-1 gives the resistance to flexural buckling from the elastic buckling load $N_\mathrm{cr}$:

    $$\bar\lambda = \sqrt{\frac{A f_y}{N_\mathrm{cr}}}, \qquad \Phi = 0.5 \left[1 + \alpha (\bar\lambda - 0.2) + \bar\lambda^2\right]$$

    $$\chi = \frac{1}{\Phi + \sqrt{\Phi^2 - \bar\lambda^2}} \le 1, \qquad N_\mathrm{b,Rd} = \frac{\chi A f_y}{\gamma_\mathrm{M1}}$$

    | Buckling curve | a0 | a | b | c | d |
    |---|---|---|---|---|---|
    | Imperfection factor $\alpha$ | 0.13 | 0.21 | 0.34 | 0.49 | 0.76 |
  ja: |
    長さ $L = << L >>$、<< ends >>の鋼柱があり、支持条件はどの方向にも同じである。断面は<< section >> で、断面積は $A = << A >>$、最小断面二次半径は $r = << r >>$、適用する座屈曲線は << curve >> である。全断面を有効とし、$f_y = << fy >>$、$E = << E >>$、$\gamma_\mathrm{M1} = 1$ とする。

    欧州規格 EN 1993-1-1 の 6.3.1 では、弾性座屈荷重 $N_\mathrm{cr}$ から曲げ座屈耐力を次式で求める。

    $$\bar\lambda = \sqrt{\frac{A f_y}{N_\mathrm{cr}}}, \qquad \Phi = 0.5 \left[1 + \alpha (\bar\lambda - 0.2) + \bar\lambda^2\right]$$

    $$\chi = \frac{1}{\Phi + \sqrt{\Phi^2 - \bar\lambda^2}} \le 1, \qquad N_\mathrm{b,Rd} = \frac{\chi A f_y}{\gamma_\mathrm{M1}}$$

    | 座屈曲線 | a0 | a | b | c | d |
    |---|---|---|---|---|---|
    | 初期不整係数 $\alpha$ | 0.13 | 0.21 | 0.34 | 0.49 | 0.76 |

structures:
  column:
    column: {length: L, ends: ends, E: E, I: {is: A * r^2, label: ''}}

steps:
  K:
    is: k_factor(ends)
    why:
      en: The effective length factor of a column that is << ends >>.
      ja: "<< ends >>の柱の座屈長さ係数は次のとおりである。"
  Ncr:
    is: pi^2 * E * A * r^2 / (K * L)^2
    unit: kN
    why:
      en: Euler's load, with $I = A r^2$.
      ja: $I = A r^2$ として、オイラーの座屈荷重を求める。
  lambda_bar:
    is: sqrt(A * fy / Ncr)
    why:
      en: The non-dimensional slenderness compares the squash load with Euler's load. It is 1 where they are equal.
      ja: 基準化細長比は降伏軸力と弾性座屈荷重の比の平方根で、両者が等しいとき1になる。
  alpha_listed:
    is: if(curve == "a0", 0.13, curve == "a", 0.21, curve == "b", 0.34, curve == "c", 0.49, 0.76)
    show: never
    symbol: '\alpha'
    unchecked: the imperfection factors that the code lists for its five curves
  alpha:
    is: alpha_listed
    figures: 2
    why:
      en: The table gives the imperfection factor of curve << curve >>.
      ja: 表から座屈曲線 << curve >> の初期不整係数を読み取る。
  Phi:
    is: 0.5 * (1 + alpha * (lambda_bar - 0.2) + lambda_bar^2)
    why:
      en: The term $\alpha (\bar\lambda - 0.2)$ stands for an initial bow, chosen to cover residual stresses too.
      ja: $\alpha (\bar\lambda - 0.2)$ の項は、残留応力の影響も含めた等価な元たわみを表す。
  chi:
    is: if(lambda_bar > 0.2, 1 / (Phi + sqrt(Phi^2 - lambda_bar^2)), 1)
    why:
      en: The reduction factor is the share of the squash load at which the bowed column first yields. Up to $\bar\lambda = 0.2$ it is 1.
      ja: 低減係数は、元たわみのある柱が降伏し始める荷重を降伏軸力で割った値である。$\bar\lambda$ が0.2以下ならば1とする。
  Nb:
    is: chi * A * fy
    unit: kN
    why:
      en: With $\gamma_\mathrm{M1} = 1$, the resistance is the squash load times the reduction factor.
      ja: $\gamma_\mathrm{M1} = 1$ なので、座屈耐力は降伏軸力に低減係数を掛けた値である。
  N_yield:
    is: first_yield(column, A, fy, alpha_listed * max(sqrt(A * fy / fe_load(column)) - 0.2, 0))
    show: never

remarks:
  en: |
    A perfect column would carry the smaller of its squash load and Euler's load. A real one falls furthest short of that near
    $\bar\lambda = 1$, and it is there that the choice of curve matters most.
  ja: |
    初期不整のない柱ならば、降伏軸力と弾性座屈荷重の小さいほうまで耐える。実際の柱がこれを最も大きく下回るのは $\bar\lambda = 1$ の付近であり、座屈曲線による差もそこで最も大きい。

plots:
  reduction:
    title: {en: Reduction factor against slenderness, ja: 低減係数と基準化細長比の関係}
    over: s
    x: {label: '\bar\lambda', from: 0, to: 'max(2.5, 1.1 * lambda_bar)'}
    y: {label: '\chi', from: 0, to: 1.2}
    curves:
      - y: min(1, 2 / (1 + alpha * (s - 0.2) + s^2 + sqrt((1 + alpha * (s - 0.2) + s^2)^2 - 4 * s^2)))
        label: {en: '\text{Curve }<< curve >>', ja: '\text{曲線 }<< curve >>'}
      - {y: 1 / s^2, from: 0.92, label: {en: '\text{Euler}', ja: '\text{オイラー}'}, style: dashed}
    marks:
      - {x: lambda_bar, y: chi, label: '<< chi >>'}

ask:
  lambda_bar:
    prompt: {en: Non-dimensional slenderness, ja: 基準化細長比}
    tolerance: at least 1.5%
  chi:
    prompt: {en: Reduction factor, ja: 座屈低減係数}
    points: 2
    tolerance: at least 2%
  Nb:
    prompt: {en: Design buckling resistance, ja: 設計座屈耐力}
    tolerance: at least 2.5%

verify:
  lambda_bar: {by: sqrt(A * fy / fe_load(column))}
  chi:
    by: N_yield / (A * fy)
    note: &bowed first yield of a column with the code's bow, whose size is taken on trust
  Nb: {by: N_yield, note: *bowed}

alternatives:
  exact-k:
    with: {K: k_exact(ends)}
  whole-c:
    with: {K: k_whole(ends)}

mistakes:
  forgot-k:
    with: {K: 1}
    feedback:
      en: This uses the column's own length. Its supports make the effective length $<< K >> L$.
      ja: 材の長さをそのまま使っています。この支持条件での座屈長さは $<< K >> L$ です。
  no-square-root:
    with: {lambda_bar: A * fy / Ncr}
    feedback:
      en: $\bar\lambda$ is the square root of $A f_y / N_\mathrm{cr}$.
      ja: $\bar\lambda$ は $A f_y / N_\mathrm{cr}$ の平方根です。
  no-plateau:
    with:
      Phi: 0.5 * (1 + alpha * lambda_bar + lambda_bar^2)
    feedback:
      en: In $\Phi$, subtract 0.2 from $\bar\lambda$ before multiplying by $\alpha$.
      ja: $\Phi$ の式では、$\bar\lambda$ から0.2を引いてから $\alpha$ を掛けます。
  reduced-euler-load:
    with: {Nb: chi * Ncr}
    feedback:
      en: $\chi$ reduces the squash load $A f_y$, not Euler's load.
      ja: $\chi$ は弾性座屈荷重ではなく、降伏軸力 $A f_y$ に掛けます。
  wrong-case:
    with: {K: 0.5}
    or: [{K: 0.7}, {K: 2}]
    feedback:
      en: This uses $K$ for other supports. This column is << ends >>, so $K = << K >>$.
      ja: 別の支持条件の $K$ を使っています。この柱は<< ends >>なので、$K = << K >>$ です。

examples:
  - given: {fy: 355 MPa, E: 210 GPa, A: 78.1 cm^2, r: 5.07 cm, L: 4 m, ends: pinned-pinned, curve: c}
    expect: {lambda_bar: 1.0325, chi: 0.52129, Nb: 1445.3 kN}
  - given: {fy: 235 MPa, E: 210 GPa, A: 28.5 cm^2, r: 2.24 cm, L: 4 m, ends: fixed-pinned, curve: b}
    expect: {lambda_bar: 1.331, chi: 0.412, Nb: 276 kN}
