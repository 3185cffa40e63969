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
mod pages;
mod pinned_pages;
mod reference;
mod regrade;
mod reliability;
mod report;
mod review;
mod solve;
mod support;
mod template_errors;
mod tutorial;
mod typed;
