//! Chance vertices and their draws.

use super::draw_table::DrawTable;
use super::graph::Game;
use super::id::{EdgeId, VertexId};
use super::owner::Owner;
use super::player::Player;
use crate::number::Fraction;

impl Game {
    /// Whether the edge at this vertex is drawn at random. The vertex is then worth the mean of its
    /// successors.
    ///
    /// ```
    /// use sharpedge::{Fraction, GameBuilder, Player};
    ///
    /// let mut builder = GameBuilder::new(Fraction::new(1, 2));
    /// let (a, out) = (builder.add_vertex("a", Player::Max), builder.add_vertex("out", Player::Max));
    /// let coin = builder.add_chance_vertex("coin");
    /// let toss = builder.add_edge(a, coin, 3);
    /// builder.add_edge(out, out, 0);
    /// let heads = builder.add_draw(coin, a, Fraction::new(1, 2));
    /// builder.add_draw(coin, out, Fraction::new(1, 2));
    /// let game = builder.build()?;
    ///
    /// assert!(game.has_chance() && game.is_chance(coin) && !game.is_chance(a));
    /// assert_eq!((game.probability(heads), game.probability(toss)), (Some(&Fraction::new(1, 2)), None));
    /// assert_eq!(sharpedge::solve(&game)?.values(), [4, 0, 2].map(Fraction::from));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn is_chance(&self, vertex: VertexId) -> bool {
        self.mover(vertex) == Owner::Chance
    }

    /// Whether the game has a [chance vertex](Self::is_chance).
    pub fn has_chance(&self) -> bool {
        self.draws.is_some()
    }

    /// The probability of an edge that leaves a chance vertex. Such a draw pays nothing and takes no
    /// time: its weight is 0 and its discount is 1.
    pub fn probability(&self, edge: EdgeId) -> Option<&Fraction> {
        let data = self.edge(edge);
        data.is_draw.then_some(&data.weight)
    }

    /// The name of the action that an edge stands for, in a game that was read from a table.
    pub fn action(&self, edge: EdgeId) -> Option<&str> {
        self.actions.get(edge.index())?.as_deref()
    }

    pub(crate) fn is_draw(&self, edge: EdgeId) -> bool {
        self.edge(edge).is_draw
    }

    /// The draws as flat arrays, if the game has chance.
    pub(crate) fn draw_table(&self) -> Option<&DrawTable> {
        self.draws.as_deref()
    }

    /// The vertices of Max and of Min.
    pub(crate) fn players_vertices(&self) -> impl Iterator<Item = VertexId> + Clone {
        self.vertices().filter(|&vertex| !self.is_chance(vertex))
    }

    /// The players' edges, which are all but the draws. Each has an inequation.
    pub(crate) fn choices(&self) -> impl Iterator<Item = EdgeId> + Clone {
        self.edges().filter(|&edge| !self.is_draw(edge))
    }

    /// [`Game::moves`], with a chance vertex's first draw standing for all. A joint strategy holds
    /// that draw, so that it has an edge for every vertex.
    pub(crate) fn strategy_moves(&self) -> Vec<Vec<EdgeId>> {
        let mut moves = self.moves();
        for vertex in self.vertices().filter(|&vertex| self.is_chance(vertex)) {
            moves[vertex].truncate(1);
        }
        moves
    }

    /// The target and the probability of each draw at a vertex. A player's vertex has none.
    pub(crate) fn draws_at(&self, vertex: VertexId) -> impl Iterator<Item = (VertexId, &Fraction)> {
        let edges = self.draw_table().into_iter().flat_map(move |table| table.edges_from(vertex));
        edges.filter_map(|&edge| Some((self.target(edge), self.probability(edge)?)))
    }

    /// What a chance vertex is worth, if its successors are worth what `values` says.
    pub(crate) fn mean(&self, vertex: VertexId, values: &[Fraction]) -> Fraction {
        self.draws_at(vertex).fold(Fraction::ZERO, |sum, (next, odds)| odds * &values[next] + &sum)
    }

    /// The player of a decision process, which is a game in which the other has no vertex.
    pub(crate) fn only_player(&self) -> Option<Player> {
        let mut owners = self.vertices().filter_map(|vertex| self.mover(vertex).player());
        owners.next().filter(|&first| owners.all(|owner| owner == first))
    }

    /// About how many bits an exact value can take. Without chance, a play multiplies the discounts
    /// along it, and adds up weights whose denominators may all differ. With chance, a value is a
    /// ratio of determinants, to which each draw adds its common denominator too.
    pub(crate) fn value_bits(&self) -> usize {
        let spread = |vertex| {
            let common = Fraction::common_denominator(self.draws_at(vertex).map(|draw| draw.1));
            2 * (common.bits() - Fraction::ONE.bits())
        };
        let spreads: Vec<_> = self.vertices().map(spread).collect();
        let mut most = vec![0; spreads.len()];
        for edge in self.choices() {
            let own = self.discount(edge).bits() + self.weight(edge).bits();
            most[self.source(edge)] = most[self.source(edge)].max(own + spreads[self.target(edge)]);
        }
        let nested = self.draw_table().into_iter().flat_map(|table| &table.nested);
        most.iter().chain(nested.map(|&vertex| &spreads[vertex])).sum()
    }
}
