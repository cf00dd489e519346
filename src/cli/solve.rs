//! `sharpedge solve`

use std::io::{self, Write};

use serde::Serialize;

use super::args::{self, Method};
use super::table::{write_paragraph, write_table};
use super::{Failure, write_json};
use crate::explain::CERTIFIED;
use crate::explain::prose::edge_label;
use crate::format::json;
use crate::game::Game;
use crate::solve::{Counts, Order, Solution, solve_counting};

#[derive(Serialize)]
struct Stats {
    method: Method,
    order: Order,
    #[serde(flatten)]
    counts: Counts,
}

pub(super) fn run(arguments: &args::Solve, out: &mut impl Write) -> Result<(), Failure> {
    let game = arguments.input.game()?;
    let (solution, counts) = solve_counting(&game, arguments.order)?;
    if arguments.json {
        let stats = Stats { method: arguments.method, order: arguments.order, counts };
        return Ok(write_json(out, &json::solution(&game, &solution, stats))?);
    }
    write_solution(out, &game, &solution)?;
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
