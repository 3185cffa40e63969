//! The mapping from values to pixels along an axis, and its round-numbered ticks.

use crate::render::figure::draw::geometry::ratio;

/// Fine grid lines are at least this many pixels apart.
const FINEST: f64 = 3.9;
/// No axis has more ticks than this, whatever its range.
const MOST_TICKS: usize = 400;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Scale {
    range: [f64; 2],
    logarithmic: bool,
    /// The range after taking logarithms, if any.
    ends: [f64; 2],
    pub pixels: f64,
}

/// A mark on an axis.
pub(crate) struct Tick {
    pub value: f64,
    /// The number in TeX; empty for the lesser marks of a logarithmic axis.
    pub label: String,
}

impl Scale {
    /// A range that is empty or not finite gives way to one that can be drawn.
    pub fn new([from, to]: [f64; 2], logarithmic: bool, pixels: f64) -> Self {
        let range = match to - from {
            span if span.is_normal() && span.abs() > from.abs() * 1e-9 => [from, to],
            span if span.is_finite() && from.is_normal() => {
                [from - from.abs() / 2.0, from + from.abs() / 2.0]
            }
            _ => [0.0, 1.0],
        };
        let logarithmic = logarithmic && range.iter().all(|&end| end > 0.0);
        Self {
            range,
            logarithmic,
            ends: if logarithmic {
                range.map(libm::log10)
            } else {
                range
            },
            pixels,
        }
    }

    /// Pixels from the start of the axis; not finite for a value that the axis cannot show.
    pub fn place(&self, value: f64) -> f64 {
        let value = if self.logarithmic {
            libm::log10(value)
        } else {
            value
        };
        (value - self.ends[0]) / (self.ends[1] - self.ends[0]) * self.pixels
    }

    fn sorted(&self) -> [f64; 2] {
        [
            self.range[0].min(self.range[1]),
            self.range[0].max(self.range[1]),
        ]
    }

    fn shows(&self, value: f64) -> bool {
        (-0.01..=self.pixels + 0.01).contains(&self.place(value))
    }

    /// Round values about `spacing` pixels apart or more.
    pub fn ticks(&self, spacing: f64) -> Vec<Tick> {
        let [low, high] = self.sorted();
        if self.logarithmic && high / low >= 8.0 {
            return self.decade_ticks(spacing);
        }
        self.even_ticks(round_step((high - low) * spacing / self.pixels))
    }

    /// The multiples of a step.
    pub fn even_ticks(&self, step: f64) -> Vec<Tick> {
        let [low, high] = self.sorted();
        let reach = low.abs().max(high.abs());
        let power = if (1e-3..1e6).contains(&reach) {
            0
        } else {
            exponent(reach)
        };
        multiples(step, low, high)
            .map(|value| Tick {
                value,
                label: number(value, step, power),
            })
            .collect()
    }

    fn decade_ticks(&self, spacing: f64) -> Vec<Tick> {
        let [low, high] = self.sorted().map(exponent);
        let decade = self.pixels / (self.ends[1] - self.ends[0]).abs();
        let leading: &[f64] = match decade / spacing {
            room if room >= 7.0 => &[1.0, 1.5, 2.0, 3.0, 4.0, 5.0, 6.0, 8.0],
            room if room >= 3.6 => &[1.0, 2.0, 3.0, 5.0],
            room if room >= 2.4 => &[1.0, 2.0, 5.0],
            _ => &[1.0],
        };
        let powers = (low..=high).step_by((ratio(spacing * 0.7, decade) as usize).max(1));
        let unnumbered = (2..10)
            .map(f64::from)
            .filter(|digit| decade > 100.0 && !leading.contains(digit));
        let mut marked: Vec<f64> = leading.iter().copied().chain(unnumbered).collect();
        marked.sort_by(f64::total_cmp);
        let ticks = powers.flat_map(|power| {
            marked.iter().map(move |&digits| {
                let (unit, shown) = (
                    libm::exp10(power.into()),
                    if low < -4 || high > 5 { power } else { 0 },
                );
                let step = if digits == 1.5 { unit / 10.0 } else { unit };
                let label = if leading.contains(&digits) {
                    number(digits * unit, step, shown)
                } else {
                    String::new()
                };
                Tick {
                    value: digits * unit,
                    label: label
                        .strip_prefix(r"1\times")
                        .map_or(label.clone(), str::to_owned),
                }
            })
        });
        ticks.filter(|tick| self.shows(tick.value)).collect()
    }

