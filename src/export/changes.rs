//! What a site does differently from `strutset grade`.

use std::collections::{BTreeMap, BTreeSet};

use super::{Export, Site};
use crate::course::part_label;
use crate::problem::{AnswerKind, Share};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Change {
    Redrawn,
    PartsApart,
    PickShared,
    PickRegrouped,
    FollowThrough,
    RankingAsChoice,
    FormulaAsChoice,
    BareNumbers,
    UnitPenalty,
    Rescaled,
    Mistakes,
    PartialRankings,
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
            Self::PickShared => {
                "the problems of a `pick` are shared out between pools, so that none comes twice"
            }
            Self::PickRegrouped => {
                "the problems of a `pick` differ in their parts; points are moved, keeping the total"
            }
            Self::FollowThrough => "follow-through marks are lost",
            Self::RankingAsChoice => "rankings are posed as choices",
            Self::FormulaAsChoice => "formulas are posed as choices",
            Self::BareNumbers => {
                "answers are bare numbers in the stated unit; other units are not converted"
            }
            Self::UnitPenalty => {
                "units cannot be required, so the unit is shown and none is marked"
            }
            Self::Rescaled => {
                "small numbers are asked in multiples of a power of ten, as Canvas keeps four decimals"
            }
            Self::Mistakes => {
                "mistakes earn no partial credit, and numeric ones get no feedback of their own"
            }
            Self::PartialRankings => "a partly right ranking earns nothing",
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

/// The changes, each with the problems or parts that it touches.
#[derive(Debug, Default)]
pub(crate) struct Changes(BTreeMap<Change, BTreeSet<(usize, Option<usize>)>>);

impl Changes {
    /// Those that do not depend on a variant's numbers.
    pub(super) fn foreseen(export: &Export<'_>, site: Site) -> Self {
        let (settings, is_canvas) = (&export.record.settings, site == Site::Canvas);
        let mut changes = Self::default();
        changes.0.entry(Change::Redrawn).or_default();
        if settings.instructions.is_some() || settings.deadline.is_some() {
            changes.0.entry(Change::Settings).or_default();
        }
        for pool in &export.pools {
            changes.note(pool.is_share, Change::PickShared, pool.number, None);
            for template in pool.problems.iter().map(|assigned| &assigned.template) {
                changes.note(
                    is_canvas && template.parts.len() > 1,
                    Change::PartsApart,
                    pool.number,
                    None,
                );
                changes.note(
                    is_canvas && !template.mistakes.is_empty(),
                    Change::Mistakes,
                    pool.number,
                    None,
                );
                for (index, part) in template.parts.iter().enumerate() {
                    let mut note =
                        |applies, change| changes.note(applies, change, pool.number, Some(index));
                    let is_ranking = matches!(part.kind, AnswerKind::Ranking(_));
                    note(
                        !part.follows.is_empty() && settings.marking.follow_through > Share::NONE,
                        Change::FollowThrough,
                    );
                    note(is_ranking, Change::RankingAsChoice);
                    note(
                        is_ranking && is_canvas && settings.marking.partial_rankings,
                        Change::PartialRankings,
                    );
                    note(
                        matches!(part.kind, AnswerKind::Formula(_)),
                        Change::FormulaAsChoice,
                    );
                    if matches!(part.kind, AnswerKind::Number)
                        && !template.names[part.slot].unit.is_blank()
                    {
                        note(settings.marking.unit_penalty.is_some(), Change::UnitPenalty);
                        changes.0.entry(Change::BareNumbers).or_default();
                    }
                }
            }
        }
        changes
    }

    /// Records a change, if it `applies`, to a problem or to one of its parts.
    pub(super) fn note(
        &mut self,
        applies: bool,
        change: Change,
        problem: usize,
        part: Option<usize>,
    ) {
        if applies {
            self.0.entry(change).or_default().insert((problem, part));
        }
    }

    /// A sentence per change.
    pub fn sentences(&self) -> impl Iterator<Item = String> {
        let label = |&(problem, part): &(usize, Option<usize>)| {
            part.map_or_else(|| problem.to_string(), |index| part_label(problem, index))
        };
        self.0.iter().map(move |(change, places)| {
            match places.iter().map(label).collect::<Vec<_>>().join(", ") {
                labels if labels.is_empty() => change.text().to_owned(),
                labels => format!("{} ({labels})", change.text()),
            }
        })
    }
}
