//! The engine in floats against exact arithmetic.

use proptest::prelude::*;
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use crate::game::{EdgeId, Game, Player};
use crate::number::{Decimal, Fraction};
use crate::solve::certificate::bound;
use crate::solve::*;
use crate::testing::*;

/// The quickest way, and each method on our own engine.
fn every_way() -> [Options; 6] {
    [
        Options::AUTO,
        Options::default(),
        Options { order: Order::SwitchFirst, ..Options::default() },
        Options::of(Method::Strategy),
        Options { improver: Player::Min, ..Options::of(Method::Strategy) },
        Options::of(Method::Value),
    ]
}

/// The values that the stepping solver finds, with no float and no certificate.
fn exact_values(game: &Game) -> Vec<Fraction> {
    let h = Inequations::new(game);
    let first: Vec<EdgeId> = h.moves.iter().map(|moves| moves[0]).collect();
    let run = StrategyImprovement::new(&h, Player::Max, Replying::Greedily, &first).finish();
    Basis::of_strategy(&h, &run.strategy).values()
}

/// Each vertex has an edge to the next round a ring, and `others` more to anywhere.
fn ring(n: usize, others: usize, discount: &str, weight: fn(&mut ChaCha8Rng) -> String) -> Game {
    let mut rng = ChaCha8Rng::seed_from_u64(n as u64);
    let mut text = format!("discount {discount}\n");
    for v in 0..n {
        text += &format!("{} v{v}\n", if rng.random() { "max" } else { "min" });
        for k in 0..=others {
            let target = if k == 0 { (v + 1) % n } else { rng.random_range(0..n) };
            text += &format!("v{v} -> v{target} {}\n", weight(&mut rng));
        }
    }
    game(&text)
}

fn plain(rng: &mut ChaCha8Rng) -> String {
    format!("{}e-4", rng.random_range(-2_500_000..=2_500_000))
}

fn far_apart(rng: &mut ChaCha8Rng) -> String {
    format!("{}e{}", rng.random_range(-9..=9), rng.random_range(-12..=12))
}

fn assert_within(estimate: &Estimate, values: &[Fraction]) {
    let printed = |float| number(&Decimal(float).to_string());
    for (&float, value) in estimate.values.iter().zip(values) {
        assert!((printed(float) - value).abs() <= printed(estimate.error), "{float} for {value}");
    }
}

/// Checks that every way finds the exact values, and returns what went wrong in floats for each.
fn assert_every_way_agrees(game: &Game) -> [Option<Setback>; 6] {
    let values = exact_values(game);
    every_way().map(|options| {
        let WithStats { found, stats, .. } = solve_exactly(game, options, &mut |_| ()).unwrap();
        assert_eq!(found.values(), values, "{options:?}");
        assert_within(&estimate(game, options, &mut |_| ()).unwrap().found, &values);
        stats.setback
    })
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn floats_and_fractions_agree_on_games_full_of_ties(text in tied_game(25)) {
        assert_every_way_agrees(&game(&text));
    }

    #[test]
    fn on_random_weights_floats_need_no_help(n in 1..60usize, others in 0..5usize) {
        prop_assert_eq!(assert_every_way_agrees(&ring(n, others, "0.9", plain)), [None; 6]);
    }

    #[test]
    fn the_error_bound_holds_for_any_values_and_moves(
        text in tied_game(4),
        guesses in prop::collection::vec(-9.0..9.0, 4),
    ) {
        let game = game(&text);
        let (values, guesses) = (brute_force(&game), &guesses[..game.vertices().len()]);
        for strategy in joint_strategies(&game) {
            let outcomes = eliminate(&game, &strategy).unwrap();
            for floats in [guesses.to_vec(), outcomes.iter().map(Fraction::to_f64).collect()] {
                let estimate = bound(&game, floats, strategy.clone()).unwrap();
                assert_within(&estimate, &values);
                assert_within(&estimate, &outcomes);
            }
        }
    }
}

#[test]
fn a_discount_of_six_nines_stays_right() {
    assert_every_way_agrees(&ring(80, 1, "0.999999", plain));
}

#[test]
fn weights_24_orders_apart_stay_right() {
    assert_every_way_agrees(&ring(100, 2, "0.9", far_apart));
    assert_every_way_agrees(&ring(60, 1, "0.999999", far_apart));
}

#[test]
fn a_cycle_through_every_vertex_stays_right() {
    assert_eq!(assert_every_way_agrees(&ring(700, 0, "0.9", plain)), [None; 6]);
}

#[test]
fn equal_weights_take_no_step_and_no_long_number() {
    let game = ring(5000, 2, "0.999999", |_| "7".into());
    for options in every_way() {
        let WithStats { found: solution, stats: Stats { counts, .. }, .. } =
            solve_exactly(&game, options, &mut |_| ()).unwrap();
        assert_eq!(solution.values(), vec![number("7e6"); 5000]);
        assert_eq!(counts.repairs + counts.pivots + counts.strategy_updates, 0);
    }
}

#[test]
fn differences_that_floats_cannot_see_are_found_and_reported() {
    let game = ring(60, 2, "0.9", |rng| format!("1.{:030}", rng.random_range(0..1000)));
    assert_eq!(assert_every_way_agrees(&game), [Some(Setback::Rounding); 6]);
}

#[test]
fn values_past_the_limits_are_refused_with_a_pointer_to_floats() {
    let (game, mut ignore) = (ring(300, 0, "0.9", plain), |_| ());
    let mut solver = MethodRun::new(Options::AUTO, &mut ignore);
    solver.limits.bits = 100_000;
    let strategy = solver.propose(&game, None);
    let refusal = solver.make_exact(&game, strategy);
    assert!(refusal.unwrap_err().problem().unwrap().mend.contains("floats"));
}

#[test]
fn numbers_past_floats_get_no_estimate() {
    for text in ["discount 1/2\nmax a\na -> a 1e400", "discount 1/2\nmax a\na -> a 1\na -> a 1e400"]
    {
        assert_eq!(estimate(&game(text), Options::AUTO, &mut |_| ()), Err(Unsolved::PastFloats));
    }
}

#[test]
fn the_objective_falls_to_0_while_progress_is_reported() {
    let game = ring(400, 1, "0.9", plain);
    for order in [Order::PivotFirst, Order::SwitchFirst] {
        let (options, mut phases) = (Options { order, ..Options::default() }, Vec::new());
        let mut note = |Progress { phase, done }| {
            assert!((0.0..=1.0).contains(&done));
            phases.push(phase);
        };
        let curve = solve_exactly(&game, options, &mut note).unwrap().curve;
        assert!(curve.is_sorted_by(|earlier, later| *later <= earlier + 1e-6));
        assert!(curve[0] > 0.0 && curve.ends_with(&[0.0]));
        assert!(phases.starts_with(&[Phase::Repairing]) && phases.ends_with(&[Phase::Certifying]));
    }
}

#[test]
fn a_long_curve_is_thinned_and_keeps_its_ends() {
    let mut ignore = |_| ();
    let mut monitor = progress::Monitor::new(&mut ignore);
    for sample in 0..=12_345 {
        monitor.sample(sample.into());
    }
    let curve = monitor.take_curve();
    assert!((200..=401).contains(&curve.len()) && curve.is_sorted());
    assert!(curve.starts_with(&[0.0]) && curve.ends_with(&[12_345.0]));
}
