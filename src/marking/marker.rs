//! Marks the parts of one problem, each after those that it follows.

use super::asked::Asked;
use super::choice::{self, ChoiceJudge};
use super::follow_through::Earlier;
use super::formula::{self, FormulaJudge};
use super::number::{self, NumberJudge};
use super::part::{Circumstances, Marked};
use super::ranking::{self, RankingJudge};
use super::raw::RawAnswer;
use super::repetition::is_one_answer;
use super::selection::{self, SelectionJudge};
use super::terms::{DecimalMark, Marking, Terms};
use super::typing;
use super::verdict::{Mark, Note, Unclear, Verdict};
use crate::base::limits;
use crate::problem::{AnswerKind, Instance, Points, Share};

#[derive(Clone, Copy)]
pub(crate) struct Marker<'a> {
    pub instance: &'a Instance<'a>,
    /// One per part.
    pub terms: &'a [Terms],
    pub marking: &'a Marking,
}

impl Marker<'_> {
    /// A mark per part, from an answer per part.
    ///
    /// `decided` has the points that the instructor has given to any parts, by their index. They
    /// change only the marks of the parts that follow from those.
    pub fn mark(&self, answers: &[Option<&RawAnswer>], decided: &[Option<Points>]) -> Vec<Mark> {
        let parts = &self.instance.template.parts;
        let blank =
            |terms: &Terms| Mark::new(Verdict::Blank, Note::Nothing, Share::NONE, terms.points);
        let mut marks: Vec<Mark> = self.terms.iter().map(blank).collect();
        let mut earlier: Vec<Option<Earlier>> = vec![None; parts.len()];
        let is_repeated =
            answers.iter().all(Option::is_some) && is_one_answer(answers.iter().copied().flatten());

        // A part follows more parts than any that it follows, so this order puts those first.
        let mut order: Vec<usize> = (0..parts.len()).collect();
        order.sort_by_key(|&index| parts[index].follows.len());

        for index in order {
            let Some(answer) = answers[index] else {
                continue;
            };
            let part = &parts[index];
            let circumstances = Circumstances {
                marking: self.marking,
                max: self.terms[index].points,
                earlier: part
                    .follows
                    .iter()
                    .filter_map(|&index| earlier[index].as_ref())
                    .collect(),
                is_followed: self.is_followed(index, answers),
                is_repeated,
                decided: decided.get(index).copied().flatten(),
            };

            if let Some(Marked {
                mark,
                premise,
                trust,
            }) = self.mark_part(index, answer, &circumstances)
            {
                marks[index] = mark;
                earlier[index] = trust.map(|trust| Earlier {
                    slot: part.slot,
                    premise,
                    trust,
                });
            }
        }
        marks
    }

    fn is_followed(&self, index: usize, answers: &[Option<&RawAnswer>]) -> bool {
        let mut parts = self.instance.template.parts.iter().zip(answers);
        parts.any(|(part, answer)| answer.is_some() && part.follows.contains(&index))
    }

    /// Marks typed answers; `None` leaves a part blank.
    pub fn mark_texts(&self, texts: impl IntoIterator<Item = Option<String>>) -> Vec<Mark> {
        let answers: Vec<Option<RawAnswer>> = texts
            .into_iter()
            .map(|text| text.map(RawAnswer::Text))
            .collect();
        let answers: Vec<Option<&RawAnswer>> = answers.iter().map(Option::as_ref).collect();
        self.mark(&answers, &[])
    }

    /// `None` if nothing was typed.
    fn mark_part(
        &self,
        index: usize,
        answer: &RawAnswer,
        circumstances: &Circumstances<'_>,
    ) -> Option<Marked> {
        let (typed, decimal) = match answer {
            RawAnswer::Text(text) => (text, self.marking.decimal),
            RawAnswer::Number(number) => (&number.to_string(), DecimalMark::Point),
            RawAnswer::Doubtful { doubt, .. } => {
                return Some(circumstances.unread(Note::Doubtful(*doubt), None));
            }
        };
        if is_too_long(typed.trim()) {
            return Some(circumstances.unread(Note::Unclear(Unclear::TooLong), None));
        }
        let text = &*typing::plain(typed)?;

        let asked = Asked {
            instance: self.instance,
            part: &self.instance.template.parts[index],
            tolerance: &self.terms[index].tolerance,
            decimal,
            may_have_lost_zeros: matches!(answer, RawAnswer::Number(_)),
            hides_key: false,
        };
        Some(match &asked.part.kind {
            AnswerKind::Number => {
                circumstances.mark(&NumberJudge(asked), text, number::read(text, &asked))
            }
            AnswerKind::Ranking(labels) => circumstances.mark(
                &RankingJudge { asked, labels },
                text,
                ranking::read(text, labels, &asked),
            ),
            AnswerKind::Choice(labels) => circumstances.mark(
                &ChoiceJudge { asked, labels },
                text,
                choice::read(text, labels, &asked),
            ),
            AnswerKind::Selection(labels) => circumstances.mark(
                &SelectionJudge { asked, labels },
                text,
                selection::read(text, labels, &asked),
            ),
            AnswerKind::Formula(symbols) => circumstances.mark(
                &FormulaJudge::new(asked),
                text,
                formula::read(text, symbols, &asked),
            ),
        })
    }
}

fn is_too_long(text: &str) -> bool {
    text.len() > limits::ANSWER_CHARS && text.chars().count() > limits::ANSWER_CHARS
}
