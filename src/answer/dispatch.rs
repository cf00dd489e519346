//! Which solver answers which request.

use super::means::means_by_sweep;
use super::noise::solve_sharpened;
use super::request::{Answered, AnyAnswer, PosedGame, Request};
use crate::analysis::sweep::sweep;
use crate::reduce::{reduce_with, solve_original};
use crate::solve::{Stats, Uncertified, Unsolved, Watcher, WithStats, estimate, solve_exactly};

/// The certified answer to a request about a game. The watcher gets reports, and may stop the run.
pub(crate) fn answer(
    posed: PosedGame<'_>,
    request: Request,
    watcher: &mut dyn Watcher,
) -> Result<Answered, Unsolved> {
    let (options, mut noise) = (request.options, None);
    let solved = match (posed, request.noise) {
        (PosedGame::EveryDiscount(game), _) => {
            without_method(AnyAnswer::EveryDiscount(sweep(game, watcher)?))
        }
        (PosedGame::Discounted(game), None) if request.in_floats => {
            estimate(game, options, watcher)?.map(AnyAnswer::Floats)
        }
        (PosedGame::Discounted(game), None) => {
            solve_exactly(game, options, watcher)?.map(AnyAnswer::Exact)
        }
        (PosedGame::Discounted(game), Some(seed)) => {
            let (solved, sharpened) = solve_sharpened(game, options, seed, watcher)?;
            noise = Some(sharpened);
            solved.map(AnyAnswer::Exact)
        }
        (PosedGame::LongRun(game), _) if game.has_chance() => {
            without_method(AnyAnswer::LongRun(means_by_sweep(game, watcher)?))
        }
        (PosedGame::LongRun(game), None) => {
            solve_original(game, options, watcher)?.map(AnyAnswer::LongRun)
        }
        (PosedGame::LongRun(game), Some(seed)) => {
            let mut last = None;
            let reduction = reduce_with(game, |reduced| {
                let (solved, sharpened) = solve_sharpened(reduced, options, seed, watcher)?;
                noise = Some(sharpened);
                Ok(last.insert(solved).found.clone())
            })?;
            last.ok_or(Uncertified::BUG)?.map(|_| AnyAnswer::LongRun(reduction.into()))
        }
    };
    let WithStats { found: answer, stats, curve } = solved;
    Ok(Answered { answer, stats, curve, noise })
}

fn without_method(found: AnyAnswer) -> WithStats<AnyAnswer> {
    WithStats { found, stats: Stats::without_method(), curve: Vec::new() }
}
