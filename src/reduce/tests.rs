//! Reduced games against the definitions of their answers.

use proptest::prelude::*;

use super::reduction::verified;
use super::*;
use crate::format::read;
use crate::game::{Draft, EdgeId, Goal, Player, UnreducedGame, VertexId};
use crate::number::Fraction;
use crate::testing::{edges, joint_strategies, number, seeded};

fn original(text: &str) -> UnreducedGame {
    read(text).original.unwrap()
}

fn solved(text: &str) -> Reduction {
    reduce(&original(text)).unwrap()
}

/// A small DOT game with `key` on its vertices.
fn game(key: &'static str, values: &'static str) -> impl Strategy<Value = String> {
    (1..=6usize).prop_flat_map(move |n| {
        let vertex = (0..2, values, prop::collection::vec(0..n, 1..=2));
        prop::collection::vec(vertex, n).prop_map(move |vertices| {
            let mut text = String::from("digraph {\n");
            for (v, (player, value, targets)) in vertices.iter().enumerate() {
                text += &format!("{v} [player={player} {key}={value}]\n");
                for target in targets {
                    text += &format!("{v} -> {target}\n");
                }
            }
            text + "}"
        })
    })
}

/// What a play pays Max: its mean, or 1 for a win and 0 for a loss.
fn payoff(game: &UnreducedGame, strategy: &[EdgeId], from: VertexId) -> Fraction {
    let n = strategy.len();
    let play = std::iter::successors(Some(from), |&v| Some(game.target(strategy[v])));
    let cycle: std::collections::BTreeSet<_> = play.skip(n).take(n).collect();
    match &game.goal {
        Goal::MeanPayoff(weights) => {
            cycle.iter().map(|&v| &weights[v]).sum::<Fraction>() / &(cycle.len() as i64).into()
        }
        Goal::EdgeMeanPayoff(weights) => {
            let paid = cycle.iter().map(|&v| &weights[strategy[v]]);
            paid.sum::<Fraction>() / &(cycle.len() as i64).into()
        }
        Goal::Parity(priorities) => {
            i64::from(cycle.iter().map(|&v| priorities[v]).max().unwrap() % 2 == 0).into()
        }
    }
}

/// Whether no positional answer to either player's moves does better, from any vertex.
fn is_optimal(game: &UnreducedGame, all: &[Vec<EdgeId>], strategy: &[EdgeId]) -> bool {
    all.iter().all(|other| {
        let keeps =
            |player| game.vertices().all(|v| game.owner(v) != player || other[v] == strategy[v]);
        let change = |v| payoff(game, other, v).cmp(&payoff(game, strategy, v));
        (!keeps(Player::Max) || game.vertices().all(|v| change(v).is_ge()))
            && (!keeps(Player::Min) || game.vertices().all(|v| change(v).is_le()))
    })
}

fn agrees_with_brute_force(game: UnreducedGame) {
    let reduction = reduce(&game).unwrap();
    let all = joint_strategies(&reduction.draft.to_game().unwrap());
    assert!(is_optimal(&game, &all, &reduction.strategy));
    for vertex in game.vertices() {
        let claimed = match &reduction.outcomes {
            Outcomes::Means(means) => means[vertex].clone(),
            Outcomes::Winners(winners) => i64::from(winners[vertex] == Player::Max).into(),
        };
        assert_eq!(claimed, payoff(&game, &reduction.strategy, vertex));
    }
    if let Goal::Parity(priorities) = &game.goal {
        let direct = solve_unreduced(&game, priorities, &mut drop).unwrap().found;
        assert!(is_optimal(&game, &all, &direct.strategy));
        assert_eq!(direct.outcomes, reduction.outcomes);
    }
    // The checker is right about wrong answers too.
    for strategy in &all {
        assert_eq!(verified(&game, strategy).is_some(), is_optimal(&game, &all, strategy));
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn parity_games_agree_with_brute_force(text in game("priority", "[0-7]|1000[01]")) {
        agrees_with_brute_force(original(&text));
    }

    #[test]
    fn means_of_edges_agree_with_brute_force(text in crate::testing::tied_game(5)) {
        let game = crate::testing::game(&text);
        let goal = Goal::EdgeMeanPayoff(game.edges().map(|e| game.weight(e).clone()).collect());
        agrees_with_brute_force(UnreducedGame::new(&Draft::of(&game), goal).unwrap());
    }

    #[test]
    fn mean_payoff_games_agree_with_brute_force(text in game("weight", "-?([0-3]|1/[237]|900)")) {
        agrees_with_brute_force(original(&text));
    }
}

#[test]
fn the_discount_rises_only_while_the_moves_fail() {
    let text = |bait| {
        format!(
            "digraph {{ node [player=0 weight=0] a -> bait -> poor -> poor  a -> rich -> rich \
             bait [weight={bait}] rich [weight=1] }}"
        )
    };
    for (bait, discount) in [(1, "0.9"), (50, "0.99"), (5000, "0.9999")] {
        let reduction = solved(&text(bait));
        assert_eq!(reduction.discount, number(discount));
        assert_eq!(reduction.outcomes, Outcomes::Means([1, 0, 0, 1].map(Fraction::from).into()));
    }
}

#[test]
fn the_checker_refuses_outcomes_that_the_moves_do_not_give() {
    let (game, moves) = (original("0 1 0 1; 1 2 1 0;"), edges(&[0, 1]));
    assert!(verify::winners(&game, &[1, 2], &moves, &[Player::Max; 2]));
    assert!(!verify::winners(&game, &[1, 2], &moves, &[Player::Min; 2]));
    assert!(!verify::winners(&game, &[1, 2], &moves, &[Player::Max, Player::Min]));
    let weights = [1, 2].map(Fraction::from);
    let holds =
        |means: [&str; 2]| verify::means(&game, &weights, &moves, &means.map(number), &weights);
    assert!(holds(["3/2", "3/2"]));
    assert!(!holds(["1", "1"]) && !holds(["2", "2"]) && !holds(["1", "2"]));
}

#[test]
fn thousands_of_priorities_are_compressed_or_refused() {
    let weights = |line: fn(u64) -> String| {
        let game = original(&(0..3000).map(line).collect::<String>());
        let Goal::Parity(priorities) = &game.goal else { unreachable!() };
        priorities::weights(&game, priorities).map(|all| all.iter().map(Fraction::abs).max())
    };
    let one = Ok(Some(Fraction::ONE));
    assert_eq!(
        weights(|v| format!("{v} {} 0 {};", 2 * v, (v + 1) % 3000)),
        Ok(Some(Fraction::ZERO))
    );
    assert_eq!(weights(|v| format!("{v} {v} 0 {v},{};", v.saturating_sub(1))), one);
    let refusal = weights(|v| format!("{v} {v} 0 {};", (v + 1) % 3000)).unwrap_err();
    assert!(refusal.cause.contains("3000 remain after compression"));
}
