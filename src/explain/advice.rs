//! Words for working by hand: the moves on offer, objections, hints, and verdicts on a check.

use super::{Prose, Table, no_corner, say};
use crate::analysis::by_hand::{Choice, Objection, Turn};
use crate::analysis::probe::{Standing, standing};
use crate::game::EdgeId;
use crate::solve::{Inequations, Move, NoBasis, NoCorner, Order, Snapshot};

/// A choice, with the numbers that decide it.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Offer {
    pub edge: EdgeId,
    pub choice: Choice,
    pub is_move: bool,
    /// The cells after the edge, in the order of the headings in [`LEAVING`] or [`SWITCHING`].
    pub cells: [Prose; 3],
}

pub(crate) const LEAVING: [&str; 4] = ["Basis edge", "Multiplier", "Enters", "Objective"];
pub(crate) const SWITCHING: [&str; 4] = ["Other edge", "Offset", "σ's offset", "Objective"];

/// One offer for each basis edge.
pub(crate) fn leavings(turn: &Turn) -> Vec<Offer> {
    let offer = |edge: EdgeId| {
        let enters = turn.entering(edge).map_or("none".into(), |blocker| blocker.edge.into());
        offer(turn, edge, Choice::Leave(edge), [(&turn.state.multipliers[edge]).into(), enters])
    };
    turn.state.position().basis.into_iter().map(offer).collect()
}

/// One offer for each edge outside σ.
pub(crate) fn switchings(turn: &Turn) -> Vec<Offer> {
    let state = &turn.state;
    let offer = |edge: EdgeId| {
        let chosen = Some(state.strategy[state.h.rows[edge].source()]).filter(|&e| e != edge)?;
        let offsets = [edge, chosen].map(|edge| Prose::from(&state.offsets[edge]));
        Some(offer(turn, edge, Choice::SwitchTo(edge), offsets))
    };
    state.h.edges().filter_map(offer).collect()
}

fn offer(turn: &Turn, edge: EdgeId, choice: Choice, [first, second]: [Prose; 2]) -> Offer {
    let now = turn.state.objective();
    let effect = match turn.outcome(choice) {
        Some(then) if then < now => say!("falls to {}", &then),
        Some(then) if then > now => say!("rises to {}", &then),
        None if turn.state.multipliers[edge].is_positive() => say!("only rises"),
        _ => say!("stays"),
    };
    Offer { edge, choice, is_move: turn.consider(choice).is_ok(), cells: [first, second, effect] }
}

/// The edges in the way of a basis edge that goes slack, nearest first.
pub(crate) fn ratio_test(turn: &Turn, leaves: EdgeId) -> Table {
    let first = turn.entering(leaves).map(|blocker| blocker.edge);
    let mut blockers = turn.state.blockers(leaves);
    blockers.sort_by_key(|blocker| (blocker.distance.clone(), Some(blocker.edge) != first));
    let rows = blockers.iter().map(|blocker| {
        let enters = if Some(blocker.edge) == first { ", so it enters" } else { "" };
        let (offset, ratio) =
            (&turn.state.offsets[blocker.edge], say!("{}{}", &blocker.distance, enters));
        vec![blocker.edge.into(), offset.into(), (&blocker.rate).into(), ratio]
    });
    Table { head: &["In the way", "Offset", "Falls at rate", "Ratio"], rows: rows.collect() }
}

pub(crate) fn objection(turn: &Turn, objection: &Objection) -> Prose {
    let offsets = &turn.state.offsets;
    match *objection {
        Objection::Solved => say!("The objective is 0: the game is solved, and no move is left."),
        Objection::Draw(edge) => {
            say!(
                "{} is drawn by chance. It has no inequation, so it is in no basis and no strategy.",
                edge
            )
        }
        Objection::NotInBasis(edge) => {
            say!("{} cannot leave, because it is not in the basis.", edge)
        }
        Objection::NoDescent(edge, ref multiplier) => say!(
            "Letting {} go slack would {} the objective, because its multiplier is {}. Only an \
             edge with a negative multiplier is worth letting go.",
            edge,
            if multiplier.is_zero() { "not change" } else { "raise" },
            multiplier
        ),
        Objection::AlreadyChosen(edge) => say!("The strategy σ takes {} already.", edge),
        Objection::LargerOffset { from, to } => say!(
            "Switching to {} would raise the objective: its offset is {}, against {} for {}.",
            to,
            &offsets[to],
            &offsets[from],
            from
        ),
    }
}

/// What the solver would do, unless switches alone finish, and the edge to look at.
pub(crate) fn hint(turn: &Turn, order: Order) -> (Prose, Option<EdgeId>) {
    let step = match turn.consider(Choice::Solver(order)) {
        Ok(step) => step,
        Err(reason) => return (objection(turn, &reason), None),
    };
    if let Some(switches) = turn.last_switches() {
        let edges = || switches.iter().map(|switch| switch.to);
        let words = say!(
            "Every vertex has a sharp edge, so these values are the game's already. No pivot is \
             needed: switches alone finish. Switch to {}.",
            Prose::list(edges())
        );
        return (words, edges().next());
    }
    let to = step.switches().first().map(|switch| switch.to);
    let words = match (&step, step.exchange()) {
        (_, Some(pivot)) => say!(
            "The multiplier of {} is {}, so the objective falls as it goes slack. Let it leave.",
            pivot.leaves,
            &turn.state.multipliers[pivot.leaves]
        ),
        (Move::Switch(_), _) => {
            say!(
                "{} has a smaller offset than σ's edge at its vertex. Switch to it.",
                Prose::list(to)
            )
        }
        _ => say!(
            "Nothing lowers the objective at once. Switch to {}, whose offset equals that of σ's \
             edge, and watch the multipliers.",
            Prose::list(to)
        ),
    };
    (words, step.exchange().map(|pivot| pivot.leaves).or(to))
}

/// What a check by hand has found: in a word or two, and in full.
pub(crate) fn verdict(
    h: &Inequations,
    checked: Result<&Snapshot, NoBasis>,
) -> (&'static str, Prose) {
    let at = match checked {
        Ok(at) => at,
        Err(fault) => {
            let word =
                if matches!(fault, NoBasis::Dependent(_)) { "dependent" } else { "no basis" };
            return (
                word,
                say!("These edges are no basis: {}.", no_corner(&NoCorner::NoBasis(fault))),
            );
        }
    };
    let with_offset = |&edge: &EdgeId| say!("{} (offset {})", edge, &at.offsets[edge]);
    let (word, finding) = match standing(h, at) {
        Standing::Violates => (
            "violated",
            say!(
                "violates {}, so it is no solution of H, and no corner",
                Prose::list(at.violated().iter().map(with_offset))
            ),
        ),
        Standing::Solution => (
            "not the value",
            say!(
                "violates no edge, so it is a solution of H. It is no corner, as its sharp edges hold no basis"
            ),
        ),
        Standing::Corner => (
            "a corner, not the value",
            say!(
                "violates no edge and makes a basis sharp, so it is a corner. Some vertex has no sharp edge, so it is not the game's value"
            ),
        ),
        Standing::Value => (
            "the game's value",
            say!("is a corner with a sharp edge at every vertex, so it is the value of the game"),
        ),
    };
    let valuation = Prose::valuation(&at.values);
    (
        word,
        say!(
            "The valuation {} {}. The objective of σ is {} here.",
            valuation,
            finding,
            &at.objective
        ),
    )
}
