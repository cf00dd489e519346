//! The answer to a parity or mean-payoff game, by the reduction or without it.

use std::ops::ControlFlow;

use super::direct::{self, Effort};
use super::outcomes::Outcomes;
use super::reduction::{Reduction, STEPPED, reduce_watched, reduce_within, sure_discount, weights};
use super::verify;
use crate::game::{Convention, Draft, EdgeId, Goal, Player, UnreducedGame};
use crate::number::Fraction;
use crate::solve::{ExactLimits, Method, Options, Phase, Progress, Stats, Watcher};
use crate::solve::{Uncertified, Unsolved, WithStats};

/// These limits allow about a tenth of a second of exact arithmetic.
const QUICK: ExactLimits = ExactLimits { work: 100_000_000, ..ExactLimits::USUAL };

/// An answer in the game's own terms, with both players' strategies verified.
#[derive(Clone, Debug)]
pub(crate) struct VerifiedAnswer {
    pub outcomes: Outcomes,
    /// A best move at each vertex. Where the owner loses a parity game, any move is as good.
    pub strategy: Vec<EdgeId>,
    pub explanation: String,
    pub found_by: FoundBy,
}

#[derive(Clone, Debug)]
pub(crate) enum FoundBy {
    /// The game was reduced to a discounted game with this discount.
    Reduction(Fraction),
    /// The game has chance, and was swept. The last of the pieces holds this discount.
    Sweep { pieces: usize, discount: Fraction },
    /// The direct solvers that had a turn, from the one that decided the most vertices down.
    DirectSolvers(Vec<Effort>),
}

impl From<Reduction> for VerifiedAnswer {
    fn from(Reduction { outcomes, strategy, explanation, discount, .. }: Reduction) -> Self {
        Self { outcomes, strategy, explanation, found_by: FoundBy::Reduction(discount) }
    }
}

impl VerifiedAnswer {
    /// A discount at which the reduction gives these outcomes, unless it is past its limit: the
    /// one that was used, or else one that is sure to work.
    pub fn discount(&self, original: &UnreducedGame) -> Option<Fraction> {
        match &self.found_by {
            FoundBy::Reduction(discount) | FoundBy::Sweep { discount, .. } => {
                Some(discount.clone())
            }
            FoundBy::DirectSolvers(_) => Some(sure_discount(original, &weights(original).ok()?)),
        }
    }

    /// The discounted game whose optimal moves these are, if the answer came from one.
    pub fn reduced(&self, original: &UnreducedGame) -> Option<Draft> {
        let (FoundBy::Reduction(discount) | FoundBy::Sweep { discount, .. }) = &self.found_by
        else {
            return None;
        };
        Some(original.discounted(&weights(original).ok()?, discount))
    }
}

/// Solves a mean-payoff or parity game that has no chance.
///
/// A named method works on the reduction. `auto` solves a parity game directly, unless it is small
/// enough to step and its reduction is quickly solved, so that the steps end at the same moves.
pub(crate) fn solve_original(
    original: &UnreducedGame,
    options: Options,
    watcher: &mut dyn Watcher,
) -> Result<WithStats<VerifiedAnswer>, Unsolved> {
    let whole = |reduced: WithStats<Reduction>| reduced.map(VerifiedAnswer::from);
    let (Goal::Parity(priorities), Method::Auto) = (&original.goal, options.method) else {
        return reduce_watched(original, options, watcher).map(whole);
    };
    let is_small = original.vertices().len() <= STEPPED;
    match is_small.then(|| reduce_within(original, options, QUICK, watcher)) {
        Some(tried @ (Ok(_) | Err(Unsolved::Stopped))) => tried.map(whole),
        _ => solve_unreduced(original, priorities, watcher),
    }
}

/// Solves a parity game with no reduction.
pub(crate) fn solve_unreduced(
    original: &UnreducedGame,
    priorities: &[u64],
    watcher: &mut dyn Watcher,
) -> Result<WithStats<VerifiedAnswer>, Unsolved> {
    let (owners, edges) = arrays(original);
    let mut deciding = |done| match watcher.tell(Progress { phase: Phase::Deciding, done }) {
        Ok(()) => ControlFlow::Continue(()),
        Err(_) => ControlFlow::Break(()),
    };
    let proposal = direct::propose(&owners, priorities, &edges, &mut deciding);
    let proposal = proposal.ok_or(Unsolved::Stopped)?;
    watcher.tell(Progress { phase: Phase::Certifying, done: 1.0 })?;
    let player = |&side: &u8| if side == 0 { Player::Max } else { Player::Min };
    let winners: Vec<_> = proposal.winners.iter().map(player).collect();
    let strategy: Vec<_> = proposal.strategy.into_iter().map(EdgeId::new).collect();
    if !verify::winners(original, priorities, &strategy, &winners) {
        return Err(Uncertified::BUG.into());
    }
    let mut efforts = proposal.efforts;
    efforts.sort_by_key(|effort| std::cmp::Reverse(effort.decided));
    let explanation = format!(
        "{} This parity game is solved on its own priorities, with no discounted game. Both \
         players' strategies are verified on it.",
        original.convention().unwrap_or(Convention::Max).sentence()
    );
    let (outcomes, found_by) = (Outcomes::Winners(winners), FoundBy::DirectSolvers(efforts));
    let found = VerifiedAnswer { outcomes, strategy, explanation, found_by };
    Ok(WithStats { found, stats: Stats::without_method(), curve: Vec::new() })
}

/// How many tangles tangle learning needs for a parity game, if it has the memory for them.
pub(crate) fn tangles_learned(original: &UnreducedGame, priorities: &[u64]) -> Option<usize> {
    let (owners, edges) = arrays(original);
    direct::count_tangles(&owners, priorities, &edges)
}

/// The owners, with 0 for Even, and the ends of the edges.
fn arrays(original: &UnreducedGame) -> (Vec<u8>, Vec<(u32, u32)>) {
    let ends = |edge| (original.source(edge).index() as u32, original.target(edge).index() as u32);
    let owners = original.vertices().map(|vertex| u8::from(original.owner(vertex) == Player::Min));
    (owners.collect(), original.edges().map(ends).collect())
}
