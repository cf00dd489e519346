//! The problems of a draft that do not depend on its file's format.

use super::draft::Draft;
use super::odds::check_odds;
use super::{Owner, Problem, ProblemKind, Subject, VertexId, quote};

impl Draft {
    /// Adds the problems of the graph to those that its reader found. A missing discount is not
    /// among them, since only some games need one.
    pub fn checked_graph(mut self) -> Self {
        // On an edge, λ names the shared discount, which is open unless it is given.
        for edge in &mut self.edges {
            if let Some(open) = edge.discount.take_if(|own| own.is_open()) {
                self.discount.get_or_insert(open);
            }
        }
        if self.vertices.is_empty() && self.problems.is_empty() {
            self.problems.push(Problem::new(
                "The game is empty.",
                "Declare a vertex and give it a move, as in `max a` and `a -> a 1 discount 1/2`.",
            ).of_kind(ProblemKind::Empty));
        }
        check_odds(&mut self);
        let found = [self.dead_ends(), self.second_starts()];
        self.problems.extend(found.into_iter().flatten());
        self.sorted()
    }

    fn dead_ends(&self) -> Vec<Problem> {
        let problem = |id: VertexId| {
            let vertex = &self.vertices[id];
            if vertex.owner == Some(Owner::Chance) {
                let cause = format!("The chance vertex {} has no edge.", quote(&vertex.name));
                return Problem::new(cause, "Give it edges whose probabilities add up to 1.")
                    .of_kind(ProblemKind::NoDraws)
                    .at(vertex.span.clone())
                    .about(Subject::Vertex(id));
            }
            let cause = format!("The vertex {} has no move.", quote(&vertex.name));
            Problem::new(cause, "Give it an outgoing edge; a loop will do.")
                .of_kind(ProblemKind::DeadEnd)
                .at(vertex.span.clone())
                .about(Subject::Vertex(id))
        };
        self.stuck().into_iter().map(problem).collect()
    }

    fn second_starts(&self) -> Vec<Problem> {
        let mut has_start = vec![false; self.vertices.len()];
        let mut problems = Vec::new();
        for (id, edge) in self.edge_ids().zip(&self.edges) {
            if edge.marks.start && std::mem::replace(&mut has_start[edge.source], true) {
                let name = quote(&self.vertices[edge.source].name);
                let cause = format!("Two edges from {name} are marked `start`.");
                let mend = "A strategy takes one edge at a vertex: keep one of the marks.";
                let problem =
                    Problem::new(cause, mend).of_kind(ProblemKind::TwoStarts).at(edge.span.clone());
                problems.push(problem.about(Subject::Edge(id)));
            }
        }
        problems
    }
}
