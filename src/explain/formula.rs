//! The inequations and the objective, with the numbers of a step put in.

use std::cmp::Ordering;

use super::{Prose, say};
use crate::game::{EdgeId, Game, Player};
use crate::number::{Fraction, Number};
use crate::solve::Snapshot;

/// A row of the table of inequations.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct InequationRow {
    pub edge: EdgeId,
    /// `b ≥ 0 + 1/2·a`
    pub inequation: Prose,
    /// `1 > 1/2`
    pub here: Prose,
    pub offset: Fraction,
    pub in_basis: bool,
    pub in_strategy: bool,
}

pub(crate) fn inequation_rows(game: &Game, at: &Snapshot) -> Vec<InequationRow> {
    let row = |edge: EdgeId| {
        let source = game.source(edge);
        let (left, right) = (&at.values[source], &game.worth(edge, &at.values));
        let relation = match left.cmp(right) {
            Ordering::Less => "<",
            Ordering::Equal => "=",
            Ordering::Greater => ">",
        };
        InequationRow {
            edge,
            inequation: inequation(game, edge),
            here: say!("{} {} {}", left, relation, right),
            offset: at.offsets[edge].clone(),
            in_basis: at.in_basis(edge),
            in_strategy: at.strategy[source] == edge,
        }
    };
    game.edges().map(row).collect()
}

fn inequation(game: &Game, edge: EdgeId) -> Prose {
    let (source, target) = (game.source(edge), game.target(edge));
    let relation = match game.owner(source) {
        Player::Max => "≥",
        Player::Min => "≤",
    };
    say!("{} {} {} + {}·{}", source, relation, game.weight(edge), game.discount(edge), target)
}

/// `offset(a → a) + offset(b → b) = 0 + 1/2`, which is what the objective adds up.
/// Of many vertices, only those that add something are named.
pub(crate) fn objective_sum(at: &Snapshot) -> Prose {
    const ALL_UP_TO: usize = 4;
    let few = at.strategy.len() <= ALL_UP_TO;
    let (named, sharp): (Vec<EdgeId>, Vec<EdgeId>) =
        at.strategy.iter().partition(|&&edge| few || !at.offsets[edge].is_zero());
    let terms = named.iter().map(|&edge| say!("offset({})", edge));
    let numbers = named.iter().map(|&edge| match &at.offsets[edge] {
        offset if offset.is_negative() => say!("({})", offset),
        offset => offset.into(),
    });
    let (rest, zero) = match sharp.len() {
        0 => (None, None),
        1 => (Some(say!("1 sharp offset")), Some(Prose::from(&Fraction::ZERO))),
        count => (Some(say!("{} sharp offsets", count)), Some(Prose::from(&Fraction::ZERO))),
    };
    let terms = Prose::join(terms.chain(rest), " + ");
    let numbers: Vec<_> = numbers.chain(zero).collect();
    match numbers.len() {
        1 => terms,
        _ => say!("{} = {}", terms, Prose::join(numbers, " + ")),
    }
}
