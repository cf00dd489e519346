//! Prints what `solve` has found.

use std::io::{self, Write};

use super::failure::{tell, warn};
use super::output::write_json;
use super::table::{number_cell, write_paragraph, write_rows, write_table};
use crate::analysis::sweep::Piecewise;
use crate::answer::{Answered, AnyAnswer, PosedGame};
use crate::explain::sweep::{SWEEP_CERTIFIED, breakpoint_sentence, piece_range, sweep_summary};
use crate::explain::{CERTIFIED, ProsePrinter};
use crate::format::{AnswerTerms, json, pgsolver, sweep_json};
use crate::game::{EdgeId, Game, VertexId, titled};
use crate::number::{Decimal, Notation};
use crate::reduce::{Effort, FoundBy, Outcomes, VerifiedAnswer, side};
use crate::solve::{Counts, Estimate, Lp, Solution, Stats};

/// How an answer is printed.
#[derive(Clone, Copy, Debug)]
pub(super) struct Printing {
    pub json: bool,
    pub paritysol: bool,
    pub numbers: Notation,
}

pub(super) fn write(
    printing: Printing,
    out: &mut impl Write,
    posed: PosedGame<'_>,
    Answered { answer, stats, .. }: &Answered,
) -> io::Result<()> {
    let Printing { json, paritysol, numbers: notation } = printing;
    match (answer, posed) {
        (AnyAnswer::Exact(solution), _) if json => {
            return write_json(out, &json::solution(&posed.graph(), solution, stats));
        }
        (AnyAnswer::Exact(solution), _) => {
            write_solution(out, ProsePrinter { game: &posed.graph(), notation }, solution)?;
        }
        (AnyAnswer::Floats(estimate), _) if json => {
            return write_json(out, &json::estimate(&posed.graph(), estimate, stats));
        }
        (AnyAnswer::Floats(estimate), _) => write_estimate(out, &posed.graph(), estimate)?,
        (AnyAnswer::EveryDiscount(found), _) => {
            return write_sweep(out, &posed.graph(), found, json);
        }
        (
            AnyAnswer::LongRun(VerifiedAnswer {
                outcomes: Outcomes::Means(means),
                strategy,
                explanation,
                found_by: FoundBy::Sweep { pieces, .. },
            }),
            _,
        ) => {
            let game = &*posed.graph();
            if json {
                let stats = serde_json::json!({"method": "sweep", "pieces": pieces});
                return write_json(out, &json::valued(game, |v| &means[v], None, strategy, stats));
            }
            let printer = ProsePrinter { game, notation };
            write_values(out, game, strategy, true, &|v| number_cell(printer, &means[v]))?;
            writeln!(out)?;
            return write_paragraph(out, explanation);
        }
        (AnyAnswer::LongRun(answer), PosedGame::LongRun(game)) if json => {
            return write_json(out, &json::verified(game, answer, *stats));
        }
        (AnyAnswer::LongRun(answer), PosedGame::LongRun(game)) if paritysol => {
            game.convention().into_iter().for_each(|rule| tell(rule.sentence()));
            let solution = pgsolver::write_solution(game, answer).unwrap_or_default();
            return out.write_all(solution.as_bytes());
        }
        (AnyAnswer::LongRun(answer), _) => {
            write_verified(out, ProsePrinter { game: &posed.graph(), notation }, answer)?;
            if let FoundBy::DirectSolvers(efforts) = &answer.found_by {
                return write_paragraph(out, &turns(efforts));
            }
        }
    }
    write_paragraph(out, &cost(stats))
}

fn turns(efforts: &[Effort]) -> String {
    if efforts.is_empty() {
        return "Loops, and the attractors of their vertices, decided every vertex.".into();
    }
    let shares: Vec<_> = efforts.iter().map(|e| format!("{} {}", e.solver, e.decided)).collect();
    format!("Vertices decided, besides those attracted to them: {}.", shares.join(", "))
}

