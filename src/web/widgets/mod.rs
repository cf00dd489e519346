//! Pieces that several parts of the page draw with.

mod controls;
mod copying;
mod edge_rows;
pub(crate) mod figure;
mod fitted;
mod icons;
mod menu;
mod prose;
mod terms;

pub(crate) use controls::{checkbox, fault, message, optional, report, segmented, select, typed};
pub(crate) use copying::use_formula_copying;
pub(crate) use edge_rows::{lighting, offset_cell};
pub(crate) use fitted::Fitted;
pub(crate) use icons::{Icon, icon, icon_button};
pub(crate) use menu::Menu;
pub(crate) use prose::{explained, fragments, math, name, number, prose, table, table_head};
pub(crate) use terms::{GlossaryTip, TermMarker, with_terms};
