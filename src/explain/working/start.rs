//! The working of the start: how a first corner is found, and its numbers.

use super::dictionary::objective_lines;
use super::lines::{Passage, Premise, WorkedLine, WorkedPart};
use super::title::PartTitle;
use super::{corner, repair};
use crate::explain::{Prose, say};
use crate::game::{EdgeId, Game};
use crate::solve::{CornerSearch, Exchange, FirstCorner, Move, Simplex, Snapshot, Trace};

/// On more vertices than this, the repairs of the search are listed and not worked.
const WORKED: usize = 8;

pub(super) fn parts(trace: &Trace, at: &Snapshot) -> Vec<WorkedPart> {
    let game = &*trace.game;
    vec![
        WorkedPart::new(PartTitle::FirstBasis, first_basis(trace, at)),
        corner::values(game, at, PartTitle::Values),
        corner::first_offsets(game, at, &at.chosen()),
        objective(game, at),
    ]
}

/// The part that gives the objective, as a function of the values and as a number.
pub(super) fn objective(game: &Game, at: &Snapshot) -> WorkedPart {
    let passages = [
        say!("The objective adds up the offsets of σ's edges. As a function of the values:").into(),
        objective_lines(game, at),
        say!("At these values:").into(),
        Premise::at(at).lines([corner::objective_here(at)]),
        corner::outlook(at).into(),
    ];
    WorkedPart::new(PartTitle::Objective, passages)
}

fn first_basis(trace: &Trace, at: &Snapshot) -> Vec<Passage> {
    let basis = Prose::list(at.basis.iter().copied());
    let whose = if trace.game.has_chance() { " of players" } else { "" };
    let lead = say!(
        "A basis is as many edges as there are vertices{}, whose equations fix the values.",
        whose
    );
    if trace.options.first_corner == FirstCorner::Repair && at.basis == sorted(&at.chosen()) {
        let why = say!(
            "{} One edge from each vertex always does, so begin with σ's own: {}. While an edge is \
             violated, the next step repairs it.",
            lead,
            basis
        );
        return vec![why.into()];
    }
    let search = CornerSearch::new(&trace.h);
    let marked = trace.game.edges().filter(|&edge| trace.game.marks(edge).corner);
    let given = match marked.eq(at.basis.iter().copied()) {
        true => say!("The game marks {} as its first corner.", basis.clone()),
        false if search.corner.position().basis != at.basis => {
            say!("This run was begun at {}.", basis.clone())
        }
        false => {
            let result = say!("So the first corner has the basis {}.", basis);
            let found = way_to_corner(trace, &search, search.step_back);
            return [lead.into()].into_iter().chain(found).chain([result.into()]).collect();
        }
    };
    let aside = WorkedPart::new(PartTitle::CornerSearch, way_to_corner(trace, &search, None));
    vec![Prose::paragraph([lead, given]).into(), aside.into()]
}

fn way_to_corner(
    trace: &Trace,
    search: &CornerSearch,
    step_back: Option<Exchange>,
) -> Vec<Passage> {
    let outcome = match search.repairs.len() {
        0 => say!("Here no edge is violated, so that is a corner already."),
        count => say!(
            "While an edge is violated, repair it: let it enter the basis in place of another. \
             Here that takes {}.",
            Prose::count(count, "repair", "repairs")
        ),
    };
    let begin = say!(
        "One edge from each vertex is always a basis, so take each vertex's last: {}. {}",
        Prose::list(search.last_edges.iter().copied().filter(|&edge| !trace.game.is_draw(edge))),
        outcome
    );
    let mut passages = vec![begin.into()];
    if !search.repairs.is_empty() {
        passages.push(repairs(trace, search).into());
    }
    passages.extend(step_back.map(|Exchange { enters, leaves }| {
        Passage::from(say!(
            "That corner happens to be the game's value, which would leave nothing to watch. So \
             the run begins next door, with {} in place of {}.",
            enters,
            leaves
        ))
    }));
    passages
}

fn repairs(trace: &Trace, search: &CornerSearch) -> WorkedPart {
    let game = &*trace.game;
    let mut state = Simplex::at_strategy(&trace.h, &search.last_edges);
    let first = Snapshot::of(&state);
    let (mut rows, mut asides) = (Vec::new(), Vec::new());
    let is_worked = game.players_vertices().count() <= WORKED;
    if is_worked {
        asides.push(corner::values(game, &first, PartTitle::LastEdgesValues));
        asides.push(corner::offsets(game, &first, &[], PartTitle::LastEdgesOffsets));
    }
    for (number, &exchange) in (1..).zip(&search.repairs) {
        let Exchange { enters, leaves } = exchange;
        let row =
            WorkedLine { label: Prose::from(number), ..WorkedLine::about(vec![enters, leaves]) };
        rows.push(row.words(enters).words(&state.offsets[enters]).words(leaves));
        let before = is_worked.then(|| Snapshot::of(&state));
        state.apply(&Move::Repair(exchange));
        if let Some(before) = before {
            let parts = repair::parts(game, exchange, &before, &Snapshot::of(&state));
            asides.push(WorkedPart::new(
                PartTitle::Repair(number),
                parts.into_iter().map(Passage::from),
            ));
        }
    }
    let head = vec![say!("Repair"), say!("Enters"), say!("Offset"), say!("Leaves")];
    let how = say!(
        "The earliest violated edge enters. The edge that leaves is the one that adds least to the \
         objective, for which the last edges stand in for σ."
    );
    let passages = [how.into(), Premise::everywhere(&first).table(head, rows)];
    WorkedPart::new(
        PartTitle::Repairs,
        passages.into_iter().chain(asides.into_iter().map(Passage::from)),
    )
}

fn sorted(edges: &[EdgeId]) -> Vec<EdgeId> {
    let mut edges = edges.to_vec();
    edges.sort_unstable();
    edges
}
