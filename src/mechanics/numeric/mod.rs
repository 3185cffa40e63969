//! Independent routes to the results that linear buckling cannot check. They use no closed-form
//! solution.

mod boundary;
mod built_up;
mod cover;
mod cross_section;
mod elastica;
mod first_yield;
mod outline;
mod spring_bar;

pub(crate) use boundary::{Boundary, Circle};
pub(crate) use built_up::{BuiltUp, Part};
pub(crate) use cross_section::CrossSection;
pub use elastica::{Elastica, elastica};
pub use first_yield::first_yield_load;
pub use outline::{outline_area, outline_second_moment};
pub use spring_bar::{spring_bar_critical_load, spring_bar_load, spring_bar_stiffness};
