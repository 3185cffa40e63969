//! Individual buckling problems for every student, with verified keys and fair marking.
//!
//! - [`generate`] and [`grade()`] do for a class what the commands of those names do.
//! - A [`Template`] gives one [`Instance`] of a problem, to read, verify and mark.
//! - [`mechanics`] has the hand methods of a stability course, and a finite-element solver to check them.
//!
//! ```
//! use strutset::{Template, Verdict};
//!
//! let template = Template::built_in("euler-rectangle")?;
//! let column = template.solve(&[("b", "60 mm"), ("h", "90 mm"), ("L", "3 m"), ("ends", "fixed-pinned")])?;
//! column.verify()?;
//! assert_eq!(column.text("Pcr")?, "743.2 kN");
//! assert_eq!(column.mark(&[("Pcr", "7.43×10⁵ N")])?[0].verdict, Verdict::Correct);
//! # Ok::<(), strutset::Error>(())
//! ```

mod api;
mod author;
mod base;
mod check;
#[doc(hidden)]
pub mod cli;
mod course;
mod export;
mod expr;
mod grading;
mod marking;
pub mod mechanics;
mod problem;
mod render;
mod table;
pub mod units;

pub use api::{Gradebook, Score, generate, grade};
pub use base::{Error, Lang, Language, Result};
pub use grading::{Mark, Verdict};
pub use problem::{Instance, Points, Template};
