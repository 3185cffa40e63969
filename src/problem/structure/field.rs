//! The expressions of a structure: compiling them, evaluating them, and labelling them for a reader.

use std::sync::Arc;

use crate::base::yaml::{Scalar, ShortOr};
use crate::base::{Error, Result, Wording, did_you_mean};
use crate::expr::functions::ordinal;
use crate::expr::{Environment, Expr, Kind, Type, Value, evaluate};
use crate::problem::Instance;
use crate::problem::load::Reader;
use crate::problem::prose::Prose;
use crate::problem::scene::{Audience, Label};
use crate::problem::spec::{FieldSpec, Show};
use crate::units::Dimension;
use crate::units::si::{Length, SecondMoment, Stress};

/// Stand-ins where a problem has no use for the material or the section, as when only lengths are compared.
const ANY_MODULUS: Stress = Stress(200e9);
pub(super) const ANY_SECOND_MOMENT: SecondMoment = SecondMoment(1e-6);

#[derive(Clone, Copy, Debug)]
pub(super) struct FieldId(usize);

#[derive(Debug)]
struct Field {
    expr: Expr,
    wanted: Type,
    label: Option<Prose>,
    in_model: bool,
}

#[derive(Debug, Default)]
pub(super) struct Fields(Vec<Field>);

impl Fields {
    pub fn builder<'a>(&'a mut self, name: &'a Scalar, reader: Reader<'a>) -> Builder<'a> {
        Builder {
            fields: self,
            name,
            reader,
        }
    }

    pub fn exprs(&self) -> impl Iterator<Item = (&Expr, Type, bool)> {
        self.0
            .iter()
            .map(|field| (&field.expr, field.wanted, field.in_model))
    }
}

pub(super) struct Builder<'a> {
    fields: &'a mut Fields,
    name: &'a Scalar,
    reader: Reader<'a>,
}

impl Builder<'_> {
    /// An error about the structure as a whole.
    pub fn refuse(&self, fault: &str, remedy: &str) -> Error {
        self.name
            .error(format!("`{}` {fault}", self.name.text))
            .help(remedy)
    }

    fn push(&mut self, expr: Expr, wanted: Type, label: Option<Prose>) -> FieldId {
        self.fields.0.push(Field {
            expr,
            wanted,
            label,
            in_model: true,
        });
        FieldId(self.fields.0.len() - 1)
    }

    pub fn plain(&mut self, text: &Scalar, dimension: Dimension) -> Result<FieldId> {
        Ok(self.push(self.reader.expr(text)?, Type::Number(dimension), None))
    }

    pub fn number(&mut self, spec: &FieldSpec, dimension: Dimension) -> Result<FieldId> {
        match spec {
            ShortOr::Short(text) => self.plain(text, dimension),
            ShortOr::Full(labelled) => {
                let label = self
                    .reader
                    .for_sheet()
                    .tex(&ShortOr::Short(labelled.label.clone()))?;
                Ok(self.push(
                    self.reader.expr(&labelled.is)?,
                    Type::Number(dimension),
                    Some(label),
                ))
            }
        }
    }

    pub fn optional(
        &mut self,
        spec: &Option<FieldSpec>,
        dimension: Dimension,
    ) -> Result<Option<FieldId>> {
        spec.as_ref()
            .map(|spec| self.number(spec, dimension))
            .transpose()
    }

    /// A field that only the figure uses, so that the model does not depend on it.
    pub fn annotation(
        &mut self,
        spec: &Option<FieldSpec>,
        dimension: Dimension,
    ) -> Result<Option<FieldId>> {
        let id = self.optional(spec, dimension)?;
        id.iter()
            .for_each(|id| self.fields.0[id.0].in_model = false);
        Ok(id)
    }

    pub fn count(&mut self, text: &Option<Scalar>) -> Result<Option<FieldId>> {
        text.as_ref()
            .map(|text| self.plain(text, Dimension::NONE))
            .transpose()
    }

    /// One of `words`, written bare, or an expression that gives one.
    pub fn word(&mut self, text: &Scalar, words: &[&str]) -> Result<FieldId> {
        let written = text.text.trim();
        let expr = match self.reader.expr(text) {
            _ if words.contains(&written) => Expr {
                kind: Kind::Label(written.into()),
                span: text.span.clone(),
            },
            Ok(expr) => expr,
            Err(_)
                if written
                    .chars()
                    .all(|letter| letter.is_alphabetic() || letter == '-')
                    && written.contains('-') =>
            {
                return Err(text
                    .error(format!("unknown value `{written}`"))
                    .help(did_you_mean(written, words)));
            }
            Err(error) => return Err(error),
        };
        Ok(self.push(expr, Type::Label, None))
    }
}

