//! Strategy improvement.

use super::definition::{Definition, Measure, MethodName, StepContents, StepTable};
use crate::game::Game;
use crate::solve::moves::{Kind, Position};
use crate::solve::options::{Lp, Options};
use crate::solve::stepper::{Inequations, Record, Replying, StrategyImprovement, first_strategy};
use crate::solve::{black_box, fast};

pub(super) const DEFINITION: Definition = Definition {
    name: MethodName { full: "Strategy improvement", short: "Strategy" },
    summary: "Strategy improvement, with greedy switches at all of one player's vertices; \
        also `policy`, as it is policy iteration in a decision process",
    name_for_one_player: Some(MethodName { full: "Policy iteration", short: "Policy" }),
    mixes: None,
    heeds_lp: true,
    heeds_improver: true,
    lowers_objective: false,
    keeps_strategy: true,
    propose: |workspace| match workspace.options.lp {
        Lp::Network => fast::improve_strategy(workspace),
        Lp::Minilp => black_box::improve_strategy(workspace),
    },
    record,
    steps: StepContents {
        kinds: |_| &[Kind::Evaluate, Kind::Improve],
        table: StepTable::Switches,
        measure: Measure::ValueSum,
        measure_at: |h, at| h.players_vertices().map(|vertex| &at.values[vertex]).sum(),
        measure_symbol: "sum ",
        measure_title: "The sum of the values",
        measure_key: Some("value_sum"),
        is_in_force: |game, improver, at, edge| {
            let source = game.source(edge);
            game.owner(source) != improver || at.strategy[source] == edge
        },
        marks_in_force: true,
    },
};

fn record(game: &Game, h: &Inequations, options: Options) -> Record {
    let first = first_strategy(game, h);
    let run = StrategyImprovement::new(h, options.improver_in(game), Replying::ByPivots, &first);
    let (moves, setback) = match options.lp {
        Lp::Network => (run.finish().moves, None),
        Lp::Minilp => black_box::record_strategy(game, run, options),
    };
    Record { setback, ..Record::new(Position::new(&first, &first), moves) }
}
