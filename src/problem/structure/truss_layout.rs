//! The joints and bars of the standard trusses.

use crate::base::{Error, Result, did_you_mean};
use crate::mechanics::model::{Bearing, Joint};
use crate::units::si::{Force, Length};

pub(super) const PATTERNS: [&str; 3] = ["panel", "warren", "pratt"];
const MOST_PANELS: usize = 12;

/// A truss before it has sections and loads.
#[derive(Debug, Default)]
pub(super) struct Layout {
    pub joints: Vec<Joint>,
    pub bars: Vec<[usize; 2]>,
    /// How many of the first joints form the lower chord, left to right; an upper joint follows them.
    pub lower: usize,
}

impl Layout {
    pub fn add_joint(&mut self, name: String, at: [f64; 2]) {
        self.joints.push(Joint {
            name,
            at: at.map(Length),
            bearing: None,
            load: [Force(0.0); 2],
        });
    }

    pub fn standard(pattern: &str, panels: usize, width: Length, height: Length) -> Result<Self> {
        if width.0 <= 0.0 || height.0 <= 0.0 {
            return Err(Error::new("a truss needs a width and a height above zero")
                .help("give their magnitudes"));
        }
        match pattern {
            "panel" => Ok(Self::braced_panel(width.0, height.0)),
            "warren" | "pratt" if (2..=MOST_PANELS).contains(&panels) => {
                Ok(Self::girder(pattern == "warren", panels, width.0, height.0))
            }
            "warren" | "pratt" => Err(Error::new(format!("a girder cannot have {panels} panels"))
                .help(format!("give `panels` from 2 to {MOST_PANELS}"))),
            _ => Err(Error::new(format!("unknown truss pattern `{pattern}`"))
                .help(did_you_mean(pattern, PATTERNS))),
        }
    }

    /// A and B on the ground, C above B, D above A, and the brace BD.
    fn braced_panel(width: f64, height: f64) -> Self {
        let mut layout = Self {
            bars: vec![[0, 3], [3, 2], [2, 1], [1, 3]],
            lower: 2,
            ..Self::default()
        };
        for (name, at) in [
            ("A", [0.0, 0.0]),
            ("B", [width, 0.0]),
            ("C", [width, height]),
            ("D", [0.0, height]),
        ] {
            layout.add_joint(name.to_owned(), at);
        }
        layout.joints[..2]
            .iter_mut()
            .for_each(|joint| joint.bearing = Some(Bearing::Pin));
        layout
    }

    /// A simply supported girder with lower joints L0, L1, … and upper joints U1, U2, ….
    fn girder(warren: bool, panels: usize, width: f64, height: f64) -> Self {
        let mut layout = Self {
            lower: panels + 1,
            ..Self::default()
        };
        for index in 0..=panels {
            layout.add_joint(format!("L{index}"), [index as f64 * width, 0.0]);
        }
        let (uppers, shift) = if warren {
            (panels, 0.5)
        } else {
            (panels - 1, 0.0)
        };
        for index in 1..=uppers {
            layout.add_joint(
                format!("U{index}"),
                [(index as f64 - shift) * width, height],
            );
        }
        let upper = |index: usize| panels + index;
        layout
            .bars
            .extend((0..panels).map(|index| [index, index + 1]));
        layout
            .bars
            .extend((1..uppers).map(|index| [upper(index), upper(index + 1)]));
        layout
            .bars
            .extend((1..=uppers).map(|index| [index, upper(index)]));
        if warren {
            layout
                .bars
                .extend((1..=uppers).map(|index| [index - 1, upper(index)]));
        } else {
            layout.bars.extend([[0, upper(1)], [panels, upper(uppers)]]);
            // The diagonals fall towards midspan.
            let diagonal = |left: usize| {
                if 2 * left < panels {
                    [left + 1, upper(left)]
                } else {
                    [left, upper(left + 1)]
                }
            };
            layout.bars.extend((1..uppers).map(diagonal));
        }
        layout.joints[0].bearing = Some(Bearing::Pin);
        layout.joints[panels].bearing = Some(Bearing::Roller);
        layout
    }

    pub fn joint_named(&self, name: &str) -> Result<usize> {
        self.joints
            .iter()
            .position(|joint| joint.name == name)
            .ok_or_else(|| {
                Error::new(format!("the truss has no joint `{name}`")).help(did_you_mean(
                    name,
                    self.joints.iter().map(|joint| &joint.name),
                ))
            })
    }
}
