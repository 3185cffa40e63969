format: 1
id: energy-method
topic: exact-methods
level: advanced
title: {en: Buckling load by the energy method, ja: エネルギー法による座屈荷重}

params:
  E: 205 GPa
  I: {from: 100, to: 900, step: 20, unit: cm^4}
  L: {from: 2.5, to: 8.0, step: 0.1, unit: m}

tables:
  # The trial shape is c1·ξ + c2·ξ² + c3·ξ³ + c4·ξ⁴. `peak` is its largest value, and `quotient` is
  # its Rayleigh quotient, integrated in exact fractions.
  shapes:
    - {shape: pinned-parabola, ends: pinned-pinned, c1: 1, c2: -1, c3: 0, c4: 0, peak: 0.25, quotient: 12,
       f: '$\xi - \xi^2$', df: '$1 - 2\xi$', ddf: '$-2$'}
    - {shape: cantilever-parabola, ends: fixed-free, c1: 0, c2: 1, c3: 0, c4: 0, peak: 1, quotient: 3,
       f: '$\xi^2$', df: '$2\xi$', ddf: '$2$'}
    - {shape: cantilever-cubic, ends: fixed-free, c1: 0, c2: 3, c3: -1, c4: 0, peak: 2, quotient: 5/2,
       f: '$3\xi^2 - \xi^3$', df: '$6\xi - 3\xi^2$', ddf: '$6 - 6\xi$'}
    - {shape: cantilever-quartic, ends: fixed-free, c1: 0, c2: 6, c3: -4, c4: 1, peak: 3, quotient: 14/5,
       f: '$6\xi^2 - 4\xi^3 + \xi^4$', df: '$12\xi - 12\xi^2 + 4\xi^3$', ddf: '$12 - 24\xi + 12\xi^2$'}
    - {shape: propped-quartic, ends: fixed-pinned, c1: 0, c2: 3, c3: -5, c4: 2, peak: 0.26, quotient: 21,
       f: '$3\xi^2 - 5\xi^3 + 2\xi^4$', df: '$6\xi - 15\xi^2 + 8\xi^3$', ddf: '$6 - 30\xi + 24\xi^2$'}
    - {shape: fixed-quartic, ends: fixed-fixed, c1: 0, c2: 1, c3: -2, c4: 1, peak: 0.0625, quotient: 42,
       f: '$\xi^2 - 2\xi^3 + \xi^4$', df: '$2\xi - 6\xi^2 + 4\xi^3$', ddf: '$2 - 12\xi + 12\xi^2$'}
    - {shape: guided-cubic, ends: fixed-guided, c1: 0, c2: 3, c3: -2, c4: 0, peak: 1, quotient: 10,
       f: '$3\xi^2 - 2\xi^3$', df: '$6\xi - 6\xi^2$', ddf: '$6 - 12\xi$'}
    - {shape: guided-parabola, ends: pinned-guided, c1: 2, c2: -1, c3: 0, c4: 0, peak: 1, quotient: 3,
       f: '$2\xi - \xi^2$', df: '$2 - 2\xi$', ddf: '$-2$'}

unshown:
  c1: &coefficient a coefficient of the trial shape, which the sheet prints whole
  c2: *coefficient
  c3: *coefficient
  c4: *coefficient

require:
  # The error is a difference of two loads, and three figures hold these to 0.2 %.
  - 250 [kN] <= Pcr <= 800 [kN]
  # Elastic as a solid square, whose area is the root.
  - Pcr <= 180 [MPa] * sqrt(12 * I)

valid:
  - that: >-
      (c1 == 0 or ends == "pinned-pinned" or ends == "pinned-guided")
      and (c1 + c2 + c3 + c4 == 0 or ends == "fixed-free" or ends == "fixed-guided" or ends == "pinned-guided")
      and (c1 + 2 * c2 + 3 * c3 + 4 * c4 == 0 or ends == "pinned-pinned" or ends == "fixed-free" or ends == "fixed-pinned")
    otherwise: The trial shape must fit the supports. Set `shape` or `ends`, and let the other follow.

