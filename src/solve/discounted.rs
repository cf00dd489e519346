//! Solving a discounted game without a trace: a method runs in floats, and its answer is then made
//! certain.

use super::certificate::{Estimate, Solution, Uncertified, bound, fits_exactly};
use super::fast::{self, Floats};
use super::limits::ExactLimits;
use super::limits::Unsolved;
use super::options::Options;
use super::progress::{Phase, Watcher};
use super::run::MethodRun;
use super::stats::Setback;
use super::stats::WithStats;
use crate::game::{DrawTable, Game, Problem};

/// The exact value of every vertex, and optimal moves for both players, by the quickest method.
/// Without chance, no limit is set on the size of the values. [`Solver`](crate::Solver) offers more choices.
///
/// ```
/// let game: sharpedge::Game = "discount 0.9 \n max a \n a -> a 1 \n a -> a 2".parse()?;
/// assert_eq!(sharpedge::solve(&game)?.values(), [20.into()]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
///
/// If the answer fails its certificate, which would be a bug, or if the game has chance and more than
/// 1,000 states.
pub fn solve(game: &Game) -> Result<Solution, Uncertified> {
    if !fits_exactly(game) {
        return Err(Uncertified::TOO_LARGE);
    }
    let mut ignore = |_| ();
    let mut run = MethodRun::new(Options::AUTO, &mut ignore);
    run.limits = ExactLimits::ENDLESS;
    let strategy = run.propose(game, None);
    run.make_exact(game, strategy).map_err(|_| Uncertified::BUG)
}

/// The certified solution, with reports on the way, unless its values would not fit in memory.
pub(crate) fn solve_exactly(
    game: &Game,
    options: Options,
    watcher: &mut dyn Watcher,
) -> Result<WithStats<Solution>, Unsolved> {
    Unsolved::unless_it_fits(game)?;
    check_method(game, options)?;
    let mut run = MethodRun::new(options, watcher);
    let strategy = run.propose(game, None);
    let solution = run.make_exact(game, strategy)?;
    Ok(run.conclude(solution))
}

/// The values in floats with a proven bound on their error, in memory in proportion to the game.
/// Where floats get hardly a digit right, the exact values are rounded instead, if they fit.
pub(crate) fn estimate(
    game: &Game,
    options: Options,
    watcher: &mut dyn Watcher,
) -> Result<WithStats<Estimate>, Unsolved> {
    let mut run = MethodRun::new(options, watcher);
    check_method(game, options)?;
    let floats = Floats::new(game);
    let mut strategy = run.propose_in(game, &floats, None);
    if !matches!(
        run.setback,
        None | Some(
            Setback::SlowConvergence | Setback::OutOfTime | Setback::Unsettled | Setback::Stopped
        )
    ) {
        // The bound would hold for these moves too, but it would be of no use.
        run.setback = Some(Setback::Unfinished);
        let _ = run.run_in_floats(Options::AUTO, game, &floats, &mut strategy);
    }
    run.tell(Phase::Certifying)?;
    let values = run.values.take().unwrap_or_else(|| fast::outcomes(&floats, &strategy));
    let mut found = bound(game, values, strategy.clone());
    let is_settled = run.setback != Some(Setback::Unsettled);
    if !found.as_ref().is_some_and(|found| is_settled && found.is_of_use(game)) {
        let exact = match run.make_exact(game, strategy) {
            Err(Unsolved::Stopped) => return Err(Unsolved::Stopped),
            exact => exact.ok(),
        };
        found = exact.as_ref().and_then(Estimate::rounded).or(found);
    }
    Ok(run.conclude(found.ok_or(Unsolved::PastFloats)?))
}

/// Refuses a game that is too large for the method. With chance, our simplex runs in fractions, so
/// it has a limit of its own.
fn check_method(game: &Game, options: Options) -> Result<(), Unsolved> {
    const MOST_STATES: usize = 100;
    let is_large = |table: &DrawTable| table.players.len() > MOST_STATES || !fits_exactly(game);
    if options.pivots() && game.draw_table().is_some_and(is_large) {
        return Err(Unsolved::Refused(Problem::new(
            format!(
                "With chance, objective improvement pivots in fractions, for up to {MOST_STATES} states. This game is past that limit."
            ),
            "Use the method `auto`, or let minilp solve the linear programs.",
        )));
    }
    Ok(())
}
