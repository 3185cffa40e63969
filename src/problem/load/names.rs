//! Declares a template's names, then gives each its definition, type and unit.

use std::sync::Arc;

use super::order::dependency_order;
use super::reader::{Reader, Standing};
use crate::base::yaml::{Map, Scalar, ShortOr};
use crate::base::{Error, Result, limits};
use crate::expr::notation::default_symbol;
use crate::expr::{Expr, RESERVED, Slot, Type, expect_type};
use crate::problem::param::{Domain, Param};
use crate::problem::spec::{Show, StepSpec, TemplateSpec, TextSpec};
use crate::problem::structure::Blueprint;
use crate::problem::template::{Definition, Names, Role, Rule, Step};
use crate::units::{Quantity, Unit};

const DEFAULT_FIGURES: usize = 4;
const MOST_FIGURES: usize = 12;
const MOST_LABELS: usize = 26;

/// The names in slot order, before any is defined.
#[derive(Default)]
pub(super) struct Declared {
    names: Vec<Arc<str>>,
    standings: Vec<Standing>,
    places: Vec<Scalar>,
}

impl Declared {
    pub fn reader(&self) -> Reader<'_> {
        Reader {
            names: &self.names,
            standings: &self.standings,
            on_sheet: false,
        }
    }

    fn add(&mut self, name: &Scalar, standing: Standing) -> Result<()> {
        let text = name.text.as_str();
        let well_formed = text.starts_with(char::is_alphabetic)
            && text
                .chars()
                .all(|letter| letter.is_alphanumeric() || letter == '_');
        if !well_formed || RESERVED.contains(&text) {
            return Err(name
                .error(format!("`{text}` cannot be a name"))
                .help("use a letter followed by letters, digits and `_`; `pi`, `and`, `or` and `not` are taken"));
        }
        if let Some(first) = self.places.iter().find(|held| held.text == text) {
            let error =
                Error::new(format!("`{text}` is defined twice")).label(first.span.clone(), "here");
            return Err(error
                .label(name.span.clone(), "and here")
                .help("rename one of them"));
        }
        if self.names.len() == limits::TEMPLATE_NAMES {
            return Err(name
                .error(format!(
                    "a template can define at most {} names",
                    limits::TEMPLATE_NAMES
                ))
                .help("split the problem in two"));
        }
        self.names.push(text.into());
        self.standings.push(standing);
        self.places.push(name.clone());
        Ok(())
    }
}

fn columns(rows: &[Map<TextSpec>]) -> impl Iterator<Item = &Scalar> {
    rows.first().into_iter().flat_map(|row| row.keys())
}

pub(super) fn declare(spec: &TemplateSpec) -> Result<Declared> {
    let mut declared = Declared::default();
    let given = spec
        .params
        .keys()
        .chain(spec.tables.values().flat_map(|rows| columns(rows)))
        .chain(spec.symbols.keys());
    for name in given {
        declared.add(name, Standing::Given)?;
    }
    for (name, step) in spec.steps.iter() {
        let is_given = step.show == Some(Show::Sheet) && step.options.is_none();
        declared.add(
            name,
            if is_given {
                Standing::Given
            } else {
                Standing::Computed
            },
        )?;
    }
    spec.structures
        .keys()
        .try_for_each(|name| declared.add(name, Standing::Structure))?;
    Ok(declared)
}

