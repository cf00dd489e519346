//! Solves mean-payoff and parity games by reduction to a discounted game on the same graph.

mod play;
mod priorities;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod verify;

use crate::game::{Draft, EdgeId, Game, Goal, Original, Player, Problem};
use crate::number::{Fraction, Number};
use crate::solve::{Solution, Uncertified};

/// What each vertex comes to when both players play their best.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Outcomes {
    Means(Vec<Fraction>),
    /// Max is Even, and Min is Odd.
    Winners(Vec<Player>),
}

/// A player's name in a parity game.
pub(crate) fn side(player: Player) -> &'static str {
    match player {
        Player::Max => "Even",
        Player::Min => "Odd",
    }
}

/// A verified answer, and the discounted game that gave it.
#[derive(Clone, Debug)]
pub(crate) struct Reduction {
    /// The discounted game. Its vertices and edges have the numbers of the original's.
    pub draft: Draft,
    pub game: Game,
    pub discount: Fraction,
    pub explanation: String,
    pub outcomes: Outcomes,
    /// A best move at each vertex. Where the owner loses a parity game, any move is as good.
    pub strategy: Vec<EdgeId>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Unsolved {
    /// The game is past a limit.
    Refused(Problem),
    Uncertified(Uncertified),
}

impl From<Uncertified> for Unsolved {
    fn from(bug: Uncertified) -> Self {
        Self::Uncertified(bug)
    }
}

/// Reduces a game, and solves it in the quickest way.
pub(crate) fn reduce(original: &Original) -> Result<Reduction, Unsolved> {
    reduce_with(original, |game| Ok(crate::solve::solve(game)?))
}

/// Tries the discounts 0.9, 0.99, 0.9999 and so on, until the optimal moves of the discounted
/// game are verified on the original. The discount that is sure to work makes far longer numbers.
pub(crate) fn reduce_with(
    original: &Original,
    mut solve: impl FnMut(&Game) -> Result<Solution, Unsolved>,
) -> Result<Reduction, Unsolved> {
    let weights = match &original.goal {
        Goal::MeanPayoff(weights) => weights.clone(),
        Goal::Parity(priorities) => {
            priorities::weights(original, priorities).map_err(Unsolved::Refused)?
        }
    };
    let sure = sure_horizon(&weights);
    let mut horizon = Fraction::from(10);
    loop {
        let discount = Fraction::ONE - &(Fraction::ONE / &horizon);
        let draft = original.discounted(&weights, &discount);
        let game = draft.to_game().ok_or(Unsolved::Uncertified(Uncertified))?;
        let strategy = solve(&game)?.strategy().to_vec();
        if let Some(outcomes) = verified(original, &strategy) {
            let explanation = explanation(&original.goal, &discount);
            return Ok(Reduction { draft, game, discount, explanation, outcomes, strategy });
        }
        if horizon >= sure {
            return Err(Unsolved::Uncertified(Uncertified));
        }
        horizon = (&horizon * &horizon).min(sure.clone());
    }
}

/// The outcomes of a joint strategy, if neither player can do better against it.
fn verified(original: &Original, strategy: &[EdgeId]) -> Option<Outcomes> {
    match &original.goal {
        Goal::MeanPayoff(weights) => {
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

/// A power of ten h such that moves that are optimal at the discount 1 − 1/h are so for the mean.
///
/// Scale the weights to integers of size at most W. For a play that ends in a simple cycle,
/// (1 − λ) times its discounted sum is within 2nW(1 − λ) of its mean, and two such means are equal
/// or at least 1/n² apart. So h > 4n³W will do.
fn sure_horizon(weights: &[Fraction]) -> Fraction {
    let scale = weights.iter().fold(Fraction::ONE, |scale, w| (w * &scale).denominator() * &scale);
    let largest = weights.iter().map(Fraction::abs).max().unwrap_or_default();
    let n = Fraction::from(weights.len() as i64);
    let bound = Fraction::from(4) * &n * &n * &n * &largest * &scale;
    let ten = Fraction::from(10);
    let mut horizon = ten.clone();
    while horizon <= bound {
        horizon = horizon * &ten;
    }
    horizon
}

fn explanation(goal: &Goal, discount: &Fraction) -> String {
    let weights = match goal {
        Goal::MeanPayoff(_) => "Each edge pays the weight of the vertex that it leaves.",
        Goal::Parity(_) => {
            "Even is Max and Odd is Min. Each edge pays for the priority of the vertex that it \
             leaves: a gain if that is even and a loss if it is odd, large enough to outweigh the \
             lower priorities on any cycle. So Even wins where the mean payoff is positive."
        }
    };
    let (kind, discount) = (goal.name(), discount.spelled());
    format!(
        "This {kind} game is reduced to a discounted game on the same graph. {weights} With a \
         discount near enough to 1, the best moves for the discounted sum are also best for the \
         mean. Here {discount} is near enough: both players' strategies are verified on the \
         {kind} game itself."
    )
}
