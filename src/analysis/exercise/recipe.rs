//! What is asked of an exercise, and why there may be none.

use std::fmt;
use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

use crate::solve::Kind;

/// All that an exercise is made from. Links store a recipe.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Recipe {
    pub vertices: usize,
    /// How many steps follow the start.
    pub steps: usize,
    pub needs: NeededStep,
    pub seed: u64,
}

/// A kind of step that the run must have.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum NeededStep {
    Pivot,
    Switch,
    StaleSwitch,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum NoExercise {
    #[error(
        "No such exercise exists: with no steps there is no {}. Ask for at least one.",
        .0.kind().name()
    )]
    NoSteps(NeededStep),
    #[error(
        "No such exercise exists: a stale switch leaves the objective as it is, so another step \
         must follow it. Ask for at least 2 steps."
    )]
    StaleSwitchAlone,
    #[error(
        "An exercise has from {least} to {most} vertices, not {0}. With fewer there is no second corner to \
         pivot to, and more are no work for paper.",
        least = Recipe::VERTICES.start(),
        most = Recipe::VERTICES.end()
    )]
    Vertices(usize),
    #[error(
        "That is past the search's limit, which is {most} steps on {vertices} vertices. Longer runs \
         are too rare to find. Ask for fewer steps or more vertices."
    )]
    TooManySteps { vertices: usize, most: usize },
    #[error(
        "None was found among {0} games, which is the search's limit. There may still be one: try \
         another seed, fewer steps or more vertices."
    )]
    NotFound(usize),
    #[error("A sheet has from 1 to {most} exercises, not {count}.")]
    Count { count: usize, most: usize },
    #[error("Only {0} different exercises were found. Ask for fewer, or for more vertices.")]
    TooFew(usize),
}

impl NeededStep {
    pub const ALL: [Self; 3] = [Self::Pivot, Self::Switch, Self::StaleSwitch];

    pub fn kind(self) -> Kind {
        match self {
            Self::Pivot => Kind::Pivot,
            Self::Switch => Kind::Switch,
            Self::StaleSwitch => Kind::StaleSwitch,
        }
    }
}

impl Recipe {
    pub const VERTICES: RangeInclusive<usize> = 2..=8;

    /// The longest run that is searched for.
    pub fn most_steps(self) -> usize {
        self.vertices.saturating_mul(3).min(16)
    }

    /// Refuses a recipe that is plainly impossible, without a search.
    pub fn check(self) -> Result<(), NoExercise> {
        let (Self { vertices, steps, needs, .. }, most) = (self, self.most_steps());
        match (steps, needs) {
            _ if !Self::VERTICES.contains(&vertices) => Err(NoExercise::Vertices(vertices)),
            (0, _) => Err(NoExercise::NoSteps(needs)),
            (1, NeededStep::StaleSwitch) => Err(NoExercise::StaleSwitchAlone),
            _ if steps > most => Err(NoExercise::TooManySteps { vertices, most }),
            _ => Ok(()),
        }
    }

    /// The same recipe with the next seed.
    pub fn next(self) -> Self {
        Self { seed: self.seed.wrapping_add(1), ..self }
    }
}

impl Default for Recipe {
    fn default() -> Self {
        Self { vertices: 4, steps: 3, needs: NeededStep::Pivot, seed: 0 }
    }
}

/// The command that makes the exercise.
impl fmt::Display for Recipe {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (Self { vertices, steps, seed, .. }, needs) = (self, self.needs.kind().id());
        write!(
            f,
            "sharpedge exercise --vertices {vertices} --steps {steps} --needs {needs} --seed {seed}"
        )
    }
}
