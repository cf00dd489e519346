//! What each reader hands on.

use super::rules::GameRules;
use crate::game::{Draft, Goal, Problem};

/// What a reader found, before the checks that all formats share.
#[derive(Default)]
pub(super) struct Unchecked {
    pub draft: Draft,
    /// The goal of a game with its numbers on its vertices, or `None` if they are on its edges.
    pub goal: Option<Goal>,
    /// The rules that the text states.
    pub rules: GameRules,
    /// Whether the reader gave up before the end of the text.
    pub is_partial: bool,
}

impl Unchecked {
    pub fn refused(problem: Problem) -> Self {
        let draft = Draft { problems: vec![problem], ..Draft::default() };
        Self { draft, is_partial: true, ..Self::default() }
    }
}
