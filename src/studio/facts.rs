//! What the Game facts tab holds.

use super::{Outcome, Studio, Task};
use crate::explain::facts::{self, Fact};
use crate::explain::{Prose, Table};
use crate::solve::certify;

/// Something that the worker finds out.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Found<T> {
    Waiting,
    Failed(String),
    Ready(T),
}

/// What sharpening did.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Sharpening {
    pub account: Prose,
    /// It has no rows if the game was sharp before.
    pub tie: Table,
    pub carried_back: Table,
}

impl Studio {
    pub fn facts(&self) -> Found<Vec<Fact>> {
        self.found(Task::Facts, |outcome| match outcome {
            Outcome::Facts(found) => Some(facts::facts(found)),
            _ => None,
        })
    }

    /// If it has been asked for.
    pub fn sharpening(&self) -> Option<Found<Sharpening>> {
        Some(self.found(Task::Sharpen(self.sharpen?), |_| {
            let (game, sharpened) = (self.desk.game()?, self.sharpened()?);
            Some(Sharpening {
                account: facts::noise(sharpened),
                tie: facts::broken_tie(sharpened),
                carried_back: facts::carried_back(game, &certify(game, &sharpened.strategy).ok()?),
            })
        }))
    }

    pub(super) fn found<T>(
        &self,
        task: Task,
        read: impl FnOnce(&Outcome) -> Option<T>,
    ) -> Found<T> {
        let lost = || {
            Found::Failed(
                "Working this out took more time or memory than the browser gives.".into(),
            )
        };
        match self.desk.outcome(task).map(|outcome| &**outcome) {
            None => Found::Waiting,
            Some(Outcome::Refused(reason)) => Found::Failed(reason.clone()),
            Some(Outcome::Cancelled) => Found::Failed("Cancelled.".into()),
            Some(outcome) => read(outcome).map_or_else(lost, Found::Ready),
        }
    }
}
