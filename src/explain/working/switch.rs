//! The working of a switch: the offsets compared at each vertex.

use super::corner;
use super::dictionary::Dictionary;
use super::lines::{Passage, Premise, WorkedLine, WorkedPart};
use super::ties::Ties;
use super::title::PartTitle;
use crate::analysis::algebra::{Equation, Unknown};
use crate::explain::{MoveMaker, Prose, say};
use crate::game::{EdgeId, Game, VertexId};
use crate::solve::{Snapshot, Switch};

pub(super) fn parts(
    game: &Game,
    before: &Snapshot,
    after: &Snapshot,
    ties: &Ties,
) -> Vec<WorkedPart> {
    let dictionary = Dictionary::new(game, before);
    let switches = Switch::between(&before.strategy, &after.strategy);
    let is_stale = before.objective == after.objective;
    let mut parts = Vec::new();
    if dictionary.downhill().is_empty() {
        let why = say!("No multiplier is negative, so no pivot lowers the objective.");
        parts.push(dictionary.summary(PartTitle::NoPivot, why));
    }
    let rule = match (ties.maker, is_stale) {
        (MoveMaker::User, _) => say!("You may take any edge whose offset is no larger than σ's."),
        (_, false) => say!("Each vertex that has a smaller offset than σ's takes its smallest."),
        (_, true) => say!(
            "No offset is smaller than σ's. An equal one leaves the objective as it is, but can \
             change the multipliers."
        ),
    };
    let mut compared = comparison(game, before, after, game.players_vertices().collect(), rule);
    if is_stale && !switches.is_empty() {
        compared.passages.extend(within_basis(&dictionary, &switches).map(Passage::from));
        compared.passages.extend(ties.among_offsets(&dictionary, &switches).map(Passage::from));
    }
    parts.extend([compared, new_objective(game, after, is_stale)]);
    parts
}

/// What a single switch between two basis edges does to their multipliers.
fn within_basis(dictionary: &Dictionary<'_>, switches: &[Switch]) -> Option<Prose> {
    let &[Switch { at, to }] = switches else { return None };
    let from = dictionary.at.strategy[at];
    (dictionary.at.in_basis(from) && dictionary.at.in_basis(to)).then(|| {
        say!(
            "A switch between two basis edges takes 1 off the old edge's multiplier and adds it to \
             the new one's. So it pays to leave an edge whose multiplier is below 1; that of {} is {}.",
            from,
            &dictionary.multiplier(from)
        )
    })
}

/// At each of these vertices that has a choice, σ's offset against the best other one.
pub(super) fn comparison(
    game: &Game,
    before: &Snapshot,
    after: &Snapshot,
    mut vertices: Vec<VertexId>,
    rule: Prose,
) -> WorkedPart {
    let (moves, values, offsets) = (game.moves(), corner::numbers(before), &before.offsets);
    vertices.retain(|&vertex| moves[vertex].len() > 1);
    let switches = |vertex: VertexId| before.strategy[vertex] != after.strategy[vertex];
    let offset = |&edge: &EdgeId| {
        let (source, line) = (game.source(edge), WorkedLine::of(edge));
        let line = line.formula(corner::offset(game, edge).worked_out(&values));
        let line = if before.strategy[source] == edge { line.words("in σ") } else { line };
        line.chosen(switches(source) && after.strategy[source] == edge)
    };
    let row = |&vertex: &VertexId| {
        let (kept, taken) = (before.strategy[vertex], after.strategy[vertex]);
        let others = moves[vertex].iter().copied().filter(|&edge| edge != kept);
        let rival = others.min_by_key(|&edge| (edge != taken, &offsets[edge]))?;
        let compared = Equation::of(Unknown::Offset(kept))
            .equals(&offsets[kept])
            .related(offsets[kept].cmp(&offsets[rival]), &offsets[rival])
            .related(std::cmp::Ordering::Equal, Unknown::Offset(rival));
        let verdict = if switches(vertex) { say!("takes {}", taken) } else { say!("stays") };
        let line = WorkedLine { label: vertex.into(), ..WorkedLine::about(vec![kept, rival]) };
        Some(line.formula(compared).words(verdict).chosen(switches(vertex)))
    };
    let premise = Premise::at(before);
    let head = vec![say!("At"), say!("Offset in σ, and its rival"), say!("σ")];
    let passages = [
        corner::what_an_offset_is(game).into(),
        premise.lines(vertices.iter().flat_map(|&vertex| &moves[vertex]).map(offset)),
        rule.into(),
        premise.table(head, vertices.iter().filter_map(row).collect()),
    ];
    WorkedPart::new(PartTitle::OffsetsCompared, passages)
}

fn new_objective(game: &Game, after: &Snapshot, is_stale: bool) -> WorkedPart {
    if is_stale {
        let dictionary = Dictionary::new(game, after);
        let outlook = match &dictionary.downhill()[..] {
            [] => say!("No multiplier is negative yet, so another switch must follow."),
            edges => say!("Now a pivot is open: {} may leave.", Prose::list(edges.iter().copied())),
        };
        return dictionary.summary(PartTitle::NewObjective, outlook);
    }
    let passages = [
        say!("The values and the offsets stay. Add up those of σ's new edges.").into(),
        Premise::at(after).lines([corner::objective_here(after)]),
        corner::outlook(after).into(),
    ];
    WorkedPart::new(PartTitle::NewObjective, passages)
}
