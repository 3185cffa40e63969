//! Pictures with axes: plots, design charts and the charts of the class report.

mod axes;
pub(super) mod cache;
mod clip;
mod curve_labels;
pub(super) mod plot;
mod scale;
mod statistics;

pub(crate) use statistics::{ChartText, bar_chart, scatter_plot};
