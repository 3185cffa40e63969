//! Structural stability: descriptions of structures, hand methods, and independent numerical
//! routes.

pub mod column;
pub mod elliptic;
pub mod fe;
pub mod frame;
pub mod model;
pub mod numeric;
pub(crate) mod plane;
pub mod quadrature;
mod require;
pub mod roots;
mod section;
pub mod truss;
mod validate;
