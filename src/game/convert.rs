//! From and to petgraph.

use petgraph::Directed;
use petgraph::graph::DiGraph;
use petgraph::visit::{
    EdgeRef, GraphProp, IntoEdgeReferences, IntoNodeReferences, NodeIndexable, NodeRef,
};

use super::{BuildError, EdgeId, Game, GameBuilder, Owner, Player, VertexId};
use crate::number::Fraction;

/// The numbers on an edge, for [`Game::from_graph_with_chance`], which has an example.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum EdgeNumbers {
    /// An edge that a player may choose.
    Choice {
        /// What the edge pays to Max.
        weight: Fraction,
        /// The factor on all that is paid after the edge.
        discount: Fraction,
    },
    /// An edge of a chance vertex.
    Draw {
        /// How likely the edge is to be drawn.
        probability: Fraction,
    },
}

impl Game {
    /// The game on any directed graph of petgraph's. `vertex` gives each node its name and owner,
    /// and `edge` gives each edge its weight and discount. A discount that all edges have becomes
    /// the [shared one](Game::shared_discount).
    ///
    /// Vertices and edges are numbered in the order in which the graph lists them. So in a
    /// `DiGraph`, a node and its vertex have the same `index()`, as do the edges.
    ///
    /// ```
    /// use sharpedge::petgraph::graph::DiGraph;
    /// use sharpedge::{Fraction, Game, Player};
    ///
    /// let mut graph = DiGraph::<Player, i64>::new();
    /// let (a, b) = (graph.add_node(Player::Max), graph.add_node(Player::Min));
    /// graph.add_edge(a, b, 3);
    /// graph.add_edge(b, a, 0);
    ///
    /// let game = Game::from_graph(
    ///     &graph,
    ///     |(node, &owner)| (format!("v{}", node.index()), owner),
    ///     |edge| ((*edge.weight()).into(), Fraction::new(1, 2)),
    /// )?;
    /// assert_eq!(sharpedge::solve(&game)?.values()[a.index()], 4.into());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// The errors of [`GameBuilder::build`].
    pub fn from_graph<G>(
        graph: G,
        mut vertex: impl FnMut(G::NodeRef) -> (String, Player),
        mut edge: impl FnMut(G::EdgeRef) -> (Fraction, Fraction),
    ) -> Result<Self, BuildError>
    where
        G: IntoNodeReferences + IntoEdgeReferences + NodeIndexable + GraphProp<EdgeType = Directed>,
    {
        let vertex = |node| {
            let (name, player) = vertex(node);
            (name, player.into())
        };
        let edge = |given| {
            let (weight, discount) = edge(given);
            EdgeNumbers::Choice { weight, discount }
        };
        Self::from_graph_with_chance(graph, vertex, edge)
    }

    /// [`Game::from_graph`] for a game that may have chance vertices. Each edge of a player is an
    /// [`EdgeNumbers::Choice`], and each edge of a chance vertex is an [`EdgeNumbers::Draw`].
    ///
    /// ```
    /// use sharpedge::petgraph::graph::DiGraph;
    /// use sharpedge::{EdgeNumbers, Fraction, Game, Owner};
    ///
    /// let half = Fraction::new(1, 2);
    /// let pays = |weight: i64| EdgeNumbers::Choice { weight: weight.into(), discount: half.clone() };
    /// let draw = EdgeNumbers::Draw { probability: half.clone() };
    ///
    /// let mut graph = DiGraph::<Owner, EdgeNumbers>::new();
    /// let [a, out, coin] = [Owner::Max, Owner::Max, Owner::Chance].map(|owner| graph.add_node(owner));
    /// graph.add_edge(a, coin, pays(3));
    /// graph.add_edge(out, out, pays(0));
    /// graph.add_edge(coin, a, draw.clone());
    /// graph.add_edge(coin, out, draw);
    ///
    /// let game = Game::from_graph_with_chance(
    ///     &graph,
    ///     |(node, &owner)| (format!("v{}", node.index()), owner),
    ///     |edge| edge.weight().clone(),
    /// )?;
    /// assert_eq!(sharpedge::solve(&game)?.values()[a.index()], 4.into());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// The errors of [`GameBuilder::build`].
    pub fn from_graph_with_chance<G>(
        graph: G,
        mut vertex: impl FnMut(G::NodeRef) -> (String, Owner),
        mut edge: impl FnMut(G::EdgeRef) -> EdgeNumbers,
    ) -> Result<Self, BuildError>
    where
        G: IntoNodeReferences + IntoEdgeReferences + NodeIndexable + GraphProp<EdgeType = Directed>,
    {
        let mut builder = GameBuilder::new(Fraction::ZERO);
        let mut ids = vec![VertexId::new(0); graph.node_bound()];
        for node in graph.node_references() {
            let (name, owner) = vertex(node);
            ids[graph.to_index(node.id())] = match owner.player() {
                Some(player) => builder.add_vertex(name, player),
                None => builder.add_chance_vertex(name),
            };
        }
        for given in graph.edge_references() {
            let [source, target] = [given.source(), given.target()].map(|v| ids[graph.to_index(v)]);
            match edge(given) {
                EdgeNumbers::Choice { weight, discount } => {
                    let id = builder.add_edge(source, target, weight);
                    builder.set_discount(id, discount);
                }
                EdgeNumbers::Draw { probability } => {
                    builder.add_draw(source, target, probability);
                }
            }
        }
        builder.share_common_discount();
        builder.build()
    }

    /// The game's graph, in which each node and edge holds its id and has the same `index()`.
    /// petgraph's `map` turns the ids into whatever is wanted.
    ///
    /// ```
    /// use sharpedge::petgraph::algo::kosaraju_scc;
    ///
    /// let game: sharpedge::Game = "discount 0 \n max a \n min b \n a -> b 3 \n b -> b 0".parse()?;
    /// let graph = game.to_graph().map(|_, &v| game.name(v), |_, &e| game.weight(e).to_f64());
    /// assert_eq!(kosaraju_scc(&graph).len(), 2);
    /// # Ok::<(), sharpedge::ReadError>(())
    /// ```
    pub fn to_graph(&self) -> DiGraph<VertexId, EdgeId> {
        self.graph.map(|node, _| VertexId::new(node.index()), |edge, _| EdgeId::new(edge.index()))
    }
}
