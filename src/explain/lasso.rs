//! A play and its discounted sum, written out.

use super::formula::signed_term;
use super::{Prose, say};
use crate::analysis::lasso::Lasso;
use crate::game::{EdgeId, Game};
use crate::number::Fraction;

/// A play in words, such as "From b, σ takes b → a and then a → a for ever."
pub(crate) fn route(lasso: &Lasso) -> Prose {
    if let Some((chance, _)) = lasso.draw {
        let lead = match &lasso.path[..] {
            [] => say!("At {}", chance),
            path => say!("From {}, σ takes {}. At {}", lasso.start, Prose::edges(path), chance),
        };
        return say!(
            "{}, chance decides, so there is no single play: each successor counts with its \
             probability, at what σ pays from there on average.",
            lead
        );
    }
    let lead = match &lasso.path[..] {
        [] => Prose::default(),
        path => say!("takes {} and then ", Prose::edges(path)),
    };
    say!("From {}, σ {}repeats {} for ever.", lasso.start, lead, Prose::edges(&lasso.cycle))
}

/// A play's value as a sum, such as `0 + 1/2·(1 + 1/2·1 + ⋯) = 0 + 1/2·1 / (1 − 1/2)`.
pub(crate) fn sum(game: &Game, lasso: &Lasso) -> Prose {
    let (path, reach) = terms(game, &lasso.path);
    if let Some((_, outcomes)) = &lasso.draw {
        let term = |[odds, value]: &[Fraction; 2]| say!("{}·{}", odds, signed_term(value));
        let mean = Prose::join(outcomes.iter().map(term), " + ");
        return if lasso.path.is_empty() {
            mean
        } else {
            say!("{} + {}·({})", path, &reach, mean)
        };
    }
    let (lap, shrink) = terms(game, &lasso.cycle);
    let lap = if lasso.cycle.len() > 1 { say!("({})", lap) } else { lap };
    let series = say!("{}·(1 + {} + ({})² + ⋯)", lap.clone(), &shrink, &shrink);
    let closed = say!("{} / (1 − {})", lap, &shrink);
    let after_path = |cycle: Prose| match lasso.path.is_empty() {
        true => cycle,
        false => say!("{} + {}·{}", path.clone(), &reach, cycle),
    };
    say!("{} = {}", after_path(series), after_path(closed))
}

/// How the strategy's value compares with the number on the board.
pub(crate) fn comparison(lasso: &Lasso, shown: &Fraction) -> Prose {
    if *shown == lasso.value {
        return say!("That is the value of σ at {}, and the board shows the same.", lasso.start);
    }
    say!(
        "That is the value of σ at {}. The board shows {}: the two agree once σ's edges on this \
         play are all sharp.",
        lasso.start,
        shown
    )
}

/// Each weight times the discounts before it, and the product of all the discounts.
fn terms(game: &Game, edges: &[EdgeId]) -> (Prose, Fraction) {
    let mut factor = Fraction::ONE;
    let mut term = |(place, &edge): (usize, &EdgeId)| {
        let weight = signed_term(game.weight(edge));
        let term = if place == 0 { weight } else { say!("{}·{}", &factor, weight) };
        factor = &factor * game.discount(edge);
        term
    };
    (Prose::join(edges.iter().enumerate().map(&mut term), " + "), factor)
}
