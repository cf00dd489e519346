//! From a basis to its values, offsets and objective.

use super::lines::{Passage, Premise, WorkedLine, WorkedPart};
use super::title::PartTitle;
use crate::analysis::algebra::{
    Deduction, Equation, Expression, LinearForm, SolvedBasis, Unknown, edges,
};
use crate::explain::{Prose, say};
use crate::game::{EdgeId, Game, Player, VertexId};
use crate::solve::Snapshot;

pub(super) fn values(game: &Game, at: &Snapshot, title: PartTitle) -> WorkedPart {
    let how = say!(
        "Each basis edge is sharp, so it gives an equation. {}",
        match game.has_chance() {
            true => ELIMINATE,
            false =>
                "Go round a cycle until one value is left, solve for it, and work outward from there.",
        }
    );
    let solved = SolvedBasis::sharp(game, &at.basis);
    let passages = [how.into(), Premise::at(at).lines(deductions(&solved))];
    WorkedPart::new(title, passages.into_iter().chain(means(game, at)))
}

/// How the equations of a basis are solved in a game with chance.
pub(super) const ELIMINATE: &str = "For a chance vertex, write the mean of the players' vertices at \
    which its draws end. Then solve each equation for one value, put that into the later ones, and \
    go back up with the last.";

/// The value of each chance vertex, from those of the players' vertices.
fn means(game: &Game, at: &Snapshot) -> Vec<Passage> {
    let Some(table) = game.draw_table() else { return Vec::new() };
    let values = numbers(at);
    let line = |vertex: VertexId| {
        let mean = edges::mean(game, vertex).equals(edges::in_players_values(game, vertex));
        WorkedLine::about(table.edges_from(vertex).to_vec()).formula(mean.worked_out(&values))
    };
    let lines = Premise::at(at).lines(table.chance_vertices().map(line));
    vec![say!("Each chance vertex is the mean of its successors.").into(), lines]
}

pub(super) fn deductions(solved: &SolvedBasis) -> Vec<WorkedLine> {
    let line = |Deduction { edge, equations, goes_back }: &Deduction| {
        let mut line = WorkedLine::of(*edge);
        if *goes_back {
            line.label = say!("then");
        }
        for (place, equation) in equations.iter().enumerate() {
            line = if place == 0 { line } else { line.words("so") }.formula(equation.clone());
        }
        line
    };
    solved.deductions.iter().map(line).collect()
}

/// Every offset, with the step's own edges marked.
pub(super) fn offsets(
    game: &Game,
    at: &Snapshot,
    marked: &[EdgeId],
    title: PartTitle,
) -> WorkedPart {
    let values = numbers(at);
    let line = |edge: EdgeId| {
        let line = WorkedLine::of(edge).formula(offset(game, edge).worked_out(&values));
        let is_violated = at.offsets[edge].is_negative();
        let line = if is_violated { line.words("violated") } else { line };
        line.chosen(is_violated || marked.contains(&edge))
    };
    let outside = game.choices().filter(|&edge| !at.in_basis(edge));
    let verdict = match at.violated().is_empty() {
        true => say!("The basis edges have offset 0. No offset is negative, so this is a corner."),
        false => say!("The basis edges have offset 0. With a negative offset, this is no corner."),
    };
    let lines = Premise::at(at).lines(outside.map(line));
    WorkedPart::new(title, [lines, verdict.into()])
}

/// The part that [`offsets`] gives, led by a sentence that says what an offset is.
pub(super) fn first_offsets(game: &Game, at: &Snapshot, marked: &[EdgeId]) -> WorkedPart {
    let mut part = offsets(game, at, marked, PartTitle::Offsets);
    part.passages.insert(0, what_an_offset_is(game).into());
    part
}

pub(super) fn what_an_offset_is(game: &Game) -> Prose {
    let rule = match game.only_player() {
        Some(Player::Max) => "At a Max vertex, an offset is the value less what the edge is worth.",
        Some(Player::Min) => "At a Min vertex, an offset is what the edge is worth less the value.",
        None => {
            "At a Max vertex, an offset is the value less what the edge is worth; at a Min \
                 vertex, it is the other way round."
        }
    };
    let first = Prose::offset(EdgeId::new(0));
    say!("Call the offset of the game's first edge {}, and so on. {}", first, rule)
}

/// The definition of an edge's offset, such as `s₂ = b − (0 + 1/2·b)`.
pub(super) fn offset(game: &Game, edge: EdgeId) -> Equation {
    Equation::of(Unknown::Offset(edge)).equals(edges::offset(game, edge))
}

/// The objective as a sum of offsets, such as `f = s₁ + s₂`.
pub(super) fn objective(at: &Snapshot) -> Equation {
    let offsets = at.chosen().into_iter().map(|edge| Unknown::Offset(edge).into());
    Equation::of(Unknown::Objective).equals(Expression::total(offsets))
}

/// The objective worked out at a step, such as `f = s₁ + s₂ = 0 + 1/2 = 1/2`.
pub(super) fn objective_here(at: &Snapshot) -> WorkedLine {
    let numbers = Expression::total(at.chosen().into_iter().map(|edge| (&at.offsets[edge]).into()));
    WorkedLine::about(at.chosen()).formula(objective(at).equals(numbers).tidied())
}

pub(super) fn numbers(at: &Snapshot) -> Vec<LinearForm> {
    at.values.iter().cloned().map(LinearForm::number).collect()
}

/// The sentence that says that the game is solved, or nothing if the run goes on.
pub(super) fn outlook(at: &Snapshot) -> Prose {
    match at.is_solved() {
        true => say!("The objective is 0 at a corner, so these are the game's values."),
        false => Prose::default(),
    }
}
