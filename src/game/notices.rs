//! What a reader had to assume about a file. These are doubts that need no mend.

use super::{Draft, Problem, ProblemKind, VertexId, quote};

impl Problem {
    pub fn is_assumption(&self) -> bool {
        use ProblemKind::{Assumed, DrawnOwners, OwnDiscounts, StuckWins};
        matches!(self.kind, Assumed | DrawnOwners | StuckWins | OwnDiscounts)
    }
}

impl Draft {
    pub fn assume(&mut self, what: impl Into<String>) {
        self.doubt(Problem::new(what, "").of_kind(ProblemKind::Assumed));
    }

    /// The names of some vertices for a sentence, with a count in place of all but the first few.
    pub fn listed(&self, vertices: &[VertexId]) -> String {
        const MOST: usize = 5;
        let name = |&vertex: &VertexId| quote(&self.vertices[vertex].name);
        let mut names: Vec<_> = vertices.iter().take(MOST).map(name).collect();
        names.extend((vertices.len() > MOST).then(|| format!("{} more", vertices.len() - MOST)));
        match names.split_last() {
            Some((last, others @ [_, ..])) => format!("{} and {last}", others.join(", ")),
            _ => names.concat(),
        }
    }
}
