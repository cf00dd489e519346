//! The values that make the edges of a basis sharp, as functions of λ.

use crate::game::{EdgeId, Game, Player, VertexId};
use crate::number::RationalFunction;

/// A constant plus a multiple of each of some values. No multiple is 0.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct OpenForm {
    pub constant: RationalFunction,
    pub terms: Vec<(VertexId, RationalFunction)>,
}

impl OpenForm {
    /// An edge's offset in terms of the values. A draw's offset is 0.
    pub fn offset(game: &Game, edge: EdgeId) -> Self {
        if game.is_draw(edge) {
            return Self::zero();
        }
        let source = game.source(edge);
        let sign = RationalFunction::whole(if game.owner(source) == Player::Max { 1 } else { -1 });
        let constant = -&(&sign * &game.weight(edge).into());
        let mut form = Self { constant, terms: vec![(source, sign.clone())] };
        form.add_term(game.target(edge), -&(&sign * &game.open_discount(edge)));
        form
    }

    /// The sum of the offsets of a joint strategy's edges, by the order of the vertices.
    pub fn objective(game: &Game, strategy: &[EdgeId]) -> Self {
        let mut sum = Self::zero();
        for &edge in strategy {
            sum.add(&RationalFunction::whole(1), &Self::offset(game, edge));
        }
        sum.terms.sort_by_key(|term| term.0);
        sum
    }

    pub fn at(&self, values: &[RationalFunction]) -> RationalFunction {
        let add = |sum, (vertex, factor): &(VertexId, _)| &sum + &(factor * &values[*vertex]);
        self.terms.iter().fold(self.constant.clone(), add)
    }

    fn zero() -> Self {
        Self { constant: RationalFunction::whole(0), terms: Vec::new() }
    }

    /// The mean of a chance vertex's successors, less its own value.
    fn gap_to_mean(game: &Game, vertex: VertexId) -> Self {
        let mut form = Self { terms: vec![(vertex, RationalFunction::whole(-1))], ..Self::zero() };
        for (next, odds) in game.draws_at(vertex) {
            form.add_term(next, odds.into());
        }
        form
    }

    fn add(&mut self, factor: &RationalFunction, other: &Self) {
        self.constant = &self.constant + &(factor * &other.constant);
        for (vertex, multiple) in &other.terms {
            self.add_term(*vertex, factor * multiple);
        }
    }

    fn add_term(&mut self, vertex: VertexId, multiple: RationalFunction) {
        let sum = self.take(vertex).map(|old| &old + &multiple).unwrap_or(multiple);
        self.terms.extend((!sum.is_zero()).then_some((vertex, sum)));
    }

    fn take(&mut self, vertex: VertexId) -> Option<RationalFunction> {
        let place = self.terms.iter().position(|term| term.0 == vertex)?;
        Some(self.terms.remove(place).1)
    }
}

pub(crate) struct BasisValues {
    pub values: Vec<RationalFunction>,
    /// What each equation was divided by. Their product is the determinant, up to its sign.
    pub divisors: Vec<RationalFunction>,
}

/// Solves "offset = 0" for the edges of a basis, with each chance vertex at the mean of its
/// successors, unless the equations are dependent at every λ.
///
/// The value that the fewest equations mention is eliminated first. So a tree is peeled from its
/// leaves, and a cycle is gone round once: O(n) operations on functions, if there is no chance.
pub(crate) fn basis_values(game: &Game, basis: &[EdgeId]) -> Option<BasisValues> {
    let sharp =
        basis.iter().filter(|&&edge| !game.is_draw(edge)).map(|&e| OpenForm::offset(game, e));
    let means =
        game.vertices().filter(|&v| game.is_chance(v)).map(|v| OpenForm::gap_to_mean(game, v));
    let mut equations: Vec<_> = sharp.chain(means).collect();
    let (mut solved, mut divisors) = (Vec::new(), Vec::new());
    for _ in game.vertices() {
        let mut mentions = vec![(0, 0); game.vertices().len()];
        for (place, equation) in equations.iter().enumerate() {
            for &(vertex, _) in &equation.terms {
                mentions[vertex] = (mentions[vertex].0 + 1, place);
            }
        }
        let vertex = game.vertices().filter(|&v| mentions[v].0 > 0).min_by_key(|&v| mentions[v])?;
        let mut equation = equations.swap_remove(mentions[vertex].1);
        let divisor = -&equation.take(vertex)?;
        for other in &mut equations {
            if let Some(multiple) = other.take(vertex) {
                other.add(&(&multiple / &divisor), &equation);
            }
        }
        solved.push((vertex, equation));
        divisors.push(divisor);
    }
    let mut values = vec![RationalFunction::whole(0); game.vertices().len()];
    for ((vertex, equation), divisor) in solved.iter().zip(&divisors).rev() {
        values[*vertex] = &equation.at(&values) / divisor;
    }
    Some(BasisValues { values, divisors })
}
