//! `sharpedge trace`

use std::io::{self, Write};

use clap::Args;

use super::answer::write_solution;
use super::choices::Stepping;
use super::failure::{Failure, tell, tell_setback};
use super::input::Input;
use super::output::write_json;
use super::symbolic::write_formulas;
use super::table::{number_cell, write_paragraph, write_table};
use super::values;
use super::working::write_working;
use crate::analysis::symbolic::limits;
use crate::explain::working::working;
use crate::explain::{self, InequationRow, MeanRow, ProsePrinter, say};
use crate::format::json;
use crate::number::Notation;
use crate::solve::Trace;

/// The most edges in a game that is traced. Every step prints every offset exactly, so a trace
/// grows with the cube of the game, or faster.
const MOST_EDGES: usize = 2000;
const MOST_BITS: usize = 20_000;
const MOST_WITH_CHANCE: usize = 60;

#[derive(Debug, Args)]
pub(super) struct TraceArgs {
    #[command(flatten)]
    input: Input,
    /// Print JSON, with exact numbers as strings
    #[arg(long)]
    json: bool,
    /// Print the working of each step: the lines that lead to it on paper
    #[arg(long, conflicts_with = "json")]
    working: bool,
    /// Also give each step's values, offsets and objective as functions of the discount λ
    /// [default for `discount λ`]
    #[arg(long)]
    symbolic: bool,
    /// How tables write numbers; whatever is rounded starts with ≈
    #[arg(long, value_parser = values::notation(), default_value = "whole-fractions", conflicts_with = "json")]
    numbers: Notation,
    #[command(flatten)]
    stepping: Stepping,
}

pub(super) fn run(arguments: &TraceArgs, out: &mut impl Write) -> Result<(), Failure> {
    let (contents, linked) = arguments.input.contents()?;
    let (draft, note) = arguments.input.discounted(contents)?;
    let game = arguments.input.game_of(draft)?;
    if game.edges().len() > MOST_EDGES || game.value_bits() > MOST_BITS {
        return Err(arguments.input.refuse(format!(
            "This game is past the limit for a trace, which is {MOST_EDGES} edges and values of \
             {MOST_BITS} bits.\n  Use `sharpedge solve`."
        )));
    }
    if game.has_chance() && game.players_vertices().count() > MOST_WITH_CHANCE {
        return Err(arguments.input.refuse(format!(
            "With chance, a trace takes up to {MOST_WITH_CHANCE} vertices of players.\n  Use `sharpedge solve`."
        )));
    }
    let too_large = limits::refusal(&game).filter(|_| arguments.symbolic);
    if let Some(problem) = too_large {
        return Err(arguments
            .input
            .refuse(format!("{}\n  Leave `--symbolic` out.", problem.cause)));
    }
    let symbolic =
        arguments.symbolic || game.has_open_discount() && limits::refusal(&game).is_none();
    let trace = Trace::new(game.into(), arguments.stepping.over(linked))?;
    if let Some(fault) = &trace.record.ignored_marks {
        return Err(arguments.input.refuse(ProsePrinter::exact(&trace.game).plain(&say!(
            "The edges marked `corner` are no corner: {}.\n  \
             Mark other edges, or remove the marks and a corner is found for you.",
            explain::no_corner(fault)
        ))));
    }
    if let Some((_, setback)) = trace.record.setback {
        tell_setback(setback);
    }
    match note {
        Some(note) if arguments.json => tell(note),
        Some(note) => write_paragraph(out, &format!("{note}\n"))?,
        None => {}
    }
    if arguments.json {
        return Ok(write_json(out, &json::trace(&trace, None, symbolic))?);
    }
    let printer = ProsePrinter { game: &trace.game, notation: arguments.numbers };
    for number in 0..=trace.last() {
        write_step(out, printer, &trace, number)?;
        if arguments.working {
            write_working(out, printer, &working(&trace, &trace.step(number)))?;
        }
        if symbolic {
            write_formulas(out, &trace, &trace.step(number).after)?;
        }
    }
    writeln!(out, "Solution\n")?;
    if let Some(solution) = &trace.solution {
        write_solution(out, printer, solution)?;
    }
    Ok(())
}

fn write_step(
    out: &mut impl Write,
    printer: ProsePrinter<'_>,
    trace: &Trace,
    number: usize,
) -> io::Result<()> {
    let (game, step) = (&*trace.game, trace.step(number));
    let at = &step.after;
    writeln!(out, "Step {number} of {}: {}", trace.last(), step.kind().name())?;
    write_paragraph(out, &printer.plain(&explain::sentence(trace, &step)))?;
    writeln!(out)?;

    let in_force = trace.in_force(at);
    let row = |row: InequationRow| {
        let states = [
            (row.offset.is_negative(), "violated"),
            (row.offset.is_zero(), "sharp"),
            (row.in_basis, "basis"),
            (row.in_strategy, "σ"),
            (
                trace.options.definition().steps.marks_in_force && !in_force.contains(&row.edge),
                "(not in force)",
            ),
        ];
        let states: Vec<_> = states.iter().filter(|(holds, _)| *holds).map(|s| s.1).collect();
        let (inequation, here) = (printer.plain(&row.inequation), printer.plain(&row.here));
        [
            game.edge_name(row.edge),
            inequation,
            here,
            number_cell(printer, &row.offset),
            states.join(" "),
        ]
    };
    let mean = |MeanRow { vertex, equation, here }| {
        [
            game.name(vertex).into(),
            printer.plain(&equation),
            printer.plain(&here),
            String::new(),
            "chance".into(),
        ]
    };
    let rows = game.choices().map(|edge| row(explain::inequation_row(game, at, edge)));
    let rows = rows.chain(explain::mean_rows(game, at).into_iter().map(mean));
    write_table(out, ["edge", "inequation", "here", "offset", ""], rows)?;
    let sum = say!("{} = {}", explain::measure(trace, at), &trace.measure(at));
    writeln!(out, "\n  {}\n", printer.plain(&sum))
}
