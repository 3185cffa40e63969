//! Plots and design charts: compiled from a template, and sampled for one instance.

use std::sync::OnceLock;

use super::Instance;
use super::Localized;
use super::load::Reader;
use super::prose::Prose;
use super::scene::{Audience, Curve, LineStyle, PlotAxis, PlotMark, PlotScene};
use super::spec::{AxisSpec, CurveSpec, PlotSpec, Show};
use super::template::Names;
use crate::base::yaml::Scalar;
use crate::base::{Error, Result, Wording, limits};
use crate::expr::{Environment, Expr, Type, evaluate_with, expect_type};
use crate::units::{Quantity, Unit};

const SEGMENTS: usize = 72;

#[derive(Debug)]
pub(super) struct Plot {
    pub show: Show,
    title: Localized,
    x: Axis,
    y: Axis,
    lines: Vec<Line>,
    marks: Vec<([Expr; 2], Option<Prose>)>,
}

#[derive(Debug)]
struct Axis {
    label: Prose,
    range: [Expr; 2],
    unit: Unit,
    logarithmic: bool,
}

#[derive(Debug)]
struct Line {
    height: Expr,
    range: [Expr; 2],
    label: Option<Prose>,
    style: LineStyle,
    /// Its value of the family's variable.
    member: Option<Quantity>,
    /// Its points, kept if they are the same for every student.
    constant: Option<OnceLock<Result<Vec<[f64; 2]>>>>,
}

impl Axis {
    fn compile(spec: &AxisSpec, reader: Reader<'_>, names: &Names) -> Result<Self> {
        let to = reader.expr(&spec.to)?;
        let unit = match &spec.unit {
            Some(unit) => unit.read(Unit::parse)?,
            None => names
                .unit_for(&to, names.type_of_expr(&to)?)
                .unwrap_or_default(),
        };
        let axis = Self {
            label: reader.tex(&spec.label)?,
            range: [reader.expr(&spec.from)?, to],
            unit,
            logarithmic: spec.log,
        };
        axis.range
            .iter()
            .try_for_each(|end| expect_type(end, axis.type_of(), names, &[]))?;
        Ok(axis)
    }

    fn type_of(&self) -> Type {
        Type::Number(self.unit.dimension())
    }

    fn scene(&self, instance: &Instance<'_>, wording: &Wording) -> Result<PlotAxis> {
        let mut solver = instance.solver();
        let range = [
            solver.number(&self.range[0])?,
            solver.number(&self.range[1])?,
        ]
        .map(|end| end / self.unit.factor());
        if range[0] >= range[1] || (self.logarithmic && range[0] <= 0.0) {
            return Err(Error::new(format!(
                "an axis cannot run from {} to {}",
                range[0], range[1]
            ))
            .help("make `from` less than `to`, and above zero on a logarithmic axis")
            .at(&self.range[0].span));
        }
        let mut label = self.label.render(instance, wording)?;
        if !self.unit.is_blank() {
            label = format!(r"{label}\;({})", self.unit.tex());
        }
        Ok(PlotAxis {
            label,
            range,
            logarithmic: self.logarithmic,
        })
    }
}

impl Plot {
    pub fn compile(spec: &PlotSpec, reader: Reader<'_>, names: &Names) -> Result<Self> {
        let show = spec.show.unwrap_or(Show::Solution);
        let lines_reader = if show == Show::Sheet {
            reader.for_sheet()
        } else {
            reader
        };
        let (x, y) = (
            Axis::compile(&spec.x, lines_reader, names)?,
            Axis::compile(&spec.y, lines_reader, names)?,
        );
        let mut plot = Self {
            show,
            title: (&spec.title).into(),
            x,
            y,
            lines: Vec::new(),
            marks: Vec::new(),
        };
        for curve in &spec.curves {
            plot.add_lines(curve, &spec.over, lines_reader, names)?;
        }
        for mark in &spec.marks {
            let at = [reader.expr(&mark.x)?, reader.expr(&mark.y)?];
            expect_type(&at[0], plot.x.type_of(), names, &[])?;
            expect_type(&at[1], plot.y.type_of(), names, &[])?;
            plot.marks.push((
                at,
                mark.label
                    .as_ref()
                    .map(|label| reader.tex(label))
                    .transpose()?,
            ));
        }
        Ok(plot)
    }

