//! The page around the board: the top bar, the banner, and the side panel with its tabs.

mod activity_menu;
mod algorithm;
mod as_given;
mod banner;
mod facts;
mod header;
mod inequations;
mod method_table;
mod panel;
mod polytope;
mod present;
mod solution;
mod step;
mod tabs;
mod why;
mod working;

pub(crate) use algorithm::algorithm;
pub(crate) use banner::banner;
pub(crate) use header::header;
pub(crate) use panel::panel;
pub(crate) use present::{large_pane, side};
pub(crate) use step::{heading, setback, words};
pub(crate) use tabs::{notation_choice, tabs};
pub(crate) use why::{formula, why, why_button};
pub(crate) use working::PartsView;
