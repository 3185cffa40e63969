//! The mapping from values to pixels along an axis, and its round-numbered ticks.

use std::ops::{Range, RangeInclusive};

use crate::render::figure::draw::geometry::ratio;

/// Fine grid lines are at least this many pixels apart.
const FINEST_GRID: f64 = 3.9;
/// No axis has more ticks than this, whatever its range.
const MOST_TICKS: usize = 400;
/// Differences of this share are floating-point noise.
const NOISE: f64 = 1e-9;

/// An evenly ticked axis that reaches this far is numbered without a power of ten.
const PLAIN_REACH: Range<f64> = 1e-3..1e6;
/// Likewise for the exponents of a logarithmic axis.
const PLAIN_EXPONENTS: RangeInclusive<i32> = -4..=5;
/// A logarithmic axis whose ends differ by less than this factor is ticked evenly.
const LEAST_DECADE_RATIO: f64 = 8.0;
/// A decade longer than this, in pixels, has a tick at every digit.
const LONG_DECADE: f64 = 100.0;
/// Powers of ten may stand at this share of the usual spacing before some are left out.
const DECADE_SQUEEZE: f64 = 0.7;

#[derive(Clone, Copy, Debug)]
pub(super) struct Scale {
    range: [f64; 2],
    logarithmic: bool,
    /// The range after taking logarithms, if any.
    ends: [f64; 2],
    pub pixels: f64,
}

/// A mark on an axis.
pub(super) struct Tick {
    pub value: f64,
    /// The number in TeX; empty for the lesser marks of a logarithmic axis.
    pub label: String,
}

impl Scale {
    /// A range that is empty or not finite gives way to one that can be drawn.
    pub fn linear(range: [f64; 2], pixels: f64) -> Self {
        let range = drawable(range);

        Self {
            range,
            logarithmic: false,
            ends: range,
            pixels,
        }
    }

    /// Linear after all, unless the whole range is positive.
    pub fn logarithmic(range: [f64; 2], pixels: f64) -> Self {
        let mut scale = Self::linear(range, pixels);
        if scale.range.iter().all(|&end| end > 0.0) {
            scale.logarithmic = true;
            scale.ends = scale.range.map(libm::log10);
        }

        scale
    }

    /// Pixels from the start of the axis; not finite for a value that the axis cannot show.
    pub fn place(&self, value: f64) -> f64 {
        let [start, end] = self.ends;
        let value = if self.logarithmic {
            libm::log10(value)
        } else {
            value
        };

        (value - start) / (end - start) * self.pixels
    }

    fn low_and_high(&self) -> [f64; 2] {
        let [from, to] = self.range;
        [from.min(to), from.max(to)]
    }

    fn shows(&self, value: f64) -> bool {
        (-0.01..=self.pixels + 0.01).contains(&self.place(value))
    }

    /// Round values about `spacing` pixels apart or more.
    pub fn ticks(&self, spacing: f64) -> Vec<Tick> {
        let [low, high] = self.low_and_high();
        if self.logarithmic && high / low >= LEAST_DECADE_RATIO {
            return self.decade_ticks(spacing);
        }

        let step = round_step((high - low) * spacing / self.pixels);
        self.even_ticks(step)
    }

    /// The multiples of a step.
    pub fn even_ticks(&self, step: f64) -> Vec<Tick> {
        let [low, high] = self.low_and_high();
        let reach = low.abs().max(high.abs());
        let power = if PLAIN_REACH.contains(&reach) {
            0
        } else {
            exponent(reach)
        };

        let ticks = multiples(step, low, high).map(|value| Tick {
            value,
            label: number(value, step, power),
        });
        ticks.collect()
    }

    /// The same leading digits in each power of ten.
    fn decade_ticks(&self, spacing: f64) -> Vec<Tick> {
        let [lowest, highest] = self.low_and_high().map(exponent);
        let is_plain = PLAIN_EXPONENTS.contains(&lowest) && PLAIN_EXPONENTS.contains(&highest);

        let decade_length = self.pixels / (self.ends[1] - self.ends[0]).abs();
        let numbered = numbered_digits(decade_length / spacing);
        let marked = marked_digits(numbered, decade_length);
        let stride = ratio(spacing * DECADE_SQUEEZE, decade_length) as usize;

        let mut ticks = Vec::new();
        for power in (lowest..=highest).step_by(stride.max(1)) {
            let unit = libm::exp10(power.into());
            let shown_power = if is_plain { 0 } else { power };

            for &digits in &marked {
                let value = digits * unit;
                if !self.shows(value) {
                    continue;
                }

                let label = if numbered.contains(&digits) {
                    decade_number(digits, unit, shown_power)
                } else {
                    String::new()
                };
                ticks.push(Tick { value, label });
            }
        }

        ticks
    }

    /// The round values that divide the gaps between ticks as finely as can be read.
    pub fn subdivisions(&self, ticks: &[Tick]) -> Vec<f64> {
        let [low, high] = self.low_and_high();
        let mut stops = vec![low];
        stops.extend(ticks.iter().map(|tick| tick.value));
        stops.push(high);

        let mut values = Vec::new();
        for (&from, &to) in stops.iter().zip(&stops[1..]) {
            if to > from {
                let step = self.fine_step(from, to, ticks);
                let is_between = |value: &f64| (value - from).min(to - value) > step * 0.01;
                values.extend(multiples(step, from, to).filter(is_between));
            }
        }

        values.truncate(MOST_TICKS);
        values
    }

