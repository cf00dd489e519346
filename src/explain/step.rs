//! A step in words: what changed, and why that was the thing to do.

use super::objective::{self, BeforeAndAfter, MoveMaker};
use super::step_words::StepWords;
use super::{Prose, Table, other_methods, say};
use crate::game::{EdgeId, Game, Goal};
use crate::solve::{Inequations, Move, NoBasis, NoCorner, Solution, Trace, TraceStep};

/// What the certificate has checked.
pub(crate) const CERTIFIED: &str = "The certificate holds: playing these moves gives exactly \
    these values, and no other move does better for its player.";

pub(crate) fn step_words(trace: &Trace, step: &TraceStep) -> StepWords {
    let after = &step.after;
    let words = match &step.change {
        None if !trace.options.pivots() => other_methods::start(trace, after),
        Some((Move::Lp(_), before)) => other_methods::lp_call(before, after),
        Some((Move::Evaluate { reply, .. }, before)) => {
            other_methods::evaluation(trace, reply, before, after)
        }
        Some((Move::Improve(switches), before)) => {
            other_methods::improvement(trace, switches, before)
        }
        Some((Move::Sweep { greedy, .. }, before)) => {
            other_methods::round(trace, greedy, before, after)
        }
        _ => objective_words(&trace.h, step, move_maker(trace, step)),
    };
    with_ending(words, step.number == trace.last() && trace.solution.is_some())
}

/// A step's sentence with its reasons, for a file or a terminal.
pub(crate) fn sentence(trace: &Trace, step: &TraceStep) -> Prose {
    step_words(trace, step).paragraph()
}

pub(super) fn move_maker(trace: &Trace, step: &TraceStep) -> MoveMaker {
    let given_up = trace.record.setback.is_some_and(|(good, _)| good < step.number);
    if trace.record.by_hand.contains(&step.number) {
        MoveMaker::User
    } else if trace.options.calls_minilp() && !given_up {
        MoveMaker::BlackBox
    } else {
        MoveMaker::Solver
    }
}

/// [`sentence`] for a step of objective improvement on our simplex, which needs no trace.
pub(crate) fn pivoting_sentence(h: &Inequations, step: &TraceStep, maker: MoveMaker) -> Prose {
    with_ending(objective_words(h, step, maker), step.after.is_solved()).paragraph()
}

fn objective_words(h: &Inequations, step: &TraceStep, maker: MoveMaker) -> StepWords {
    let Some((made, before)) = &step.change else { return objective::start(&step.after) };
    let both = BeforeAndAfter::new(h, before, &step.after, maker);
    match made {
        Move::Repair(exchange) => both.repair(*exchange),
        Move::Pivot(exchange) => both.pivot(*exchange),
        Move::StaleSwitch(switches) => both.stale_switch(switches),
        other => both.switch(other.switches()),
    }
}

fn with_ending(StepWords { headline, sentence, reasons }: StepWords, is_solved: bool) -> StepWords {
    let end = say!(
        "Every edge of σ is sharp and none is violated, so the game is solved (Theorem 4.3 of the \
         paper)."
    );
    StepWords {
        headline: say!("{}{}", headline, if is_solved { ": solved." } else { "." }),
        sentence,
        reasons: Prose::paragraph([reasons].into_iter().chain(is_solved.then_some(end))),
    }
}

/// What the board shows of a parity or mean-payoff game, before any reduction.
pub(crate) fn game_as_given(goal: &Goal) -> &'static str {
    match goal {
        Goal::Parity(_) => {
            "Each vertex shows its priority, and who wins from there. The thick edges are winning \
             moves."
        }
        Goal::MeanPayoff(_) | Goal::EdgeMeanPayoff(_) => {
            "Each vertex shows the mean weight that best play from there earns. The thick edges are \
             best moves."
        }
    }
}

pub(crate) fn solution_table(game: &Game, solution: &Solution) -> Table {
    let has_actions = game.has_actions();
    let row = |vertex| {
        let edge = solution.best_move(vertex);
        let best = match game.action(edge).filter(|_| has_actions) {
            Some(action) => action.to_owned().into(),
            None => move_at(game, edge),
        };
        vec![
            Prose::from(vertex),
            game.mover(vertex).name().into(),
            solution.value(vertex).into(),
            best,
        ]
    };
    let head = match has_actions {
        true => &["State", "Owner", "Value", "Best action"],
        false => &["Vertex", "Owner", "Value", "Optimal move"],
    };
    Table { head, rows: game.listed_vertices().into_iter().map(row).collect() }
}

/// A strategy's edge as a table shows it. A chance vertex has no move.
fn move_at(game: &Game, edge: EdgeId) -> Prose {
    if game.is_draw(edge) { "none".into() } else { edge.into() }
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
