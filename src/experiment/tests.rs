use super::results::{student, wilson};
use super::*;
use crate::solve::{Lp, Method, Options, Trace};
use crate::testing::number;

fn small(family: &str) -> Plan {
    Plan { sizes: vec![30, 20, 30], games: 4, ..Plan::paper(family.parse().unwrap()) }
}

fn measured(plan: &Plan) -> Vec<Measurement> {
    plan.cases().map(|case| plan.measure(case, &|| 0.0).unwrap()).collect()
}

#[test]
fn the_presets_are_valid_and_the_families_read_as_they_print() {
    for family in Family::PAPER {
        assert_eq!(family.to_string().parse(), Ok(family));
        assert_eq!(Plan::quick(family).validate(), Ok(()));
        assert_eq!(Plan::paper(family).validate(), Ok(()));
        assert_eq!(Plan::paper(family).cases().len(), 1000);
    }
}

#[test]
fn a_game_depends_on_its_case_and_the_seed_and_not_on_the_other_games() {
    let (plan, case) = (small("5-10"), Case { size: 30, index: 2 });
    assert_eq!(plan.draft(case), Plan::paper(plan.family).draft(case));
    assert_ne!(plan.draft(case), plan.draft(Case { index: 3, ..case }));
    assert_ne!(plan.draft(case), Plan { seed: 1, ..plan }.draft(case));
}

#[test]
fn a_game_has_the_successors_and_weights_of_its_plan() {
    for (family, counts) in [("2", 2..=2), ("5-10", 5..=10), ("10%", 3..=3)] {
        let plan = Plan { weights: [-1, 3], ..small(family) };
        let game = plan.draft(Case { size: 30, index: 0 }).to_game().unwrap();
        let moves = |vertex| game.edges().filter(|&edge| game.source(edge) == vertex).count();
        assert!(game.vertices().all(|vertex| counts.contains(&moves(vertex))));
        assert!(game.edges().all(|edge| (number("-1")..=number("3")).contains(game.weight(edge))));
        assert!(game.edges().all(|edge| game.parallel_rank(edge).is_none()));
    }
}

#[test]
fn a_bad_plan_says_what_is_wrong_and_makes_no_game() {
    for (plan, culprit) in [
        (small("0"), "needs a successor"),
        (small("0%"), "needs a successor"),
        (small("7-3"), "is empty"),
        (small("21"), "21 different successors among 20"),
        (Plan { weights: [1, 0], ..small("2") }, "above the highest"),
        (Plan { weights: [i64::MIN, 0], ..small("2") }, "limit"),
        (Plan { discount: number("1"), ..small("2") }, "out of range"),
        (Plan { sizes: vec![usize::MAX], ..small("10%") }, "limit"),
    ] {
        assert!(plan.validate().unwrap_err().cause.contains(culprit), "{culprit}");
        assert!(plan.measure(plan.cases().next().unwrap(), &|| 0.0).is_err());
    }
    assert!(Plan { games: 0, ..small("2") }.validate().is_err());
    assert!(Plan { sizes: vec![], ..small("2") }.validate().is_err());
}

#[test]
fn strategy_improvement_is_counted_as_on_a_black_box() {
    let plan = small("5-10");
    for Measurement { case, strategy, .. } in measured(&plan) {
        let options = Options { method: Method::Strategy, lp: Lp::Minilp, ..Options::default() };
        let trace = Trace::new(plan.draft(case).to_game().unwrap().into(), options).unwrap();
        let theirs = trace.counts(trace.last());
        assert_eq!(strategy.counts.lp_calls, theirs.lp_calls);
        assert_eq!(strategy.counts.strategy_updates, theirs.strategy_updates);
    }
}

#[test]
fn results_do_not_depend_on_the_order_of_arrival() {
    let plan = small("5-10");
    let (all, mut forwards, mut backwards) =
        (measured(&plan), Results::default(), Results::default());
    for &one in &all {
        forwards.add(one);
    }
    for &one in all.iter().rev() {
        backwards.add(one);
    }
    assert_eq!(forwards.csv_rows(plan.family), backwards.csv_rows(plan.family));
    assert_eq!(forwards.games(), 8);

    let Point { size, games, mean, interval, smallest } =
        forwards.series(Chart::LpCalls)[0].points[0];
    let of_size = || all.iter().filter(|one| one.case.size == 20);
    assert_eq!((size, games), (20, 4));
    assert_eq!(
        4.0 * mean,
        of_size().map(|one| one.pivot_first.counts.lp_calls as f64).sum::<f64>()
    );
    assert!(interval.is_some_and(|[low, high]| low <= mean && mean <= high));
    assert_eq!(smallest, of_size().min_by_key(|one| one.edges).unwrap().case);
}

#[test]
fn intervals_match_the_tables() {
    assert_eq!(student(0), None);
    for (freedom, t) in [(1, 12.706), (6, 2.447), (9, 2.262), (99, 1.984)] {
        assert!((student(freedom).unwrap() / t - 1.0).abs() < 0.006);
    }
    assert_eq!(wilson(0.0, 100.0).map(|end| (1000.0 * end).round()), [0.0, 37.0]);
    assert_eq!(wilson(0.5, 100.0).map(|end| (1000.0 * end).round()), [404.0, 596.0]);
}

#[test]
fn runs_that_are_shorter_than_the_clock_s_tick_still_have_their_times() {
    // Each reading takes a quarter of a millisecond, and there is one for each run.
    let readings = std::cell::Cell::new(0);
    let now = || f64::from(readings.replace(readings.get() + 1) / 4) / 1e3;
    let plan = small("2");
    let found = plan.measure(Case { size: 20, index: 0 }, &now).unwrap();
    for cost in [found.pivot_first, found.switch_first, found.strategy, found.value] {
        assert!((cost.seconds / 0.25e-3 - 1.0).abs() < 0.1, "{cost:?}");
    }
}
