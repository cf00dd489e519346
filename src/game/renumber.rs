//! Puts a draft's vertices in another order, or leaves some out.

use super::{Draft, EdgeId, Subject, VertexId};

impl Draft {
    /// Keeps these vertices, in this order, and the edges between them. Returns the new id of each
    /// vertex that was kept. The draft must have no titles yet.
    pub fn keep_vertices(&mut self, kept: &[VertexId]) -> Vec<VertexId> {
        let mut old: Vec<_> = std::mem::take(&mut self.vertices).into_iter().map(Some).collect();
        let mut new_ids = vec![None; old.len()];
        for &vertex in kept {
            new_ids[vertex] = Some(VertexId::new(self.vertices.len()));
            self.vertices.extend(old[vertex].take());
        }
        self.keep_edges(&|draft, edge| {
            let edge = &draft.edges[edge];
            new_ids[edge.source].and(new_ids[edge.target]).is_some()
        });
        self.problems.retain_mut(|problem| match &mut problem.subject {
            Some(Subject::Vertex(vertex)) => new_ids[*vertex].map(|new| *vertex = new).is_some(),
            _ => true,
        });
        let new_ids: Vec<_> = new_ids.iter().map(|id| id.unwrap_or(VertexId::new(0))).collect();
        for edge in &mut self.edges {
            (edge.source, edge.target) = (new_ids[edge.source], new_ids[edge.target]);
        }
        new_ids
    }

    /// Takes out the edges that `keeps` refuses, with their names and their problems.
    pub fn keep_edges(&mut self, keeps: &dyn Fn(&Self, EdgeId) -> bool) {
        let kept: Vec<_> = self.edge_ids().filter(|&edge| keeps(self, edge)).collect();
        if kept.len() == self.edges.len() {
            return;
        }
        self.problems.retain_mut(|problem| match &mut problem.subject {
            Some(Subject::Edge(edge)) => {
                kept.binary_search(edge).map(|at| *edge = EdgeId::new(at)).is_ok()
            }
            _ => true,
        });
        for names in [&mut self.actions, &mut self.edge_titles] {
            *names = kept.iter().map_while(|edge| names.get(edge.index()).cloned()).collect();
        }
        self.edges = kept.iter().map(|&edge| self.edges[edge].clone()).collect();
    }
}
