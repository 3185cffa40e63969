//! The hand methods: what a student would read from a table or a chart.

use super::Style::Named;
use super::{
    Argument, Function, GIVES_FORCE, GIVES_PURE, PURE, TRUSS_AND_BAR, bar_named, ends_named,
    ordinal, truss,
};
use crate::base::Result;
use crate::expr::Value;
use crate::mechanics::model::Ends;
use crate::mechanics::{self, column, elliptic, frame};

const ENDS: &[Argument] = &[Argument::Ends];

pub(super) static FUNCTIONS: [Function; 13] = [
    Function::new(
        "k_factor(ends)",
        "the effective length factor K, with 0.7 for `fixed-pinned`",
        ENDS,
        GIVES_PURE,
        |a| Ok(Value::Number(column::k_factor(ends(a)?))),
    ),
    Function::new(
        "k_exact(ends)",
        "K from the exact root: 0.69916 for `fixed-pinned`",
        ENDS,
        GIVES_PURE,
        |a| Ok(Value::Number(column::k_exact(ends(a)?))),
    ),
    Function::new(
        "k_whole(ends)",
        "K where `fixed-pinned` is taken as C = 2: 0.7071",
        ENDS,
        GIVES_PURE,
        |a| {
            Ok(Value::Number(match ends(a)? {
                Ends::FixedPinned => std::f64::consts::FRAC_1_SQRT_2,
                other => column::k_factor(other),
            }))
        },
    ),
    Function::new(
        "mode_root(ends, mode)",
        "u = L√(P/EI) of a buckling mode, counted from 1",
        &[Argument::Ends, PURE],
        GIVES_PURE,
        |a| column::mode_root(ends(a)?, ordinal(&a[1])?).map(Value::Number),
    ),
    Function::new(
        "self_weight_factor(alpha)",
        "w·L³/EI at which a cantilever buckles under its weight and a head load α·w·L",
        &[PURE],
        GIVES_PURE,
        |a| column::self_weight_factor(a[0].number()?).map(Value::Number),
    ),
    Function::new(
        "taper_factor(gamma)",
        "buckling load of a cantilever tapering from depth 1 + γ to 1 − γ, over that of depth 1",
        &[PURE],
        GIVES_PURE,
        |a| column::taper_factor(a[0].number()?).map(Value::Number),
    ),
    Function::new(
        "k_sway(GA, GB)",
        "exact K of a frame column that sways",
        &[PURE, PURE],
        GIVES_PURE,
        |a| frame::k_sway(a[0].number()?, a[1].number()?).map(Value::Number),
    ),
    Function::new(
        "k_no_sway(GA, GB)",
        "exact K of a frame column that cannot sway",
        &[PURE, PURE],
        GIVES_PURE,
        |a| frame::k_no_sway(a[0].number()?, a[1].number()?).map(Value::Number),
    ),
    Function::new(
        "k_braced(GA, GB, k_star)",
        "exact K with a brace of stiffness k*·π²EI/h³, in whichever mode governs",
        &[PURE; 3],
        GIVES_PURE,
        |a| frame::k_braced(a[0].number()?, a[1].number()?, a[2].number()?).map(Value::Number),
    ),
    Function::new(
        "k_energy(GA, GB, k_star)",
        "the energy estimate of K for the sway mode with that brace",
        &[PURE; 3],
        GIVES_PURE,
        |a| frame::k_energy(a[0].number()?, a[1].number()?, a[2].number()?).map(Value::Number),
    ),
    Function::new(
        "elliptic_k(p)",
        "complete elliptic integral of the first kind, of modulus p",
        &[PURE],
        GIVES_PURE,
        |a| elliptic::complete_first_kind(a[0].number()?).map(Value::Number),
    )
    .style(Named("K")),
    Function::new(
        "elliptic_e(p)",
        "complete elliptic integral of the second kind",
        &[PURE],
        GIVES_PURE,
        |a| elliptic::complete_second_kind(a[0].number()?).map(Value::Number),
    )
    .style(Named("E")),
    Function::new(
        "bar_force(truss, \"AB\")",
        "force in a bar from the equilibrium of the joints; tension is positive",
        TRUSS_AND_BAR,
        GIVES_FORCE,
        |a| {
            let truss = truss(&a[0])?;
            Ok(Value::Number(
                mechanics::truss::member_forces(truss)?[bar_named(truss, a[1].label()?)?].0,
            ))
        },
    ),
];

fn ends(arguments: &[Value]) -> Result<Ends> {
    ends_named(arguments[0].label()?)
}
