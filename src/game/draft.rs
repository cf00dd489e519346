//! A game in the making, which may have problems and can still be drawn.

use std::sync::Arc;

use petgraph::graph::DiGraph;
use unicode_width::UnicodeWidthChar;

use super::draw_table::DrawTable;
use super::entry::Entry;
use super::graph::{EdgeData, VertexData, node};
use super::{EdgeId, Game, Marks, Owner, Problem, ProblemKind, Span, Subject, VertexId, quote};
use crate::number::{Fraction, TypedNumbers};

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct DraftVertex {
    pub name: String,
    /// `None` for a vertex that an edge names and nothing declares.
    pub owner: Option<Owner>,
    pub position: Option<[f64; 2]>,
    /// Where the vertex's name stands in its declaration, or else where it is first used.
    pub span: Span,
}

impl DraftVertex {
    /// A vertex that comes from no text.
    pub fn new(name: impl Into<String>, owner: impl Into<Owner>) -> Self {
        Self { name: name.into(), owner: Some(owner.into()), position: None, span: 0..0 }
    }

    /// What is wrong with a name, if anything is.
    pub fn name_problem(name: &str) -> Option<Problem> {
        if name.chars().all(|c| c.is_whitespace() || c.width() == Some(0)) {
            return Some(Problem::new("A vertex needs a name.", "Give it one, such as `a`."));
        }
        let cause = || format!("The name {} holds a control character.", quote(name));
        name.contains(char::is_control).then(|| Problem::new(cause(), "Take that character out."))
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct DraftEdge {
    pub source: VertexId,
    pub target: VertexId,
    /// The edge's weight or, if it is a draw, its probability.
    pub weight: Entry,
    /// Whether the edge was given a probability, as the edges of a chance vertex must be.
    pub is_draw: bool,
    /// The edge's own discount, if it does not take the draft's.
    pub discount: Option<Entry>,
    pub marks: Marks,
    /// The text from the name of the edge's source to the name of its target.
    pub span: Span,
}

impl DraftEdge {
    /// An edge that comes from no text, and takes the draft's discount.
    pub fn new(source: VertexId, target: VertexId, weight: Fraction) -> Self {
        let (weight, marks) = (Entry::Good(weight), Marks::default());
        Self { source, target, weight, is_draw: false, discount: None, marks, span: 0..0 }
    }

    /// A draw that comes from no text.
    pub fn draw(source: VertexId, target: VertexId, probability: Fraction) -> Self {
        Self { is_draw: true, ..Self::new(source, target, probability) }
    }

    /// Whether this is a player's edge with no discount of its own.
    pub fn shares_discount(&self) -> bool {
        !self.is_draw && self.discount.is_none()
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Draft {
    /// The discount of the edges that name none.
    pub discount: Option<Entry>,
    pub vertices: Vec<DraftVertex>,
    pub edges: Vec<DraftEdge>,
    /// The name of each edge's action. The list ends early if no later edge has one.
    pub actions: Vec<Option<Arc<str>>>,
    /// What a file calls each vertex besides its name. The list ends early if no later vertex has a
    /// title.
    pub titles: Vec<Option<Arc<str>>>,
    /// What a file calls each edge. Unlike an action, such a title never stands in an answer.
    pub edge_titles: Vec<Option<Arc<str>>>,
    /// The faults. They are in the order of the text once [`Draft::checked_graph`] has run.
    pub problems: Vec<Problem>,
    /// What is allowed, but looks like a slip.
    pub doubts: Vec<Problem>,
    /// How the draft's text spells the weights and discounts.
    pub typed: TypedNumbers,
}

impl Draft {
    /// A reader keeps no more problems than this, so that a wrong file cannot fill the memory.
    pub const MOST_PROBLEMS: usize = 10_000;

    /// The problem of a game that has grown to this size, if that is past the limits.
    pub fn oversize(vertices: usize, edges: usize) -> Option<Problem> {
        const MOST: (usize, usize) = (5_000_000, 20_000_000);
        (vertices > MOST.0 || edges > MOST.1).then(|| {
            let cause =
                format!("The game is past the limit of {} vertices and {} edges.", MOST.0, MOST.1);
            Problem::new(cause, "Solve the parts that do not lead to each other one by one.")
        })
    }

    pub fn report(&mut self, problem: Problem) {
        if self.problems.len() < Self::MOST_PROBLEMS {
            self.problems.push(problem);
        }
    }

    /// Records a doubt, unless one with the same cause is recorded already.
    pub fn doubt(&mut self, doubt: Problem) {
        const MOST: usize = 10;
        if self.doubts.len() < MOST && self.doubts.iter().all(|known| known.cause != doubt.cause) {
            self.doubts.push(doubt);
        }
    }

    pub fn sorted(mut self) -> Self {
        self.problems.sort_by_key(|problem| problem.span.as_ref().map(|span| span.start));
        self
    }

    /// A discount that every edge has as its own becomes the shared one.
    pub fn share_common_discount(&mut self) {
        let mut choices = self.edges.iter().filter(|edge| !edge.is_draw);
        let first = choices.next().and_then(|edge| edge.discount.clone());
        if first.is_some() && choices.all(|edge| edge.discount == first) {
            for edge in &mut self.edges {
                edge.discount = None;
            }
            self.discount = first;
        }
    }

    /// Gives each vertex with no move a loop of weight 0, after all the other edges.
    pub fn add_loops(&mut self) {
        // Such a loop is worth 0 at any discount.
        let half = Entry::Good(Fraction::new(1, 2));
        let discount = self.discount.is_none().then_some(half);
        let is_players = |&vertex: &VertexId| self.vertices[vertex].owner != Some(Owner::Chance);
        for vertex in self.stuck().into_iter().filter(is_players).collect::<Vec<_>>() {
            self.edges.push(DraftEdge {
                discount: discount.clone(),
                span: self.vertices[vertex].span.clone(),
                ..DraftEdge::new(vertex, vertex, Fraction::ZERO)
            });
        }
    }

    /// The game, if the draft has no problem.
    pub fn to_game(&self) -> Option<Game> {
        let vertices = self.vertices.iter().map(|vertex| (vertex.name.clone(), vertex.owner));
        self.game_on(vertices, self.positions())
    }

    /// [`Draft::to_game`] in less memory, as the names move and the vertices are freed first.
    pub fn into_game(mut self) -> Option<Game> {
        let positions = self.positions();
        let vertices = std::mem::take(&mut self.vertices).into_iter();
        self.game_on(vertices.map(|vertex| (vertex.name, vertex.owner)), positions)
    }

    fn game_on(
        &self,
        vertices: impl ExactSizeIterator<Item = (String, Option<Owner>)>,
        positions: Vec<Option<[f64; 2]>>,
    ) -> Option<Game> {
        if !self.problems.is_empty() {
            return None;
        }
        let mut graph = DiGraph::with_capacity(vertices.len(), self.edges.len());
        for (name, owner) in vertices {
            graph.add_node(VertexData { name, owner: owner? });
        }
        for edge in &self.edges {
            let discount = match edge.is_draw {
                true => &Fraction::ONE,
                false => edge.discount.as_ref().or(self.discount.as_ref())?.number()?,
            };
            let data = EdgeData {
                weight: edge.weight.number()?.clone(),
                is_draw: edge.is_draw,
                discount: discount.clone(),
                shares_discount: edge.shares_discount(),
                marks: edge.marks,
            };
            graph.add_edge(node(edge.source), node(edge.target), data);
        }
        let owners = || graph.node_weights().map(|vertex| vertex.owner);
        let draws = owners().any(|owner| owner == Owner::Chance).then(|| {
            let odds = |data: &EdgeData| if data.is_draw { data.weight.to_f64() } else { 1.0 };
            let edges = self.edges.iter().zip(graph.raw_edges());
            let edges = edges.map(|(edge, raw)| (edge.source, edge.target, odds(&raw.weight)));
            Arc::new(DrawTable::new(owners().collect(), edges))
        });
        Some(Game {
            graph,
            positions,
            is_open: self.is_open(),
            draws,
            actions: self.actions.clone(),
            titles: self.titles.clone(),
            edge_titles: self.edge_titles.clone(),
        })
    }

    pub fn is_open(&self) -> bool {
        self.sample().is_some()
    }

    /// The number that stands in for the shared discount, if that is left open and some edge takes it.
    pub fn sample(&self) -> Option<&Fraction> {
        let is_taken = || self.edges.iter().any(DraftEdge::shares_discount);
        self.discount.as_ref().filter(|shared| shared.is_open() && is_taken())?.number()
    }

    fn positions(&self) -> Vec<Option<[f64; 2]>> {
        let positions = || self.vertices.iter().map(|vertex| vertex.position);
        if positions().any(|at| at.is_some()) { positions().collect() } else { Vec::new() }
    }

    /// The draft that gives this game.
    pub fn of(game: &Game) -> Self {
        let entry = if game.has_open_discount() { Entry::Open } else { Entry::Good };
        let vertex = |id: VertexId| DraftVertex {
            position: game.positions.get(id.index()).copied().flatten(),
            ..DraftVertex::new(game.name(id), game.mover(id))
        };
        let edge = |id| DraftEdge {
            discount: (!game.shares_discount(id) && !game.is_draw(id))
                .then(|| Entry::Good(game.discount(id).clone())),
            marks: game.marks(id),
            is_draw: game.is_draw(id),
            ..DraftEdge::new(game.source(id), game.target(id), game.edge(id).weight.clone())
        };
        Self {
            discount: game.shared_discount().cloned().map(entry),
            vertices: game.vertices().map(vertex).collect(),
            edges: game.edges().map(edge).collect(),
            actions: game.actions.clone(),
            titles: game.titles.clone(),
            edge_titles: game.edge_titles.clone(),
            ..Self::default()
        }
    }

    pub fn vertex_ids(&self) -> impl Iterator<Item = VertexId> + use<> {
        (0..self.vertices.len()).map(VertexId::new)
    }

    pub fn edge_ids(&self) -> impl Iterator<Item = EdgeId> + use<> {
        (0..self.edges.len()).map(EdgeId::new)
    }

    pub fn vertex_named(&self, name: &str) -> Option<VertexId> {
        self.vertex_ids().find(|&id| self.vertices[id].name == name)
    }

    /// An edge's number from 1 among the edges with the same ends, if there are several.
    pub fn parallel_rank(&self, edge: EdgeId) -> Option<usize> {
        let ends = |edge: &DraftEdge| (edge.source, edge.target);
        let count =
            |edges: &[_]| edges.iter().filter(|e| ends(e) == ends(&self.edges[edge])).count();
        (count(&self.edges) > 1).then(|| count(&self.edges[..=edge.index()]))
    }

    pub fn has(&self, subject: Subject) -> bool {
        match subject {
            Subject::Vertex(vertex) => vertex.index() < self.vertices.len(),
            Subject::Edge(edge) => edge.index() < self.edges.len(),
        }
    }

    pub fn problems_of(&self, subject: Subject) -> impl Iterator<Item = &Problem> {
        self.problems.iter().filter(move |problem| problem.subject == Some(subject))
    }

    pub fn stuck(&self) -> Vec<VertexId> {
        let mut has_move = vec![false; self.vertices.len()];
        for edge in &self.edges {
            has_move[edge.source] = true;
        }
        // An undeclared vertex is most often a typing slip, and has a problem of its own.
        let stuck = |&id: &VertexId| !has_move[id] && self.vertices[id].owner.is_some();
        self.vertex_ids().filter(stuck).collect()
    }

    /// The problem of the first edge with no discount. One line mends every such edge.
    pub fn missing_discount(&self, mend: &str) -> Option<Problem> {
        let lacks = |&id: &EdgeId| self.discount.is_none() && self.edges[id].shares_discount();
        let problem = |id: EdgeId| {
            Problem::new("This edge has no discount.", mend)
                .of_kind(ProblemKind::NoDiscount)
                .at(self.edges[id].span.clone())
                .about(Subject::Edge(id))
        };
        self.edge_ids().find(lacks).map(problem)
    }
}
