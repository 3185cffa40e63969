//! Takes the values that a function is called with as what the mechanics needs.

use crate::base::{Error, Result, did_you_mean};
use crate::expr::value::{Structure, mismatch};
use crate::expr::{Model, Value};
use crate::mechanics::fe::Analysis;
use crate::mechanics::model::{Column, Ends, Frame, SpringBar, Truss};

const LARGEST_ORDINAL: f64 = 50.0;

/// The values of a call. A function of a structure or of supports has them first.
#[derive(Clone, Copy)]
pub(super) struct Arguments<'a>(pub &'a [Value]);

impl<'a> Arguments<'a> {
    pub fn number(self, index: usize) -> Result<f64> {
        self.0[index].number()
    }

    /// All of them, as numbers.
    pub fn numbers(self) -> Result<Vec<f64>> {
        self.0.iter().map(Value::number).collect()
    }

    /// Whether an argument that may be left out is given.
    pub fn has(self, index: usize) -> bool {
        index < self.0.len()
    }

    pub fn label(self, index: usize) -> Result<&'a str> {
        Ok(self.0[index].label()?)
    }

    pub fn ends(self) -> Result<Ends> {
        ends_named(self.0[0].label()?)
    }

    pub fn structure(self) -> Result<&'a Structure> {
        self.0[0].structure()
    }

    pub fn column(self) -> Result<&'a Column> {
        match &self.structure()?.model {
            Model::Column(column) => Ok(column),
            _ => Err(mismatch("a column")),
        }
    }

    pub fn frame(self) -> Result<&'a Frame> {
        match &self.structure()?.model {
            Model::Frame(frame) => Ok(frame),
            _ => Err(mismatch("a frame")),
        }
    }

    pub fn spring_bar(self) -> Result<&'a SpringBar> {
        match &self.structure()?.model {
            Model::SpringBar(bar) => Ok(bar),
            _ => Err(mismatch("a spring_bar")),
        }
    }

    pub fn plane(self) -> Result<&'a Analysis> {
        self.structure()?.plane()
    }

    pub fn is_plane(self) -> bool {
        self.plane().is_ok()
    }

    pub fn truss(self) -> Result<&'a Truss> {
        match &self.structure()?.model {
            Model::Truss(truss) => Ok(truss),
            _ => Err(mismatch("a truss")),
        }
    }

    /// The index of the bar that is named after the truss, by its joints in either order.
    pub fn bar(self) -> Result<usize> {
        let truss = self.truss()?;
        let name: &str = self.0[1].label()?;

        for (index, bar) in truss.bars.iter().enumerate() {
            let [start, end] = bar.joints;

            if bar_name(truss, [start, end]) == name || bar_name(truss, [end, start]) == name {
                return Ok(index);
            }
        }

        let known = truss.bars.iter().map(|bar| bar_name(truss, bar.joints));
        Err(Error::new(format!("the truss has no bar `{name}`")).help(did_you_mean(name, known)))
    }

    /// The number of the mode, which comes second if it is given.
    pub fn mode(self) -> Result<Option<usize>> {
        match self.0.get(1) {
            Some(mode) => Ok(Some(ordinal(mode)?)),
            None => Ok(None),
        }
    }
}

pub(crate) fn ends_named(label: &str) -> Result<Ends> {
    let Some(ends) = Ends::from_name(label) else {
        let remedy = did_you_mean(label, Ends::ALL.map(Ends::name));
        return Err(Error::new(format!("unknown supports `{label}`")).help(remedy));
    };

    Ok(ends)
}

/// A value that counts from one, such as the number of a mode.
pub(crate) fn ordinal(value: &Value) -> Result<usize> {
    let number = value.number()?;

    if number.fract() != 0.0 || !(1.0..=LARGEST_ORDINAL).contains(&number) {
        let cause = format!("expected a whole number from 1 to {LARGEST_ORDINAL}, found {number}");
        return Err(Error::new(cause).help("count from 1"));
    }

    Ok(number as usize)
}

/// The name of a bar: those of its two joints.
pub(super) fn bar_name(truss: &Truss, joints: [usize; 2]) -> String {
    let names = joints.map(|joint| truss.joints[joint].name.as_str());

    names.concat()
}
