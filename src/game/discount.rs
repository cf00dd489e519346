//! The shared discount λ: which edges take it, and the same game at another.

use super::graph::Game;
use super::id::EdgeId;
use crate::number::{Fraction, RationalFunction};

impl Game {
    /// The discount λ of the edges that have none of their own, if there are any.
    ///
    /// ```
    /// use sharpedge::{Fraction, Game};
    ///
    /// let game: Game = "discount λ \n max a \n a -> a 1 \n a -> a 2 discount 0".parse()?;
    /// assert!(game.has_open_discount());
    /// assert_eq!(game.shared_discount(), Some(&Fraction::new(1, 2)));
    /// assert_eq!(game.edges().filter(|&edge| game.shares_discount(edge)).count(), 1);
    ///
    /// let patient = game.with_discount(&Fraction::new(9, 10)).unwrap();
    /// assert_eq!(sharpedge::solve(&patient)?.values(), [10.into()]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn shared_discount(&self) -> Option<&Fraction> {
        self.edges().find(|&edge| self.shares_discount(edge)).map(|edge| self.discount(edge))
    }

    /// Whether an edge takes the shared discount, and has none of its own.
    pub fn shares_discount(&self, edge: EdgeId) -> bool {
        self.edge(edge).shares_discount
    }

    /// Whether the game's file says `discount λ`. Wherever a number is needed, λ is then 1/2, or
    /// 2/3 for `discount λ=2/3`.
    pub fn has_open_discount(&self) -> bool {
        self.is_open
    }

    /// The same game with another shared discount, if that lies in [0, 1).
    pub fn with_discount(&self, lambda: &Fraction) -> Option<Self> {
        (Fraction::ZERO..Fraction::ONE).contains(lambda).then(|| {
            let mut game = Self { is_open: false, ..self.clone() };
            for edge in game.graph.edge_weights_mut().filter(|edge| edge.shares_discount) {
                edge.discount = lambda.clone();
            }
            game
        })
    }

    /// Whether the same edges take the shared discount in both games.
    pub(crate) fn shares_alike(&self, other: &Self) -> bool {
        let shares = |game: &Self| Vec::from_iter(game.edges().map(|e| game.shares_discount(e)));
        shares(self) == shares(other)
    }

    /// Whether two games differ in nothing but the shared discount.
    pub(crate) fn is_same_but_for_lambda(&self, other: &Self) -> bool {
        let at_zero = |game: &Self| game.with_discount(&Fraction::ZERO);
        self.shares_alike(other) && at_zero(self) == at_zero(other)
    }

    /// An edge's discount as a function: λ, or its own.
    pub(crate) fn open_discount(&self, edge: EdgeId) -> RationalFunction {
        if self.shares_discount(edge) {
            RationalFunction::lambda()
        } else {
            self.discount(edge).into()
        }
    }
}