pub(super) fn define(spec: &TemplateSpec, declared: &Declared) -> Result<Names> {
    let reader = declared.reader();
    let mut defined: Vec<(Role, Show, Option<&Scalar>)> = Vec::new();
    for (name, param) in spec.params.iter() {
        let full = if let ShortOr::Full(full) = param {
            Some(full)
        } else {
            None
        };
        let param = Param {
            stream: name.text.as_str().into(),
            domain: Domain::compile(name, param)?,
            signed: full.is_some_and(|full| full.signed),
        };
        defined.push((
            Role::Param(param),
            Show::Sheet,
            full.and_then(|full| full.symbol.as_ref()),
        ));
    }
    for (name, rows) in spec.tables.iter() {
        defined.extend(
            table(name, rows)?
                .into_iter()
                .map(|param| (Role::Param(param), Show::Sheet, None)),
        );
    }
    for typical in spec.symbols.values() {
        let value = Some(typical.read(str::parse::<Quantity>)?).filter(|value| value.si() > 0.0);
        let value = value.ok_or_else(|| {
            typical
                .error("a symbol's typical value must be above zero")
                .help("write it like `1 m`")
        })?;
        defined.push((Role::Symbol(value), Show::Sheet, None));
    }
    for (name, written) in spec.steps.iter() {
        defined.push((
            Role::Step(step(name, written, reader)?),
            written.show.unwrap_or(Show::Solution),
            written.symbol.as_ref(),
        ));
    }
    for (name, written) in spec.structures.iter() {
        let blueprint = Blueprint::compile(name, written, reader)?;
        defined.push((
            Role::Structure(Box::new(blueprint)),
            written.show.unwrap_or(Show::Sheet),
            None,
        ));
    }
    let entry =
        |((role, show, symbol), name): ((Role, Show, Option<&Scalar>), &Scalar)| Definition {
            span: name.span.clone(),
            symbol: symbol.or(spec.notation.get(name)).map_or_else(
                || default_symbol(&name.text),
                |tex| tex.text.trim_matches('$').to_owned(),
            ),
            uses: used_by(&role)
                .iter()
                .flat_map(|expr| expr.names())
                .map(|(slot, _)| slot)
                .collect(),
            role,
            show,
            type_of: Type::PURE,
            unit: Unit::default(),
            symbolic: false,
        };
    let entries = defined
        .into_iter()
        .zip(&declared.places)
        .map(entry)
        .collect();
    let mut names = Names {
        spellings: declared.names.clone(),
        entries,
        order: Vec::new(),
    };
    for name in spec.notation.keys() {
        name.read(|name| names.find(name, "name", names.slots()))?;
    }
    names.order = dependency_order(&names, |slot| names[slot].uses.clone())?;
    assign_types(spec, &mut names)?;
    Ok(names)
}

fn table(name: &Scalar, rows: &[Map<TextSpec>]) -> Result<Vec<Param>> {
    let same_columns = |row: &Map<TextSpec>| {
        row.len() == columns(rows).count() && columns(rows).all(|column| row.contains_key(column))
    };
    if columns(rows).next().is_none() {
        return Err(name
            .error("this table is empty")
            .help("list its rows, as in `- {material: steel, E: 205 GPa}`"));
    }
    if let Some(odd) = rows.iter().find(|row| !same_columns(row)) {
        return Err(odd
            .keys()
            .next()
            .unwrap_or(name)
            .error("this row has other columns than the first")
            .help("give every row the same keys; quote a value that has a comma in it"));
    }
    // No parameter's name has a space in it, so a table's stream is its own.
    let stream: Arc<str> = format!("table {}", name.text).into();
    let param = |column: &Scalar| {
        let domain = Domain::list(
            column,
            rows.iter().map(|row| &row[column]),
            &Unit::default(),
        )?;
        Ok(Param {
            stream: stream.clone(),
            domain,
            signed: false,
        })
    };
    columns(rows).map(param).collect()
}

/// The labels of a ranking or a choice must stay apart however they are typed.
fn labels_of<T>(step: &Scalar, labelled: &Map<T>) -> Result<()> {
    if !(2..=MOST_LABELS).contains(&labelled.len()) {
        return Err(step
            .error(format!(
                "`{}` needs from 2 to {MOST_LABELS} labels",
                step.text
            ))
            .help("add or remove some"));
    }
    for (index, label) in labelled.keys().enumerate() {
        let clashes = labelled
            .keys()
            .take(index)
            .any(|earlier| earlier.text.to_lowercase() == label.text.to_lowercase());
        let typeable = !label.text.is_empty()
            && label
                .text
                .chars()
                .all(|letter| letter.is_alphanumeric() || "-_".contains(letter));
        if clashes || !typeable {
            return Err(label
                .error(format!("`{}` cannot be a label", label.text))
                .help("use letters and digits, and labels that differ by more than case"));
        }
    }
    Ok(())
}

pub(super) fn scores(
    step: &Scalar,
    written: &Map<Scalar>,
    reader: Reader<'_>,
) -> Result<Vec<(Arc<str>, Expr)>> {
    labels_of(step, written)?;
    written
        .iter()
        .map(|(label, text)| Ok((label.text.as_str().into(), reader.expr(text)?)))
        .collect()
}

fn step(name: &Scalar, spec: &StepSpec, reader: Reader<'_>) -> Result<Step> {
    let rule = match (&spec.is, &spec.rank, &spec.options) {
        (Some(text), None, _) => Rule::Is(reader.expr(text)?),
        (None, Some(rank), None) => Rule::Rank(scores(name, rank, reader)?),
        _ => {
            return Err(name
                .error(format!("`{}` needs either `is` or `rank`", name.text))
                .help("give `is:` an expression, or `rank:` one for each label"));
        }
    };
    let mut options = Vec::new();
    if let Some(written) = &spec.options {
        labels_of(name, written)?;
        for (label, text) in written.iter() {
            if !label.text.starts_with(char::is_alphabetic) {
                return Err(label
                    .error("an option's label must start with a letter")
                    .help("rename it; the sheet numbers the options itself"));
            }
            options.push((
                label.text.as_str().into(),
                reader.for_sheet().markdown(text)?,
            ));
        }
    }
    let figures = spec.figures.unwrap_or(DEFAULT_FIGURES);
    if !(1..=MOST_FIGURES).contains(&figures) {
        return Err(name
            .error(format!("`figures` cannot be {figures}"))
            .help(format!("use 1 to {MOST_FIGURES}")));
    }
    Ok(Step {
        rule,
        options,
        figures,
        why: spec
            .why
            .as_ref()
            .map(|why| reader.markdown(why))
            .transpose()?,
    })
}