statement:
  en: |
    An elastic column of length $L = << L >>$ is << ends >>, with $E = << E >>$ and $I = << I >>$. Let $x$ be the height above
    the foot and $\xi = x/L$. Assume that it buckles into the shape $y = a f(\xi)$, where $f(\xi) = {}$<< f >>.

    Estimate the buckling load from the Rayleigh quotient in this form:

    $$P_R = \frac{\int_0^L E I \, (d^2y/dx^2)^2 \, dx}{\int_0^L (dy/dx)^2 \, dx}$$

    Then find the exact load $P_\mathrm{cr}$, and the error $e = (P_R - P_\mathrm{cr})/P_\mathrm{cr}$ as a percentage.
  ja: |
    長さ $L = << L >>$、<< ends >>の弾性柱があり、$E = << E >>$、$I = << I >>$ である。下端からの高さを $x$、$\xi = x/L$ とし、座屈形を $y = a f(\xi)$、$f(\xi) = {}$<< f >> と仮定する。

    次の形のレイリー商から座屈荷重の近似値を求めよ。

    $$P_R = \frac{\int_0^L E I \, (d^2y/dx^2)^2 \, dx}{\int_0^L (dy/dx)^2 \, dx}$$

    さらに、厳密な座屈荷重 $P_\mathrm{cr}$ と、誤差 $e = (P_R - P_\mathrm{cr})/P_\mathrm{cr}$（百分率）を求めよ。

structures:
  column:
    column: {length: L, ends: ends, E: E, I: {is: I, label: ''}}

