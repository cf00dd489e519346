//! What can be wrong with the probabilities of a draft.

use super::draft::{Draft, DraftEdge};
use super::{EdgeId, Entry, Marks, Owner, Problem, ProblemKind, Subject, VertexId, quote};
use crate::number::Fraction;

/// Odds that miss 1 by at most one part in this many are taken for rounded ones.
const ROUNDING: i64 = 100_000;

impl Draft {
    /// Whether probabilities with this sum are taken for rounded ones.
    pub fn is_rounded_one(sum: &Fraction) -> bool {
        (sum - &Fraction::ONE).abs() <= Fraction::new(1, ROUNDING)
    }
}

impl Draft {
    pub fn has_chance(&self) -> bool {
        self.vertices.iter().any(|vertex| vertex.owner == Some(Owner::Chance))
    }

    /// The problem of a chance vertex whose probabilities do not add up to 1.
    pub fn uneven_odds(&self, vertex: VertexId) -> Option<&Problem> {
        self.problems_of(Subject::Vertex(vertex))
            .find(|problem| problem.kind == ProblemKind::UnevenOdds)
    }
}

pub(super) fn check_odds(draft: &mut Draft) {
    if !draft.has_chance() && !draft.edges.iter().any(|edge| edge.is_draw) {
        return;
    }
    // The sum at each chance vertex with an edge, unless one of its edges has a problem.
    let mut sums = vec![None; draft.vertices.len()];
    let mut is_spoilt = vec![false; draft.vertices.len()];
    // A reader may have reported uneven odds already, in its format's own terms.
    for problem in draft.problems.iter().filter(|problem| problem.kind == ProblemKind::UnevenOdds) {
        if let Some(Subject::Vertex(vertex)) = problem.subject {
            is_spoilt[vertex] = true;
        }
    }
    for id in draft.edge_ids() {
        let (problem, edge) = (misplaced(draft, id), &draft.edges[id]);
        match edge.weight.number().filter(|_| problem.is_none()) {
            Some(odds) if edge.is_draw => {
                sums[edge.source] = Some(sums[edge.source].take().unwrap_or(Fraction::ZERO) + odds);
            }
            Some(_) => {}
            None => is_spoilt[edge.source] = true,
        }
        if let Some(problem) = problem {
            draft.report(problem.at(edge.span.clone()).about(Subject::Edge(id)));
        }
    }
    for vertex in draft.vertex_ids() {
        sums[vertex].take_if(|sum| *sum == Fraction::ONE || is_spoilt[vertex]);
    }
    scale_or_refuse(draft, sums);
    for vertex in endless(draft).into_iter().filter(|&vertex| !is_spoilt[vertex]) {
        let name = quote(&draft.vertices[vertex].name);
        let cause = format!("The draws from {name} never end: they reach no vertex of a player.");
        let mend = "Let one of them lead to a vertex of Max or Min, with a probability above 0.";
        draft.report(at_vertex(
            draft,
            vertex,
            Problem::new(cause, mend).of_kind(ProblemKind::EndlessDraws),
        ));
    }
}

/// What an edge has that its source's kind does not allow.
fn misplaced(draft: &Draft, edge: EdgeId) -> Option<Problem> {
    let DraftEdge { source, weight, is_draw, discount, marks, .. } = &draft.edges[edge];
    let (owner, name) = (draft.vertices[*source].owner?, || quote(&draft.vertices[*source].name));
    let (cause, mend, kind) = match (owner == Owner::Chance, is_draw) {
        (false, false) => return None,
        (false, true) => (
            format!("This edge has a probability, but {} chooses at {}.", owner.name(), name()),
            "Give it a weight in its place, or let it leave a chance vertex.",
            ProblemKind::NoWeight,
        ),
        (true, false) => (
            format!("This edge leaves the chance vertex {}, and has no probability.", name()),
            "Give it a probability, as in `c -> a probability 1/3`. A weight belongs on the player's edge that leads here.",
            ProblemKind::NoProbability,
        ),
        (true, true) if discount.is_some() || *marks != Marks::default() => (
            format!(
                "This draw from {} has a discount or a mark, which only a player's edge can.",
                name()
            ),
            "Give it a probability and nothing else.",
            ProblemKind::MarkedDraw,
        ),
        (true, true) => (
            format!(
                "The probability {} at {} is negative.",
                quote(&weight.number().filter(|p| p.is_negative())?.spelled()),
                name()
            ),
            "Write a number from 0 to 1, such as 1/2.",
            ProblemKind::BadProbability,
        ),
    };
    Some(Problem::new(cause, mend).of_kind(kind))
}