    /// The round values that divide the gaps between ticks as finely as can be read.
    pub fn subdivisions(&self, ticks: &[Tick]) -> Vec<f64> {
        let [low, high] = self.sorted();
        let stops: Vec<f64> = [low]
            .into_iter()
            .chain(ticks.iter().map(|tick| tick.value))
            .chain([high])
            .collect();
        let gaps = stops
            .windows(2)
            .filter(|gap| gap[1] > gap[0])
            .flat_map(|gap| {
                let [from, to] = [gap[0], gap[1]];
                // On a logarithmic axis the lines are closest at the upper end.
                let probe = (to - from) * 1e-3;
                let mut step = round_step(
                    FINEST * ratio(probe, (self.place(to) - self.place(to - probe)).abs()),
                );
                if let [first, second, ..] = ticks
                    && !self.logarithmic
                    && ((second.value - first.value) / step - 2.5).abs() < 0.01
                {
                    step *= 2.5;
                }
                multiples(step, from, to)
                    .filter(move |value| (value - from).min(to - value) > step * 0.01)
            });
        gaps.take(MOST_TICKS).collect()
    }
}

/// The least of 1, 2 and 5 times a power of ten that is at least `least`.
pub(crate) fn round_step(least: f64) -> f64 {
    let unit = libm::exp10(exponent(least).into());
    [1.0, 2.0, 5.0]
        .into_iter()
        .find(|digit| digit * unit >= least * (1.0 - 1e-9))
        .unwrap_or(10.0)
        * unit
}

fn exponent(value: f64) -> i32 {
    (libm::log10(value) + 1e-9).floor().clamp(-300.0, 300.0) as i32
}

fn multiples(step: f64, low: f64, high: f64) -> impl Iterator<Item = f64> {
    let first = (low / step - 1e-6).ceil();
    let values = (0..MOST_TICKS).map(move |index| (first + index as f64) * step);
    values.take_while(move |&value| value <= high + step * 1e-6)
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

    fn labels(range: [f64; 2], logarithmic: bool) -> Vec<String> {
        Scale::new(range, logarithmic, 300.0)
            .ticks(50.0)
            .into_iter()
            .map(|tick| tick.label)
            .filter(|label| !label.is_empty())
            .collect()
    }

    #[test]
    fn ticks_are_round_numbers_inside_the_range() {
        assert_eq!(
            labels([-0.25, 0.83], false),
            ["-0.2", "0", "0.2", "0.4", "0.6", "0.8"]
        );
        assert_eq!(
            labels([0.1, 10.0], true),
            ["0.1", "0.2", "0.5", "1", "2", "5", "10"]
        );
        assert_eq!(labels([0.0, 1.2e7], false)[1], r"0.2\times10^{7}");
    }

    #[test]
    fn the_fine_grid_divides_the_ticks_evenly() {
        let scale = Scale::new([0.0, 10.0], false, 30.0);
        assert_eq!(scale.subdivisions(&scale.ticks(12.0)), [0.0; 0]);
        let scale = Scale::new([0.0, 10.0], false, 60.0);
        assert_eq!(
            scale.subdivisions(&scale.ticks(25.0)),
            [1.0, 2.0, 3.0, 4.0, 6.0, 7.0, 8.0, 9.0]
        );
    }
}