/// The expressions that a name's value is computed from.
fn used_by(role: &Role) -> Vec<&Expr> {
    match role {
        Role::Step(step) => step.rule.exprs(),
        Role::Structure(blueprint) => blueprint
            .exprs()
            .filter(|(.., in_model)| *in_model)
            .map(|(expr, ..)| expr)
            .collect(),
        Role::Param(_) | Role::Symbol(_) => Vec::new(),
    }
}

fn assign_types(spec: &TemplateSpec, names: &mut Names) -> Result<()> {
    for slot in names.order.clone() {
        let of_quantity = |quantity: &Quantity| {
            (
                Type::Number(quantity.unit.dimension()),
                quantity.unit.clone(),
            )
        };
        let (type_of, unit) = match &names[slot].role {
            Role::Param(param) => param
                .domain
                .get(0)
                .quantity()
                .map_or((Type::Label, Unit::default()), of_quantity),
            Role::Symbol(typical) => of_quantity(typical),
            Role::Structure(blueprint) => (Type::Structure(blueprint.kind()), Unit::default()),
            Role::Step(step) => step_type(slot, step, &spec.steps[names.name(slot)], names)?,
        };
        let symbolic = matches!(names[slot].role, Role::Symbol(_))
            || names[slot].uses.iter().any(|&used| names[used].symbolic);
        let entry = &mut names.entries[slot.0];
        (entry.type_of, entry.unit, entry.symbolic) = (type_of, unit, symbolic);
    }
    let blueprints = names.entries.iter().filter_map(|entry| {
        if let Role::Structure(blueprint) = &entry.role {
            Some(blueprint)
        } else {
            None
        }
    });
    blueprints
        .flat_map(|blueprint| blueprint.exprs())
        .try_for_each(|(expr, wanted, _)| expect_type(expr, wanted, names, &[]))
}

/// The one numeric type of a ranking's scores.
pub(super) fn score_type(scores: &[(Arc<str>, Expr)], names: &Names) -> Result<Type> {
    let first = Type::Number(
        names
            .type_of_expr(&scores[0].1)?
            .dimension()
            .unwrap_or_default(),
    );
    scores
        .iter()
        .try_for_each(|(_, score)| expect_type(score, first, names, &[]))
        .map(|()| first)
}

fn step_type(slot: Slot, step: &Step, spec: &StepSpec, names: &Names) -> Result<(Type, Unit)> {
    let expr = match &step.rule {
        Rule::Rank(scores) => {
            return score_type(scores, names).map(|_| (Type::Ranking, Unit::default()));
        }
        Rule::Is(expr) if !step.options.is_empty() => {
            return expect_type(expr, Type::Label, names, &[])
                .map(|()| (Type::Label, Unit::default()));
        }
        Rule::Is(expr) => expr,
    };
    let found = names.type_of_expr(expr)?;
    let Some(written) = &spec.unit else {
        return match (found.dimension(), names.unit_for(expr, found)) {
            (Some(dimension), Some(unit)) => Ok((Type::Number(dimension), unit)),
            (None, _) if matches!(found, Type::Truth | Type::Label) => Ok((found, Unit::default())),
            _ => Err(Error::new(format!("a step cannot be {found}"))
                .help("check its powers and roots; only whole powers of units can be printed")
                .at(&expr.span)),
        };
    };
    let unit = written.read(Unit::parse)?;
    let due = Type::Number(unit.dimension());
    if found.unify(due).is_none() {
        return Err(Error::new(format!(
            "`{}` is {found}, but `{unit}` measures {due}",
            names.name(slot)
        ))
        .label(expr.span.clone(), found.to_string())
        .label(written.span.clone(), due.to_string())
        .help(
            match found
                .dimension()
                .and_then(Unit::si)
                .filter(|si| !si.is_blank())
            {
                Some(si) => format!("check the formula's powers, or use a unit like `{si}`"),
                None => "check the formula, or remove the unit".to_owned(),
            },
        ));
    }
    Ok((due, unit))
}
