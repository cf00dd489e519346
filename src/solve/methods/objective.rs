//! Objective improvement.

use super::definition::{Definition, Measure, MethodName, StepContents, StepTable};
use crate::game::Game;
use crate::solve::workspace::Workspace;
use crate::solve::stats::Setback;
use crate::solve::fast::Floats;
use crate::solve::moves::Kind;
use crate::solve::progress::Phase;
use crate::solve::options::{FirstCorner, Lp, Options, Order};
use crate::solve::stepper::{Inequations, ObjectiveImprovement, Record, Simplex, first_state};
use crate::solve::{black_box, fast};

pub(super) const DEFINITION: Definition = Definition {
    name: MethodName { full: "Objective improvement", short: "Objective" },
    summary: "Objective improvement",
    name_for_one_player: None,
    mixes: None,
    heeds_lp: true,
    heeds_improver: false,
    lowers_objective: true,
    keeps_strategy: true,
    propose: |workspace| match (workspace.options.lp, workspace.floats) {
        (Lp::Network, Floats::Plain(arena)) => fast::improve_objective(workspace, arena),
        (Lp::Network, Floats::WithChance(_)) => step_to_the_end(workspace),
        (Lp::Minilp, _) => black_box::improve_objective(workspace),
    },
    record,
    steps: StepContents {
        kinds: |options| match options.first_corner {
            FirstCorner::Any => &[Kind::Pivot, Kind::Switch, Kind::StaleSwitch],
            FirstCorner::Repair => &[Kind::Repair, Kind::Pivot, Kind::Switch, Kind::StaleSwitch],
        },
        table: StepTable::Inequations,
        measure: Measure::Objective,
        measure_at: |_, at| at.objective.clone(),
        measure_symbol: "f = ",
        measure_title: "The objective",
        measure_key: None,
        is_in_force: |_, _, _, _| true,
        marks_in_force: false,
    },
};

/// Runs objective improvement to its end on the exact stepper. This serves games with chance, since
/// the fast engine's bases are trees.
fn step_to_the_end(workspace: Workspace<'_, '_>) -> Result<(), Setback> {
    let Workspace { game, strategy, options, counts, monitor, .. } = workspace;
    let start = Simplex::at_strategy(&Inequations::new(game), strategy);
    let mut run = ObjectiveImprovement::new(start, options.order);
    counts.lp_calls += usize::from(options.order == Order::PivotFirst);
    while let Some(step) = run.next() {
        counts.add_in_order(&step, options.order);
        let Simplex { offsets, strategy, .. } = &run.state;
        match run.state.violated().count() {
            0 => {
                let open = strategy.iter().filter(|&&edge| !offsets[edge].is_zero()).count();
                monitor.sample(run.state.objective().to_f64());
                monitor.tell_open(Phase::Improving, open, strategy.len())?;
            }
            violated => monitor.tell_open(Phase::Repairing, violated, strategy.len())?,
        }
    }
    strategy.copy_from_slice(&run.state.strategy);
    Ok(())
}

fn record(game: &Game, h: &Inequations, options: Options) -> Record {
    if options.lp == Lp::Minilp {
        return black_box::record_objective(game, h, options);
    }
    let (state, ignored_marks) = first_state(game, h, options.first_corner);
    let first = state.position();
    let moves = ObjectiveImprovement::new(state, options.order).collect();
    Record { ignored_marks, ..Record::new(first, moves) }
}
