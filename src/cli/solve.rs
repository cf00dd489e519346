//! `sharpedge solve`

use std::io::Write;
use std::mem::ManuallyDrop;

use clap::Args;

use super::answer::{Printing, write};
use super::choices::Tuning;
use super::failure::{Failure, tell, tell_setback, warn};
use super::input::{Contents, Input};
use super::meter::{Bar, Stopwatch};
use super::values;
use crate::answer::{PosedGame, Request, answer};
use crate::explain::{ProsePrinter, facts};
use crate::game::{Goal, UnreducedGame};
use crate::number::Notation;
use crate::solve::{Method, Options};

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

    fn request(&self) -> Request {
        let noise = self.sharpen.then(|| self.tuning.seed.unwrap_or(0));
        Request { options: self.options(), in_floats: self.float, noise }
    }

    /// Whether any flag says how the game is to be solved.
    fn asks_for_a_way(&self) -> bool {
        self.method.is_some() || self.tuning != Tuning::default() || self.sharpen || self.float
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
    // The process ends after this, which frees a large game far sooner than dropping it does.
    let (game, unreduced);
    let posed = match contents {
        Contents::Discounted(draft) => {
            game = ManuallyDrop::new(input.open_game_of(draft)?);
            match game.has_open_discount() {
                true => PosedGame::EveryDiscount(&game),
                false => PosedGame::Discounted(&game),
            }
        }
        Contents::Other(read) => {
            unreduced = ManuallyDrop::new(read);
            PosedGame::LongRun(&unreduced)
        }
    };
    if posed.is_swept() && arguments.asks_for_a_way() {
        let reason = match posed {
            PosedGame::LongRun(_) => "with chance, the mean payoff needs every discount",
            _ => "the discount is left open",
        };
        warn(format!("{reason}, so the game is swept, exactly and by one method."));
    }
    if arguments.float && matches!(posed, PosedGame::Discounted(game) if game.has_chance()) {
        // Sweeps are short, so this thread takes a share in place of sleeping through each.
        // Should that fail, the usual pool gives the same answer.
        let _ = rayon::ThreadPoolBuilder::new().use_current_thread().build_global();
    }
    stopwatch.lap("reading");

    let mut bar = Bar::new();
    let answered = answer(posed, arguments.request(), &mut |now| bar.report(now));
    drop(bar);
    let answered = ManuallyDrop::new(answered.map_err(|why| input.unsolved(why))?);
    stopwatch.lap("solving");

    if let Some(noise) = &answered.noise {
        tell(ProsePrinter::exact(&posed.graph()).plain(&facts::noise(noise)));
    }
    if let Some(setback) = answered.stats.setback {
        tell_setback(setback);
    }
    let SolveArgs { json, paritysol, numbers, .. } = *arguments;
    write(Printing { json, paritysol, numbers }, out, posed, &answered)?;
    out.flush()?;
    stopwatch.lap("printing");
    if arguments.timings {
        tell(stopwatch.summary());
    }
    Ok(())
}
