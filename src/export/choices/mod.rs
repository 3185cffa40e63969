//! Parts that are posed as choices. The marker judges every choice, so a site marks it as a sheet would be marked.

use std::sync::Arc;

use super::html;
use crate::base::{Result, Wording};
use crate::course::{Marking, SheetProblem, Terms};
use crate::expr::{
    Environment, Expr, Kind, Meaning, Operator, Ranking, Slot, plain_text, simplify,
};
use crate::marking::{Mark, Marker, Note, Verdict};
use crate::problem::{Deviation, DrawKey, Instance, Points, Share};
use crate::render::escape;
use crate::units::Quantity;

/// Choices offered for a ranking or a formula, where there are so many.
const CHOICES: usize = 5;
/// Swaps of neighbours tried in search of other rankings.
const SWAPS: usize = 60;
/// What a slip multiplies a formula by.
const FACTORS: [&str; 10] = [
    "2", "1/2", "4", "1/4", "3", "1/3", "3/2", "2/3", "4/3", "3/4",
];

#[derive(Debug)]
pub(super) struct Choice {
    pub html: String,
    pub credit: Share,
    /// Whether it is the key or an accepted alternative.
    pub is_right: bool,
    /// HTML, or empty.
    pub feedback: String,
}

/// An answer that might be offered.
struct Candidate {
    typed: String,
    html: String,
}

/// Makes the choices for the parts of one variant.
pub(super) struct Chooser<'a> {
    instance: &'a Instance<'a>,
    /// A point a part, so that a mark is a share.
    terms: Vec<Terms>,
    marking: Marking,
    key: DrawKey<'a>,
    wording: &'a Wording,
}

impl<'a> Chooser<'a> {
    pub fn new(
        problem: &'a SheetProblem<'a>,
        marking: &Marking,
        key: DrawKey<'a>,
        wording: &'a Wording,
    ) -> Self {
        let terms = problem
            .assigned
            .terms
            .iter()
            .map(|terms| Terms {
                points: Points::ONE,
                ..terms.clone()
            })
            .collect();
        let marking = Marking {
            partial_rankings: marking.partial_rankings,
            ..Marking::default()
        };
        Self {
            instance: &problem.instance,
            terms,
            marking,
            key,
            wording,
        }
    }

    /// The author's own options, numbered as the solution refers to them.
    pub fn authored(&self, part: usize, options: &[String]) -> Result<Vec<Choice>> {
        let choice = |(option, number): (&String, usize)| {
            self.choice(
                format!("({number}) {}", html::inline(option)?),
                &self.mark(part, &number.to_string()),
            )
        };
        options.iter().zip(1..).map(choice).collect()
    }

    pub fn rankings(&self, part: usize, labels: &[Arc<str>]) -> Result<Vec<Choice>> {
        let slot = self.slot(part);
        // Equals are always listed alike, so that one ranking has one spelling.
        let mut sorted = labels.to_vec();
        sorted.sort();
        let ranked = |score: &dyn Fn(&str) -> Option<f64>| {
            let typed = Ranking::new(
                sorted
                    .iter()
                    .filter_map(|label| Some((label.clone(), score(label)?))),
            )
            .to_string();
            Candidate {
                html: escape(&typed).into_owned(),
                typed,
            }
        };
        let key = self.instance.value_at(slot).ranking()?;
        let mistaken = self
            .instance
            .template
            .mistakes
            .iter()
            .filter_map(|mistake| {
                let value = self
                    .instance
                    .rework(Deviation {
                        variations: &[mistake],
                        ..Deviation::default()
                    })
                    .value(slot);
                value
                    .ok()?
                    .ranking()
                    .ok()
                    .map(|ranking| ranked(&|label| ranking.score(label)))
            });
        // The labels wander over the key's places, so the key's ties do not give it away.
        let mut stream = self.key.stream(["export rankings", self.name(slot)]);
        let mut order: Vec<&str> = key.entries().iter().map(|(label, _)| &**label).collect();
        let wandering = (0..SWAPS).map(|_| {
            let first = stream.below(order.len() as u64 - 1) as usize;
            let second = (first + 1).min(order.len() - 1);
            order.swap(first, second);
            ranked(&|label| Some(key.entries()[order.iter().position(|held| *held == label)?].1))
        });
        let all_equal = ranked(&|_| Some(1.0));
        let mut choices = self.offer(
            part,
            ranked(&|label| key.score(label)),
            mistaken.chain(wandering).chain([all_equal]),
        )?;
        if choices.len() == 1 {
            // Where all are equal no order is wrong, but a site insists on a second choice.
            let strict = ranked(&|label| {
                sorted
                    .iter()
                    .position(|held| **held == *label)
                    .map(|place| -(place as f64))
            });
            choices.push(self.choice(strict.html, &self.mark(part, &strict.typed))?);
        }
        Ok(choices)
    }

