//! Gives each name its type and unit, and checks the dimensions of steps and structures.

use super::tick;
use crate::base::yaml::Scalar;
use crate::base::{Error, Result};
use crate::expr::{Expr, Slot, Type};
use crate::problem::model::{Given, Names, Role, Rule, Score, Step};
use crate::problem::spec::TemplateSpec;
use crate::units::Unit;

/// A name's type, and the unit that it is shown in.
struct Typed {
    type_of: Type,
    unit: Unit,
}

impl Typed {
    fn number(unit: Unit) -> Self {
        Self {
            type_of: Type::Number(unit.dimension()),
            unit,
        }
    }

    fn without_unit(type_of: Type) -> Self {
        Self {
            type_of,
            unit: Unit::default(),
        }
    }
}

pub(super) fn assign(spec: &TemplateSpec, names: &mut Names) -> Result<()> {
    for slot in names.order.clone() {
        let typed = type_of_name(slot, spec, names)?;
        let is_symbol = matches!(names[slot].role, Role::Symbol(_));
        let uses_symbol = names[slot].uses.iter().any(|&used| names[used].symbolic);

        let definition = &mut names.definitions[slot.0];
        definition.type_of = typed.type_of;
        definition.unit = typed.unit;
        definition.symbolic = is_symbol || uses_symbol;

        check_can_be_integer(slot, names)?;
    }

    for (_, structure) in names.structures() {
        for field in structure.fields.iter() {
            names.expect_type(&field.expr, field.due)?;
        }
    }

    Ok(())
}

fn check_can_be_integer(slot: Slot, names: &Names) -> Result<()> {
    let definition = &names[slot];
    let is_number = definition.type_of.dimension().is_some() && !definition.symbolic;
    if is_number || !names.is_integer(slot) {
        return Ok(());
    }

    let found = if definition.symbolic {
        "a formula in symbols".to_owned()
    } else {
        definition.type_of.to_string()
    };
    let message = format!(
        "`{}` is {found}, so it cannot be an integer",
        definition.name
    );
    Err(Error::new(message)
        .help("remove `integer` from the step")
        .at(&definition.span))
}

fn type_of_name(slot: Slot, spec: &TemplateSpec, names: &Names) -> Result<Typed> {
    match &names[slot].role {
        Role::Param(param) => match param.domain.first() {
            Given::Quantity(quantity) => Ok(Typed::number(quantity.unit)),
            Given::Label(_) => Ok(Typed::without_unit(Type::Label)),
        },
        Role::Symbol(typical) => Ok(Typed::number(typical.unit.clone())),
        Role::Structure(structure) => Ok(Typed::without_unit(Type::Structure(structure.kind()))),
        Role::Step(step) => {
            let name = names.name(slot);
            type_of_step(name, step, spec.steps[name].unit.as_ref(), names)
        }
    }
}

/// The one numeric type of a ranking's scores.
pub(super) fn type_of_scores(scores: &[Score], names: &Names) -> Result<Type> {
    let first = names.type_of_expr(&scores[0].expr)?;
    let due = Type::Number(first.dimension().unwrap_or_default());

    for score in scores {
        names.expect_type(&score.expr, due)?;
    }
    Ok(due)
}

fn type_of_step(name: &str, step: &Step, unit: Option<&Scalar>, names: &Names) -> Result<Typed> {
    match &step.rule {
        Rule::Rank(scores) => {
            type_of_scores(scores, names)?;
            Ok(Typed::without_unit(Type::Ranking))
        }
        Rule::Tick(ticks) => {
            tick::check_types(ticks, names)?;
            Ok(Typed::without_unit(Type::Selection))
        }
        Rule::Is(expr) if !step.options.is_empty() => {
            names.expect_type(expr, Type::Label)?;
            Ok(Typed::without_unit(Type::Label))
        }
        Rule::Is(expr) => match unit {
            Some(unit) => in_stated_unit(name, expr, unit, names),
            None => in_inferred_unit(expr, names),
        },
    }
}

fn in_inferred_unit(expr: &Expr, names: &Names) -> Result<Typed> {
    let found = names.type_of_expr(expr)?;

    match (found.dimension(), names.unit_for(expr, found)) {
        (Some(dimension), Some(unit)) => Ok(Typed {
            type_of: Type::Number(dimension),
            unit,
        }),
        (None, _) if matches!(found, Type::Truth | Type::Label) => Ok(Typed::without_unit(found)),
        _ => Err(Error::new(format!("a step cannot be {found}"))
            .help("check its powers and roots; only whole powers of units can be printed")
            .at(&expr.span)),
    }
}

fn in_stated_unit(name: &str, expr: &Expr, written: &Scalar, names: &Names) -> Result<Typed> {
    let found = names.type_of_expr(expr)?;
    let unit = written.read(Unit::parse)?;
    let due = Type::Number(unit.dimension());

    if found.unify(due).is_some() {
        return Ok(Typed::number(unit));
    }

    let remedy = match found.dimension().and_then(Unit::si) {
        Some(si) if !si.is_blank() => {
            format!("check the formula's powers, or use a unit like `{si}`")
        }
        _ => "check the formula, or remove the unit".to_owned(),
    };

    let message = format!("`{name}` is {found}, but `{unit}` measures {due}");
    Err(Error::new(message)
        .label(expr.span.clone(), found.to_string())
        .label(written.span.clone(), due.to_string())
        .help(remedy))
}
