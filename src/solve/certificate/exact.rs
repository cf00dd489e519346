//! The check that every exact answer passes.

use super::chance::{expectations, scaled_offset};
use super::rounding::offset;
use crate::game::{EdgeId, Game, Player, VertexId};
use crate::number::Fraction;

/// The value of a game and optimal moves for both players. Only the certificate makes one.
///
/// ```
/// # let game = sharpedge::Game::read(include_bytes!("../../../www/examples/figure1.dpg"))?;
/// let solution = sharpedge::solve(&game)?;
/// let b = game.vertex("b").unwrap();
/// assert_eq!(solution.value(b).to_string(), "1");
/// assert_eq!(game.edge_name(solution.best_move(b)), "b → a");
/// assert_eq!(solution.values().len(), solution.strategy().len());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Solution {
    values: Vec<Fraction>,
    strategy: Vec<EdgeId>,
}

impl Solution {
    /// What a play from this vertex pays when both players play their best.
    pub fn value(&self, vertex: VertexId) -> &Fraction {
        &self.values[vertex]
    }

    /// An optimal move for the owner of this vertex. At a chance vertex it is just the first draw.
    pub fn best_move(&self, vertex: VertexId) -> EdgeId {
        self.strategy[vertex]
    }

    /// The value of each vertex, in their order.
    pub fn values(&self) -> &[Fraction] {
        &self.values
    }

    /// An optimal move for each vertex, in their order.
    pub fn strategy(&self) -> &[EdgeId] {
        &self.strategy
    }

    /// Makes a solution of values and moves that `claims` has found to solve the game's equations.
    pub(super) fn checked(values: &[Fraction], strategy: Vec<EdgeId>) -> Self {
        Self { values: values.to_vec(), strategy }
    }

    pub(crate) fn into_parts(self) -> (Vec<Fraction>, Vec<EdgeId>) {
        (self.values, self.strategy)
    }
}

/// An answer is withheld, as it has no certificate. Either it failed its check, which is a bug in
/// sharpedge, or the game has chance and is past the limit for exact values.
///
/// ```
/// # let game: sharpedge::Game = "discount 0 \n max a \n a -> a 1".parse()?;
/// match sharpedge::solve(&game) {
///     Ok(solution) => assert_eq!(solution.values(), [1.into()]),
///     Err(withheld) if withheld.is_too_large() => println!("Try floats."),
///     Err(withheld) => panic!("{withheld}"),
/// }
/// # Ok::<(), sharpedge::ReadError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{reason}")]
#[non_exhaustive]
pub struct Uncertified {
    reason: &'static str,
}

impl Uncertified {
    /// Whether the game is past the limit for exact values. If it is not, the answer failed its check.
    pub fn is_too_large(&self) -> bool {
        *self == Self::TOO_LARGE
    }

    pub(crate) const BUG: Self = Self {
        reason: "the answer failed its certificate, which is a bug in sharpedge; please report this game",
    };
    pub(crate) const TOO_LARGE: Self = Self {
        reason: "the game has chance, and is too large for exact values; use `Solver::estimate`",
    };
}

/// What the check makes of a joint strategy.
pub(in crate::solve) enum Judgement {
    Optimal(Solution),
    /// Some player gains by another move, at these values of the strategy.
    Beaten(Vec<Fraction>),
    /// The strategy's values take more bits than were allowed.
    TooLarge,
}

/// Accepts a joint strategy if neither player gains by any single other move. Without chance this
/// takes O(n + m).
///
/// The strategy's values then solve the game's fixed point equations, and only the game's value does.
pub(crate) fn certify(game: &Game, strategy: &[EdgeId]) -> Result<Solution, Uncertified> {
    match judge(game, strategy, u64::MAX)? {
        Judgement::Optimal(solution) => Ok(solution),
        Judgement::Beaten(_) | Judgement::TooLarge => Err(Uncertified::BUG),
    }
}

