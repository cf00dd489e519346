//! Slow or risky questions about a game. The page gives them to its worker, and the command
//! answers them on the spot.

use serde::{Deserialize, Serialize};

use super::solved::{SolveRequest, SolvedGame, why_unsolved};
use super::swept::SweptGame;
use crate::analysis::facts::Facts;
use crate::analysis::sharpen::{Sharpened, sharpen};
use crate::game::Game;
use crate::solve::{Options, Record, Watcher};

/// A question about one game.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Task {
    /// The answer alone, for a game that is reduced or too large to step.
    Solve(SolveRequest),
    Facts,
    /// The game solved for every discount.
    Sweep,
    /// Noise on the weights, from this seed.
    Sharpen(u64),
    /// A run that calls minilp, which can panic. With a seed, it is on the sharpened game.
    Run(Options, Option<u64>),
}

/// The answer to a [`Task`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Finding {
    Solved(Box<SolvedGame>),
    Facts(Box<Facts>),
    Swept(SweptGame),
    Sharpened(Sharpened),
    Run(Record),
    /// There is no answer, for this reason.
    Failed(String),
}

impl Task {
    /// Answers the question about the game with this text.
    pub fn run(self, text: &str, report: &mut dyn Watcher) -> Finding {
        let game = || text.parse::<Game>().map_err(|problems| problems.to_string());
        let sharpened = |seed| sharpen(&game()?, seed).map_err(|refusal| refusal.to_string());
        let mut answer = || {
            Ok(match self {
                Self::Solve(request) => {
                    Finding::Solved(SolvedGame::of(text, request, report)?.into())
                }
                Self::Facts => Finding::Facts(Facts::of(&game()?).into()),
                Self::Sweep => {
                    Finding::Swept(SweptGame::of(&game()?, report).map_err(why_unsolved)?)
                }
                Self::Sharpen(seed) => Finding::Sharpened(sharpened(seed)?),
                Self::Run(options, seed) => {
                    let game = match seed {
                        Some(seed) => game()?.with_weights(&sharpened(seed)?.weights),
                        None => game()?,
                    };
                    Finding::Run(Record::of(&game, options))
                }
            })
        };
        answer().unwrap_or_else(Finding::Failed)
    }
}
