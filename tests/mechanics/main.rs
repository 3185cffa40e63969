//! The hand methods and the numerical routes, against known values and against each other.

#![expect(
    clippy::disallowed_methods,
    reason = "the standard library's functions are a route independent of `libm`"
)]

mod accuracy;
mod agreement;
mod build;
mod built_up_accuracy;
mod described;
mod plane;
mod plane_accuracy;
mod plane_refusals;
mod refusals;
mod roots;
mod solver;
mod table;