    /// The step of the fine grid between two values.
    fn fine_step(&self, from: f64, to: f64, ticks: &[Tick]) -> f64 {
        // On a logarithmic axis the lines are closest at the upper end.
        let probe = (to - from) * 1e-3;
        let probe_pixels = (self.place(to) - self.place(to - probe)).abs();
        let step = round_step(FINEST_GRID * ratio(probe, probe_pixels));

        // Steps of 2 do not divide ticks that are 5 apart.
        if let [first, second, ..] = ticks
            && !self.logarithmic
        {
            let steps_per_tick = (second.value - first.value) / step;
            if (steps_per_tick - 2.5).abs() < 0.01 {
                return step * 2.5;
            }
        }

        step
    }
}

/// The range itself, or one around its start where it is empty, or else 0 to 1.
fn drawable([from, to]: [f64; 2]) -> [f64; 2] {
    let span = to - from;

    if span.is_normal() && span.abs() > from.abs() * NOISE {
        [from, to]
    } else if span.is_finite() && from.is_normal() {
        let half = from.abs() / 2.0;
        [from - half, from + half]
    } else {
        [0.0, 1.0]
    }
}

/// The leading digits that get a number, in a decade with room for this many numbers.
fn numbered_digits(room: f64) -> &'static [f64] {
    match room {
        7.0.. => &[1.0, 1.5, 2.0, 3.0, 4.0, 5.0, 6.0, 8.0],
        3.6.. => &[1.0, 2.0, 3.0, 5.0],
        2.4.. => &[1.0, 2.0, 5.0],
        _ => &[1.0],
    }
}

/// The leading digits that get a tick, in order.
fn marked_digits(numbered: &[f64], decade_length: f64) -> Vec<f64> {
    let mut marked = numbered.to_vec();
    if decade_length > LONG_DECADE {
        marked.extend((2..10).map(f64::from));
    }

    marked.sort_by(f64::total_cmp);
    marked.dedup();
    marked
}

/// The number at `digits` times `unit` on a logarithmic axis; a bare power of ten has no `1×`.
fn decade_number(digits: f64, unit: f64, power: i32) -> String {
    let step = if digits.fract() == 0.0 {
        unit
    } else {
        unit / 10.0
    };
    let number = number(digits * unit, step, power);

    match number.strip_prefix(r"1\times") {
        Some(bare_power) => bare_power.to_owned(),
        None => number,
    }
}

/// The least of 1, 2 and 5 times a power of ten that is at least `least`.
pub(super) fn round_step(least: f64) -> f64 {
    let unit = libm::exp10(exponent(least).into());

    for digit in [1.0, 2.0, 5.0] {
        if digit * unit >= least * (1.0 - NOISE) {
            return digit * unit;
        }
    }

    10.0 * unit
}

/// The power of ten of a value's first digit, within what a float can hold.
fn exponent(value: f64) -> i32 {
    let exponent = (libm::log10(value) + NOISE).floor();
    exponent.clamp(-300.0, 300.0) as i32
}

/// The multiples of a step between two values, with those that rounding puts just outside.
fn multiples(step: f64, low: f64, high: f64) -> impl Iterator<Item = f64> {
    const SLACK: f64 = 1e-6;
    let first = (low / step - SLACK).ceil();

    (0..MOST_TICKS)
        .map(move |index| (first + index as f64) * step)
        .take_while(move |&value| value <= high + step * SLACK)
}

/// A value with the decimals that its step needs, as a multiple of 10 to this power.
fn number(value: f64, step: f64, power: i32) -> String {
    if value.abs() < step / 2.0 {
        return "0".to_owned();
    }

    let decimals = (power - exponent(step)).clamp(0, 12) as usize;
    let digits = value / libm::exp10(power.into());

    if power == 0 {
        format!("{digits:.decimals$}")
    } else {
        format!(r"{digits:.decimals$}\times10^{{{power}}}")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn numbers(scale: Scale) -> Vec<String> {
        let labels = scale.ticks(50.0).into_iter().map(|tick| tick.label);
        labels.filter(|label| !label.is_empty()).collect()
    }

    #[test]
    fn ticks_are_round_numbers_inside_the_range() {
        let linear = numbers(Scale::linear([-0.25, 0.83], 300.0));
        assert_eq!(linear, ["-0.2", "0", "0.2", "0.4", "0.6", "0.8"]);

        let logarithmic = numbers(Scale::logarithmic([0.1, 10.0], 300.0));
        assert_eq!(logarithmic, ["0.1", "0.2", "0.5", "1", "2", "5", "10"]);

        let large = numbers(Scale::linear([0.0, 1.2e7], 300.0));
        assert_eq!(large[1], r"0.2\times10^{7}");
    }

    #[test]
    fn the_fine_grid_divides_the_ticks_evenly() {
        let cramped = Scale::linear([0.0, 10.0], 30.0);
        assert_eq!(cramped.subdivisions(&cramped.ticks(12.0)), [0.0; 0]);

        let roomy = Scale::linear([0.0, 10.0], 60.0);
        let lines = roomy.subdivisions(&roomy.ticks(25.0));
        assert_eq!(lines, [1.0, 2.0, 3.0, 4.0, 6.0, 7.0, 8.0, 9.0]);
    }
}
