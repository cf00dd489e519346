//! The properties of a game that §5.3 and §5.4 define.

use serde::{Deserialize, Serialize};

use super::corners::{Corner, Corners, corners};
use crate::game::{EdgeId, Game};
use crate::number::Fraction;
use crate::solve::{Basis, Inequations};

/// Nothing is enumerated in a game with more edges than this, or with longer values in bits.
pub(crate) const MOST_EDGES: usize = 60;
pub(crate) const MOST_BITS: usize = 2000;
pub(crate) const MOST_BASES: usize = 3000;
pub(crate) const MOST_STRATEGIES: usize = 20_000;
/// The most pairs of a joint strategy and a corner that are tried to tell if a game is improving.
pub(crate) const MOST_PAIRS: usize = 500_000;

/// A property, which a witness refutes.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Property<W> {
    Holds,
    Fails(W),
    /// The game is too large to tell by enumeration.
    Unknown,
}

/// A corner with more than n sharp edges.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Tie {
    pub values: Vec<Fraction>,
    pub basis: Vec<EdgeId>,
    pub sharp: Vec<EdgeId>,
}

/// A basis that is not optimal for a strategy's objective, though no single change improves it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Stall {
    pub basis: Vec<EdgeId>,
    pub strategy: Vec<EdgeId>,
    pub objective: Fraction,
    pub optimum: Fraction,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Gap {
    /// The values of this strategy violate this edge by the least that any strategy's do.
    Found {
        size: Fraction,
        strategy: Vec<EdgeId>,
        edge: EdgeId,
    },
    /// There is no gap, since every joint strategy is co-optimal.
    None,
    Unknown,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Facts {
    /// The largest discount.
    pub contraction: Fraction,
    pub sharp: Property<Tie>,
    pub improving: Property<Stall>,
    pub gap: Gap,
    /// The lower bound on the gap from §5.4. There is none with chance, where its proof fails.
    pub gap_bound: Option<Fraction>,
    /// A size of noise on the weights below which no further strategy becomes co-optimal. It is
    /// known only if the gap or its bound is.
    pub safe_noise: Option<Fraction>,
}

impl Facts {
    pub fn of(game: &Game) -> Self {
        let h = enumerable(game);
        let corners = h.as_ref().map(|h| corners(h, MOST_BASES));
        let sharp = corners.as_ref().map_or(Property::Unknown, sharpness);
        let improving = match (&sharp, h.as_ref().zip(corners)) {
            (Property::Holds, _) => Property::Holds,
            (_, Some((h, corners))) if corners.complete => improving(h, &corners.found),
            _ => Property::Unknown,
        };
        let (gap, gap_bound) =
            (h.as_ref().map_or(Gap::Unknown, gap), (!game.has_chance()).then(|| gap_bound(game)));
        let discounts = game.choices().map(|edge| game.discount(edge));
        let contraction = discounts.max().cloned().unwrap_or_default();
        let known =
            if let Gap::Found { size, .. } = &gap { Some(size) } else { gap_bound.as_ref() };
        let safe_noise = known.map(|gap| (Fraction::ONE - &contraction) / &2.into() * gap);
        Self { contraction, sharp, improving, gap, gap_bound, safe_noise }
    }
}

/// Whether the game is sharp, without working out the other facts.
pub(super) fn is_sharp(game: &Game) -> Property<Tie> {
    enumerable(game).map_or(Property::Unknown, |h| sharpness(&corners(&h, MOST_BASES)))
}

fn enumerable(game: &Game) -> Option<Inequations> {
    (game.edges().len() <= MOST_EDGES && game.value_bits() <= MOST_BITS)
        .then(|| Inequations::new(game))
}

/// Looks for a tie among the corners. That is enough, since a solution with too many sharp edges
/// lies on a face whose corners have them too.
fn sharpness(corners: &Corners) -> Property<Tie> {
    match corners.found.iter().find(|corner| corner.sharp().len() > corner.bases[0].edges.len()) {
        Some(corner) => Property::Fails(Tie {
            values: corner.values.clone(),
            basis: corner.bases[0].edges.clone(),
            sharp: corner.sharp(),
        }),
        None if corners.complete => Property::Holds,
        None => Property::Unknown,
    }
}

fn improving(h: &Inequations, corners: &[Corner]) -> Property<Stall> {
    let Some(mut strategies) = joint_strategies(h, MOST_PAIRS / corners.len()) else {
        return Property::Unknown;
    };
    let stall = |strategy: Vec<EdgeId>| {
        let objective = |corner: &Corner| strategy.iter().map(|&edge| &corner.offsets[edge]).sum();
        let objectives: Vec<Fraction> = corners.iter().map(objective).collect();
        let optimum = objectives.iter().min()?;
        let mut above = corners.iter().zip(&objectives).filter(|(_, f)| *f > optimum);
        above.find_map(|(corner, objective)| {
            let mut bases = corner.bases.iter();
            let basis =
                bases.find(|b| b.neighbours.iter().all(|&n| objectives[n] >= *objective))?;
            let (objective, optimum) = (objective.clone(), optimum.clone());
            Some(Stall {
                basis: basis.edges.clone(),
                strategy: without_draws(h, &strategy),
                objective,
                optimum,
            })
        })
    };
    strategies.find_map(stall).map_or(Property::Holds, Property::Fails)
}

fn gap(h: &Inequations) -> Gap {
    let Some(strategies) = joint_strategies(h, MOST_STRATEGIES) else { return Gap::Unknown };
    let least_violation = |strategy: Vec<EdgeId>| {
        let offsets = h.offsets(&Basis::of_strategy(h, &strategy).values());
        let violated = h.edges().filter(|&edge| offsets[edge].is_negative());
        let edge = violated.max_by_key(|&edge| &offsets[edge])?;
        Some((offsets[edge].abs(), strategy, edge))
    };
    match strategies.filter_map(least_violation).min() {
        Some((size, strategy, edge)) => {
            Gap::Found { size, strategy: without_draws(h, &strategy), edge }
        }
        None => Gap::None,
    }
}

fn without_draws(h: &Inequations, strategy: &[EdgeId]) -> Vec<EdgeId> {
    strategy.iter().copied().filter(|&edge| !h.is_draw(edge)).collect()
}

/// One over the largest denominator that an offset of a strategy's values can have.
fn gap_bound(game: &Game) -> Fraction {
    let mut factors = vec![Fraction::ONE; game.vertices().len() + 1];
    let of_the_edge = factors.len() - 1;
    for edge in game.edges() {
        let discount = game.discount(edge).denominator();
        let once = game.weight(edge).denominator() * &discount;
        let cubed = &once * &discount * &discount;
        for (place, factor) in [(of_the_edge, once), (game.source(edge).index(), cubed)] {
            factors[place] = factor.max(std::mem::take(&mut factors[place]));
        }
    }
    Fraction::ONE / &Fraction::product(&factors)
}

/// All the joint strategies, unless there are more than `most`.
fn joint_strategies(h: &Inequations, most: usize) -> Option<impl Iterator<Item = Vec<EdgeId>>> {
    let count = h.moves.iter().try_fold(1usize, |count, moves| count.checked_mul(moves.len()));
    let strategy = |mut number: usize| {
        let digit = |moves: &Vec<EdgeId>| {
            let edge = moves[number % moves.len()];
            number /= moves.len();
            edge
        };
        h.moves.iter().map(digit).collect()
    };
    Some((0..count.filter(|&count| count <= most)?).map(strategy))
}
