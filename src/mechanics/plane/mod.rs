//! The description of any plane structure: joints, members, supports, springs and loads.
//!
//! Everything is in SI base units. x runs to the right and y upwards, and rotations and moments
//! are anticlockwise.

mod lookup;
mod parts;
mod spans;
mod structure;

pub(crate) use parts::{
    Action, Freedom, Joint, Load, Member, MemberKind, Spring, SpringKind, Support, Vector, turned,
};
pub(crate) use spans::{Span, SpanEnd};
pub(crate) use structure::Plane;
