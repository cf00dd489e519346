//! Solves mean-payoff and parity games as discounted games on the same graph.

use super::outcomes::Outcomes;
use super::{play, priorities, verify};
use crate::game::{Convention, Draft, EdgeId, Game, Goal, Player, Problem, UnreducedGame};
use crate::number::Fraction;
use crate::solve::{ExactLimits, Method, MethodRun, Options, Order, Phase, Solution, Watcher};
use crate::solve::{Uncertified, Unsolved, WithStats};

/// A verified answer, and the discounted game that gave it.
#[derive(Clone, Debug)]
pub(crate) struct Reduction {
    /// The discounted game as a draft. Its vertices and edges have the numbers of the original's.
    pub draft: Draft,
    pub discount: Fraction,
    pub explanation: String,
    pub outcomes: Outcomes,
    /// A best move at each vertex. Where the owner loses a parity game, any move is as good.
    pub strategy: Vec<EdgeId>,
}

/// Games of up to this many vertices are drawn and stepped, so their discounted games are solved
/// exactly: the moves that stepping ends with are then the verified ones, ties aside.
pub(super) const STEPPED: usize = 100;

/// Past this horizon, floats cannot tell a cycle's mean from what leads to it.
const FLOAT_HORIZON: i64 = 100_000_000;

/// These limits allow some seconds of exact arithmetic.
const LIMITS: ExactLimits = ExactLimits { work: 4_000_000_000, ..ExactLimits::USUAL };

/// Reduces a game, and solves it in the quickest way.
pub(crate) fn reduce(original: &UnreducedGame) -> Result<Reduction, Unsolved> {
    reduce_watched(original, Options::AUTO, &mut |_| ()).map(|answer| answer.found)
}

/// [`reduce`] by the method of `options`, with reports on the way. The costs are those of all the
/// discounts that were tried.
///
/// Which method gets through within the limit is hard to foresee, so where `auto` does not, it
/// tries each of the named ones.
pub(super) fn reduce_watched(
    original: &UnreducedGame,
    options: Options,
    watcher: &mut dyn Watcher,
) -> Result<WithStats<Reduction>, Unsolved> {
    let first = reduce_within(original, options, LIMITS, watcher);
    let ends_here = |tried: &Result<_, _>| matches!(tried, Ok(_) | Err(Unsolved::Stopped));
    if ends_here(&first) || options.method != Method::Auto {
        return first;
    }
    let [strategy, objective, value] =
        [Method::Strategy, Method::Objective, Method::Value].map(Options::of);
    let for_min = Options { improver: Player::Min, ..strategy };
    let switch_first = Options { order: Order::SwitchFirst, ..objective };
    let named = [strategy, for_min, objective, switch_first, value].into_iter();
    named
        .map(|named| reduce_within(original, named, LIMITS, watcher))
        .find(ends_here)
        .unwrap_or(first)
}

/// Solves the reduction within these limits. The verification on the original game is the
/// certificate, so floats are tried first, and exact values are worked out only if their moves fail
/// at every discount that they can handle.
pub(super) fn reduce_within(
    original: &UnreducedGame,
    options: Options,
    limits: ExactLimits,
    watcher: &mut dyn Watcher,
) -> Result<WithStats<Reduction>, Unsolved> {
    debug_assert!(!original.has_chance(), "the check of a reduction knows no draws");
    let (weights, mut run) = (weights(original)?, MethodRun::new(options, watcher));
    let (sure, mut last) = (sure_horizon(original, &weights), None);
    run.limits = limits;
    if original.vertices().len() > STEPPED {
        let farthest = sure.clone().min(FLOAT_HORIZON.into());
        let in_floats = search(original, &weights, &farthest, |game| {
            let strategy = run.propose(game, last.take());
            run.tell(Phase::Certifying)?;
            Ok(last.insert(strategy).clone())
        });
        if let Some(reduction) = in_floats? {
            run.accept();
            return Ok(run.conclude(reduction));
        }
    }
    let exactly = search(original, &weights, &sure, |game| {
        let strategy = run.propose(game, last.take());
        let solution = run.make_exact(game, strategy).map_err(|why| match why {
            Unsolved::Uncertified(_) | Unsolved::Stopped => why,
            _ => Unsolved::Refused(too_fine(&original.goal)),
        })?;
        Ok(last.insert(solution.strategy().to_vec()).clone())
    });
    Ok(run.conclude(exactly?.ok_or(Uncertified::BUG)?))
}

/// Reduces a game, and leaves each discounted game to an exact solver of the caller's.
pub(crate) fn reduce_with(
    original: &UnreducedGame,
    mut solve: impl FnMut(&Game) -> Result<Solution, Unsolved>,
) -> Result<Reduction, Unsolved> {
    let weights = weights(original)?;
    let moves = |game: &Game| Ok(solve(game)?.strategy().to_vec());
    Ok(search(original, &weights, &sure_horizon(original, &weights), moves)?
        .ok_or(Uncertified::BUG)?)
}

