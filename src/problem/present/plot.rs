//! Plots and design charts, sampled for one instance.

use super::scene::{Audience, Curve, PlotAxis, PlotMark, PlotScene, PlotSetting};
use crate::base::{Error, Result, Wording};
use crate::expr::{Environment, evaluate_with};
use crate::problem::model::{Axis, Line, MarkedPoint, Plot};
use crate::problem::solve::Instance;
use crate::problem::spec::Show;
use crate::units::Quantity;

/// The straight pieces that a curve is drawn in.
const SEGMENTS: usize = 72;

pub(super) fn scene(
    plot: &Plot,
    instance: &Instance<'_>,
    audience: Audience,
    wording: &Wording,
) -> Result<PlotScene> {
    let mut scene = PlotScene {
        title: plot.title.get(wording.lang()).clone(),
        in_solution: None,
        x: axis(&plot.x, instance, wording)?,
        y: axis(&plot.y, instance, wording)?,
        chart: plot.show == Show::Sheet,
        curves: Vec::new(),
        marks: Vec::new(),
    };

    for line in &plot.lines {
        scene.curves.push(curve(line, plot, instance, wording)?);
    }

    if audience == Audience::Solution {
        for point in &plot.marks {
            scene.marks.push(mark(point, plot, instance, wording)?);
        }
        scene.in_solution = Some(setting(plot, instance, wording)?);
    }

    Ok(scene)
}

fn setting(plot: &Plot, instance: &Instance<'_>, wording: &Wording) -> Result<PlotSetting> {
    let intro = match &plot.intro {
        Some(intro) => instance.fill_in(intro, wording)?,
        None => default_intro(plot, instance, wording)?,
    };
    let names = &instance.template.names;

    Ok(PlotSetting {
        intro,
        caption: instance.fill_in_optional(&plot.caption, wording)?,
        after: plot.after.map(|slot| names.name(slot).to_owned()),
    })
}

/// Says what is plotted against what, and what any marks are.
fn default_intro(plot: &Plot, instance: &Instance<'_>, wording: &Wording) -> Result<String> {
    let x = instance.fill_in(&plot.x.label, wording)?;
    let y = instance.fill_in(&plot.y.label, wording)?;

    let mut intro = if x.is_empty() || y.is_empty() {
        wording.get("plot.unnamed_axes").to_owned()
    } else {
        let x = format!("${x}$");
        let y = format!("${y}$");
        wording.fill("plot.axes", &[("x", &x), ("y", &y)])
    };

    let marks = match plot.marks.len() {
        0 => return Ok(intro),
        1 => "plot.mark",
        _ => "plot.marks",
    };
    intro += wording.get("page.sentence_separator");
    intro += wording.get(marks);
    Ok(intro)
}

fn axis(axis: &Axis, instance: &Instance<'_>, wording: &Wording) -> Result<PlotAxis> {
    let mut solver = instance.solver();
    let from = solver.number(&axis.from)? / axis.unit.factor();
    let to = solver.number(&axis.to)? / axis.unit.factor();

    if from >= to || (axis.logarithmic && from <= 0.0) {
        return Err(
            Error::new(format!("an axis cannot run from {from} to {to}"))
                .help("make `from` less than `to`, and above zero on a logarithmic axis")
                .at(&axis.from.span),
        );
    }

    let mut label = instance.fill_in(&axis.label, wording)?;
    if !axis.unit.is_blank() {
        label = format!(r"{label}\;({})", axis.unit.tex());
    }

    Ok(PlotAxis {
        label,
        range: [from, to],
        logarithmic: axis.logarithmic,
    })
}

fn curve(line: &Line, plot: &Plot, instance: &Instance<'_>, wording: &Wording) -> Result<Curve> {
    let points = match &line.shared_points {
        Some(shared) => shared
            .get_or_init(|| sample(line, plot, instance))
            .clone()?,
        None => sample(line, plot, instance)?,
    };

    let name = instance.fill_in_optional(&line.label, wording)?;
    let member = line.member.as_ref().map(Quantity::tex);
    let label = match (name, member) {
        (Some(name), Some(member)) => Some(format!("{name} = {member}")),
        (name, member) => name.or(member),
    };

    Ok(Curve {
        label,
        style: line.style,
        points,
    })
}

/// Where the height is undefined the line has a gap.
fn sample(line: &Line, plot: &Plot, instance: &Instance<'_>) -> Result<Vec<[f64; 2]>> {
    let mut solver = instance.solver();
    let from = solver.number(&line.from)?;
    let to = solver.number(&line.to)?;

    let mut points = Vec::with_capacity(SEGMENTS + 1);
    for index in 0..=SEGMENTS {
        let share = index as f64 / SEGMENTS as f64;
        let x = if plot.x.logarithmic {
            from * libm::pow(to / from, share)
        } else {
            from + (to - from) * share
        };

        // No more than the curve declares: the variable of a `root` or `integral` comes next.
        let variables: &[f64] = match &line.member {
            Some(member) => &[x, member.si()],
            None => &[x],
        };

        let height = evaluate_with(&line.height, &mut solver, variables);
        let y = height
            .and_then(|height| height.number())
            .unwrap_or(f64::NAN);

        points.push([x / plot.x.unit.factor(), y / plot.y.unit.factor()]);
    }

    // Running out of operations is a fault of the template, not a gap in the line.
    let span = &line.height.span;
    solver.meter().spend(0).map_err(|error| error.at(span))?;

    if points.iter().all(|[_, y]| !y.is_finite()) {
        return Err(Error::new("this curve is nowhere defined")
            .help("check its formula and its range")
            .at(span));
    }
    Ok(points)
}

fn mark(
    point: &MarkedPoint,
    plot: &Plot,
    instance: &Instance<'_>,
    wording: &Wording,
) -> Result<PlotMark> {
    let mut solver = instance.solver();
    let x = solver.number(&point.x)? / plot.x.unit.factor();
    let y = solver.number(&point.y)? / plot.y.unit.factor();

    let label = instance.fill_in_optional(&point.label, wording)?;
    Ok(PlotMark { at: [x, y], label })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::problem::model::Template;

    /// The height at which this curve ends, over 0 to 2 m.
    fn last_height(curve: &str) -> f64 {
        let yaml = format!(
            "format: 1\nid: area\ntitle: Area\nstatement: Find it.\n\
             params: {{a: 2 m}}\nsteps: {{b: {{is: 2 * a}}}}\nask: {{b: {{}}}}\n\
             plots:\n  area:\n    title: Area\n    over: s\n    \
             x: {{label: s, from: 0, to: a, unit: m}}\n    \
             y: {{label: A, from: 0, to: a^2, unit: m^2}}\n    \
             curves: [{curve}]\n"
        );
        let template = Template::parse("area.yaml", &yaml).unwrap();
        let instance = template.solve(&[]).unwrap();

        let plot = &template.plots[0];
        let points = sample(&plot.lines[0], plot, &instance).unwrap();
        points[SEGMENTS][1]
    }

    #[test]
    fn an_integral_in_a_single_curve_has_a_variable_of_its_own() {
        let height = last_height("{y: 'integral(t, t, 0, s)'}");

        assert!((height - 2.0).abs() < 1e-9, "{height}");
    }

    #[test]
    fn an_integral_in_a_family_of_curves_sees_the_member_too() {
        let height = last_height("{y: 'integral(t, n * t, 0, s)', each: n, values: [3]}");

        assert!((height - 6.0).abs() < 1e-9, "{height}");
    }
}
