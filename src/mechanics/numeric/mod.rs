//! Independent routes to the results that linear buckling cannot check. They use no closed-form
//! solution.

mod elastica;
mod first_yield;
mod outline;
mod spring_bar;

pub use elastica::{Elastica, elastica};
pub use first_yield::first_yield_load;
pub use outline::{outline_area, outline_second_moment};
pub use spring_bar::{spring_bar_critical_load, spring_bar_load, spring_bar_stiffness};
