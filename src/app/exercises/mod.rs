//! Generating a new exercise, or a sheet of exercises. Solving one is part of Your move.

mod state;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;

pub(crate) use state::{ExerciseAction, ExerciseForm};
