//! Times as forms, quizzes and spreadsheets write them.

mod cell;
mod date;
mod moment;
mod text;
mod zone;

pub(super) use cell::{WrittenTime, has_time_of_day, is_time_of_day, join_date_and_time};
pub use date::DateOrder;
pub(super) use date::month_number;
pub(crate) use moment::Time;
pub(crate) use zone::{Zone, parse_time_zone};

#[cfg(test)]
mod tests;
