//! Games with chance, against Gaussian elimination over every joint strategy.

use proptest::prelude::*;
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::certificate::bound;
use super::*;
use crate::game::{Game, GameBuilder, Player};
use crate::number::Fraction;
use crate::testing::*;

fn every_way() -> impl Iterator<Item = Options> {
    let with = |lp, order, improver, method| Options { lp, order, improver, ..Options::of(method) };
    let options = [
        (Lp::Network, Order::PivotFirst, Player::Max),
        (Lp::Network, Order::SwitchFirst, Player::Min),
        (Lp::Minilp, Order::PivotFirst, Player::Min),
    ];
    Method::ALL.iter().flat_map(move |&method| options.map(|(a, b, c)| with(a, b, c, method)))
}

fn assert_within(estimate: &Estimate, values: &[Fraction]) {
    let exact = |float| Fraction::try_from(float).unwrap();
    for (&float, value) in estimate.values.iter().zip(values) {
        assert!((exact(float) - value).abs() <= exact(estimate.error), "{float} for {value}");
    }
}

/// States with three actions each. `next` draws the outcomes of an action at a state.
fn process(
    states: usize,
    discount: &str,
    next: fn(&mut ChaCha8Rng, usize, usize) -> Vec<usize>,
) -> Game {
    let (mut rng, mut builder) = (ChaCha8Rng::seed_from_u64(1), GameBuilder::new(number(discount)));
    let owner = |state| if state % 3 == 0 { Player::Min } else { Player::Max };
    let all: Vec<_> = (0..states).map(|k| builder.add_vertex(format!("s{k}"), owner(k))).collect();
    for action in 0..3 * states {
        let draw = builder.add_chance_vertex(format!("c{action}"));
        builder.add_edge(all[action / 3], draw, rng.random_range(-99..=99));
        let outcomes = next(&mut rng, action / 3, states);
        for &outcome in &outcomes {
            builder.add_draw(draw, all[outcome], Fraction::new(1, outcomes.len() as i64));
        }
    }
    builder.build().unwrap()
}

fn anywhere(rng: &mut ChaCha8Rng, _: usize, states: usize) -> Vec<usize> {
    (0..4).map(|_| rng.random_range(0..states)).collect()
}

/// Outcomes round a ring. The play has a period and hardly mixes, which is the worst for sweeps.
fn round_a_ring(_: &mut ChaCha8Rng, state: usize, states: usize) -> Vec<usize> {
    vec![(state + 1) % states, (state + 3) % states]
}

fn almost_everywhere(rng: &mut ChaCha8Rng, _: usize, states: usize) -> Vec<usize> {
    (0..states).filter(|&state| state == 0 || rng.random_bool(0.9)).collect()
}

#[test]
fn floats_agree_with_exact_values_however_the_play_mixes() {
    let games = [
        process(40, "0.99", anywhere),
        process(12, "0.999999", anywhere),
        process(20, "0.95", round_a_ring),
        process(6, "0.999999", round_a_ring),
        process(24, "0.9", almost_everywhere),
    ];
    for game in games {
        let exact = solve(&game).unwrap();
        assert!(check_values(&game, exact.values()).is_ok());
        for method in [Method::Auto, Method::Strategy, Method::Value] {
            let found = estimate(&game, Options::of(method), &mut drop).unwrap().found;
            assert_within(&found, exact.values());
            assert!(found.error < 1e-7 * found.values[0].abs(), "{method:?}: {}", found.error);
        }
    }
}

