//! Solves a basis's equations by substitution.

use super::edges;
use super::expression::{Equation, Expression};
use super::linear::{LinearForm, Unknown};
use super::order::substitution_order;
use crate::game::{EdgeId, Game, VertexId};
use crate::number::Fraction;

/// One line of a solution.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Deduction {
    /// The edge whose equation this line uses.
    pub edge: EdgeId,
    /// The equations of the line. Each follows from the one before, and the last gives a value.
    pub equations: Vec<Equation>,
    /// Whether this line returns to an earlier one, to substitute a value that was found since.
    pub goes_back: bool,
}

/// The values that a basis fixes, and the lines that derive them.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct SolvedBasis {
    pub deductions: Vec<Deduction>,
    pub values: Vec<LinearForm>,
}

impl SolvedBasis {
    /// Solves a basis with all its edges sharp, so that the values are numbers.
    pub fn sharp(game: &Game, basis: &[EdgeId]) -> Self {
        Self::new(game, basis, edges::when_sharp)
    }

    /// Solves a basis with its offsets left as unknowns, so that the values are functions of them.
    pub fn in_offsets(game: &Game, basis: &[EdgeId]) -> Self {
        Self::new(game, basis, edges::with_offset)
    }

    fn new(game: &Game, basis: &[EdgeId], equation: fn(&Game, EdgeId) -> Equation) -> Self {
        // A value that is not found yet stands for itself.
        let itself = |vertex| Expression::from(Unknown::Value(vertex)).collected();
        let mut solved = Self { deductions: vec![], values: game.vertices().map(itself).collect() };
        for group in substitution_order(game, basis) {
            for &(edge, vertex) in &group {
                let equations = solve_for(vertex, equation(game, edge), &solved.values);
                solved.note(vertex, Deduction { edge, equations, goes_back: false });
            }
            for &(edge, vertex) in group.iter().rev().skip(1) {
                let so_far = Equation::of(Unknown::Value(vertex)).equals(&solved.values[vertex]);
                let equations = vec![so_far.worked_out(&solved.values)];
                solved.note(vertex, Deduction { edge, equations, goes_back: true });
            }
        }
        for vertex in game.vertices().filter(|&vertex| game.is_chance(vertex)) {
            let mean = edges::in_players_values(game, vertex);
            solved.values[vertex] = mean.with_values(&solved.values).collected();
        }
        solved
    }

    fn note(&mut self, vertex: VertexId, deduction: Deduction) {
        self.values[vertex] = deduction.equations.last().map(Equation::result).unwrap_or_default();
        self.deductions.push(deduction);
    }
}

/// The equations that lead from an edge's equation to the value of one of its ends.
fn solve_for(vertex: VertexId, given: Equation, values: &[LinearForm]) -> Vec<Equation> {
    let wanted = Unknown::Value(vertex);
    let mut equations = Vec::new();
    let mut chain = given;
    if chain.first != wanted.into() {
        if !chain.result().has(wanted) {
            // The wanted value shows only once the earlier ones are put in.
            let [left, right] = [&chain.first, chain.last()].map(|side| settled(side, values));
            equations.push(std::mem::replace(&mut chain, Equation::of(&left).equals(&right)));
        }
        let (factor, rest) = apart(wanted, chain.last(), &chain.first);
        equations.push(chain);
        chain = Equation::of(wanted).equals(Expression::from(&rest).over(&factor));
    }
    chain = chain.worked_out(values);
    // What was put in may itself hold values that have been found since.
    while chain.last().with_values(values) != *chain.last() {
        chain = chain.worked_out(values);
    }
    if chain.result().has(wanted) {
        let (factor, rest) = apart(wanted, &chain.first, chain.last());
        equations.push(chain);
        equations.push(Equation::of(Expression::from(wanted).times(&factor)).equals(&rest));
        chain = Equation::of(wanted).equals(Expression::from(&rest).over(&factor)).tidied();
    }
    equations.push(chain);
    equations
}

/// Substitutes the values into an expression, again and again until it stops changing.
fn settled(expression: &Expression, values: &[LinearForm]) -> LinearForm {
    let (before, after) = (expression.collected(), expression.with_values(values).collected());
    if before == after { after } else { settled(&(&after).into(), values) }
}

/// Rearranges `left = right` as `factor·wanted = rest`.
fn apart(wanted: Unknown, left: &Expression, right: &Expression) -> (Fraction, LinearForm) {
    let difference = right.clone().minus(left.clone()).collected();
    (-difference.factor(wanted), difference.keeping(|unknown| unknown != wanted))
}
