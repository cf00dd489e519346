//! `sharpedge solve`

use std::io::{self, Write};

use super::input::Contents;
use super::meter::{Bar, Stopwatch};
use super::table::{write_paragraph, write_table};
use super::{Failure, args, tell, write_json};
use crate::explain::prose::edge_label;
use crate::explain::{CERTIFIED, Voice};
use crate::format::{json, pgsolver};
use crate::game::{Game, Goal, Original, Problem, VertexId};
use crate::number::Decimal;
use crate::reduce::{Outcomes, Reduction, Unsolved, reduce_watched, reduce_with, side};
use crate::solve::{Answer, Counts, Estimate, Lp, Solution, Stats, Uncertified};
use crate::solve::{answer_watched, certify, estimate};
use crate::study::sharpen::{NotSharpened, sharpen};

pub(super) fn run(arguments: &args::Solve, out: &mut impl Write) -> Result<(), Failure> {
    let (input, mut stopwatch) = (&arguments.input, Stopwatch::start());
    let contents = input.contents()?;
    let is_parity = matches!(contents, Contents::Other(Original { goal: Goal::Parity(_), .. }));
    if arguments.paritysol && !is_parity {
        return Err(input
            .refuse("This is no parity game, so it has no winners.\n  Leave `--paritysol` out."));
    }
    let (found, stats) = match contents {
        Contents::Discounted(draft) => {
            let game = input.game_of(draft)?;
            stopwatch.lap("reading");
            solve_discounted(arguments, game)
        }
        Contents::Other(original) => {
            stopwatch.lap("reading");
            solve_other(arguments, &original)
        }
    }
    .map_err(|why| input.unsolved(why))?;
    stopwatch.lap("solving");
    if let Some(setback) = stats.setback {
        tell(setback.message());
    }
    write(arguments, out, &found, stats)?;
    out.flush()?;
    stopwatch.lap("printing");
    if arguments.timings {
        tell(stopwatch.summary());
    }
    // The process ends here, which frees a large game far sooner than dropping it does.
    std::mem::forget(found);
    Ok(())
}

enum Found {
    Exact(Game, Solution),
    Float(Game, Estimate),
    Reduced(Box<Reduction>),
}

fn solve_discounted(arguments: &args::Solve, game: Game) -> Result<(Found, Stats), Unsolved> {
    if arguments.float {
        let mut bar = Bar::new();
        let answer = estimate(&game, arguments.options(), &mut |now| bar.report(now))?;
        return Ok((Found::Float(game, answer.found), answer.stats));
    }
    let (solution, stats) = solve_exactly(arguments, &game)?;
    Ok((Found::Exact(game, solution), stats))
}

fn solve_other(arguments: &args::Solve, original: &Original) -> Result<(Found, Stats), Unsolved> {
    if !arguments.sharpen {
        let mut bar = Bar::new();
        let answer = reduce_watched(original, arguments.options(), &mut |now| bar.report(now))?;
        return Ok((Found::Reduced(answer.found.into()), answer.stats));
    }
    let mut last = None;
    let reduction = reduce_with(original, |game| {
        let (solution, stats) = solve_exactly(arguments, game)?;
        last = Some(stats);
        Ok(solution)
    })?;
    Ok((Found::Reduced(reduction.into()), last.ok_or(Uncertified)?))
}

fn solve_exactly(arguments: &args::Solve, game: &Game) -> Result<(Solution, Stats), Unsolved> {
    let solve = |game: &Game| {
        let mut bar = Bar::new();
        let answer = answer_watched(game, arguments.options(), &mut |now| bar.report(now));
        answer.map(|Answer { found, stats, .. }| (found, stats))
    };
    if !arguments.sharpen {
        return solve(game);
    }
    let sharpened = sharpen(game, arguments.tuning.seed).map_err(|why| match why {
        NotSharpened::Uncertified(bug) => bug.into(),
        NotSharpened::TooLarge => {
            Unsolved::Refused(Problem::new(why.to_string(), "Leave `--sharpen` out."))
        }
    })?;
    tell(Voice::exact(game).plain(&crate::explain::facts::noise(&sharpened)));
    let (noisy, stats) = solve(&game.with_weights(&sharpened.weights))?;
    Ok((certify(game, noisy.strategy())?, stats))
}