#[test]
fn a_game_that_several_cores_share_agrees_with_plain_value_iteration() {
    let game = process(9000, "1/2", anywhere);
    let moves = game.moves();
    let mut values = vec![0.0; moves.len()];
    // The states come before the chance vertices, so each pass halves the error.
    for _ in 0..45 {
        for vertex in game.vertices() {
            let next = moves[vertex].iter().map(|&edge| (edge, values[game.target(edge)]));
            let worth = |(edge, next): (_, f64)| game.weight(edge).to_f64() + next / 2.0;
            values[vertex] = match game.owner(vertex) {
                _ if game.is_chance(vertex) => next.map(|(_, next)| next / 4.0).sum(),
                Player::Max => next.map(worth).fold(f64::MIN, f64::max),
                Player::Min => next.map(worth).fold(f64::MAX, f64::min),
            };
        }
    }
    let found = estimate(&game, Options::AUTO, &mut drop).unwrap().found;
    assert!(found.error < 1e-4, "{}", found.error);
    for vertex in game.vertices() {
        assert!((found.values[vertex] - values[vertex]).abs() <= found.error + 1e-10);
    }
}

#[test]
fn past_the_limits_the_refusal_says_what_to_use() {
    let game = process(1001, "0.9", anywhere);
    assert!(solve_exactly(&game, Options::AUTO, &mut drop).unwrap_err().needs_floats());
    assert!(estimate(&game, Options::AUTO, &mut drop).unwrap().found.error < 1e-9);
    let refusal = estimate(&game, Options::default(), &mut drop).unwrap_err();
    assert!(refusal.problem().unwrap().mend.contains("`auto`"));
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn every_way_ends_at_the_value_that_brute_force_finds(game in chance_game(4)) {
        let value = brute_force(&game);
        for options in every_way() {
            let solved = solve_exactly(&game, options, &mut drop).unwrap();
            prop_assert_eq!(solved.found.values(), &value[..]);
            assert_within(&estimate(&game, options, &mut drop).unwrap().found, &value);
            let trace = Trace::new(game.clone().into(), options).unwrap();
            prop_assert_eq!(&trace.step(trace.last()).after.values, &value);
        }
    }

    #[test]
    fn each_step_has_the_values_of_its_basis_and_keeps_its_promise(game in chance_game(6)) {
        for (order, first_corner) in [(Order::PivotFirst, FirstCorner::Repair), (Order::SwitchFirst, FirstCorner::Any)] {
            let trace = Trace::new(game.clone().into(), Options { order, first_corner, ..Options::default() }).unwrap();
            for step in (0..=trace.last()).map(|number| trace.step(number)) {
                let after = &step.after;
                prop_assert_eq!(after.basis.len(), game.players_vertices().count());
                prop_assert_eq!(eliminate(&game, &after.basis), Some(after.values.clone()));
                prop_assert!(game.edges().all(|e| after.offsets[e] == game.offset(e, &after.values)));
                let Some((made, before)) = &step.change else { continue };
                prop_assert_eq!(before.violated().is_empty(), made.kind() != Kind::Repair);
                prop_assert!(made.kind() == Kind::Repair || after.objective <= before.objective);
            }
        }
    }

    #[test]
    fn the_certificate_and_the_bound_hold_for_every_strategy(
        game in chance_game(3),
        guesses in prop::collection::vec(-9.0..9.0, 7),
    ) {
        let value = brute_force(&game);
        for strategy in joint_strategies(&game) {
            let outcomes = eliminate(&game, &strategy).unwrap();
            prop_assert_eq!(certify(&game, &strategy).is_ok(), outcomes == value);
            prop_assert_eq!(check_values(&game, &outcomes).is_ok(), outcomes == value);
            for floats in [guesses[..value.len()].to_vec(), outcomes.iter().map(Fraction::to_f64).collect()] {
                let estimate = bound(&game, floats, strategy.clone()).unwrap();
                assert_within(&estimate, &value);
                assert_within(&estimate, &outcomes);
            }
        }
        for vertex in game.vertices().filter(|&vertex| game.is_chance(vertex)) {
            let mut wrong = value.clone();
            wrong[vertex] = &wrong[vertex] + &Fraction::ONE;
            prop_assert!(check_values(&game, &wrong).is_err());
        }
    }
}
