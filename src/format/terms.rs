//! The terms in which an answer is given: states and actions for a table, and vertices and moves
//! for any other game.

use crate::game::{EdgeId, Game, VertexId, titled};

#[derive(Clone)]
pub(crate) struct AnswerTerms<'g> {
    game: &'g Game,
    /// The vertices that the answer is about.
    pub vertices: Vec<VertexId>,
    has_actions: bool,
    names_owners: bool,
}

impl<'g> AnswerTerms<'g> {
    pub fn of(game: &'g Game) -> Self {
        let (vertices, has_actions) = (game.listed_vertices(), game.has_actions());
        let has_one_owner =
            vertices.windows(2).all(|pair| game.mover(pair[0]) == game.mover(pair[1]));
        Self { game, vertices, has_actions, names_owners: !(has_actions && has_one_owner) }
    }

    /// Each vertex's name, with the action or else the successor that a strategy takes there. A
    /// chance vertex has no move, and is left out.
    pub fn moves(&self, strategy: &[EdgeId]) -> Vec<(&'g str, &'g str)> {
        let game = self.game;
        let named = |edge: EdgeId| {
            let action = game.action(edge).filter(|_| self.has_actions);
            (game.name(game.source(edge)), action.unwrap_or(game.name(game.target(edge))))
        };
        self.edges(strategy).into_iter().flatten().map(named).collect()
    }

    /// The strategy's edge at each listed vertex, with `None` at a chance vertex.
    pub fn edges(&self, strategy: &[EdgeId]) -> Vec<Option<EdgeId>> {
        let chosen = |&vertex: &VertexId| (!self.game.is_chance(vertex)).then(|| strategy[vertex]);
        self.vertices.iter().map(chosen).collect()
    }

    /// The header above [`Self::row`]. Only an exact answer calls its moves optimal.
    pub fn header(&self, is_exact: bool) -> Vec<String> {
        let (vertex, chosen) = match (self.has_actions, is_exact) {
            (true, true) => ("state", "best action"),
            (true, false) => ("state", "action"),
            (false, true) => ("vertex", "optimal move"),
            (false, false) => ("vertex", "move"),
        };
        self.cells([vertex, "owner", chosen, "value"].map(String::from))
    }

    pub fn row(&self, vertex: VertexId, strategy: &[EdgeId], value: String) -> Vec<String> {
        let (game, edge) = (self.game, strategy[vertex]);
        let chosen = match game.action(edge) {
            _ if game.is_chance(vertex) => String::new(),
            Some(action) if self.has_actions => action.into(),
            Some(action) => format!("{action}: {}", game.edge_name(edge)),
            None => game.edge_name(edge),
        };
        let name = titled(game.name(vertex), game.title(vertex));
        self.cells([name, game.mover(vertex).name().into(), chosen, value])
    }

    fn cells(&self, all: [String; 4]) -> Vec<String> {
        let mut cells = Vec::from(all);
        if !self.names_owners {
            cells.remove(1);
        }
        cells
    }
}

/// The name and the title of each vertex that has a title.
pub(super) fn titles(game: &Game) -> Vec<(&str, &str)> {
    game.vertices().filter_map(|vertex| Some((game.name(vertex), game.title(vertex)?))).collect()
}
