mod columns;
mod deadlines;
mod files;
mod students;
pub(super) mod support;
mod systems;
mod units;
