//! A sweep in words.

use super::symbolic::{RootName, lambda_is};
use super::{Prose, say};
use crate::analysis::sweep::Piecewise;
use crate::game::{EdgeId, Game};
use crate::number::Formula;

pub(crate) const SWEEP_CERTIFIED: &str =
    "Certified: on the whole of each piece, no offset is negative and every optimal move is sharp.";

/// What a breakpoint is called, with enough places to tell it from its neighbours.
pub(crate) fn breakpoint_name(sweep: &Piecewise, number: usize) -> RootName {
    let around = sweep.breakpoints.iter().skip(number.saturating_sub(1)).take(3);
    RootName::new(&sweep.breakpoints[number], &around.collect::<Vec<_>>())
}

/// The range of a piece, such as `1/2 ≤ λ < 1`.
pub(crate) fn piece_formula(sweep: &Piecewise, piece: usize) -> Formula {
    let name = |number| breakpoint_name(sweep, number).short_formula();
    let from = piece.checked_sub(1).map_or(Formula::numeral(0), name).infix('≤', Formula::lambda());
    match piece < sweep.breakpoints.len() {
        true => from.infix('≤', name(piece)),
        false => from.infix('<', Formula::numeral(1)),
    }
}

/// The text of a [`piece_formula`].
pub(crate) fn piece_range(sweep: &Piecewise, piece: usize) -> String {
    piece_formula(sweep, piece).to_string()
}

/// The edges that are taken after a breakpoint, and not before it.
pub(crate) fn new_moves(sweep: &Piecewise, number: usize) -> Vec<EdgeId> {
    let [before, after] = [number, number + 1].map(|piece| sweep.pieces[piece].strategy());
    after.iter().zip(before).filter(|(new, old)| new != old).map(|(&new, _)| new).collect()
}

/// A move's name, such as `b → a`, or `wait at young` in a game whose moves are named actions.
pub(crate) fn move_name(game: &Game, edge: EdgeId) -> Prose {
    match game.has_actions() {
        true => say!("{} at {}", Prose::action(edge), game.source(edge)),
        false => edge.into(),
    }
}

/// The sentence for a breakpoint, such as "At λ = 1/2, the best move changes to b → a."
pub(crate) fn breakpoint_sentence(game: &Game, sweep: &Piecewise, number: usize) -> Prose {
    let (moves, name) = (new_moves(sweep, number), breakpoint_name(sweep, number));
    say!(
        "At {}{}, the best {}{} to {}.",
        lambda_is(name.value()),
        name.root_of().map(|polynomial| say!(", a root of {}", polynomial)).unwrap_or_default(),
        if game.has_actions() { "action" } else { "move" },
        if moves.len() == 1 { " changes" } else { "s change" },
        Prose::list(moves.into_iter().map(|edge| move_name(game, edge)))
    )
}

/// How many pieces there are, and from which discount the last strategies stay optimal.
pub(crate) fn sweep_summary(game: &Game, sweep: &Piecewise) -> Prose {
    if game.shared_discount().is_none() {
        return say!("Every edge has a discount of its own, so nothing depends on λ.");
    }
    let Some(last) = sweep.breakpoints.len().checked_sub(1) else {
        return say!("The same strategies are optimal for every λ.");
    };
    say!(
        "The optimal moves change {}. From {}, the same strategies stay optimal all the way to 1.",
        if last == 0 { say!("once") } else { say!("{} times", last + 1) },
        lambda_is(breakpoint_name(sweep, last).short_formula()),
    )
}