/// [`certify`] within a limit on the bits of all values together. Floats with a bound on their
/// error settle most edges, and fractions the near ties.
pub(in crate::solve) fn judge(
    game: &Game,
    strategy: &[EdgeId],
    most_bits: u64,
) -> Result<Judgement, Uncertified> {
    if !strategy.iter().map(|&edge| game.source(edge)).eq(game.vertices()) {
        return Err(Uncertified::BUG);
    }
    if let Some(table) = game.draw_table() {
        let scaled = expectations(game, table, strategy).ok_or(Uncertified::BUG)?;
        let values = scaled.fractions();
        return Ok(match table.choices().any(|e| scaled_offset(game, e, &scaled).is_negative()) {
            true => Judgement::Beaten(values),
            false => Judgement::Optimal(Solution { values, strategy: strategy.to_vec() }),
        });
    }
    let Some((values, closing)) = play_within(game, strategy, most_bits) else {
        return Ok(Judgement::TooLarge);
    };
    // Each other edge of the strategy is sharp because its source's value was computed from it.
    if closing.iter().any(|&edge| values[game.source(edge)] != game.worth(edge, &values)) {
        return Err(Uncertified::BUG);
    }
    let floats: Vec<_> = values.iter().map(Fraction::to_f64).collect();
    let holds = |edge: EdgeId| {
        let (source, (offset, doubt)) = (game.source(edge), offset(game, edge, &floats));
        match game.owner(source) {
            _ if offset > doubt || strategy[source] == edge => true,
            Player::Max => values[source] >= game.worth(edge, &values),
            Player::Min => values[source] <= game.worth(edge, &values),
        }
    };
    Ok(match game.edges().all(holds) {
        true => Judgement::Optimal(Solution { values, strategy: strategy.to_vec() }),
        false => Judgement::Beaten(values),
    })
}

/// The outcome of the play from each vertex, or with chance its mean.
pub(crate) fn play_out(game: &Game, strategy: &[EdgeId]) -> Vec<Fraction> {
    match game.draw_table() {
        Some(table) => expectations(game, table, strategy).map_or(Vec::new(), |x| x.fractions()),
        None => play_within(game, strategy, u64::MAX).unwrap_or_default().0,
    }
}

/// The outcomes, and the first edge of each cycle, whose source got its value from a whole lap.
fn play_within(
    game: &Game,
    strategy: &[EdgeId],
    mut bits_left: u64,
) -> Option<(Vec<Fraction>, Vec<EdgeId>)> {
    let mut values = vec![Fraction::ZERO; strategy.len()];
    let mut visited = vec![false; strategy.len()];
    let (mut play, mut closing) = (Vec::new(), Vec::new());
    for mut vertex in game.vertices() {
        while !visited[vertex] {
            visited[vertex] = true;
            play.push(strategy[vertex]);
            vertex = game.target(strategy[vertex]);
        }
        if let Some(entry) = play.iter().position(|&edge| game.source(edge) == vertex) {
            let cycle = &play[entry..];
            values[vertex] = round_and_round(game, cycle, bits_left / cycle.len() as u64)?;
            closing.push(play.remove(entry));
        }
        while let Some(edge) = play.pop() {
            let value = game.worth(edge, &values);
            bits_left = bits_left.checked_sub(value.bits() as u64)?;
            values[game.source(edge)] = value;
        }
    }
    Some((values, closing))
}

/// What a cycle pays from its first edge on. It is summed as a difference from what that edge
/// would pay as a loop, so a long cycle of equal edges needs no long numbers.
fn round_and_round(game: &Game, cycle: &[EdgeId], most_bits: u64) -> Option<Fraction> {
    let base = game.weight(cycle[0]) / &(Fraction::ONE - game.discount(cycle[0]));
    let mut lap = base.clone();
    for &edge in cycle.iter().rev() {
        lap = lap * game.discount(edge) + game.weight(edge);
        if lap.bits() as u64 > most_bits {
            return None;
        }
    }
    if lap == base {
        return Some(base);
    }
    let discounts: Vec<_> = cycle.iter().map(|&edge| game.discount(edge).clone()).collect();
    let value = (lap - &base) / &(Fraction::ONE - &Fraction::product(&discounts)) + &base;
    (value.bits() as u64 <= most_bits).then_some(value)
}
