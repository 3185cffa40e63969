//! Drawings of structures, a file or folder for each kind.

pub(super) mod column;
pub(super) mod frame;
pub(super) mod section;
pub(super) mod spring_bar;
pub(super) mod truss;
