//! A discounted game from its text.

use std::str::FromStr;

use super::reading::{Reading, read};
use super::report::ReadError;
use crate::game::{Game, Problem, ProblemKind};

/// Reads `.dpg`, DOT or a table. The error lists every problem, each with its line and the way to mend it.
impl FromStr for Game {
    type Err = ReadError;

    fn from_str(text: &str) -> Result<Self, ReadError> {
        read(text).into_discounted(text)
    }
}

impl Reading {
    /// The discounted game that was read. `text` is its text, for showing problems at their place.
    pub fn into_discounted(self, text: &str) -> Result<Game, ReadError> {
        let Self { format, draft, original, .. } = self;
        if let Some(original) = original {
            let (format, kind) = (format.name(), original.goal.name());
            let problem = Problem::new(
                format!("This {format} file holds a {kind} game, not a discounted one."),
                "Read it with `AnyGame::read`, or solve it with `sharpedge solve`.",
            )
            .of_kind(ProblemKind::NotDiscounted);
            return Err(ReadError::new(text, &[problem]));
        }
        draft.to_game().ok_or_else(|| ReadError::new(text, &draft.problems))
    }
}
