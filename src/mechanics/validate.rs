//! Refuses descriptions of structures that could not be built.

use std::f64::consts::FRAC_PI_2;

use super::model::{Bar, Bracing, Column, Frame, Joint, Profile, Section, SpringBar, Truss};
use super::require;
use crate::base::limits::{COLUMN_SEGMENTS, STIFFNESS_RATIO, TRUSS_BARS};
use crate::base::{Error, Result};
use crate::units::si::Length;

impl Section {
    /// Refuses sizes that are not positive or do not fit together.
    pub fn validate(&self) -> Result<()> {
        match *self {
            Self::Rectangle { width, depth } => {
                require::positive("the section's width", width.0)?;
                require::positive("the section's depth", depth.0)
            }
            Self::Circle { diameter } => require::positive("the section's diameter", diameter.0),
            Self::Tube { outer, inner } => validate_tube(outer, inner),
            Self::H {
                depth,
                width,
                web,
                flange,
            } => validate_h(depth, width, web, flange),
        }
    }
}

fn validate_tube(outer: Length, inner: Length) -> Result<()> {
    require::positive("the tube's outer diameter", outer.0)?;

    if !(0.0..outer.0).contains(&inner.0) {
        let cause = "the tube's inner diameter does not fit inside its outer diameter";
        let remedy = "make the inner diameter zero or more, and less than the outer";
        return Err(Error::new(cause).help(remedy));
    }

    Ok(())
}

fn validate_h(depth: Length, width: Length, web: Length, flange: Length) -> Result<()> {
    require::positive("the section's depth", depth.0)?;
    require::positive("the section's width", width.0)?;
    require::positive("the web's thickness", web.0)?;
    require::positive("the flanges' thickness", flange.0)?;

    if web > width {
        return Err(Error::new("the web is thicker than the flanges are wide")
            .help("make the web thinner or the section wider"));
    }
    if 2.0 * flange.0 >= depth.0 {
        return Err(Error::new("the two flanges leave no room for a web")
            .help("make each flange thinner than half the depth"));
    }

    Ok(())
}

impl Profile {
    /// Refuses sizes that are not positive or do not fit together.
    pub fn validate(&self) -> Result<()> {
        match *self {
            Self::Shape(section, _) => section.validate(),
            Self::SecondMoment(second_moment) => {
                require::positive("the second moment of area", second_moment.0)
            }
            Self::Tapered { width, foot, head } => {
                require::positive("the tapered member's width", width.0)?;
                require::positive("the depth at the foot", foot.0)?;
                require::positive("the depth at the head", head.0)
            }
        }
    }
}

impl Column {
    /// Refuses a column with no segments, a size or modulus that is not positive, or a load that is
    /// not finite.
    pub fn validate(&self) -> Result<()> {
        require::positive("Young's modulus", self.modulus.0)?;
        require::count(
            "the number of segments in a column",
            self.segments.len(),
            COLUMN_SEGMENTS,
        )?;

        for segment in &self.segments {
            require::positive("the column's length", segment.length.0)?;
            segment.profile.validate()?;
        }

        require::bounded("the column's load", self.load.0)?;
        require::bounded("the column's weight", self.weight.0)?;
        require::bounded("the column's end moment", self.end_moment.0)
    }
}

impl Truss {
    /// Refuses bars without length, size or joints, and joints without bars. It does not look for
    /// mechanisms.
    pub fn validate(&self) -> Result<()> {
        require::positive("Young's modulus", self.modulus.0)?;
        require::count("the number of bars in a truss", self.bars.len(), TRUSS_BARS)?;

        for (index, joint) in self.joints.iter().enumerate() {
            self.validate_joint(index, joint)
                .map_err(|error| error.context(format_args!("joint {}", joint.name)))?;
        }

        for bar in &self.bars {
            let [Some(start), Some(end)] = bar.joints.map(|index| self.joints.get(index)) else {
                let cause = "a bar ends at a joint that the truss lacks";
                return Err(Error::new(cause).help("add the joint"));
            };

            validate_bar(bar, start, end)
                .map_err(|error| error.context(format_args!("bar {}{}", start.name, end.name)))?;
        }

        Ok(())
    }

    fn validate_joint(&self, index: usize, joint: &Joint) -> Result<()> {
        for (coordinate, load) in joint.at.iter().zip(joint.load) {
            require::bounded("a coordinate", coordinate.0)?;
            require::bounded("the load", load.0)?;
        }

        if !self.bars.iter().any(|bar| bar.joints.contains(&index)) {
            return Err(Error::new("no bar meets it").help("join it to the truss or remove it"));
        }

        Ok(())
    }
}

fn validate_bar(bar: &Bar, start: &Joint, end: &Joint) -> Result<()> {
    let run = end.at[0].0 - start.at[0].0;
    let rise = end.at[1].0 - start.at[1].0;

    require::positive("its length", libm::hypot(run, rise))?;
    require::positive("its area", bar.area.0)?;
    bar.profile.validate()
}

impl Frame {
    /// Refuses a negative or unbounded stiffness ratio.
    pub fn validate(&self) -> Result<()> {
        require::up_to("the stiffness ratio G", self.g_top, STIFFNESS_RATIO)?;
        require::up_to("the stiffness ratio G", self.g_bottom, STIFFNESS_RATIO)?;

        match self.bracing {
            Bracing::Spring(k_star) => {
                require::up_to("the brace stiffness k*", k_star, STIFFNESS_RATIO)
            }
            Bracing::Unbraced | Bracing::Rigid => Ok(()),
        }
    }
}

impl SpringBar {
    /// Refuses a stiffness or length that is not positive, and a bar that rests at or below the
    /// horizontal.
    pub fn validate(&self) -> Result<()> {
        require::positive("the spring's stiffness", self.stiffness.0)?;
        require::positive("the bar's length", self.length.0)?;
        require::bounded("the side load", self.side_load.0)?;

        if self.slack_angle.0.abs() < FRAC_PI_2 {
            return Ok(());
        }

        Err(Error::new("the unloaded bar does not stand up")
            .help("keep its initial lean below 90 deg"))
    }
}
