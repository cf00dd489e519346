//! The toolbar, the inspector and the Text tab.

mod discount;
mod fields;
mod inspector;
mod problems;
mod rules;
mod slider;
mod text;
mod toolbar;

pub(crate) use problems::problems;
pub(crate) use rules::{at_a_discount, convention_switch, mends, notices, other_goals};
pub(crate) use text::TextTab;
pub(crate) use toolbar::toolbar;
