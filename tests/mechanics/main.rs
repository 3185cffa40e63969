//! The hand methods and the numerical routes, against known values and against each other.

#![expect(
    clippy::disallowed_methods,
    reason = "the standard library's functions are a route independent of `libm`"
)]

mod accuracy;
mod agreement;
mod build;
mod refusals;
mod roots;
mod solver;
