//! Puts the solvers' work into words: a step as a sentence, an edge as an inequation.

pub(crate) mod advice;
pub(crate) mod algorithm;
pub(crate) mod facts;
mod formula;
pub(crate) mod impasse;
pub(crate) mod lasso;
pub(crate) mod listed;
pub(crate) mod method_tables;
mod objective;
mod other_methods;
pub(crate) mod own_equations;
pub(crate) mod prose;
mod step;
mod step_words;
pub(crate) mod sweep;
pub(crate) mod symbolic;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
pub(crate) mod working;
pub(crate) mod wrap;

pub(crate) use formula::{
    InequationRow, MeanRow, inequation_row, inequation_table, mean_rows, measure, signed_term,
};
pub(crate) use objective::MoveMaker;
pub(crate) use prose::{Prose, ProsePrinter, Table, say};
pub(crate) use step::{
    CERTIFIED, game_as_given, no_corner, pivoting_sentence, sentence, solution_table, step_words,
};
pub(crate) use step_words::StepWords;
