//! What an expression evaluates to.

use std::fmt;
use std::sync::{Arc, OnceLock};

use crate::base::{Error, Result};
use crate::mechanics::fe::Analysis;
use crate::mechanics::model::{Axis, Column, Frame, SpringBar, Truss};
use crate::mechanics::numeric::CrossSection;

/// Scores closer than this, relatively, are a tie.
const TIE: f64 = 1e-9;

/// Its tag is a whole word. After a tag of one byte, every copy of a value stalls the processor.
#[derive(Clone, Debug)]
#[repr(u64)]
pub(crate) enum Value {
    /// In SI base units.
    Number(f64),
    Truth(bool),
    Label(Arc<str>),
    Ranking(Arc<Ranking>),
    /// The labels of the options that apply, in the order of the options.
    Selection(Arc<[Arc<str>]>),
    Structure(Arc<Structure>),
}

impl Value {
    pub fn number(&self) -> Result<f64> {
        match self {
            Self::Number(number) => Ok(*number),
            _ => Err(mismatch("a number")),
        }
    }

    pub fn truth(&self) -> Result<bool> {
        match self {
            Self::Truth(truth) => Ok(*truth),
            _ => Err(mismatch("a condition")),
        }
    }

    pub fn label(&self) -> Result<&Arc<str>> {
        match self {
            Self::Label(label) => Ok(label),
            _ => Err(mismatch("a label")),
        }
    }

    pub fn ranking(&self) -> Result<&Ranking> {
        match self {
            Self::Ranking(ranking) => Ok(ranking),
            _ => Err(mismatch("a ranking")),
        }
    }

    pub fn selection(&self) -> Result<&[Arc<str>]> {
        match self {
            Self::Selection(labels) => Ok(labels),
            _ => Err(mismatch("a set of ticks")),
        }
    }

    pub fn structure(&self) -> Result<&Structure> {
        match self {
            Self::Structure(structure) => Ok(structure),
            _ => Err(mismatch("a structure")),
        }
    }
}

/// Types are checked at load, so only an unchecked expression meets this.
#[cold]
pub(super) fn mismatch(wanted: &str) -> Error {
    Error::new(format!("expected {wanted}"))
}

/// Labelled scores, largest first; tied labels keep the order they were given in.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Ranking(Vec<(Arc<str>, f64)>);

impl Ranking {
    pub fn new(scores: impl IntoIterator<Item = (Arc<str>, f64)>) -> Self {
        let mut ordered: Vec<(Arc<str>, f64)> = Vec::new();

        for (label, score) in scores {
            let mut earlier_scores = ordered.iter().map(|&(_, earlier)| earlier);
            let tied = earlier_scores.find(|earlier| (earlier - score).abs() <= TIE * score.abs());
            let score = tied.unwrap_or(score);

            let place = ordered.partition_point(|&(_, earlier)| earlier >= score);
            ordered.insert(place, (label, score));
        }

        Self(ordered)
    }

    /// Tied entries have exactly equal scores.
    pub fn entries(&self) -> &[(Arc<str>, f64)] {
        &self.0
    }

    pub fn score(&self, label: &str) -> Option<f64> {
        let (_, score) = self.0.iter().find(|(known, _)| &**known == label)?;

        Some(*score)
    }

    /// The labels in order, each spelt by `spell`, between `>` and `=` signs.
    pub fn chain(&self, spell: impl Fn(&str) -> String) -> String {
        let mut chain = String::new();
        let mut previous_score = None;

        for (label, score) in &self.0 {
            match previous_score {
                None => {}
                Some(previous) if previous == score => chain.push_str(" = "),
                Some(_) => chain.push_str(" > "),
            }

            chain.push_str(&spell(label));
            previous_score = Some(score);
        }

        chain
    }
}

impl fmt::Display for Ranking {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.chain(str::to_owned))
    }
}

/// A model with its lowest load factor, which several checks of one problem may ask for.
#[derive(Debug)]
pub(crate) struct Structure {
    pub model: Model,
    /// The one section that it has, with the axis that this bends about.
    pub(super) section: Option<(CrossSection, Axis)>,
    pub(super) lowest_factor: OnceLock<Result<f64>>,
}

#[derive(Debug)]
pub(crate) enum Model {
    Column(Column),
    Section,
    Truss(Truss),
    Frame(Frame),
    SpringBar(SpringBar),
    Plane(Box<Analysis>),
}

impl Structure {
    pub fn new(model: Model, section: Option<(CrossSection, Axis)>) -> Self {
        Self {
            model,
            section,
            lowest_factor: OnceLock::new(),
        }
    }

    pub fn plane(&self) -> Result<&Analysis> {
        match &self.model {
            Model::Plane(analysis) => Ok(analysis),
            _ => Err(mismatch("a plane")),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ModelKind {
    Column,
    Section,
    Truss,
    Frame,
    SpringBar,
    Plane,
}

impl ModelKind {
    pub fn name(self) -> &'static str {
        match self {
            Self::Column => "column",
            Self::Section => "section",
            Self::Truss => "truss",
            Self::Frame => "frame",
            Self::SpringBar => "spring_bar",
            Self::Plane => "plane",
        }
    }
}
