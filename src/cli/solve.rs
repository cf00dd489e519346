//! `sharpedge solve`

use std::io::{self, Write};

use super::input::Contents;
use super::table::{write_paragraph, write_table};
use super::{Failure, args, tell, write_json};
use crate::explain::prose::edge_label;
use crate::explain::{CERTIFIED, Voice};
use crate::format::{json, pgsolver};
use crate::game::{Game, Goal, Original, Problem, VertexId};
use crate::reduce::{Outcomes, Reduction, Unsolved, reduce_with, side};
use crate::solve::{Counts, Lp, Solution, Stats, answer, certify};
use crate::study::sharpen::{NotSharpened, sharpen};

pub(super) fn run(arguments: &args::Solve, out: &mut impl Write) -> Result<(), Failure> {
    let input = &arguments.input;
    let contents = input.contents()?;
    let is_parity = matches!(contents, Contents::Other(Original { goal: Goal::Parity(_), .. }));
    if arguments.paritysol && !is_parity {
        return Err(input
            .refuse("This is no parity game, so it has no winners.\n  Leave `--paritysol` out."));
    }
    let mut stats = None;
    let mut solver = |game: &Game| {
        let (solution, cost) = solve(arguments, game)?;
        cost.setback.iter().for_each(|setback| tell(setback.message()));
        stats = Some(cost);
        Ok(solution)
    };
    match contents {
        Contents::Discounted(draft) => {
            let game = input.game_of(draft)?;
            let solution = solver(&game).map_err(|why| input.unsolved(why))?;
            if arguments.json {
                return Ok(write_json(out, &json::solution(&game, &solution, stats))?);
            }
            write_solution(out, &game, &solution)?;
        }
        Contents::Other(original) => {
            let reduction = reduce_with(&original, solver).map_err(|why| input.unsolved(why))?;
            if arguments.json {
                return Ok(write_json(out, &json::reduction(&reduction, stats))?);
            }
            if arguments.paritysol {
                let solution = pgsolver::write_solution(&reduction).unwrap_or_default();
                return Ok(out.write_all(solution.as_bytes())?);
            }
            write_reduction(out, &reduction)?;
        }
    }
    Ok(stats.iter().try_for_each(|stats| write_paragraph(out, &cost(stats)))?)
}

fn solve(arguments: &args::Solve, game: &Game) -> Result<(Solution, Stats), Unsolved> {
    if !arguments.sharpen {
        return Ok(answer(game, arguments.options())?);
    }
    let sharpened = sharpen(game, arguments.tuning.seed).map_err(|why| match why {
        NotSharpened::Uncertified(bug) => bug.into(),
        NotSharpened::TooLarge => {
            Unsolved::Refused(Problem::new(why.to_string(), "Leave `--sharpen` out."))
        }
    })?;
    tell(Voice::exact(game).plain(&crate::explain::facts::noise(&sharpened)));
    let (noisy, stats) = answer(&game.with_weights(&sharpened.weights), arguments.options())?;
    Ok((certify(game, noisy.strategy())?, stats))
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
    let by = if stats.lp == Some(Lp::Minilp) { " on minilp" } else { "" };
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
