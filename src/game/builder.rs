//! Makes a game in code.

use foldhash::HashSet;

use super::draft::{Draft, DraftEdge, DraftVertex};
use super::entry::Entry;
use super::{EdgeId, Game, Owner, Player, Problem, ProblemKind, Subject, VertexId, quote};
use crate::number::Fraction;

/// Makes a [`Game`] one vertex and edge at a time. The ids that it gives out are those of the game.
///
/// ```
/// use sharpedge::{Fraction, GameBuilder, Player};
///
/// let mut builder = GameBuilder::new(Fraction::new(1, 2));
/// let a = builder.add_vertex("a", Player::Min);
/// let b = builder.add_vertex("b", Player::Max);
/// builder.add_edge(a, a, 1);
/// let stay = builder.add_edge(b, b, 0);
/// let leave = builder.add_edge(b, a, 0);
/// builder.set_discount(stay, Fraction::new(1, 3));
/// builder.mark_start(stay);
/// builder.mark_corner(stay);
/// builder.mark_corner(leave);
/// let game = builder.build()?;
///
/// assert_eq!(sharpedge::solve(&game)?.best_move(b), leave);
/// assert_eq!(sharpedge::Stepper::new(&game).current().basis(), [stay, leave]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct GameBuilder {
    draft: Draft,
}

/// Why some vertices and edges are not a game. It prints the cause and the way to mend it.
///
/// ```
/// let mut builder = sharpedge::GameBuilder::new(0);
/// let a = builder.add_vertex("a", sharpedge::Player::Max);
///
/// let error = builder.build().unwrap_err();
/// assert!(error.to_string().starts_with("The vertex `a` has no move."));
/// assert_eq!(error.kind(), sharpedge::ProblemKind::DeadEnd);
/// assert_eq!((error.vertex(), error.edge()), (Some(a), None));
/// ```
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{} {}", .0.cause, .0.mend)]
pub struct BuildError(Box<Problem>);

impl BuildError {
    /// What sort of fault the error is.
    pub fn kind(&self) -> ProblemKind {
        self.0.kind
    }

    /// The vertex that is at fault, if the fault is a vertex's.
    pub fn vertex(&self) -> Option<VertexId> {
        if let Some(Subject::Vertex(vertex)) = self.0.subject { Some(vertex) } else { None }
    }

    /// The edge that is at fault, if the fault is an edge's.
    pub fn edge(&self) -> Option<EdgeId> {
        if let Some(Subject::Edge(edge)) = self.0.subject { Some(edge) } else { None }
    }
}

impl GameBuilder {
    /// An empty game, whose edges have this discount unless they are given their own.
    pub fn new(discount: impl Into<Fraction>) -> Self {
        Self { draft: Draft { discount: Some(Entry::Good(discount.into())), ..Draft::default() } }
    }

    /// Adds a vertex. Its name must differ from all others.
    pub fn add_vertex(&mut self, name: impl Into<String>, owner: Player) -> VertexId {
        self.draft.vertices.push(DraftVertex::new(name, owner));
        VertexId::new(self.draft.vertices.len() - 1)
    }

    /// Adds a vertex at which the edge is drawn at random. [`Game::is_chance`] has an example.
    pub fn add_chance_vertex(&mut self, name: impl Into<String>) -> VertexId {
        self.draft.vertices.push(DraftVertex::new(name, Owner::Chance));
        VertexId::new(self.draft.vertices.len() - 1)
    }

    /// Adds an edge from a chance vertex. The probabilities at each must add up to 1. Those that
    /// miss it by at most 1/100,000 are taken for rounded, and scaled.
    ///
    /// # Panics
    ///
    /// If an end is no vertex of this builder.
    pub fn add_draw(
        &mut self,
        source: VertexId,
        target: VertexId,
        probability: impl Into<Fraction>,
    ) -> EdgeId {
        let edge = self.add_edge(source, target, probability);
        self.draft.edges[edge].is_draw = true;
        edge
    }

