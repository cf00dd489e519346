//! `sharpedge solve`

use std::io::{self, Write};

use serde::Serialize;

use super::args::{self, Method};
use super::input::Contents;
use super::table::{write_paragraph, write_table};
use super::{Failure, write_json};
use crate::explain::CERTIFIED;
use crate::explain::prose::edge_label;
use crate::format::{json, pgsolver};
use crate::game::{Game, Goal, Original, VertexId};
use crate::reduce::{Outcomes, Reduction, side};
use crate::solve::{Counts, Order, Solution, solve_counting};

#[derive(Serialize)]
struct Stats {
    method: Method,
    order: Order,
    #[serde(flatten)]
    counts: Counts,
}

pub(super) fn run(arguments: &args::Solve, out: &mut impl Write) -> Result<(), Failure> {
    let args::Solve { input, method, order, .. } = arguments;
    let stats = |counts| Stats { method: *method, order: *order, counts };
    let contents = input.contents()?;
    let is_parity = matches!(contents, Contents::Other(Original { goal: Goal::Parity(_), .. }));
    if arguments.paritysol && !is_parity {
        return Err(input
            .refuse("This is no parity game, so it has no winners.\n  Leave `--paritysol` out."));
    }
    let counts = match contents {
        Contents::Discounted(draft) => {
            let game = input.game_of(draft)?;
            let (solution, counts) = solve_counting(&game, *order)?;
            if arguments.json {
                return Ok(write_json(out, &json::solution(&game, &solution, stats(counts)))?);
            }
            write_solution(out, &game, &solution)?;
            counts
        }
        Contents::Other(original) => {
            let reduction = input.reduce(&original, *order)?;
            if arguments.json {
                return Ok(write_json(out, &json::reduction(&reduction, stats(reduction.counts)))?);
            }
            if arguments.paritysol {
                let solution = pgsolver::write_solution(&reduction).unwrap_or_default();
                return Ok(out.write_all(solution.as_bytes())?);
            }
            write_reduction(out, &reduction)?;
            reduction.counts
        }
    };
    let Counts { repairs, pivots, switches, stale_switches } = counts;
    Ok(writeln!(
        out,
        "Objective improvement: repairs {repairs}, pivots {pivots}, switches {switches}, \
         stale switches {stale_switches}."
    )?)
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
