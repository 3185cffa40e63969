mod canvas;
mod columns;
mod deadlines;
mod files;
mod moodle;
mod students;
pub(super) mod support;
mod systems;
mod units;
