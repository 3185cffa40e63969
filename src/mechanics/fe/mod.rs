//! A plane finite-element solver for linear buckling and second-order bending.
//!
//! It shares no buckling formula and no table with the hand methods, so it can check them.
//! [`Model`] is the general solver; the functions build a model from the description of a column, a
//! frame or a truss.

mod analysis;
mod assembly;
mod column;
mod column_model;
mod deflected;
mod eigen;
mod element;
mod frame;
mod mesh;
mod model;
mod numbering;
mod plane;
mod shape;
mod skyline;
mod terms;
mod truss;

pub use analysis::Mode;
pub(super) use column::BowedColumn;
pub use column::{Bending, ColumnMode, bend_column, buckle_column};
pub use frame::{FrameMode, buckle_frame};
pub use model::{Beam, Member, Model, Node, Restraint};
pub(crate) use plane::{Analysis, Movements};
pub use truss::{TrussMode, buckle_truss, truss_forces};
