//! The words against the numbers that they tell of.

use insta::assert_snapshot;
use proptest::prelude::*;

use super::algorithm::pseudocode;
use super::*;
use crate::analysis::by_hand::{Choice, Path, Turn};
use crate::analysis::lasso::Lasso;
use crate::game::{EdgeId, VertexId};
use crate::number::Notation;
use crate::solve::{FirstCorner, Lp, Method, Options, Order, Trace};
use crate::testing::*;

fn trace(text: &str, options: Options) -> Trace {
    Trace::new(game(text).into(), options).unwrap()
}

fn told(trace: &Trace, number: usize) -> String {
    ProsePrinter::exact(&trace.game).plain(&sentence(trace, &trace.step(number)))
}

#[test]
fn figure_1_has_the_inequations_of_section_3() {
    let trace = trace(FIGURE_1, Options::default());
    let (printer, at) = (ProsePrinter::exact(&trace.game), trace.step(1).after);
    let line = |edge| {
        let row = inequation_row(&trace.game, &at, edge);
        format!("{}: {}\n", printer.plain(&row.inequation), printer.plain(&row.here))
    };
    assert_snapshot!(trace.game.edges().map(line).collect::<String>(), @r"
    a ≤ 1 + 1/2·a: 2 = 2
    b ≥ 0 + 1/2·b: 1 > 1/2
    b ≥ 0 + 1/2·a: 1 = 1
    ");
}

#[test]
fn a_stale_switch_says_which_multiplier_it_makes_negative() {
    let sentence = told(&trace(TWO_DISCOUNTS, Options::default()), 1);
    assert!(sentence.contains("it is still 1") && sentence.contains("opens a pivot"), "{sentence}");
}

#[test]
fn a_play_is_summed_as_a_geometric_series() {
    let game = game(FIGURE_1);
    let play = Lasso::new(&game, &edges(&[0, 2]), VertexId::new(1));
    let sum = ProsePrinter::exact(&game).plain(&lasso::sum(&game, &play));
    assert_eq!(sum, "0 + 1/2·1·(1 + 1/2 + (1/2)² + ⋯) = 0 + 1/2·1 / (1 − 1/2)");
}

#[test]
fn a_useless_choice_is_refused_with_its_multiplier_and_the_hint_names_the_good_one() {
    let trace = trace(FIGURE_1, Options::default());
    let (turn, printer) = (Turn::at(&trace, 0), ProsePrinter::exact(&trace.game));
    let objection = turn.consider(Choice::Leave(EdgeId::new(2))).unwrap_err();
    let words = printer.plain(&advice::objection(&turn, &objection));
    assert!(words.contains("raise the objective, because its multiplier is 1."), "{words}");
    assert_eq!(advice::hint(&turn, Order::PivotFirst).1, Some(EdgeId::new(1)));
}

#[test]
fn names_are_never_taken_for_templates_or_numbers() {
    let game = game("discount 1/2\nmax \"{}\"\nmin 3\n\"{}\" -> 3 1\n3 -> 3 1");
    let values = Prose::valuation(&[number("2/3"), number("5")]);
    assert_eq!(ProsePrinter::exact(&game).plain(&values), "val({}) = 2/3 and val(3) = 5");
    let rounding = ProsePrinter { game: &game, notation: Notation::Decimals };
    assert_eq!(rounding.plain(&values), "val({}) ≈0.6667 and val(3) = 5");
}

#[test]
fn a_long_list_counts_what_it_leaves_out() {
    let game = game(FIGURE_1);
    let list = |count: usize| ProsePrinter::exact(&game).plain(&Prose::list(1..=count));
    assert_eq!([1, 4, 7].map(list), ["1", "1, 2, 3 and 4", "1, 2, 3 and 4 others"]);
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn a_step_names_its_edges_and_only_the_last_claims_the_solution(text in tied_game(5)) {
        let trace = trace(&text, Options::default());
        for number in 0..=trace.last() {
            let (step, sentence) = (trace.step(number), told(&trace, number));
            prop_assert_eq!(sentence.contains("the game is solved"), number == trace.last());
            let Some(made) = step.made() else { continue };
            let exchanged = made.exchange().into_iter().flat_map(|e| [e.enters, e.leaves]);
            for edge in exchanged.chain(made.switches().first().map(|switch| switch.to)) {
                prop_assert!(sentence.contains(&trace.game.edge_name(edge)), "{sentence}");
            }
        }
    }

    #[test]
    fn every_step_of_every_method_lights_a_line_of_its_pseudocode(text in tied_game(4)) {
        prop_assume!(!text.contains("/100"));
        for (method, lp) in Method::stepped().flat_map(|m| [(m, Lp::Network), (m, Lp::Minilp)]) {
            let trace = trace(&text, Options { lp, ..Options::of(method) });
            for number in 0..=trace.last() {
                let lit = pseudocode(&trace, &trace.step(number)).lines.iter().filter(|l| l.is_current).count();
                prop_assert_eq!(lit, 1 + usize::from(number == trace.last()));
            }
        }
    }
}

fn headlines(text: &str, options: Options) -> String {
    let trace = trace(text, options);
    let line = |number| {
        ProsePrinter::exact(&trace.game).plain(&step_words(&trace, &trace.step(number)).headline)
    };
    (0..=trace.last()).map(line).collect::<Vec<_>>().join("\n")
}

#[test]
fn each_step_of_each_method_has_a_headline() {
    let repairing = Options { first_corner: FirstCorner::Repair, ..Options::default() };
    let runs = [
        headlines(TWO_DISCOUNTS, Options::default()),
        headlines(FIGURE_1, repairing),
        headlines(FIGURE_1, Options { lp: Lp::Minilp, ..Options::default() }),
        headlines(FIGURE_1, Options::of(Method::Strategy)),
        headlines(FIGURE_1, Options::of(Method::Value)),
    ];
    assert_snapshot!(runs.join("\n\n"), @r"
    A first guess at values and moves.
    Strategy σ switches to b → a, on a tie.
    a → a enters the basis, b → b leaves: solved.

    A first guess at values and moves.
    Violated b → a enters, b → b leaves.
    Strategy σ switches to b → a: solved.

    The first moves are played out.
    One linear program moves 1 value.
    Strategy σ switches to b → a.
    One linear program moves no value: solved.

    The first moves are played out.
    Min's best reply moves no value.
    Max switches to b → a.
    Min's best reply moves 1 value: solved.

    Every value begins at 0.
    A round moves 1 value.
    A round moves 2 values.
    A round moves 2 values.
    A round moves 2 values.
    A round moves 2 values.
    A round moves 2 values.
    A round moves 2 values.
    The best edges are played out: solved.
    ");
}

#[test]
fn the_sum_of_a_large_objective_stays_short() {
    let vertex = |v: usize| format!("max v{v}\nv{v} -> v{v} 0\nv{v} -> v{v} {v}/7\n");
    let text = format!("discount 1/2\n{}", (0..60).map(vertex).collect::<String>());
    let trace = trace(&text, Options::default());
    let sum = ProsePrinter::exact(&trace.game).plain(&measure(&trace, &trace.step(0).after));
    assert_snapshot!(sum, @"f = sum of σ's offsets = 1/7 + 2/7 + 3/7 + 4/7 + 5/7 + 6/7 + ⋯");
}

#[test]
fn a_sweep_of_a_table_speaks_of_its_actions() {
    // Resting for ever pays 1 / (1 − λ), and working first pays 2λ / (1 − λ).
    let game = game(
        "discount 1/3\nmax low\nmax high\nlow -> low 1 action rest\nlow -> high 0 action work\nhigh -> high 2 action rest",
    );
    let found = crate::analysis::sweep::sweep(&game, &mut drop).unwrap();
    let sentence = ProsePrinter::exact(&game).plain(&sweep::breakpoint_sentence(&game, &found, 0));
    assert_eq!(sentence, "At λ = 1/2, the best action changes to work at low.");
}

#[test]
fn the_users_moves_are_told_as_theirs() {
    let solver = trace(FIGURE_1, Options::default());
    let choices = vec![Choice::Leave(EdgeId::new(1)), Choice::SwitchTo(EdgeId::new(2))];
    let own = Path { first: solver.record.first.clone(), choices }.trace(&solver.game).unwrap();
    assert!(told(&own, 1).contains("you let it leave"));
    assert!(told(&own, 2).contains("You switch σ from b → b"));

    let mut stepper = crate::Stepper::new(&solver.game);
    assert!(!stepper.advance().unwrap().sentence().contains("you"));
    assert_eq!(stepper.switch(&edges(&[2])).unwrap().sentence(), told(&own, 2));
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn the_hint_says_that_switches_finish_exactly_where_the_values_are_the_games(text in tied_game(4)) {
        let trace = trace(&text, Options::default());
        let values = brute_force(&trace.game);
        for number in 0..trace.last() {
            let turn = Turn::at(&trace, number);
            let (words, edge) = advice::hint(&turn, Order::PivotFirst);
            let finish = ProsePrinter::exact(&trace.game).plain(&words).contains("switches alone finish");
            prop_assert_eq!(finish, turn.state.values == values);
            prop_assert!(!finish || turn.state.offsets[edge.unwrap()].is_zero());
        }
    }
}

/// All that is said of a run: the words, the working and the pseudocode of each step.
fn all_words(trace: &Trace) -> String {
    let of_step = |number| {
        let step = trace.step(number);
        let StepWords { headline, sentence, reasons } = step_words(trace, &step);
        let code = pseudocode(trace, &step).lines.into_iter().map(|line| line.words);
        let contrasts = algorithm::contrasts(trace, &step).into_iter().map(|row| row.1);
        let words = Prose::paragraph(
            [headline, sentence, reasons].into_iter().chain(code).chain(contrasts),
        );
        format!(
            "{} {:?}",
            ProsePrinter::exact(&trace.game).plain(&words),
            working::working(trace, &step)
        )
    };
    (0..=trace.last()).map(of_step).collect()
}

#[test]
fn a_player_with_no_vertex_is_never_named_and_value_iteration_has_rounds() {
    for (owner, absent) in [("max", ["Min", " her "]), ("min", ["Max", " his "])] {
        let text =
            format!("discount 1/2\n{owner} a\n{owner} b\na -> a 1\na -> b 0\nb -> b 4\nb -> a -9");
        for method in Method::stepped() {
            let words = all_words(&trace(&text, Options::of(method))).replace("Minus", "");
            assert!(!absent.iter().chain(&["sweep"]).any(|word| words.contains(word)), "{words}");
        }
    }
}

#[test]
fn a_step_is_short_and_its_reasons_name_their_place_in_the_paper() {
    let eight = include_str!("../../www/examples/eight.dpg");
    let repairing = Options { first_corner: FirstCorner::Repair, ..Options::default() };
    for options in Method::stepped().map(Options::of).chain([repairing]) {
        let trace = trace(eight, options);
        let said = |prose| ProsePrinter::exact(&trace.game).plain(&prose);
        for number in 0..=trace.last() {
            let StepWords { sentence, reasons, .. } = step_words(&trace, &trace.step(number));
            let (sentence, reasons) = (said(sentence), said(reasons));
            assert!(sentence.split(' ').count() <= 22, "{sentence}");
            assert!(reasons.contains("he paper") && !reasons.contains(" others"), "{reasons}");
        }
    }
}

#[test]
fn the_first_step_has_no_term_of_art() {
    let trace = trace(FIGURE_1, Options::default());
    let StepWords { headline, sentence, .. } = step_words(&trace, &trace.step(0));
    let words = ProsePrinter::exact(&trace.game).plain(&Prose::paragraph([headline, sentence]));
    assert!(crate::lesson::find_terms(&words).iter().all(|(_, term)| term.is_none()), "{words}");
}

#[test]
fn both_algorithms_have_the_seven_lines_of_the_paper() {
    for (method, step, lit) in
        [(Method::Objective, 2, [Some(6), None]), (Method::Strategy, 3, [Some(5), Some(6)])]
    {
        let trace = trace(FIGURE_1, Options::of(method));
        let lines = pseudocode(&trace, &trace.step(step)).lines;
        assert_eq!(
            Vec::from_iter(lines.iter().filter_map(|line| line.number)),
            [1, 2, 3, 4, 5, 6, 7]
        );
        assert_eq!(
            Vec::from_iter(lines.iter().filter(|line| line.is_current).map(|line| line.number)),
            lit
        );
    }
}

#[test]
fn the_table_of_a_broken_tie_is_told_with_its_basis() {
    let game = game(NOT_SHARP);
    let sharpened = crate::analysis::sharpen::sharpen(&game, 0).unwrap();
    let words = ProsePrinter::exact(&game).plain(&facts::noise(&sharpened));
    assert_eq!(words.matches('→').count(), game.vertices().len(), "{words}");
}

#[test]
fn a_rounded_number_never_follows_an_equals_sign_as_a_whole_side() {
    let game = game(FIGURE_1);
    let said = |prose| ProsePrinter { game: &game, notation: Notation::Decimals }.typeset(&prose);
    let (third, more) = (number("-1/3"), number("2/3"));
    assert_eq!(said(Prose::comparison(&third, &third)), "both ≈−0.3333");
    assert_eq!(said(say!("1 + {} = {}", signed_term(&third), &more)), "1 + (≈−0.3333) ≈0.6667");
}
