//! The rules, as a caller gives them and as each format states them.

use super::{GameRules, Payoff, StuckRule, read, read_with, restated};
use crate::game::{Convention, Goal, Player};
use crate::reduce::{Outcomes, reduce};
use crate::testing::number;

fn outcomes(text: &str, rules: &GameRules) -> Outcomes {
    let [asked, stated] = [read_with(text, rules), read(&restated(text, rules))].map(|reading| {
        assert_eq!(reading.draft.problems, [], "{}", restated(text, rules));
        let again = read(&reading.written()).original.unwrap();
        let found = reduce(&reading.original.unwrap()).unwrap().outcomes;
        assert_eq!(reduce(&again).unwrap().outcomes, found);
        found
    });
    assert_eq!(asked, stated);
    asked
}

#[test]
fn the_convention_decides_who_wins_a_cycle_of_two_priorities() {
    let drawn = "digraph { a [label=1] b [label=2] a -> b -> a } // }";
    let huge = format!("0 {} 0 1\n1 {} 0 0", u64::MAX - 2, u64::MAX - 1);
    for text in ["parity 1;\n0 1 0 1;\n1 2 0 0;", drawn, &huge] {
        let under = |parity| GameRules { parity: Some(parity), ..GameRules::default() };
        assert_eq!(
            outcomes(text, &under(Convention::Min)),
            Outcomes::Winners(vec![Player::Min; 2])
        );
        let lowest = restated(text, &under(Convention::Min));
        assert_eq!(
            outcomes(&lowest, &under(Convention::Max)),
            Outcomes::Winners(vec![Player::Max; 2])
        );
        assert_eq!(
            read(&lowest).original.unwrap().goal_as_given(),
            read(text).original.unwrap().goal
        );
        assert!(restated(&lowest, &under(Convention::Max)).len() <= lowest.len());
    }
}

#[test]
fn a_loop_can_let_the_stuck_player_win_and_says_so() {
    use Player::*;
    let text = "0 2 0\n1 1 1 0\n2 1 1\n3 0 1";
    assert_eq!(
        outcomes(text, &GameRules::stuck(StuckRule::Loses)),
        Outcomes::Winners(vec![Min, Min, Max, Max])
    );
    let loops = GameRules::stuck(StuckRule::Loops);
    assert_eq!(outcomes(text, &loops), Outcomes::Winners(vec![Max, Max, Min, Max]));
    let said = &read_with(text, &loops).draft.doubts[0].cause;
    assert!(
        said.contains("at `0`, `2` and `3`.") && said.contains("wins at `0` and `2`."),
        "{said}"
    );
}

#[test]
fn any_game_can_be_asked_for_its_mean_payoff() {
    let mean = GameRules { payoff: Some(Payoff::Mean), ..GameRules::default() };
    for text in [
        "discount 0\nmax a b\na -> a 1\na -> b 1\nb -> a 2",
        "from;to;weight\na;a;1\na;b;1\nb;a;2",
        "digraph { a -> a [label=1] a -> b [label=1] b -> a [label=2] }",
        "0 1 0 0,1;\n1 2 0 0;",
    ] {
        assert_eq!(outcomes(text, &mean), Outcomes::Means(vec![number("3/2"); 2]));
        let swapped = GameRules { swapped: Some(true), ..mean.clone() };
        assert_eq!(outcomes(text, &swapped), Outcomes::Means(vec![1.into(); 2]));
    }
    let coin = read("payoff mean\nmax a\nchance c\na -> c 1\nc -> a probability 1");
    assert!(coin.original.unwrap().has_chance());
}

#[test]
fn a_discount_replaces_one_that_stands_on_every_edge() {
    let rules = GameRules::discount("1/3");
    for text in ["digraph { a -> a [weight=1 discount=0.5] }", "from,to,weight,discount\na,a,1,0.5"]
    {
        for reading in [read_with(text, &rules), read(&restated(text, &rules))] {
            let game = reading.draft.to_game().unwrap();
            assert_eq!(crate::solve(&game).unwrap().values(), [number("3/2")], "{text}");
        }
    }
}

#[test]
fn a_pgsolver_statement_may_end_with_its_line() {
    for text in [
        "parity 1\n0 1 0 1 \"a\\\"\n1 2 1 0,1 \"say \"hi\"\"",
        "parity\n0 1 0\n 1 s0;\n1 2 1 0,\n1;",
    ] {
        let reading = read(text);
        assert_eq!(
            reading.original.map(|game| game.goal),
            Some(Goal::Parity(vec![1, 2])),
            "{text}"
        );
        assert_eq!((reading.draft.edges.len(), reading.draft.doubts.len()), (3, 0));
    }
    assert!(read("0 1 0 0;\n1 1 0 0").draft.doubts[0].mend.contains("cut short"));
}

#[test]
fn a_file_of_another_kind_is_refused_as_that() {
    for (text, cause) in [
        ("HOA: v1\nStart: 0\n--BODY--\nState: 0\n0 1 2\n--END--", "an automaton in the HOA format"),
        ("generalized-parity 1 2;\n0 1,2 0 0;", "generalised parity game"),
        ("0 1,2 0 0;", "generalised parity game"),
        ("parity 0;\n0 1 0 0;\nparity 0;\n0 1 0 0;", "second game"),
        ("{\"format\": 1, \"vertices\": [], \"edges\": [", "This trace has a fault"),
    ] {
        let problems = read(text).draft.problems;
        assert!(matches!(&problems[..], [only] if only.cause.contains(cause)), "{problems:?}");
    }
}
