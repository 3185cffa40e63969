//! A problem as a form: what decides its layout, apart from the texts that fill it.

use std::mem::take;

use super::problem::ProblemView;

/// A problem without its texts. The built-in layouts set all problems with equal blanks alike,
/// since they ask no more of those texts than whether they are empty.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Blank {
    view: ProblemView,
    /// Per filling.
    is_empty: Vec<bool>,
}

/// What a student's problem has in one place of its form.
#[derive(PartialEq)]
pub(crate) enum Filling {
    Text(String),
    /// Those of an equation.
    Sides(Vec<String>),
}

pub(crate) struct Form {
    pub blank: Blank,
    pub fillings: Vec<Filling>,
}

enum Place<'a> {
    Text(&'a mut String),
    Sides(&'a mut Vec<String>),
}

impl Form {
    pub fn of(mut view: ProblemView) -> Self {
        for figure in &mut view.figures {
            figure.forget_picture();
        }

        let mut fillings = Vec::with_capacity(64);
        visit_places(&mut view, &mut |place| {
            fillings.push(match place {
                Place::Text(text) => Filling::Text(take(text)),
                Place::Sides(sides) => Filling::Sides(take(sides)),
            });
        });

        let is_empty = fillings.iter().map(Filling::is_empty).collect();
        Self {
            blank: Blank { view, is_empty },
            fillings,
        }
    }
}

impl Filling {
    fn is_empty(&self) -> bool {
        match self {
            Self::Text(text) => text.is_empty(),
            Self::Sides(sides) => sides.is_empty(),
        }
    }
}

impl Blank {
    /// The id of its template.
    pub fn id(&self) -> &str {
        &self.view.id
    }

    /// The problem with a stand-in, made from its index, for each filling that is not empty.
    pub fn with_stand_ins(&self, stand_in: impl Fn(usize) -> String) -> ProblemView {
        let mut view = self.view.clone();

        let mut index = 0;
        visit_places(&mut view, &mut |place| {
            match place {
                _ if self.is_empty[index] => {}
                Place::Text(text) => *text = stand_in(index),
                Place::Sides(sides) => *sides = vec![stand_in(index)],
            }
            index += 1;
        });

        view
    }
}

/// Goes through all that is likely to differ between students, always in the same order.
fn visit_places(view: &mut ProblemView, visit: &mut impl FnMut(Place<'_>)) {
    let mut texts = Vec::with_capacity(64);
    texts.push(&mut view.statement);
    texts.extend(&mut view.remarks);

    for figure in &mut view.figures {
        texts.extend([&mut figure.html, &mut figure.style]);
        texts.extend([&mut figure.alt, &mut figure.file]);
        texts.extend(&mut figure.intro);
        texts.extend(&mut figure.caption);
    }

    for part in &mut view.parts {
        texts.push(&mut part.prompt);
        texts.extend(&mut part.options);
        texts.extend(&mut part.hint);
        texts.extend(&mut part.authors_hint);
    }

    for step in &mut view.steps {
        texts.extend(&mut step.why);
        texts.extend(&mut step.conditions);
        texts.extend(step.answer.as_mut().map(|answer| &mut answer.key));

        for sides in &mut step.equations {
            visit(Place::Sides(sides));
        }
    }

    for text in texts {
        visit(Place::Text(text));
    }
}