/// Scales the probabilities that only miss 1 by rounding, and reports the others. `sums` has the
/// sum at each chance vertex where it is not 1.
fn scale_or_refuse(draft: &mut Draft, mut sums: Vec<Option<Fraction>>) {
    let is_far = |sum: &mut Fraction| !Draft::is_rounded_one(sum);
    let told = |draft: &Draft, vertex: VertexId, sum: &Fraction| {
        let name = quote(&draft.vertices[vertex].name);
        format!("The probabilities at {name} add up to {}, not to 1.", quote(&sum.spelled()))
    };
    for vertex in draft.vertex_ids() {
        if let Some(sum) = sums[vertex].take_if(is_far) {
            let mend = "Change them so that they add up to 1. Fractions such as 1/3 are exact.";
            let problem =
                Problem::new(told(draft, vertex, &sum), mend).of_kind(ProblemKind::UnevenOdds);
            draft.report(at_vertex(draft, vertex, problem));
        }
    }
    let mut rounded = draft.vertex_ids().filter_map(|v| Some((v, sums[v].as_ref()?)));
    let Some((first, sum)) = rounded.next() else { return };
    let notice = match rounded.count() {
        0 => "They are taken for rounded, and scaled to add up to 1.".into(),
        more => {
            format!("They are taken for rounded, and scaled to add up to 1, as at {more} more.")
        }
    };
    draft.doubt(at_vertex(draft, first, Problem::new(told(draft, first, sum), notice)));
    for edge in &mut draft.edges {
        if let (Some(sum), Entry::Good(odds)) = (&sums[edge.source], &mut edge.weight) {
            *odds = &*odds / sum;
        }
    }
}

/// The chance vertices from which no player's vertex can be reached. If there are none, a player's
/// vertex is reached for certain from everywhere. A vertex with no edge is left out, since it has a
/// problem of its own.
fn endless(draft: &Draft) -> Vec<VertexId> {
    let is_chance = |vertex: VertexId| draft.vertices[vertex].owner == Some(Owner::Chance);
    let mut ends = vec![true; draft.vertices.len()];
    for edge in draft.edges.iter().filter(|edge| is_chance(edge.source)) {
        ends[edge.source] = false;
    }
    let possible =
        draft.edges.iter().filter(|edge| !edge.weight.number().is_some_and(Fraction::is_zero));
    let mut between = Vec::new();
    for &DraftEdge { source, target, .. } in possible.filter(|edge| is_chance(edge.source)) {
        if ends[target] {
            ends[source] = true;
        } else {
            between.push((target, source));
        }
    }
    between.sort_unstable();
    let mut waiting: Vec<_> = between.iter().map(|pair| pair.0).filter(|&v| ends[v]).collect();
    waiting.dedup();
    while let Some(reached) = waiting.pop() {
        let from = between.partition_point(|pair| pair.0 < reached);
        for &(_, source) in between[from..].iter().take_while(|pair| pair.0 == reached) {
            if !std::mem::replace(&mut ends[source], true) {
                waiting.push(source);
            }
        }
    }
    draft.vertex_ids().filter(|&vertex| !ends[vertex]).collect()
}

fn at_vertex(draft: &Draft, vertex: VertexId, problem: Problem) -> Problem {
    problem.at(draft.vertices[vertex].span.clone()).about(Subject::Vertex(vertex))
}