    /// Adds an edge, which pays its weight to Max. Loops and parallel edges are allowed.
    ///
    /// # Panics
    ///
    /// If an end is no vertex of this builder.
    pub fn add_edge(
        &mut self,
        source: VertexId,
        target: VertexId,
        weight: impl Into<Fraction>,
    ) -> EdgeId {
        let last = source.max(target);
        assert!(last.index() < self.draft.vertices.len(), "{last:?} is not of this builder");
        self.draft.edges.push(DraftEdge::new(source, target, weight.into()));
        EdgeId::new(self.draft.edges.len() - 1)
    }

    /// Gives an edge a discount of its own.
    pub fn set_discount(&mut self, edge: EdgeId, discount: impl Into<Fraction>) {
        self.draft.edges[edge].discount = Some(Entry::Good(discount.into()));
    }

    /// Puts an edge into the first joint strategy. A vertex with no such edge takes its first.
    pub fn mark_start(&mut self, edge: EdgeId) {
        self.draft.edges[edge].marks.start = true;
    }

    /// Puts an edge into the basis at which a [`Stepper`](crate::Stepper) begins. The marks are
    /// passed over unless the marked edges are a corner.
    pub fn mark_corner(&mut self, edge: EdgeId) {
        self.draft.edges[edge].marks.corner = true;
    }

    /// The finished game.
    ///
    /// # Errors
    ///
    /// If there is no vertex, if a vertex has no move or two `start` marks, if a name is empty or
    /// taken, if a discount is not in [0, 1), if probabilities are negative, on a player's edge or do not
    /// add up, or if some draws never reach a player's vertex.
    pub fn build(self) -> Result<Game, BuildError> {
        let own = self.empty().or_else(|| self.bad_name()).or_else(|| self.bad_discount());
        let draft = self.draft.checked_graph();
        match own.or_else(|| draft.problems.first().cloned()) {
            Some(problem) => Err(BuildError(problem.into())),
            None => Ok(draft.into_game().expect("a draft with no problem is a game")),
        }
    }

    pub(super) fn share_common_discount(&mut self) {
        self.draft.share_common_discount();
    }

    fn empty(&self) -> Option<Problem> {
        let problem = || Problem::new("The game is empty.", "Add a vertex, and give it a move.");
        self.draft.vertices.is_empty().then(|| problem().of_kind(ProblemKind::Empty))
    }

    fn bad_name(&self) -> Option<Problem> {
        let mut names = HashSet::default();
        self.draft.vertex_ids().zip(&self.draft.vertices).find_map(
            |(id, DraftVertex { name, .. })| {
                let taken = || {
                    let cause = format!("Two vertices are named {}.", quote(name));
                    Problem::new(cause, "Give each vertex a name of its own.")
                };
                let problem =
                    DraftVertex::name_problem(name).or((!names.insert(name)).then(taken))?;
                Some(problem.of_kind(ProblemKind::BadName).about(Subject::Vertex(id)))
            },
        )
    }

    fn bad_discount(&self) -> Option<Problem> {
        let Draft { discount: shared, vertices, edges, .. } = &self.draft;
        self.draft.edge_ids().zip(edges).filter(|(_, edge)| !edge.is_draw).find_map(|(id, edge)| {
            let discount = edge.discount.as_ref().or(shared.as_ref())?.number()?;
            (!(Fraction::ZERO..Fraction::ONE).contains(discount)).then(|| {
                let ends =
                    format!("{} → {}", vertices[edge.source].name, vertices[edge.target].name);
                Problem::new(
                    format!("The discount {discount} of {} is out of range.", quote(&ends)),
                    "Give one that is at least 0 and less than 1.",
                )
                .of_kind(ProblemKind::BadDiscount)
                .about(Subject::Edge(id))
            })
        })
    }
}