pub(super) fn weights(original: &UnreducedGame) -> Result<Vec<Fraction>, Unsolved> {
    match &original.goal {
        Goal::MeanPayoff(weights) | Goal::EdgeMeanPayoff(weights) => Ok(weights.clone()),
        Goal::Parity(priorities) => {
            priorities::weights(original, priorities).map_err(Unsolved::Refused)
        }
    }
}

/// Tries the discounts 0.9, 0.99, 0.9999 and so on up to 1 − 1/`farthest`, until the moves for the
/// discounted game are verified on the original. Starting at a discount that is sure to work would
/// make far longer numbers.
fn search(
    original: &UnreducedGame,
    weights: &[Fraction],
    farthest: &Fraction,
    mut moves: impl FnMut(&Game) -> Result<Vec<EdgeId>, Unsolved>,
) -> Result<Option<Reduction>, Unsolved> {
    let mut horizon = Fraction::from(10);
    loop {
        let discount = Fraction::ONE - &(Fraction::ONE / &horizon);
        let draft = original.discounted(weights, &discount);
        let game = draft.to_game().ok_or(Uncertified::BUG)?;
        let strategy = moves(&game)?;
        if let Some(outcomes) = verified(original, &strategy) {
            let explanation = explanation(original, &discount);
            return Ok(Some(Reduction { draft, discount, explanation, outcomes, strategy }));
        }
        if horizon >= *farthest {
            return Ok(None);
        }
        horizon = (&horizon * &horizon).min(farthest.clone());
    }
}

fn too_fine(goal: &Goal) -> Problem {
    let mend = match goal {
        Goal::Parity(_) => priorities::BY_AUTO,
        _ => "Round the weights, or use a solver made for mean-payoff games.",
    };
    let cause = format!(
        "This {} game needs a discount so near to 1 that floats cannot solve it, and exact \
         arithmetic on it is past the limit.",
        goal.name()
    );
    Problem::new(cause, mend)
}

/// The outcomes of a joint strategy, if neither player can do better against it.
pub(super) fn verified(original: &UnreducedGame, strategy: &[EdgeId]) -> Option<Outcomes> {
    match &original.goal {
        Goal::MeanPayoff(weights) | Goal::EdgeMeanPayoff(weights) => {
            let (means, biases) = play::means(original, weights, strategy);
            verify::means(original, weights, strategy, &means, &biases)
                .then_some(Outcomes::Means(means))
        }
        Goal::Parity(priorities) => {
            let winners = play::winners(original, priorities, strategy);
            verify::winners(original, priorities, strategy, &winners)
                .then_some(Outcomes::Winners(winners))
        }
    }
}

/// A discount at which the optimal moves for these weights are sure to be optimal for their mean
/// too.
pub(crate) fn sure_discount(original: &UnreducedGame, weights: &[Fraction]) -> Fraction {
    Fraction::ONE - &(Fraction::ONE / &sure_horizon(original, weights))
}

/// A power of ten h such that moves that are optimal at the discount 1 − 1/h are so for the mean.
///
/// Scale the weights to integers of size at most W. For a play that ends in a simple cycle,
/// (1 − λ) times its discounted sum is within 2nW(1 − λ) of its mean, and two such means are equal
/// or at least 1/n² apart. So h > 4n³W will do.
fn sure_horizon(original: &UnreducedGame, weights: &[Fraction]) -> Fraction {
    let scale = weights.iter().fold(Fraction::ONE, |scale, w| (w * &scale).denominator() * &scale);
    let largest = weights.iter().map(Fraction::abs).max().unwrap_or_default();
    let n = Fraction::from(original.vertices().len() as i64);
    let bound = Fraction::from(4) * &n * &n * &n * &largest * &scale;
    let ten = Fraction::from(10);
    let mut horizon = ten.clone();
    while horizon <= bound {
        horizon *= &ten;
    }
    horizon
}

fn explanation(original: &UnreducedGame, discount: &Fraction) -> String {
    let goal = &original.goal;
    let rule = original.convention().map_or(String::new(), |rule| format!("{} ", rule.sentence()));
    let turn = match original.convention() {
        Some(Convention::Min) => "The order of the priorities is turned round first. ",
        _ => "",
    };
    let weights = match goal {
        Goal::MeanPayoff(_) => "Each edge pays the weight of the vertex that it leaves.",
        Goal::EdgeMeanPayoff(_) => "Each edge keeps its weight.",
        Goal::Parity(_) => {
            "Even is Max and Odd is Min. Each edge pays for the priority of the vertex that it \
             leaves: a gain if that is even and a loss if it is odd, large enough to outweigh the \
             lower priorities on any cycle. An even priority pays 0 if no odd one lies below it in \
             its strongly connected component. So Odd wins where the mean payoff is negative."
        }
    };
    let (kind, discount) = (goal.name(), discount.spelled());
    format!(
        "{rule}This {kind} game is reduced to a discounted game on the same graph. {turn}\
         {weights} With a \
         discount near enough to 1, the best moves for the discounted sum are also best for the \
         mean. Here {discount} is near enough: both players' strategies are verified on the \
         {kind} game itself."
    )
}
