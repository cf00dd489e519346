//! Finds a vertex or an edge again after an edit. Their numbers are their places in the text, so
//! an edit can give one's number to another.

use crate::game::{Draft, EdgeId, Subject, VertexId};

/// Finds `subject` of the old draft in the new one. Returns `None` if it is gone, or if it cannot
/// be told from a parallel edge.
pub(super) fn renumbered(subject: Subject, old: &Draft, new: &Draft) -> Option<Subject> {
    match subject {
        _ if !old.has(subject) => None,
        Subject::Vertex(id) => vertex(id, old, new).map(Subject::Vertex),
        Subject::Edge(id) => edge(id, old, new).map(Subject::Edge),
    }
}

fn vertex(id: VertexId, old: &Draft, new: &Draft) -> Option<VertexId> {
    let is_renamed = || {
        old.vertices.len() == new.vertices.len()
            && old.vertex_named(&new.vertices[id].name).is_none()
    };
    new.vertex_named(&old.vertices[id].name).or_else(|| is_renamed().then_some(id))
}

fn edge(id: EdgeId, old: &Draft, new: &Draft) -> Option<EdgeId> {
    let was = &old.edges[id];
    let before = edges_between(old, was.source, was.target);
    let now = edges_between(new, vertex(was.source, old, new)?, vertex(was.target, old, new)?);
    if before.len() == now.len() {
        return Some(now[before.iter().position(|&other| other == id)?]);
    }
    let mut alike = now.into_iter().filter(|&other| {
        new.edges[other].weight == was.weight && new.edges[other].discount == was.discount
    });
    alike.next().filter(|_| alike.next().is_none())
}

fn edges_between(draft: &Draft, source: VertexId, target: VertexId) -> Vec<EdgeId> {
    let joins = |&id: &EdgeId| (draft.edges[id].source, draft.edges[id].target) == (source, target);
    draft.edge_ids().filter(joins).collect()
}