pub(super) struct Values<'a> {
    pub fields: &'a Fields,
    pub environment: &'a mut dyn Environment,
}

impl Values<'_> {
    /// Evaluates a field and reads its value, pointing any error at the field.
    pub fn read<T>(&mut self, id: FieldId, read: impl FnOnce(&Value) -> Result<T>) -> Result<T> {
        let expr = &self.fields.0[id.0].expr;
        read(&evaluate(expr, self.environment)?).map_err(|error| error.at(&expr.span))
    }

    pub fn number(&mut self, id: FieldId) -> Result<f64> {
        self.read(id, Value::number)
    }

    pub fn number_or(&mut self, id: Option<FieldId>, default: f64) -> Result<f64> {
        id.map_or(Ok(default), |id| self.number(id))
    }

    pub fn length(&mut self, id: FieldId) -> Result<Length> {
        self.number(id).map(Length)
    }

    pub fn modulus(&mut self, id: Option<FieldId>) -> Result<Stress> {
        self.number_or(id, ANY_MODULUS.0).map(Stress)
    }

    pub fn count_or(&mut self, id: Option<FieldId>, default: usize) -> Result<usize> {
        id.map_or(Ok(default), |id| self.read(id, ordinal))
    }

    pub fn word(&mut self, id: FieldId) -> Result<Arc<str>> {
        self.read(id, |value| value.label().cloned())
    }
}

pub(super) struct Labels<'a> {
    pub fields: &'a Fields,
    pub instance: &'a Instance<'a>,
    pub audience: Audience,
    pub wording: &'a Wording,
}

impl Labels<'_> {
    pub fn solved(&self) -> bool {
        self.audience == Audience::Solution
    }

    /// Whether the reader may be told the value of a field.
    fn may_show(&self, id: FieldId) -> bool {
        let names = &self.instance.template.names;
        self.solved()
            || self.fields.0[id.0]
                .expr
                .names()
                .iter()
                .all(|(slot, _)| names[*slot].show == Show::Sheet)
    }

    fn is_symbolic(&self, id: FieldId) -> bool {
        self.fields.0[id.0]
            .expr
            .names()
            .iter()
            .any(|(slot, _)| self.instance.template.names[*slot].symbolic)
    }

    /// Whether a field is a number, not a formula, that the reader may be told.
    pub fn may_print_number(&self, id: FieldId) -> bool {
        self.may_show(id) && !self.is_symbolic(id)
    }

    pub fn optional(&self, id: Option<FieldId>) -> Result<Option<Label>> {
        id.map_or(Ok(None), |id| self.of(id))
    }

    /// The author's label, or else the symbol, with the value where the reader may know it.
    pub fn of(&self, id: FieldId) -> Result<Option<Label>> {
        let (instance, field) = (self.instance, &self.fields.0[id.0]);
        if let Some(label) = &field.label {
            return Ok(
                Some(label.render(instance, self.wording)?).filter(|label| !label.is_empty())
            );
        }
        let names = &instance.template.names;
        let symbols = instance.in_symbols(&field.expr).tex;
        Ok(Some(match field.expr.kind {
            _ if !self.may_show(id) => symbols,
            Kind::Name(slot) if names[slot].show != Show::Sheet || !names[slot].symbolic => {
                format!("{symbols} = {}", instance.value_tex(slot, 0)?.tex)
            }
            _ if self.is_symbolic(id) => instance.in_symbols(&instance.reduce(&field.expr)?).tex,
            _ => symbols,
        }))
    }
}
