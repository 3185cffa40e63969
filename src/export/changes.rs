//! What a site does differently from `strutset grade`.

use std::collections::{BTreeMap, BTreeSet};

use crate::course::part_label;

/// In the order in which they are reported.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Change {
    Redrawn,
    PartsApart,
    ResultsGiven,
    ResultsNotGiven,
    PickShared,
    PickRegrouped,
    FollowThrough,
    RankingAsChoice,
    FormulaAsChoice,
    SelectionAsChoice,
    BareNumbers,
    UnitPenalty,
    DecimalCommas,
    Figures,
    Rescaled,
    Mistakes,
    PartialRankings,
    PartialTicks,
    SolutionShortened,
    FeedbackDropped,
    Weights,
    CreditRounded,
    Settings,
}

impl Change {
    fn text(self) -> &'static str {
        match self {
            Self::Redrawn => {
                "the site draws from each pool, so a student's numbers are not those of their sheet"
            }
            Self::PartsApart => "each part is a question of its own, drawn with its own numbers",
            Self::ResultsGiven => {
                "later parts are given the earlier results, \
                 and the variants are shared out so that these are nobody's key"
            }
            Self::ResultsNotGiven => {
                "an earlier result must be worked out again, as it is no number \
                 or varies too little to be given"
            }
            Self::PickShared => {
                "the problems of a `pick` are shared out between pools, so that none comes twice"
            }
            Self::PickRegrouped => {
                "the problems of a `pick` differ in their parts; \
                 points are moved, keeping the total"
            }
            Self::FollowThrough => "follow-through marks are lost",
            Self::RankingAsChoice => "rankings are posed as choices",
            Self::FormulaAsChoice => "formulas are posed as choices",
            Self::SelectionAsChoice => {
                "ticks are posed as a choice between lists of options, \
                 since a site marks tick boxes by a rule of its own"
            }
            Self::PartialTicks => "ticks that are partly right earn nothing",
            Self::BareNumbers => {
                "answers are bare numbers in the stated unit; other units are not converted"
            }
            Self::UnitPenalty => {
                "units cannot be required, so the unit is shown and none is marked"
            }
            Self::DecimalCommas => {
                "numbers are printed with decimal commas, \
                 but the site reads typed ones as its own language setting says"
            }
            Self::Figures => "significant figures are asked for, but the site does not count them",
            Self::Rescaled => {
                "small numbers are asked in multiples of a power of ten, \
                 as Canvas keeps four decimals"
            }
            Self::Mistakes => {
                "mistakes earn no partial credit, and numeric ones get no feedback of their own"
            }
            Self::PartialRankings => "a partly right ranking earns nothing",
            Self::SolutionShortened => {
                "the worked solution is too long for Canvas, and keeps only steps towards the part"
            }
            Self::FeedbackDropped => "feedback on a choice is too long for Canvas, and is left out",
            Self::Weights => {
                "points become whole weights in proportion; set the question's mark in the quiz"
            }
            Self::CreditRounded => "partial credit is rounded to a whole percentage",
            Self::Settings => {
                "the assignment's instructions and deadline are left out; set them in the quiz"
            }
        }
    }
}

/// What a change touches.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Place {
    Everywhere,
    /// The problem with this number.
    Problem(usize),
    /// A problem's number, and the index of one of its parts.
    Part(usize, usize),
}

impl Place {
    /// Such as `2` or `2a`.
    fn label(&self) -> Option<String> {
        match *self {
            Self::Everywhere => None,
            Self::Problem(number) => Some(number.to_string()),
            Self::Part(number, index) => Some(part_label(number, index)),
        }
    }
}

/// The changes, each with the problems or parts that it touches.
#[derive(Debug, Default)]
pub(crate) struct Changes(BTreeMap<Change, BTreeSet<Place>>);

impl Changes {
    pub(super) fn note(&mut self, change: Change, place: Place) {
        self.0.entry(change).or_default().insert(place);
    }

    pub(super) fn add_all(&mut self, others: &Self) {
        for (&change, places) in &others.0 {
            self.0.entry(change).or_default().extend(places);
        }
    }

    pub(super) fn places_of(&self, change: Change) -> BTreeSet<Place> {
        self.0.get(&change).cloned().unwrap_or_default()
    }

    /// A sentence per change.
    pub fn sentences(&self) -> impl Iterator<Item = String> {
        self.0
            .iter()
            .map(|(change, places)| sentence(*change, places))
    }
}

fn sentence(change: Change, places: &BTreeSet<Place>) -> String {
    let labels: Vec<_> = places.iter().filter_map(Place::label).collect();
    if labels.is_empty() {
        return change.text().to_owned();
    }

    format!("{} ({})", change.text(), labels.join(", "))
}
