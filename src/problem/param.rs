//! The values that a parameter can take.

use std::fmt;
use std::sync::Arc;

use super::Localized;
use super::spec::{ParamSpec, TextSpec};
use crate::base::yaml::{Scalar, ShortOr};
use crate::base::{Error, Lang, Result};
use crate::expr::{Type, Value};
use crate::units::{Decimal, Numeral, Quantity, Unit};

/// A value given to a student, exactly as it is printed.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Given {
    Quantity(Quantity),
    /// Expressions know it by its English text.
    Label(Arc<Localized>),
}

impl Given {
    fn parse(text: &str, unit: &Unit) -> Result<Self> {
        if !Quantity::is_meant_by(text) && unit.is_blank() {
            return Ok(Self::Label(Arc::new(text.into())));
        }
        quantity_in(text, unit).map(Self::Quantity)
    }

    fn compile(spec: &TextSpec, unit: &Unit) -> Result<Self> {
        match spec {
            ShortOr::Short(scalar) => scalar.read(|text| Self::parse(text, unit)),
            ShortOr::Full(_) => Ok(Self::Label(Arc::new(spec.into()))),
        }
    }

    pub fn value(&self) -> Value {
        match self {
            Self::Quantity(quantity) => Value::Number(quantity.si()),
            Self::Label(label) => Value::Label(label.get(Lang::En).as_str().into()),
        }
    }

    pub fn quantity(&self) -> Option<&Quantity> {
        if let Self::Quantity(quantity) = self {
            Some(quantity)
        } else {
            None
        }
    }

    pub fn label(&self) -> Option<&str> {
        if let Self::Label(label) = self {
            Some(label.get(Lang::En))
        } else {
            None
        }
    }

    pub fn type_of(&self) -> Type {
        self.quantity().map_or(Type::Label, |quantity| {
            Type::Number(quantity.unit.dimension())
        })
    }
}

impl fmt::Display for Given {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Quantity(quantity) => quantity.fmt(f),
            Self::Label(label) => f.write_str(label.get(Lang::En)),
        }
    }
}

/// A quantity that takes `unit` if it is written without one.
fn quantity_in(text: &str, unit: &Unit) -> Result<Quantity> {
    let mut quantity: Quantity = text.parse()?;
    if quantity.unit.is_blank() {
        quantity.unit = unit.clone();
    }
    Ok(quantity)
}

/// Equally likely values; there is at least one, and all have one type.
#[derive(Clone, Debug)]
pub(crate) enum Domain {
    List(Vec<Given>),
    /// `count` values on the decimal grid of `first`, `spacing` of its last digit apart.
    Range {
        first: Decimal,
        spacing: i64,
        count: u64,
        unit: Unit,
    },
}

impl Domain {
    pub fn compile(name: &Scalar, spec: &ParamSpec) -> Result<Self> {
        let draw = match spec {
            ShortOr::Short(scalar) => {
                return scalar
                    .read(|text| Given::parse(text, &Unit::default()))
                    .map(Self::fixed);
            }
            ShortOr::Full(draw) => draw,
        };
        let unit = draw
            .unit
            .as_ref()
            .map_or(Ok(Unit::default()), |unit| unit.read(Unit::parse))?;
        match (&draw.value, &draw.values, (&draw.from, &draw.to, &draw.step)) {
            (Some(value), None, (None, None, None)) => value.read(|text| Given::parse(text, &unit)).map(Self::fixed),
            (None, Some(values), (None, None, None)) => Self::list(name, values.iter(), &unit),
            (None, None, (Some(from), Some(to), Some(step))) => Self::range([from, to, step], &unit),
            _ => Err(name
                .error(format!("`{}` does not say how it is drawn", name.text))
                .help("give either `values: [...]`, or all of `from`, `to` and `step`, or one `value`")),
        }
    }

    pub fn fixed(given: Given) -> Self {
        Self::List(vec![given])
    }

