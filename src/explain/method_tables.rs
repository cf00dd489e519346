//! The tables of strategy improvement and of value iteration, each in its method's own terms.

use super::{Prose, say};
use crate::game::{EdgeId, Game, Player, VertexId};
use crate::number::Fraction;
use crate::solve::{Snapshot, Trace};

/// A vertex's equation in value iteration, such as `a = max{1 + 1/2·2, 0 + 1/2·6} = 3`.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct VertexEquation {
    pub vertex: VertexId,
    pub owner: Player,
    /// What each of the vertex's edges is worth, with the numbers put in.
    pub worths: Vec<(EdgeId, Prose)>,
    pub winner: EdgeId,
    pub result: Fraction,
}

/// What the next round of value iteration works out at each vertex of a player.
pub(crate) fn equations(trace: &Trace, at: &Snapshot) -> Vec<VertexEquation> {
    let (game, best) = (&*trace.game, trace.h.greedy(&at.offsets, &at.strategy));
    let worth = |edge| {
        let later = Prose::operand(&at.values[game.target(edge)]);
        (edge, say!("{} + {}·{}", game.weight(edge), game.discount(edge), later))
    };
    let equation = |vertex| VertexEquation {
        vertex,
        owner: game.owner(vertex),
        worths: game.edges_from(vertex).map(worth).collect(),
        winner: best[vertex],
        result: game.worth(best[vertex], &at.values),
    };
    game.players_vertices().map(equation).collect()
}

/// The largest change of the next round, the largest discount, and the bound that follows from them.
/// A round shrinks the error by that discount, so no value is off by more than change / (1 − λ).
fn error_terms(trace: &Trace, at: &Snapshot) -> [Fraction; 3] {
    let (game, change) = (&trace.game, trace.measure(at));
    let discount =
        game.choices().map(|edge| game.discount(edge)).max().cloned().unwrap_or_default();
    let bound = &change / &(&Fraction::ONE - &discount);
    [change, discount, bound]
}

/// How far the values of value iteration can still be from the game's.
pub(crate) fn error_left(trace: &Trace, at: &Snapshot) -> Prose {
    match error_terms(trace, at) {
        [change, ..] if change.is_zero() => {
            say!("A round would change nothing, so these are the game's values.")
        }
        [change, discount, bound] => say!(
            "It moves no value by more than {}, so the error that is left is at most \
             {} / (1 − {}) = {}.",
            &change,
            Prose::operand(&change),
            &discount,
            &bound
        ),
    }
}

/// The move of one vertex in strategy improvement.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct StrategyRow {
    pub vertex: VertexId,
    pub edge: EdgeId,
    /// The edges that are worth more to the improver, each with its gain, the best first.
    pub switches: Vec<(EdgeId, Fraction)>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Strategies {
    pub improver: Player,
    pub fixed: Vec<StrategyRow>,
    pub reply: Vec<StrategyRow>,
    /// Whether the values are those of the fixed strategy against its best reply. Only then is it
    /// known which switches are profitable.
    pub is_evaluated: bool,
}

pub(crate) fn strategies(trace: &Trace, at: &Snapshot) -> Strategies {
    let (game, improver): (&Game, _) = (&trace.game, trace.improver());
    let is_own = |edge: &EdgeId| game.owner(game.source(*edge)) == improver;
    let is_evaluated = at.chosen().iter().all(|&edge| at.offsets[edge].is_zero())
        && at.violated().iter().all(is_own);
    let row = |vertex| {
        let better =
            game.edges_from(vertex).filter(|&e| is_evaluated && at.offsets[e].is_negative());
        let mut switches: Vec<_> = better.map(|edge| (edge, at.offsets[edge].abs())).collect();
        switches.sort_by(|a, b| b.1.cmp(&a.1));
        StrategyRow { vertex, edge: at.strategy[vertex], switches }
    };
    let (fixed, reply) = game.players_vertices().map(row).partition(|row| is_own(&row.edge));
    Strategies { improver, fixed, reply, is_evaluated }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::solve::{Method, Move, Options, solve};
    use crate::testing::*;

    proptest! {
        #![proptest_config(seeded(40))]

        #[test]
        fn the_equations_give_the_next_round_and_the_bound_holds(text in tied_game(4)) {
            let trace = Trace::new(game(&text).into(), Options::of(Method::Value)).unwrap();
            let solution = solve(&trace.game).unwrap();
            for (number, next) in trace.record.moves.iter().enumerate() {
                let at = trace.step(number).after;
                let [.., bound] = error_terms(&trace, &at);
                for VertexEquation { vertex, result, .. } in equations(&trace, &at) {
                    prop_assert!((&at.values[vertex] - solution.value(vertex)).abs() <= bound);
                    if let Move::Sweep { values, .. } = next {
                        prop_assert_eq!(&result, &values[vertex]);
                    }
                }
            }
        }

        #[test]
        fn the_best_profitable_switches_are_those_of_the_next_step(text in tied_game(4)) {
            let trace = Trace::new(game(&text).into(), Options::of(Method::Strategy)).unwrap();
            for (number, next) in trace.record.moves.iter().enumerate() {
                let Move::Improve(made) = next else { continue };
                let at = trace.step(number).after;
                let rows = strategies(&trace, &at).fixed.into_iter();
                let best: Vec<_> = rows.filter_map(|row| Some((row.vertex, row.switches.first()?.1.clone()))).collect();
                let taken: Vec<_> = made.iter().map(|switch| (switch.at, at.offsets[switch.to].abs())).collect();
                prop_assert_eq!(best, taken);
            }
        }
    }
}
