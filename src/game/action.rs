//! The names that a file gives beyond those of the vertices: to the actions of a decision process,
//! to vertices that are known by an id, and to edges.

use super::{Draft, DraftVertex, EdgeId, Game, Problem, VertexId};

impl Draft {
    /// The action of a loop that was added to a table.
    pub const STAY: &'static str = "stay";

    pub fn action(&self, edge: EdgeId) -> Option<&str> {
        self.actions.get(edge.index())?.as_deref()
    }

    pub fn title(&self, vertex: VertexId) -> Option<&str> {
        self.titles.get(vertex.index())?.as_deref()
    }

    pub fn set_title(&mut self, vertex: VertexId, title: &str) {
        self.titles.resize(self.titles.len().max(vertex.index() + 1), None);
        self.titles[vertex] = Some(title.into());
    }

    pub fn edge_title(&self, edge: EdgeId) -> Option<&str> {
        self.edge_titles.get(edge.index())?.as_deref()
    }

    pub fn set_edge_title(&mut self, edge: EdgeId, title: &str) {
        self.edge_titles.resize(self.edge_titles.len().max(edge.index() + 1), None);
        self.edge_titles[edge] = Some(title.into());
    }

    /// What is wrong with the name of an action, if anything is.
    pub fn action_problem(name: &str) -> Option<Problem> {
        match name.trim() {
            "" => Some(Problem::new("An action needs a name.", "Give it one, such as `wait`.")),
            _ => DraftVertex::name_problem(name),
        }
    }
}

/// The name of the chance vertex that draws an action's outcome. Primes follow if it is taken.
pub(crate) fn outcome_name(state: &str, action: &str) -> String {
    [state, "/", action].concat()
}

/// A vertex's name, and its title if it has one: `v0 (start)`.
pub(crate) fn titled(name: &str, title: Option<&str>) -> String {
    title.map_or_else(|| name.into(), |title| format!("{name} ({title})"))
}

impl Game {
    pub(crate) fn title(&self, vertex: VertexId) -> Option<&str> {
        self.titles.get(vertex.index())?.as_deref()
    }

    /// Whether every edge of a player has an action, as in a game from a table.
    pub(crate) fn has_actions(&self) -> bool {
        !self.actions.is_empty() && self.choices().all(|edge| self.action(edge).is_some())
    }

    /// The vertices that an answer lists: all but those that only draw an action's outcome.
    pub(crate) fn listed_vertices(&self) -> Vec<VertexId> {
        let mut is_listed = vec![true; self.vertices().len()];
        let has_actions = self.has_actions();
        for edge in self.choices().take_while(|_| has_actions) {
            let (state, target) = (self.name(self.source(edge)), self.target(edge));
            let rest =
                self.name(target).strip_prefix(state).and_then(|rest| rest.strip_prefix('/'));
            let primes = rest.and_then(|rest| rest.strip_prefix(self.action(edge)?));
            let is_outcome = primes.is_some_and(|primes| primes.bytes().all(|byte| byte == b'\''));
            is_listed[target] &= !(is_outcome && self.is_chance(target));
        }
        self.vertices().filter(|&vertex| is_listed[vertex]).collect()
    }
}