    pub fn formulas(&self, part: usize, symbols: &[Slot]) -> Result<Vec<Choice>> {
        let (instance, slot) = (self.instance, self.slot(part));
        let written = |formula: Expr| Candidate {
            typed: plain_text(&formula, &|slot| self.name(slot).to_owned()),
            html: html::math(&format!(
                "{} = {}",
                instance.template.names[slot].symbol,
                instance.in_symbols(&formula).tex
            )),
        };
        let key = instance.formula(slot)?;
        let mistaken = instance
            .template
            .mistakes
            .iter()
            .filter_map(|mistake| instance.varied(mistake).ok()?.formula(slot).ok());
        let mut factors: Vec<Quantity> = FACTORS
            .iter()
            .map(|factor| factor.parse())
            .collect::<Result<_>>()?;
        self.shuffle(&mut factors, "export factors", slot);
        let slipped = factors.into_iter().map(|factor| {
            let mut formula = key.clone();
            let term = first_term(&mut formula);
            *term = Expr::binary(
                Operator::Multiply,
                Expr::made(Kind::Literal(factor)),
                term.clone(),
            );
            simplify(&formula, &|_| Meaning::Symbol)
        });
        // These are reached only by a formula that no factor changes, such as zero.
        let bare = symbols.iter().map(|&symbol| Expr::made(Kind::Name(symbol)));
        self.offer(
            part,
            written(key.clone()),
            mistaken.chain(slipped).chain(bare).map(written),
        )
    }

    /// The key among the first distinct candidates that are certainly wrong, in a drawn order.
    fn offer(
        &self,
        part: usize,
        key: Candidate,
        others: impl Iterator<Item = Candidate>,
    ) -> Result<Vec<Choice>> {
        let mut choices = vec![Choice {
            html: key.html,
            credit: Share::ALL,
            is_right: true,
            feedback: String::new(),
        }];
        let mut mistakes = Vec::new();
        for candidate in others {
            if choices.iter().any(|held| held.html == candidate.html) {
                continue;
            }
            let mark = self.mark(part, &candidate.typed);
            let is_wrong =
                matches!(mark.verdict, Verdict::Wrong | Verdict::Mistake) && mark.points < mark.max;
            if is_wrong && !mistakes.contains(&mark.note) {
                mistakes.extend(matches!(mark.note, Note::Mistake(_)).then_some(mark.note));
                choices.push(self.choice(candidate.html, &mark)?);
            }
            if choices.len() == CHOICES {
                break;
            }
        }
        self.shuffle(&mut choices, "export choices", self.slot(part));
        Ok(choices)
    }

    fn choice(&self, html: String, mark: &Mark) -> Result<Choice> {
        let feedback = match mark.note {
            Note::Nothing => String::new(),
            _ => html::inline(&mark.feedback(self.instance, self.wording)?)?,
        };
        let is_right = mark.verdict == Verdict::Correct;
        Ok(Choice {
            html,
            credit: Share::try_from(mark.points.value())?,
            is_right,
            feedback,
        })
    }

    fn mark(&self, part: usize, typed: &str) -> Mark {
        let marker = Marker {
            instance: self.instance,
            terms: &self.terms,
            marking: &self.marking,
        };
        marker
            .mark_texts(
                (0..self.terms.len()).map(|index| (index == part).then(|| typed.to_owned())),
            )
            .swap_remove(part)
    }

    fn shuffle<T>(&self, items: &mut [T], purpose: &str, slot: Slot) {
        let mut stream = self.key.stream([purpose, self.name(slot)]);
        for last in (1..items.len()).rev() {
            items.swap(last, stream.below(last as u64 + 1) as usize);
        }
    }

    fn slot(&self, part: usize) -> Slot {
        self.instance.template.parts[part].slot
    }

    fn name(&self, slot: Slot) -> &str {
        self.instance.template.names.name(slot)
    }
}

/// Where a factor can go without changing the formula's shape: into the first term of a sum, or a numerator.
fn first_term(formula: &mut Expr) -> &mut Expr {
    let is_compound = matches!(
        formula.kind,
        Kind::Binary(
            Operator::Add | Operator::Subtract | Operator::Divide | Operator::Multiply,
            _
        )
    );
    if is_compound {
        first_term(&mut formula.children_mut()[0])
    } else {
        formula
    }
}
