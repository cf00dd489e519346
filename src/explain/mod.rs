//! Puts the solver's work into words: a step as a sentence, an edge as an inequation.

mod formula;
pub(crate) mod prose;
mod step;

pub(crate) use formula::{InequationRow, inequation_rows, objective_sum};
pub(crate) use prose::{Prose, Voice, say};
pub(crate) use step::{CERTIFIED, no_corner, sentence};
