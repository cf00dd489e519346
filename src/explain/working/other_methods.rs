//! The working of the black box, strategy improvement and value iteration.

use super::dictionary::Dictionary;
use super::lines::{Premise, WorkedLine, WorkedPart};
use super::title::PartTitle;
use super::{corner, start, switch};
use crate::analysis::algebra::{Equation, edges};
use crate::explain::other_methods::{plays_out, replier};
use crate::explain::{Prose, say};
use crate::game::{EdgeId, Game, Player};
use crate::solve::{Measure, Snapshot, Trace};

pub(super) fn start(trace: &Trace, at: &Snapshot) -> Vec<WorkedPart> {
    let game = &*trace.game;
    if trace.options.measure() == Measure::Residual {
        return vec![worths(game, at, PartTitle::BestEdges, "best")];
    }
    let mut parts = played_out(game, at, Prose::default());
    if trace.options.measure() == Measure::Objective {
        parts.push(start::objective(game, at));
    }
    parts
}

pub(super) fn lp_call(game: &Game, after: &Snapshot) -> Vec<WorkedPart> {
    let mut values = corner::values(game, after, PartTitle::Values);
    let given = say!(
        "The black box shows no working, but its answer can be checked. It has the basis {}.",
        Prose::list(after.basis.iter().copied())
    );
    values.passages.insert(0, given.into());
    let why = say!("No multiplier is negative, so no corner has a lower objective.");
    vec![
        values,
        corner::first_offsets(game, after, &after.chosen()),
        Dictionary::new(game, after).summary(PartTitle::Optimality, why),
    ]
}

pub(super) fn evaluation(trace: &Trace, after: &Snapshot) -> Vec<WorkedPart> {
    let verdict = match replier(trace).filter(|_| !plays_out(trace)) {
        Some(player) => {
            say!("No edge of {} is violated, so no reply is better than this one.", player.name())
        }
        None => corner::outlook(after),
    };
    played_out(&trace.game, after, verdict)
}

pub(super) fn improvement(trace: &Trace, before: &Snapshot, after: &Snapshot) -> Vec<WorkedPart> {
    let (game, player) = (&*trace.game, trace.improver());
    let own = game.players_vertices().filter(|&vertex| game.owner(vertex) == player).collect();
    let rule = say!(
        "An edge with a negative offset is a better move. Each vertex of {} takes its lowest.",
        player.name()
    );
    vec![switch::comparison(game, before, after, own, rule)]
}

pub(super) fn round(game: &Game, before: &Snapshot, after: &Snapshot) -> Vec<WorkedPart> {
    vec![
        worths(game, before, PartTitle::NewValues, "new value"),
        worths(game, after, PartTitle::NewBestEdges, "best"),
    ]
}

/// The values and the offsets where the basis is the joint strategy.
fn played_out(game: &Game, at: &Snapshot, verdict: Prose) -> Vec<WorkedPart> {
    let mut values = corner::values(game, at, PartTitle::Values);
    values.passages.insert(0, say!("The basis is the edges that the players take.").into());
    let mut offsets = corner::first_offsets(game, at, &[]);
    offsets.passages.extend((!verdict.is_empty()).then(|| verdict.into()));
    vec![values, offsets]
}

/// What each edge is worth at some values. The best at each vertex gets the remark.
fn worths(game: &Game, at: &Snapshot, title: PartTitle, remark: &'static str) -> WorkedPart {
    let values = corner::numbers(at);
    let line = |edge: EdgeId| {
        let worth = Equation::of(edges::worth(game, edge)).worked_out(&values);
        let line = WorkedLine::of(edge).formula(worth);
        if at.strategy[game.source(edge)] == edge { line.words(remark).chosen(true) } else { line }
    };
    let how = say!(
        "An edge is worth its weight, plus its discount times the value of its target. At each \
         vertex, {}.",
        match game.only_player() {
            Some(Player::Max) => "Max takes the most",
            Some(Player::Min) => "Min takes the least",
            None => "Max takes the most and Min the least",
        }
    );
    let mean = game.has_chance().then(|| say!("A chance vertex stands for the mean of its ends."));
    let how = Prose::paragraph([how].into_iter().chain(mean));
    let lines = Premise::at(at)
        .lines(game.moves().into_iter().flatten().filter(|&edge| !game.is_draw(edge)).map(line));
    WorkedPart::new(title, [how.into(), lines])
}
