//! Judges a sweep. It shares only the game and arithmetic with what found it: it solves no
//! equations, and it counts roots by Sturm's theorem where the sweep uses Descartes' rule.
//!
//! At any one discount, the game's values are the only ones with no negative offset and a sharp
//! edge at every vertex. So a piece is right if its strategy's offsets are the function 0, and no
//! other offset is negative anywhere on it.

use super::pieces::Piecewise;
use crate::game::{EdgeId, Game, Player};
use crate::number::{Algebraic, Fraction, RationalFunction, SturmChain};
use crate::solve::{Phase, Progress, Uncertified, Unsolved, Watcher};

/// Checks that a sweep is right. The watcher is told what share of the edges is done.
pub(super) fn certify(
    game: &Game,
    claim: &Piecewise,
    watcher: &mut dyn Watcher,
) -> Result<(), Unsolved> {
    let ensure = |holds: bool| if holds { Ok(()) } else { Err(Uncertified::BUG) };
    ensure(is_well_formed(game, claim))?;
    ensure(claim.pieces.iter().all(|piece| chance_is_the_mean(game, &piece.values)))?;
    for edge in game.choices() {
        let done = edge.index() as f64 / game.edges().len() as f64;
        watcher.tell(Progress { phase: Phase::Certifying, done })?;
        ensure(holds_throughout(game, claim, edge))?;
    }
    Ok(())
}

/// Whether the pieces cover [0, 1) in order, each with a move for every vertex and values unlike
/// those before, and each breakpoint's bounds hold just one root.
fn is_well_formed(game: &Game, claim: &Piecewise) -> bool {
    let is_one_number = |point: &Algebraic| {
        let (low, high) = (point.low(), point.high());
        let signs = [low, high].map(|bound| point.polynomial().sign_at(bound) as i8);
        let roots = || SturmChain::new(point.polynomial()).roots_in(low, high);
        low == high || low < high && signs[0] * signs[1] < 0 && roots() == 1
    };
    claim.pieces.len() == claim.breakpoints.len() + 1
        && claim.breakpoints.iter().all(is_one_number)
        && claim.pieces.windows(2).all(|pair| pair[0].values != pair[1].values)
        && claim.pieces.iter().enumerate().all(|(number, piece)| {
            let [start, end] = claim.ends(number);
            start.high() < end.low()
                && piece.values.len() == game.vertices().len()
                && piece.strategy.iter().map(|&edge| game.source(edge)).eq(game.vertices())
        })
}

fn chance_is_the_mean(game: &Game, values: &[RationalFunction]) -> bool {
    game.vertices().filter(|&vertex| game.is_chance(vertex)).all(|vertex| {
        let shares = game.draws_at(vertex).map(|(next, odds)| &values[next] * &odds.into());
        shares.fold(RationalFunction::whole(0), |sum, share| &sum + &share) == values[vertex]
    })
}

/// Whether an edge is sharp on each piece that takes it, and violated on none.
fn holds_throughout(game: &Game, claim: &Piecewise, edge: EdgeId) -> bool {
    let (source, target) = (game.source(edge), game.target(edge));
    let mut first = 0;
    // The offset is one function for as long as the values at its two ends stay the same.
    let mut runs =
        claim.pieces.chunk_by(|a, b| [source, target].iter().all(|&v| a.values[v] == b.values[v]));
    runs.all(|run| {
        let ([start, _], [_, end]) = (claim.ends(first), claim.ends(first + run.len() - 1));
        first += run.len();
        let offset = offset(game, edge, &run[0].values);
        if offset.is_zero() || run.iter().any(|piece| piece.strategy[source] == edge) {
            return offset.is_zero();
        }
        // The values are those of a strategy, so no denominator changes its sign below 1.
        let chain = SturmChain::new(&offset.numerator.odd_part());
        chain.roots_between(&start, &end) == 0 && is_positive_somewhere(&offset, &start, &end)
    })
}

fn offset(game: &Game, edge: EdgeId, values: &[RationalFunction]) -> RationalFunction {
    let later = &game.open_discount(edge) * &values[game.target(edge)];
    let (here, worth) = (&values[game.source(edge)], &later + &game.weight(edge).into());
    match game.owner(game.source(edge)) {
        Player::Max => here - &worth,
        Player::Min => &worth - here,
    }
}

/// Whether an offset that keeps its sign between two points is positive there. It may touch 0, so
/// one point after another is tried until it does not.
fn is_positive_somewhere(offset: &RationalFunction, start: &Algebraic, end: &Algebraic) -> bool {
    let width = end.low() - start.high();
    let points = (2..).map(|parts| &width / &Fraction::from(parts) + start.high());
    points.map(|x| offset.sign_at(&x)).find(|sign| sign.is_ne()).is_some_and(|sign| sign.is_gt())
}
