//! The answer to a parity or mean-payoff game, by the reduction or without it.

use std::ops::ControlFlow;

use super::direct::{self, Effort};
use super::outcomes::Outcomes;
use super::reduction::{Reduction, STEPPED, reduce_watched, reduce_within, sure_discount, weights};
use super::verify;
use crate::game::{Convention, EdgeId, Goal, Player, UnreducedGame};
use crate::number::Fraction;
use crate::solve::{Allowance, Counts, Method, Options, Phase, Progress, Stats};
use crate::solve::{Uncertified, Unsolved, WithStats};

/// A tenth of a second of exact arithmetic, or so.
const QUICK: Allowance = Allowance { work: 100_000_000, ..Allowance::USUAL };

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
    /// At this discount.
    Reduction(Fraction),
    /// Those that had a turn, from the one that decided the most vertices down.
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
            FoundBy::Reduction(discount) => Some(discount.clone()),
            FoundBy::DirectSolvers(_) => Some(sure_discount(original, &weights(original).ok()?)),
        }
    }
}

/// A named method works on the reduction. `auto` solves a parity game directly, unless it is small
/// enough to step and its reduction is quickly solved, so that the steps end at the same moves.
pub(crate) fn solve_original(
    original: &UnreducedGame,
    options: Options,
    report: &mut dyn FnMut(Progress),
) -> Result<WithStats<VerifiedAnswer>, Unsolved> {
    let whole = |WithStats { found, stats, curve }: WithStats<Reduction>| WithStats {
        found: found.into(),
        stats,
        curve,
    };
    let (Goal::Parity(priorities), Method::Auto) = (&original.goal, options.method) else {
        return reduce_watched(original, options, report).map(whole);
    };
    let is_small = original.vertices().len() <= STEPPED;
    if let Some(Ok(answer)) = is_small.then(|| reduce_within(original, options, QUICK, report)) {
        return Ok(whole(answer));
    }
    solve_unreduced(original, priorities, report)
}

/// [`solve_directly`] to its end.
pub(crate) fn solve_unreduced(
    original: &UnreducedGame,
    priorities: &[u64],
    report: &mut dyn FnMut(Progress),
) -> Result<WithStats<VerifiedAnswer>, Unsolved> {
    let mut watch = |progress| {
        report(progress);
        ControlFlow::Continue(())
    };
    Ok(solve_directly(original, priorities, &mut watch)?.ok_or(Uncertified::BUG)?)
}

/// Solves a parity game with no reduction. There is no answer if `watch` stops the run.
pub(crate) fn solve_directly(
    original: &UnreducedGame,
    priorities: &[u64],
    watch: &mut dyn FnMut(Progress) -> ControlFlow<()>,
) -> Result<Option<WithStats<VerifiedAnswer>>, Uncertified> {
    let (owners, edges) = arrays(original);
    let mut deciding = |done| watch(Progress { phase: Phase::Deciding, done });
    let Some(proposal) = direct::propose(&owners, priorities, &edges, &mut deciding) else {
        return Ok(None);
    };
    if watch(Progress { phase: Phase::Certifying, done: 1.0 }).is_break() {
        return Ok(None);
    }
    let player = |&side: &u8| if side == 0 { Player::Max } else { Player::Min };
    let winners: Vec<_> = proposal.winners.iter().map(player).collect();
    let strategy: Vec<_> = proposal.strategy.into_iter().map(EdgeId::new).collect();
    if !verify::winners(original, priorities, &strategy, &winners) {
        return Err(Uncertified::BUG);
    }
    let mut efforts = proposal.efforts;
    efforts.sort_by_key(|effort| std::cmp::Reverse(effort.decided));
    let explanation = format!(
        "{} This parity game is solved on its own priorities, with no discounted game. Both \
         players' strategies are verified on it.",
        original.convention().unwrap_or(Convention::Max).sentence()
    );
    let (outcomes, found_by) = (Outcomes::Winners(winners), FoundBy::DirectSolvers(efforts));
    let stats = Stats {
        method: Method::Auto,
        mixed_with: None,
        lp: None,
        order: None,
        counts: Counts::default(),
        setback: None,
    };
    let found = VerifiedAnswer { outcomes, strategy, explanation, found_by };
    Ok(Some(WithStats { found, stats, curve: Vec::new() }))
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