fn write(
    arguments: &args::Solve,
    out: &mut impl Write,
    found: &Found,
    stats: Stats,
) -> io::Result<()> {
    if arguments.json {
        return match found {
            Found::Exact(game, solution) => write_json(out, &json::solution(game, solution, stats)),
            Found::Float(game, estimate) => write_json(out, &json::estimate(game, estimate, stats)),
            Found::Reduced(reduction) => write_json(out, &json::reduction(reduction, stats)),
        };
    }
    match found {
        Found::Exact(game, solution) => write_solution(out, game, solution)?,
        Found::Float(game, estimate) => write_estimate(out, game, estimate)?,
        Found::Reduced(reduction) if arguments.paritysol => {
            let solution = pgsolver::write_solution(reduction).unwrap_or_default();
            return out.write_all(solution.as_bytes());
        }
        Found::Reduced(reduction) => write_reduction(out, reduction)?,
    }
    write_paragraph(out, &cost(&stats))
}

fn cost(stats: &Stats) -> String {
    let Counts { lp_calls, repairs, pivots, switches, stale_switches, strategy_updates, sweeps } =
        stats.counts;
    let counts = [
        ("sweeps", sweeps),
        ("LP calls", lp_calls),
        ("repairs", repairs),
        ("pivots", pivots),
        ("switches", switches),
        ("stale switches", stale_switches),
        ("strategy updates", strategy_updates),
    ];
    let taken: Vec<_> =
        counts.iter().filter(|c| c.1 > 0).map(|(what, n)| format!("{what} {n}")).collect();
    let by = match stats.mixed_with {
        Some(other) => format!(" mixed with {}", other.name().to_lowercase()),
        None if stats.lp == Some(Lp::Minilp) => " on minilp".into(),
        None => String::new(),
    };
    let taken = if taken.is_empty() { "no step was needed".into() } else { taken.join(", ") };
    format!("{}{by}: {taken}.", stats.method.name())
}

pub(super) fn write_solution(
    out: &mut impl Write,
    game: &Game,
    solution: &Solution,
) -> io::Result<()> {
    let row = |vertex| {
        [
            game.name(vertex).into(),
            game.owner(vertex).name().into(),
            edge_label(game, solution.best_move(vertex)),
            solution.value(vertex).to_string(),
        ]
    };
    write_table(out, ["vertex", "owner", "optimal move", "value"], game.vertices().map(row))?;
    writeln!(out)?;
    write_paragraph(out, CERTIFIED)
}

fn write_estimate(out: &mut impl Write, game: &Game, estimate: &Estimate) -> io::Result<()> {
    let row = |vertex| {
        [
            game.name(vertex).into(),
            game.owner(vertex).name().into(),
            edge_label(game, estimate.strategy[vertex]),
            Decimal(estimate.values[vertex]).to_string(),
        ]
    };
    write_table(out, ["vertex", "owner", "move", "value"], game.vertices().map(row))?;
    writeln!(out)?;
    let error = Decimal(estimate.error);
    let claim = format!(
        "Proven: each value is within {error} of the game's, and of what either player's moves \
         secure."
    );
    write_paragraph(out, &claim)
}

fn write_reduction(out: &mut impl Write, reduction: &Reduction) -> io::Result<()> {
    let Reduction { game, outcomes, strategy, explanation, .. } = reduction;
    let row = |vertex: VertexId| {
        let (owner, best) = (game.owner(vertex), edge_label(game, strategy[vertex]));
        let (owner, best, outcome) = match outcomes {
            Outcomes::Means(means) => (owner.name(), best, means[vertex].to_string()),
            Outcomes::Winners(winners) => {
                let best = if winners[vertex] == owner { best } else { "none".into() };
                (side(owner), best, side(winners[vertex]).into())
            }
        };
        [game.name(vertex).into(), owner.into(), best, outcome]
    };
    let header = match outcomes {
        Outcomes::Means(_) => ["vertex", "owner", "optimal move", "mean"],
        Outcomes::Winners(_) => ["vertex", "owner", "winning move", "winner"],
    };
    write_table(out, header, game.vertices().map(row))?;
    writeln!(out)?;
    write_paragraph(out, explanation)
}
