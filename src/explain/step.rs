//! A step as a sentence: what changed, and why that was the thing to do.

use super::objective::{self, Change};
use super::{Prose, Table, rivals, say};
use crate::game::Game;
use crate::solve::{Move, NoBasis, NoCorner, Solution, Step, Trace};

/// What the certificate has checked.
pub(crate) const CERTIFIED: &str = "The certificate holds: playing these moves gives exactly \
    these values, and no other move does better for its player.";

pub(crate) fn sentence(trace: &Trace, step: &Step) -> Prose {
    let after = &step.after;
    let account = match &step.change {
        None if trace.options.pivots() => objective::start(after),
        None => rivals::start(trace, after),
        Some((made, before)) => {
            let change = || Change::new(trace, step.number, before, after);
            match made {
                Move::Repair(exchange) => change().repair(*exchange),
                Move::Pivot(exchange) => change().pivot(*exchange),
                Move::Switch(switches) => change().switch(switches),
                Move::StaleSwitch(switches) => change().stale_switch(switches),
                Move::Lp(_) => rivals::lp_call(before, after),
                Move::Evaluate { reply, .. } => rivals::evaluation(trace, reply, before, after),
                Move::Improve(switches) => rivals::improvement(trace, switches, before),
                Move::Sweep { greedy, .. } => rivals::sweep(trace, greedy, before, after),
            }
        }
    };
    let solved = step.number == trace.last() && trace.solution.is_some();
    let end = solved
        .then(|| say!("Every edge of σ is sharp and none is violated, so the game is solved."));
    Prose::paragraph([account].into_iter().chain(end))
}

pub(crate) fn solution_table(game: &Game, solution: &Solution) -> Table {
    let row = |vertex| {
        let owner = game.owner(vertex).name();
        vec![
            Prose::from(vertex),
            owner.into(),
            solution.value(vertex).into(),
            solution.best_move(vertex).into(),
        ]
    };
    Table {
        head: &["Vertex", "Owner", "Value", "Optimal move"],
        rows: game.vertices().map(row).collect(),
    }
}

/// Why some edges are no corner, to follow "are no corner: ".
pub(crate) fn no_corner(fault: &NoCorner) -> Prose {
    match *fault {
        NoCorner::NoBasis(NoBasis::WrongSize { given, needed }) => {
            say!("a basis has as many edges as there are vertices, so {}, not {}", needed, given)
        }
        NoCorner::NoBasis(NoBasis::Dependent(vertex)) => {
            say!("their equations are dependent, and do not fix the value of {}", vertex)
        }
        NoCorner::Violates { edge, ref offset } => {
            say!("their values violate {}, whose offset is {}", edge, offset)
        }
    }
}
