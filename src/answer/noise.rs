//! Solving a game by way of its sharpened form.

use crate::analysis::sharpen::{NotSharpened, Sharpened, sharpen};
use crate::game::Game;
use crate::solve::{Options, Solution, Unsolved, Watcher, WithStats, certify, solve_exactly};

/// Runs the method on the game with noise on its weights, and certifies the moves on the game itself.
pub(super) fn solve_sharpened(
    game: &Game,
    options: Options,
    seed: u64,
    watcher: &mut dyn Watcher,
) -> Result<(WithStats<Solution>, Sharpened), Unsolved> {
    let sharpened = sharpen(game, seed).map_err(|why| match why {
        NotSharpened::Uncertified(bug) => bug.into(),
        NotSharpened::TooLarge | NotSharpened::NoGap => Unsolved::NoSafeNoise(why.to_string()),
    })?;
    let noisy = solve_exactly(&game.with_weights(&sharpened.weights), options, watcher)?;
    let solution = certify(game, noisy.found.strategy())?;
    Ok((noisy.map(|_| solution), sharpened))
}
