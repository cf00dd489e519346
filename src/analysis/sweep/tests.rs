use proptest::prelude::*;

use super::certificate::certify;
use super::*;
use crate::game::Game;
use crate::number::{Algebraic, RationalFunction};
use crate::solve::Unsolved;
use crate::testing::{TWO_DISCOUNTS, brute_force, chance_game, game, number, open_game, seeded};

fn swept(game: &Game) -> Piecewise {
    sweep(game, &mut drop).unwrap()
}

/// Max gets nothing, or the polynomial in λ that has these coefficients.
fn chain(weights: &[&str]) -> Game {
    let n = weights.len();
    let steps =
        weights.iter().enumerate().map(|(k, w)| format!("max p{k}\np{k} -> p{} {w}\n", k + 1));
    game(&format!("discount λ\n{}max p{n}\np{n} -> p{n} 0\np0 -> p{n} 0", String::from_iter(steps)))
}

fn names(found: &Piecewise) -> Vec<String> {
    let name =
        |point: &Algebraic| point.closed_form().unwrap_or(point.polynomial().formula()).to_string();
    found.breakpoints.iter().map(name).collect()
}

#[test]
fn a_breakpoint_is_where_an_offset_changes_its_sign() {
    for (weights, expected) in [
        (&["-1", "0", "2"][..], &["√2/2"][..]),
        (&["1", "-4", "2"], &["1 − √2/2"]),
        (&["1", "-4", "4"], &[]),
        (&["-1", "4", "-4"], &[]),
        (&["-1", "9", "-27", "27"], &["1/3"]),
        (&["0", "0", "1", "-1"], &[]),
        (&["-1", "1", "0", "1"], &["λ³ + λ − 1"]),
    ] {
        assert_eq!(names(&swept(&chain(weights))), expected, "{weights:?}");
    }
}

#[test]
fn a_piece_may_be_1e_30_wide() {
    // (λ² − 1/2)(λ² − 1/2 − 1e-30)
    let weights =
        ["0.2500000000000000000000000000005", "0", "-1.000000000000000000000000000001", "0", "1"];
    let found = swept(&chain(&weights));
    let [first, second] = &found.breakpoints[..] else { panic!("{:?}", names(&found)) };
    assert_eq!(first.closed_form().unwrap().to_string(), "√2/2");
    assert!(first.high() < second.low() && second.high() - first.low() < number("1e-29"));
    assert_eq!(found.pieces[0].values, found.pieces[2].values);
}

#[test]
fn an_edge_keeps_its_own_discount() {
    let game = game(&TWO_DISCOUNTS.replace("b -> b 0", "b -> b 2"));
    let found = swept(&game);
    assert_eq!(names(&found), ["3/4"]);
    assert_eq!(found.pieces[0].values[1].to_string(), "3");
    assert_eq!(found.means(&game), None);
}

#[test]
fn the_certificate_refuses_what_is_wrong() {
    let game = chain(&["2", "-9", "9"]);
    let right = swept(&game);
    assert_eq!(names(&right), ["1/3", "2/3"]);
    let faults: [fn(&mut Piecewise); 6] = [
        |claim| claim.breakpoints[0] = number("0.33333333333333333333").into(),
        |claim| claim.breakpoints[1] = number("0.66666666666666666667").into(),
        |claim| claim.breakpoints.reverse(),
        |claim| (_, _) = (claim.breakpoints.split_off(0), claim.pieces.split_off(1)),
        |claim| claim.pieces[1].strategy = claim.pieces[0].strategy.clone(),
        |claim| claim.pieces[2].values[1] = RationalFunction::lambda(),
    ];
    for (number, fault) in faults.iter().enumerate() {
        let mut claim = right.clone();
        fault(&mut claim);
        assert!(certify(&game, &claim, &mut drop).is_err(), "fault {number}");
    }
}

#[test]
fn a_game_past_the_limits_is_refused() {
    for (game, limit) in [(chain(&["1"; 100]), "100 vertices"), (chain(&["1e301"]), "300 digits")] {
        let Err(Unsolved::Refused(problem)) = sweep(&game, &mut drop) else { panic!("{limit}") };
        assert!(problem.cause.contains(limit), "{}", problem.cause);
    }
}

/// Sweeps a game, and checks that each piece has the values of brute force, at both its ends and
/// between them.
fn agreeing_with_brute_force(game: &Game) -> Piecewise {
    let found = swept(game);
    for (place, piece) in found.pieces.iter().enumerate() {
        let [start, end] = found.ends(place);
        let last = end.low().clone().min(number("0.999999999999"));
        for x in [start.high().clone(), start.short_of(&end), last] {
            let values: Vec<_> = piece.values.iter().map(|f| f.at(&x).unwrap()).collect();
            assert_eq!(values, brute_force(&game.with_discount(&x).unwrap()));
        }
        assert_eq!(found.piece_at(&start.short_of(&end)), place);
    }
    found
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn every_piece_agrees_with_brute_force_and_the_last_with_the_means(text in open_game(5)) {
        let game = game(&text);
        if let Some(means) = agreeing_with_brute_force(&game).means(&game) {
            let expected = crate::Solver::new().solve_mean_payoff(&game).unwrap();
            prop_assert_eq!(&means[..], expected.values());
        }
    }

    #[test]
    fn so_does_every_piece_of_a_game_with_chance(game in chance_game(4)) {
        agreeing_with_brute_force(&game);
    }
}