fn cost(stats: &Stats) -> String {
    let Counts { lp_calls, repairs, pivots, switches, stale_switches, strategy_updates, sweeps } =
        stats.counts;
    let counts = [
        ("rounds", sweeps),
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
    printer: ProsePrinter<'_>,
    solution: &Solution,
) -> io::Result<()> {
    let value = |vertex| number_cell(printer, solution.value(vertex));
    write_values(out, printer.game, solution.strategy(), true, &value)?;
    writeln!(out)?;
    write_paragraph(out, CERTIFIED)
}

/// The table of values and moves, in the game's own terms.
pub(super) fn write_values(
    out: &mut impl Write,
    game: &Game,
    strategy: &[EdgeId],
    is_exact: bool,
    value: &dyn Fn(VertexId) -> String,
) -> io::Result<()> {
    let terms = AnswerTerms::of(game);
    let rows = terms.vertices.iter().map(|&vertex| terms.row(vertex, strategy, value(vertex)));
    write_rows(out, [terms.header(is_exact)].into_iter().chain(rows))
}

fn write_estimate(out: &mut impl Write, game: &Game, estimate: &Estimate) -> io::Result<()> {
    let value = |vertex| Decimal(estimate.values[vertex]).to_string();
    write_values(out, game, &estimate.strategy, false, &value)?;
    writeln!(out)?;
    let error = Decimal(estimate.error);
    let claim = format!(
        "Proven: each value is within {error} of the game's, and of what either player's moves \
         secure."
    );
    write_paragraph(out, &claim)
}

fn write_verified(
    out: &mut impl Write,
    printer: ProsePrinter<'_>,
    answer: &VerifiedAnswer,
) -> io::Result<()> {
    let (game, VerifiedAnswer { outcomes, strategy, explanation, .. }) = (printer.game, answer);
    let row = |vertex: VertexId| {
        let (owner, edge) = (game.owner(vertex), strategy[vertex]);
        let best = game.action(edge).map_or_else(|| game.edge_name(edge), String::from);
        let (owner, best, outcome) = match outcomes {
            Outcomes::Means(means) => (owner.name(), best, number_cell(printer, &means[vertex])),
            Outcomes::Winners(winners) => {
                let best = if winners[vertex] == owner { best } else { "none".into() };
                (side(owner), best, side(winners[vertex]).into())
            }
        };
        [titled(game.name(vertex), game.title(vertex)), owner.into(), best, outcome]
    };
    let header = match outcomes {
        Outcomes::Means(_) => ["vertex", "owner", "optimal move", "mean"],
        Outcomes::Winners(_) => ["vertex", "owner", "winning move", "winner"],
    };
    write_table(out, header, game.vertices().map(row))?;
    writeln!(out)?;
    write_paragraph(out, explanation)
}

/// Prints a sweep as tables, or as JSON.
pub(super) fn write_sweep(
    out: &mut impl Write,
    game: &Game,
    found: &Piecewise,
    json: bool,
) -> io::Result<()> {
    if !json {
        return write_pieces(out, game, found);
    }
    if game.shared_discount().is_none() {
        warn(ProsePrinter::exact(game).plain(&sweep_summary(game, found)));
    }
    write_json(out, &sweep_json::sweep(game, found))
}

fn write_pieces(out: &mut impl Write, game: &Game, found: &Piecewise) -> io::Result<()> {
    let printer = ProsePrinter::exact(game);
    for (number, piece) in found.pieces.iter().enumerate() {
        if let Some(before) = number.checked_sub(1) {
            write_paragraph(out, &printer.typeset(&breakpoint_sentence(game, found, before)))?;
            writeln!(out)?;
        }
        writeln!(out, "For {}\n", piece_range(found, number))?;
        write_values(out, game, piece.strategy(), true, &|v| piece.values()[v].to_string())?;
        writeln!(out)?;
    }
    if let Some(means) = found.means(game) {
        writeln!(out, "As λ nears 1, (1 − λ) times each value tends to the mean payoff\n")?;
        let row = |v| [game.name(v).into(), printer.typeset(&(&means[v]).into())];
        write_table(out, ["vertex", "mean"], game.listed_vertices().into_iter().map(row))?;
        writeln!(out)?;
    }
    write_paragraph(out, &printer.typeset(&sweep_summary(game, found)))?;
    write_paragraph(out, SWEEP_CERTIFIED)
}
