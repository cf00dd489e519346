//! `sharpedge solve`

use std::io::Write;

use clap::Args;

use super::answer::{AnyAnswer, Printing, write};
use super::choices::Tuning;
use super::failure::{Failure, tell, tell_setback, warn};
use super::input::{Contents, Input};
use super::means::write_means;
use super::meter::{Bar, Stopwatch};
use super::sweep::{sweep_watched, write_sweep};
use super::values;
use crate::analysis::sharpen::{NotSharpened, sharpen};
use crate::explain::ProsePrinter;
use crate::game::{Game, Goal, Problem, UnreducedGame};
use crate::number::Notation;
use crate::reduce::{reduce_with, solve_original};
use crate::solve::{
    Method, Options, Solution, Stats, Uncertified, Unsolved, WithStats, certify, estimate,
    solve_exactly,
};

#[derive(Debug, Args)]
pub(super) struct SolveArgs {
    #[command(flatten)]
    input: Input,
    /// Print JSON, with exact numbers as strings
    #[arg(long)]
    json: bool,
    /// Print the solution of a parity game in PGSolver's format
    #[arg(long, conflicts_with = "json")]
    paritysol: bool,
    /// The algorithm [default: auto, or objective with --lp or --order]
    #[arg(long, value_parser = values::method(Method::ALL.iter().copied()))]
    method: Option<Method>,
    #[command(flatten)]
    tuning: Tuning,
    /// Solve with safe random noise on the weights, and carry the strategies back
    #[arg(long)]
    sharpen: bool,
    /// Print decimals with a proven bound on their error, in place of exact values; means and
    /// winners stay exact
    #[arg(long, conflicts_with = "sharpen")]
    float: bool,
    /// How tables write numbers; whatever is rounded starts with ≈
    #[arg(long, value_parser = values::notation(), default_value = "whole-fractions", conflicts_with_all = ["json", "float"])]
    numbers: Notation,
    /// Tell on standard error how long reading, solving and printing took
    #[arg(long)]
    timings: bool,
}

impl SolveArgs {
    fn options(&self) -> Options {
        match self.method.or(self.tuning.implied()) {
            None | Some(Method::Auto) => Options::AUTO,
            Some(method) => self.tuning.over(Options::of(method)),
        }
    }
}

pub(super) fn run(arguments: &SolveArgs, out: &mut impl Write) -> Result<(), Failure> {
    let (input, mut stopwatch) = (&arguments.input, Stopwatch::start());
    arguments.tuning.warn_of_idle(arguments.options());
    let (contents, _) = input.contents()?;
    let is_parity =
        matches!(contents, Contents::Other(UnreducedGame { goal: Goal::Parity(_), .. }));
    if arguments.paritysol && !is_parity {
        return Err(input
            .refuse("This is no parity game, so it has no winners.\n  Leave `--paritysol` out."));
    }
    let (found, stats) = match contents {
        Contents::Discounted(draft) if draft.is_open() => {
            return solve_open(arguments, &input.open_game_of(draft)?, stopwatch, out);
        }
        Contents::MeanWithChance(draft) => {
            return write_means(out, input, &input.open_game_of(draft)?, arguments.json);
        }
        Contents::Discounted(draft) => {
            let game = input.game_of(draft)?;
            stopwatch.lap("reading");
            solve_discounted(arguments, game)
        }
        Contents::Other(original) => {
            stopwatch.lap("reading");
            solve_other(arguments, original)
        }
    }
    .map_err(|why| input.unsolved(why))?;
    stopwatch.lap("solving");
    if let Some(setback) = stats.setback {
        tell_setback(setback);
    }
    let SolveArgs { json, paritysol, numbers, .. } = *arguments;
    write(Printing { json, paritysol, numbers }, out, &found, stats)?;
    out.flush()?;
    stopwatch.lap("printing");
    if arguments.timings {
        tell(stopwatch.summary());
    }
    // The process ends here, which frees a large game far sooner than dropping it does.
    std::mem::forget(found);
    Ok(())
}

/// A game whose discount is left open is swept.
fn solve_open(
    arguments: &SolveArgs,
    game: &Game,
    mut stopwatch: Stopwatch,
    out: &mut impl Write,
) -> Result<(), Failure> {
    let SolveArgs { method, tuning, sharpen, float, json, timings, .. } = *arguments;
    if method.is_some() || tuning != Tuning::default() || sharpen || float {
        warn("the discount is left open, so the game is swept, exactly and by one method.");
    }
    stopwatch.lap("reading");
    let found = sweep_watched(&arguments.input, game)?;
    stopwatch.lap("solving");
    write_sweep(out, game, &found, json)?;
    stopwatch.lap("printing");
    if timings {
        tell(stopwatch.summary());
    }
    Ok(())
}

fn solve_discounted(arguments: &SolveArgs, game: Game) -> Result<(AnyAnswer, Stats), Unsolved> {
    if arguments.float {
        if game.has_chance() {
            // Sweeps are short, so this thread takes a share in place of sleeping through each.
            // Should that fail, the usual pool gives the same answer.
            let _ = rayon::ThreadPoolBuilder::new().use_current_thread().build_global();
        }
        let mut bar = Bar::new();
        let answer = estimate(&game, arguments.options(), &mut |now| bar.report(now))?;
        return Ok((AnyAnswer::Float(game, answer.found), answer.stats));
    }
    let (solution, stats) = exact_solution(arguments, &game)?;
    Ok((AnyAnswer::Exact(game, solution), stats))
}

fn solve_other(
    arguments: &SolveArgs,
    original: UnreducedGame,
) -> Result<(AnyAnswer, Stats), Unsolved> {
    if !arguments.sharpen {
        let mut bar = Bar::new();
        let answer = solve_original(&original, arguments.options(), &mut |now| bar.report(now))?;
        return Ok((AnyAnswer::Verified(original.into(), answer.found), answer.stats));
    }
    let mut last = None;
    let reduction = reduce_with(&original, |game| {
        let (solution, stats) = exact_solution(arguments, game)?;
        last = Some(stats);
        Ok(solution)
    })?;
    Ok((AnyAnswer::Verified(original.into(), reduction.into()), last.ok_or(Uncertified::BUG)?))
}

fn exact_solution(arguments: &SolveArgs, game: &Game) -> Result<(Solution, Stats), Unsolved> {
    let solve = |game: &Game| {
        let mut bar = Bar::new();
        let answer = solve_exactly(game, arguments.options(), &mut |now| bar.report(now));
        answer.map(|WithStats { found, stats, .. }| (found, stats))
    };
    if !arguments.sharpen {
        return solve(game);
    }
    let sharpened = sharpen(game, arguments.tuning.seed.unwrap_or(0)).map_err(|why| match why {
        NotSharpened::Uncertified(bug) => bug.into(),
        NotSharpened::TooLarge | NotSharpened::NoGap => {
            Unsolved::Refused(Problem::new(why.to_string(), "Leave `--sharpen` out."))
        }
    })?;
    tell(ProsePrinter::exact(game).plain(&crate::explain::facts::noise(&sharpened)));
    let (noisy, stats) = solve(&game.with_weights(&sharpened.weights))?;
    Ok((certify(game, noisy.strategy())?, stats))
}
