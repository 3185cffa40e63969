//! Reads exports back, and marks answers by the rules of the site they are for.

mod canvas;
mod moodle;
mod quiz;
mod xml;

pub use canvas::{canvas, files_in_zip, unzipped};
pub use moodle::moodle;
pub use quiz::{Gap, Pool, Question};
pub use xml::decoded;