steps:
  curvature_integral:
    is: integral(xi, (2 * c2 + 6 * c3 * xi + 12 * c4 * xi^2)^2, 0, 1)
    symbol: \int_0^1 (f'')^2 \, d\xi
    show: never
  slope_integral:
    is: integral(xi, (c1 + 2 * c2 * xi + 3 * c3 * xi^2 + 4 * c4 * xi^3)^2, 0, 1)
    symbol: \int_0^1 (f')^2 \, d\xi
    show: never
  S:
    is: slope_integral
    why:
      en: The load does work as the head sinks, by an amount that depends on the slope. Square $f' = {}$<< df >> and integrate term by term.
      ja: 荷重は柱頭が下がる分だけ仕事をし、その量はたわみ角で決まる。$f' = {}$<< df >> を2乗して項ごとに積分する。
  B:
    is: curvature_integral
    why:
      en: The strain energy of bending depends on the curvature. Do the same with $f'' = {}$<< ddf >>.
      ja: 曲げのひずみエネルギーは曲率で決まる。$f'' = {}$<< ddf >> についても同様に積分する。
  P_R:
    is: B * E * I / (S * L^2)
    symbol: P_R
    unit: kN
    why:
      en: At buckling the work equals the strain energy. In terms of $\xi$ the numerator is $E I a^2 B / L^3$ and the denominator $a^2 S / L$, so the amplitude $a$ cancels.
      ja: 座屈時には荷重の仕事とひずみエネルギーが等しい。$\xi$ で表すと分子は $E I a^2 B / L^3$、分母は $a^2 S / L$ となり、振幅 $a$ は消える。
  K:
    is: k_exact(ends)
    why:
      en: The exact effective length factor of a column that is << ends >>.
      ja: "<< ends >>の柱の座屈長さ係数の厳密値は次のとおりである。"
  Pcr:
    is: pi^2 * E * I / (K * L)^2
    unit: kN
    why:
      en: Euler's formula is the exact solution of the differential equation.
      ja: オイラーの式は微分方程式の厳密解である。
  e:
    is: (P_R - Pcr) / Pcr
    unit: '%'
    figures: 3
    why:
      en: The error is measured against the exact load.
      ja: 誤差は厳密解を基準にして表す。

remarks:
  en: |
    The estimate is too high, and so on the unsafe side. That is always so: holding a column to any shape but its own mode
    stiffens it. Shapes that look alike can give quite different loads, because the energy depends on the curvature. The best
    trial shapes also have no curvature at a pinned or free end, where there is no moment.
  ja: |
    近似値は厳密解より大きく、危険側である。真の座屈モード以外の形を仮定することは柱に余分な拘束を加えることに当たるので、必ずこうなる。エネルギーは曲率で決まるため、見た目が似た形でも荷重はかなり異なりうる。曲げモーメントが生じないピン端や自由端で曲率が0になる形を選ぶと、精度がよくなる。

plots:
  comparison:
    title: {en: The trial shape and the true mode, ja: 仮定した形と真の座屈モード}
    over: xi
    x: {label: '\xi', from: 0, to: 1}
    y: {label: 'y/y_\mathrm{max}', from: 0, to: 1.2}
    curves:
      - y: (c1 * xi + c2 * xi^2 + c3 * xi^3 + c4 * xi^4) / peak
        label: {en: '\text{Trial}', ja: '\text{仮定}'}
      - y: >-
          if(ends == "pinned-pinned" or ends == "pinned-guided", sin(pi * xi / K),
          ends == "fixed-free", 1 - cos(pi * xi / 2),
          ends == "fixed-pinned", (sin(pi * xi / K) + pi / K * (1 - xi - cos(pi * xi / K))) / (2 * pi),
          (1 - cos(pi * xi / K)) / 2)
        label: {en: '\text{Exact}', ja: '\text{厳密解}'}
        style: dashed

ask:
  P_R:
    prompt: {en: Estimate of the buckling load, ja: 座屈荷重の近似値}
    points: 2
  Pcr:
    prompt: {en: Exact buckling load, ja: 厳密な座屈荷重}
  e:
    prompt: {en: Error of the estimate, ja: 近似値の誤差}
    tolerance: 0.9

verify:
  P_R:
    by: quotient * E * I / L^2
    within: 0.001%
    note: the quotient integrated in exact fractions
  Pcr: {by: fe_load(column)}
  e:
    by: quotient * E * I / L^2 / fe_load(column) - 1
    within: 4%
    note: for the exact load; the estimate is the quotient in exact fractions

alternatives:
  rounded-k:
    with: {K: k_factor(ends)}
  whole-c:
    with: {K: k_whole(ends)}

mistakes:
  one-half:
    with: {P_R: P_R / 2}
    feedback:
      en: The strain energy and the work both have a factor of one half, and the two cancel.
      ja: ひずみエネルギーにも荷重の仕事にも 1/2 が付くので、両者は打ち消し合います。
  forgot-k:
    with: {K: 1}
    feedback:
      en: This uses the column's own length. Its supports make the effective length $<< K >> L$.
      ja: 材の長さをそのまま使っています。この支持条件での座屈長さは $<< K >> L$ です。
  error-against-the-estimate:
    with: {e: (P_R - Pcr) / P_R}
    feedback:
      en: Divide the difference by the exact load, not by the estimate.
      ja: 差は近似値ではなく、厳密解で割ります。
  wrong-case:
    with: {K: 0.5}
    or: [{K: 0.7}, {K: 2}]
    feedback:
      en: This uses $K$ for other supports. This column is << ends >>, so $K = << K >>$.
      ja: 別の支持条件の $K$ を使っています。この柱は<< ends >>なので、$K = << K >>$ です。

examples:
  - given: {shape: pinned-parabola, I: 400 cm^4, L: 4 m}
    expect: {P_R: 615.00 kN, Pcr: 505.82 kN, e: 21.59 %}
  - given: {shape: cantilever-cubic, I: 800 cm^4, L: 4 m}
    expect: {P_R: 256.25 kN, Pcr: 252.91 kN, e: 1.321 %}
  - given: {shape: propped-quartic, I: 400 cm^4, L: 5 m}
    expect: {P_R: 688.80 kN, Pcr: 662.26 kN, e: 4.008 %}
