//! A game's facts, and what sharpening did, in words.

use super::{Prose, Table, say};
use crate::analysis::facts::{Facts, Gap, Property};
use crate::analysis::facts::{MOST_BASES, MOST_BITS, MOST_EDGES, MOST_PAIRS, MOST_STRATEGIES};
use crate::analysis::sharpen::Sharpened;
use crate::game::{EdgeId, Game};
use crate::solve::Solution;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Fact {
    pub name: &'static str,
    pub answer: Prose,
    /// What the answer means, or its witness.
    pub detail: Prose,
}

pub(crate) fn facts(facts: &Facts) -> Vec<Fact> {
    let fact = |name, (answer, detail)| Fact { name, answer, detail };
    let source = if matches!(facts.gap, Gap::Found { .. }) { "gap" } else { "gap's bound" };
    vec![
        fact("Contraction", ((&facts.contraction).into(), say!("The largest discount."))),
        fact("Sharp", sharp(facts)),
        fact("Improving", improving(facts)),
        fact("Gap", gap(facts)),
        fact(
            "Gap's bound",
            match &facts.gap_bound {
                Some(bound) => (
                    bound.into(),
                    say!(
                        "No gap can be smaller, by the denominators of the weights and discounts alone."
                    ),
                ),
                None => {
                    ("none".into(), say!("The paper's bound holds only for games with no chance."))
                }
            },
        ),
        fact(
            "Safe noise",
            match &facts.safe_noise {
                Some(size) => (
                    say!("below {}", size),
                    say!(
                        "Half of (1 − contraction) times the {}. If no weight changes by this much, \
                     what is optimal afterwards was optimal before.",
                        source
                    ),
                ),
                None => (
                    "unknown".into(),
                    say!("With chance, it can be told only from the gap itself."),
                ),
            },
        ),
    ]
}

fn unknown(limit: usize, of: &'static str) -> (Prose, Prose) {
    let detail = say!(
        "Finding this out takes an enumeration, which is limited to {} edges, values of {} bits, \
         and {} {}.",
        MOST_EDGES,
        MOST_BITS,
        limit,
        of
    );
    ("unknown".into(), detail)
}

fn sharp(facts: &Facts) -> (Prose, Prose) {
    match &facts.sharp {
        Property::Holds => {
            ("yes".into(), say!("No corner has more sharp edges than there are vertices."))
        }
        Property::Fails(tie) => (
            "no".into(),
            say!(
                "At the corner {}, {} edges are sharp, where a basis has {}: {}.",
                Prose::point(&tie.values),
                tie.sharp.len(),
                tie.basis.len(),
                Prose::edges(&tie.sharp)
            ),
        ),
        Property::Unknown => unknown(MOST_BASES, "bases"),
    }
}

fn improving(facts: &Facts) -> (Prose, Prose) {
    match &facts.improving {
        Property::Holds => (
            "yes".into(),
            say!("Whatever the objective, one pivot lowers it at every corner but its optima."),
        ),
        Property::Fails(stall) => (
            "no".into(),
            say!(
                "At the basis {}, the objective of the strategy {} is {}. Its optimum is {}, yet no single pivot lowers it.",
                Prose::edges(&stall.basis),
                Prose::edges(&stall.strategy),
                &stall.objective,
                &stall.optimum
            ),
        ),
        Property::Unknown if facts.sharp == Property::Unknown => unknown(MOST_BASES, "bases"),
        Property::Unknown => unknown(MOST_PAIRS, "pairs of a corner and a joint strategy"),
    }
}

fn gap(facts: &Facts) -> (Prose, Prose) {
    match &facts.gap {
        Gap::Found { size, strategy, edge } => (
            size.into(),
            say!(
                "The least by which any joint strategy's values violate an edge: those of {} violate {} by this much.",
                Prose::edges(strategy),
                *edge
            ),
        ),
        Gap::None => ("none".into(), say!("Every joint strategy is co-optimal.")),
        Gap::Unknown => unknown(MOST_STRATEGIES, "joint strategies"),
    }
}

pub(crate) fn noise(sharpened: &Sharpened) -> Prose {
    let checked = match sharpened.checked_everywhere {
        true => "No corner has a tie now",
        false => "The corner at the game's value has no tie now; the others are too many to check",
    };
    let draws = Prose::count(sharpened.draws, "draw", "draws");
    let noise = say!("Every weight has noise within the safe size, after {}. {}.", draws, checked);
    let kept = sharpened.tie.iter().filter(|(_, offset)| offset.is_zero()).map(|(edge, _)| *edge);
    let tie = say!(
        "Without noise, the edges below were all sharp at one corner. With it, keeping {} sharp \
         gives these offsets.",
        Prose::edges(&Vec::from_iter(kept))
    );
    Prose::paragraph([noise].into_iter().chain((!sharpened.tie.is_empty()).then_some(tie)))
}

/// The edges of the tie that showed the game not to be sharp, before and after the noise.
pub(crate) fn broken_tie(sharpened: &Sharpened) -> Table {
    let row =
        |(edge, offset): &(EdgeId, _)| vec![Prose::from(*edge), "0".into(), Prose::from(offset)];
    Table {
        head: &["Tied edge", "Offset before", "Offset with noise"],
        rows: sharpened.tie.iter().map(row).collect(),
    }
}

/// The optimal moves of the sharpened game, with what they are worth in the original.
pub(crate) fn carried_back(game: &Game, original: &Solution) -> Table {
    let row = |v| vec![Prose::from(v), original.best_move(v).into(), original.value(v).into()];
    Table {
        head: &["Vertex", "Optimal with noise", "Its value without"],
        rows: game.players_vertices().map(row).collect(),
    }
}
