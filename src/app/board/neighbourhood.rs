//! One vertex and its neighbours, which the board shows of a game that is too large to draw.

use std::collections::BTreeSet;

use kurbo::Point;

use super::drawn::DrawnBoard;
use crate::game::{Draft, DraftEdge, DraftVertex, EdgeId, Entry, Marks, VertexId};
use crate::number::Notation;
use crate::render::{Appearance, Content, Decoration, Geometry, Ink};
use crate::session::{AnswerKind, SentFraction, SolvedGame};

/// The most successors, and the most predecessors, that are drawn.
const NEIGHBOURS: usize = 6;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Neighbourhood {
    pub(super) board: DrawnBoard,
    /// Which of the game's vertices each drawn one is.
    pub vertices: Vec<VertexId>,
    pub caption: String,
    pub(super) kind: AnswerKind,
    notation: Notation,
}

impl Neighbourhood {
    /// Lays out some of the vertex's predecessors on its left and some of its successors on its
    /// right. Best moves are chosen first.
    pub(super) fn new(solved: &SolvedGame, centre: VertexId, notation: Notation) -> Self {
        let is_best = |edge: EdgeId| {
            solved.strategy[solved.edges[edge].0] == edge
                && solved.has_good_move(solved.edges[edge].0)
        };
        let some = |touches: fn((VertexId, VertexId), VertexId) -> bool| {
            let mut edges: Vec<_> = (0..solved.edges.len())
                .map(EdgeId::new)
                .filter(|&e| touches(solved.edges[e], centre))
                .collect();
            edges.sort_by_key(|&edge| !is_best(edge));
            let count = edges.len();
            edges.truncate(NEIGHBOURS);
            (edges, count)
        };
        let (out, outs) = some(|(source, _), centre| source == centre);
        let (into, intos) = some(|(source, target), centre| target == centre && source != centre);
        let right: BTreeSet<_> =
            out.iter().map(|&e| solved.edges[e].1).filter(|&v| v != centre).collect();
        let left: BTreeSet<_> =
            into.iter().map(|&e| solved.edges[e].0).filter(|v| !right.contains(v)).collect();
        let column = |x: f64, count: usize| {
            (0..count).map(move |k| Point::new(x, 115.0 * (k as f64 - (count as f64 - 1.0) / 2.0)))
        };
        let positions: Vec<_> = column(0.0, 1)
            .chain(column(270.0, right.len()))
            .chain(column(-270.0, left.len()))
            .collect();
        let vertices: Vec<_> = [centre].into_iter().chain(right).chain(left).collect();
        let mut edges = [out, into].concat();
        // Parallel edges are numbered in the order of the file.
        edges.sort();

        let local = |vertex| VertexId::new(vertices.iter().position(|&v| v == vertex).unwrap_or(0));
        let vertex = |&v: &VertexId| DraftVertex {
            name: solved.names[v].clone(),
            owner: Some(solved.owners[v]),
            position: None,
            span: 0..0,
        };
        let entry = |number: &SentFraction| Entry::Good(number.get());
        let shared = solved.discounts.first().filter(|_| solved.discounts.len() == 1);
        let is_draw = |edge: EdgeId| solved.owners[solved.edges[edge].0].player().is_none();
        let edge = |&e: &EdgeId| DraftEdge {
            source: local(solved.edges[e].0),
            target: local(solved.edges[e].1),
            weight: solved.weights.get(e.index()).map_or(Entry::Good(0.into()), entry),
            is_draw: is_draw(e),
            discount: solved
                .discounts
                .get(e.index())
                .filter(|_| shared.is_none() && !is_draw(e))
                .map(entry),
            marks: Marks::default(),
            span: 0..0,
        };
        let draft = Draft {
            discount: shared.map(entry),
            vertices: vertices.iter().map(vertex).collect(),
            edges: edges.iter().map(edge).collect(),
            actions: edges.iter().map(|&e| solved.action(e).map(Into::into)).collect(),
            ..Draft::default()
        };
        let best = draft.edge_ids().filter(|&drawn| is_best(edges[drawn])).collect();
        let decoration = Decoration {
            thick: Some((best, Ink::Sharp)),
            hides_weights: solved.weights.is_empty(),
            captions: vertices.iter().map(|&v| solved.answer(v, notation).text).collect(),
            ..Decoration::default()
        };
        let name = &solved.names[centre];
        let caption = match (edges.len(), outs + intos) {
            (shown, all) if shown < all => format!("Around {name}: {shown} of its {all} edges."),
            _ => format!("Around {name}: all its edges."),
        } + " Pick a vertex to move on.";
        let plain = Appearance::plain(notation);
        let appearance =
            Appearance { decoration: Some(&decoration), names_discount: true, ..plain };
        let board =
            DrawnBoard::of(Geometry::new(&draft, &positions), Content::new(&draft, appearance));
        Self { board, vertices, caption, kind: solved.kind(), notation }
    }

    pub(super) fn is_of(&self, centre: VertexId, notation: Notation) -> bool {
        (self.vertices[0], self.notation) == (centre, notation)
    }
}
