//! Runs the real program on fixture files.

mod bank;
mod check;
mod classroom;
mod demo;
mod examples;
mod export;
mod export_bank;
mod export_sites;
mod follow_through;
mod generate;
mod grade;
mod inbox;
mod languages;
mod limits;
mod list;
mod margins;
mod mended_bank;
mod outlines;
mod pages;
mod pinned_pages;
mod plots;
#[cfg(unix)]
mod printing;
mod props;
mod record;
mod reference;
mod regrade;
mod reliability;
mod report;
mod review;
mod second_runs;
mod sections;
mod solve;
mod spread;
mod strict;
mod support;
#[path = "../../src/base/sweep.rs"]
mod sweep;
mod template_errors;
mod template_names;
mod term;
mod tutorial;
mod typed;