    pub fn list<'a>(
        name: &Scalar,
        specs: impl Iterator<Item = &'a TextSpec>,
        unit: &Unit,
    ) -> Result<Self> {
        let mut values: Vec<Given> = Vec::new();
        for spec in specs {
            let given = Given::compile(spec, unit)?;
            if let Some(first) = values
                .first()
                .filter(|first| first.type_of() != given.type_of())
            {
                let message = format!(
                    "expected {} like the first value, found {}",
                    first.type_of(),
                    given.type_of()
                );
                return Err(spec
                    .versions()
                    .first()
                    .map_or(name, |(_, text)| text)
                    .error(message)
                    .help("give every value the same kind of unit"));
            }
            values.push(given);
        }
        if values.is_empty() {
            return Err(name
                .error(format!("`{}` has no values", name.text))
                .help("list at least one"));
        }
        Ok(Self::List(values))
    }

    fn range(written: [&Scalar; 3], stated: &Unit) -> Result<Self> {
        let unit = written[0].read(|text| quantity_in(text, stated))?.unit;
        let decimal = |scalar: &Scalar| match scalar.read(|text| quantity_in(text, &unit))? {
            Quantity {
                numeral: Numeral::Decimal(decimal),
                unit: own,
            } if own == unit => Ok(decimal),
            _ => Err(scalar
                .error("a range takes decimals in one unit")
                .help("state the unit once, in `unit`; list fractions in `values`")),
        };
        let [from, to, step] = [
            decimal(written[0])?,
            decimal(written[1])?,
            decimal(written[2])?,
        ];
        // A zero has no last digit of its own to impose on the grid.
        let exponent = if from.digits == 0 {
            step.exponent
        } else {
            from.exponent.min(step.exponent)
        };
        let on_grid = |decimal: Decimal| {
            let scale = 10_i128.checked_pow(decimal.exponent.abs_diff(exponent))?;
            let digits = i128::from(decimal.digits);
            let scaled = if decimal.exponent >= exponent {
                digits.checked_mul(scale)?
            } else {
                digits.div_euclid(scale)
            };
            i64::try_from(scaled)
                .ok()
                .filter(|scaled| scaled.unsigned_abs() < 1 << 53)
        };
        let (Some(first), Some(last), Some(spacing)) = (on_grid(from), on_grid(to), on_grid(step))
        else {
            return Err(written[2]
                .error("this step is too fine for the range")
                .help("use a coarser step"));
        };
        if spacing <= 0 {
            return Err(written[2]
                .error("`step` must be greater than zero")
                .help("give the spacing between values, such as 0.1"));
        }
        if last < first {
            return Err(written[1]
                .error("`to` is less than `from`")
                .help("swap them"));
        }
        let first_value = Decimal {
            digits: first,
            exponent,
            scientific: from.scientific,
        };
        Ok(Self::Range {
            first: first_value,
            spacing,
            count: ((last - first) / spacing) as u64 + 1,
            unit,
        })
    }

    pub fn count(&self) -> u64 {
        match self {
            Self::List(values) => values.len() as u64,
            Self::Range { count, .. } => *count,
        }
    }

    /// The value at `index`, which is less than [`Self::count`].
    pub fn get(&self, index: u64) -> Given {
        match self {
            Self::List(values) => values[index as usize].clone(),
            Self::Range {
                first,
                spacing,
                unit,
                ..
            } => {
                let digits = first.digits + spacing * index as i64;
                let numeral = Numeral::Decimal(Decimal {
                    digits,
                    scientific: first.scientific && digits != 0,
                    ..*first
                });
                Given::Quantity(Quantity {
                    numeral,
                    unit: unit.clone(),
                })
            }
        }
    }

    /// Its values if they are listed; a range lists none.
    pub fn listed(&self) -> &[Given] {
        if let Self::List(values) = self {
            values
        } else {
            &[]
        }
    }

    /// Whether it draws among several values, none of them negative.
    fn is_never_negative(&self) -> bool {
        let non_negative = |given: &Given| {
            given
                .quantity()
                .is_some_and(|quantity| quantity.si() >= 0.0)
        };
        self.count() > 1 && non_negative(&self.get(0)) && self.listed().iter().all(non_negative)
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Param {
    /// Seeds its draws: its own name, or its table's, so that the columns of a table draw one row.
    pub stream: Arc<str>,
    pub domain: Domain,
    pub signed: bool,
}

impl Param {
    /// Reads any value of this parameter's type, listed or not.
    pub fn read(&self, name: &str, text: &str) -> Result<Given> {
        let Given::Quantity(example) = self.domain.get(0) else {
            let listed = self
                .domain
                .listed()
                .iter()
                .find(|given| given.label() == Some(text));
            return Ok(listed
                .cloned()
                .unwrap_or_else(|| Given::Label(Arc::new(text.into()))));
        };
        let due = example.unit.dimension();
        let mut quantity: Quantity = text.parse()?;
        if quantity.unit.dimension() != due && quantity.unit.as_weight().dimension() == due {
            quantity.unit = quantity.unit.as_weight();
        }
        let is_bare = quantity.unit.is_blank() && !example.unit.is_blank();
        if is_bare && quantity.si() == 0.0 {
            quantity.unit = example.unit;
        } else if is_bare || quantity.unit.dimension() != due {
            let found = if is_bare {
                "has no unit".to_owned()
            } else {
                format!("is {}", quantity.unit.dimension().with_article())
            };
            return Err(Error::new(format!(
                "`{name}` takes a value like `{example}`, but `{text}` {found}"
            ))
            .help(format!("write it like `{example}`")));
        }
        Ok(Given::Quantity(quantity))
    }

    /// As [`Self::read`], refusing a sign that the parameter cannot have.
    pub fn read_physical(&self, name: &str, text: &str) -> Result<Given> {
        let given = self.read(name, text)?;
        if given.quantity().is_some_and(|quantity| quantity.si() < 0.0)
            && !self.signed
            && self.domain.is_never_negative()
        {
            return Err(Error::new(format!("`{name}` cannot be negative"))
                .help("give its magnitude; a template allows either sign with `signed: true`"));
        }
        Ok(given)
    }
}