    fn add_lines(
        &mut self,
        spec: &CurveSpec,
        over: &Scalar,
        reader: Reader<'_>,
        names: &Names,
    ) -> Result<()> {
        if spec.each.is_some() == spec.values.is_empty() {
            return Err(spec
                .y
                .error("a family of curves needs both `each` and `values`")
                .help("give both, or neither"));
        }
        let mut members = spec
            .values
            .iter()
            .map(|value| value.read(str::parse).map(Some))
            .collect::<Result<Vec<Option<Quantity>>>>()?;
        members.resize(members.len().max(1), None);
        if self.lines.len() + members.len() > limits::PLOT_CURVES {
            return Err(spec
                .y
                .error(format!(
                    "a plot can have at most {} curves",
                    limits::PLOT_CURVES
                ))
                .help("draw fewer"));
        }
        let locals: Vec<&str> = std::iter::once(over)
            .chain(&spec.each)
            .map(|name| name.text.as_str())
            .collect();
        let end = |own: &Option<Scalar>, index: usize| {
            own.as_ref()
                .map_or_else(|| Ok(self.x.range[index].clone()), |text| reader.expr(text))
        };
        let (height, range) = (
            reader.expr_with(&spec.y, &locals)?,
            [end(&spec.from, 0)?, end(&spec.to, 1)?],
        );
        range
            .iter()
            .try_for_each(|end| expect_type(end, self.x.type_of(), names, &[]))?;
        let constant = range
            .iter()
            .chain([&height])
            .all(|expr| expr.names().is_empty());
        for member in members {
            let member_type = member
                .as_ref()
                .map_or(Type::PURE, |member| Type::Number(member.unit.dimension()));
            expect_type(
                &height,
                self.y.type_of(),
                names,
                &[self.x.type_of(), member_type],
            )?;
            let label = spec
                .label
                .as_ref()
                .map(|label| reader.tex(label))
                .transpose()?;
            let (height, range) = (height.clone(), range.clone());
            self.lines.push(Line {
                height,
                range,
                label,
                style: spec.style,
                member,
                constant: constant.then(OnceLock::new),
            });
        }
        Ok(())
    }

    pub fn scene(
        &self,
        instance: &Instance<'_>,
        audience: Audience,
        wording: &Wording,
    ) -> Result<PlotScene> {
        let label = |label: &Option<Prose>| {
            label
                .as_ref()
                .map(|label| label.render(instance, wording))
                .transpose()
        };
        let mut scene = PlotScene {
            title: self.title.get(wording.lang()).clone(),
            x: self.x.scene(instance, wording)?,
            y: self.y.scene(instance, wording)?,
            chart: self.show == Show::Sheet,
            curves: Vec::new(),
            marks: Vec::new(),
        };
        for line in &self.lines {
            let points = self.points(line, instance)?;
            let pieces: Vec<String> = label(&line.label)?
                .into_iter()
                .chain(line.member.as_ref().map(Quantity::tex))
                .collect();
            scene.curves.push(Curve {
                label: (!pieces.is_empty()).then(|| pieces.join(" = ")),
                style: line.style,
                points,
            });
        }
        for (at, text) in self.marks.iter().filter(|_| audience == Audience::Solution) {
            let mut solver = instance.solver();
            let at = [
                solver.number(&at[0])? / self.x.unit.factor(),
                solver.number(&at[1])? / self.y.unit.factor(),
            ];
            scene.marks.push(PlotMark {
                at,
                label: label(text)?,
            });
        }
        Ok(scene)
    }

    fn points(&self, line: &Line, instance: &Instance<'_>) -> Result<Vec<[f64; 2]>> {
        let sample = || self.sample(line, instance);
        line.constant
            .as_ref()
            .map_or_else(sample, |kept| kept.get_or_init(sample).clone())
    }

    /// Where the height is undefined the line has a gap.
    fn sample(&self, line: &Line, instance: &Instance<'_>) -> Result<Vec<[f64; 2]>> {
        let mut solver = instance.solver();
        let (from, to) = (
            solver.number(&line.range[0])?,
            solver.number(&line.range[1])?,
        );
        let member = line.member.as_ref().map_or(0.0, Quantity::si);
        let point = |index: usize| {
            let share = index as f64 / SEGMENTS as f64;
            let x = if self.x.logarithmic {
                from * libm::pow(to / from, share)
            } else {
                from + (to - from) * share
            };
            let y = evaluate_with(&line.height, &mut solver, &[x, member])
                .and_then(|height| height.number());
            [
                x / self.x.unit.factor(),
                y.unwrap_or(f64::NAN) / self.y.unit.factor(),
            ]
        };
        let points: Vec<[f64; 2]> = (0..=SEGMENTS).map(point).collect();
        solver
            .meter()
            .spend(0)
            .map_err(|error| error.at(&line.height.span))?;
        if points.iter().all(|point| !point[1].is_finite()) {
            return Err(Error::new("this curve is nowhere defined")
                .help("check its formula and its range")
                .at(&line.height.span));
        }
        Ok(points)
    }
}
