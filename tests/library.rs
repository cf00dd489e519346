//! The public interface, used as another crate would.
#![cfg(not(target_arch = "wasm32"))]

use std::ops::ControlFlow;

use rand::seq::IndexedRandom;
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;
use sharpedge::petgraph::{graph::DiGraph, visit::NodeFiltered};
use sharpedge::*;

/// Few distinct weights, so that there are many ties.
fn tied_games() -> impl Iterator<Item = Game> {
    (0..60).map(|seed| {
        let mut rng = ChaCha8Rng::seed_from_u64(seed);
        let mut builder = GameBuilder::new(Fraction::new(1, 2));
        let mut vertex = |v: u64| {
            builder
                .add_vertex(format!("v{v}"), if rng.random() { Player::Max } else { Player::Min })
        };
        let vertices: Vec<_> = (0..2 + seed % 6).map(&mut vertex).collect();
        for &source in vertices.iter().chain(&vertices).chain(&vertices[1..]) {
            let target = *vertices.choose(&mut rng).unwrap();
            builder.add_edge(source, target, rng.random_range(-1..=1));
        }
        builder.build().unwrap()
    })
}

/// Value iteration in floats, which shares nothing with the library.
fn assert_is_the_value(game: &Game, values: &[Fraction]) {
    let mut floats = vec![0.0; values.len()];
    for vertex in std::iter::repeat_n(game.vertices(), 60).flatten() {
        let moves = game.edges().filter(|&edge| game.source(edge) == vertex);
        let worths = moves.map(|e| game.weight(e).to_f64() + floats[game.target(e)] / 2.0);
        let best = if game.owner(vertex) == Player::Max { f64::max } else { f64::min };
        floats[vertex] = worths.reduce(best).unwrap();
    }
    assert!(values.iter().zip(floats).all(|(value, float)| (value.to_f64() - float).abs() < 1e-9));
}

#[test]
fn what_the_first_release_offered_still_works() {
    let game = Game::read(include_bytes!("frozen/v1-plain.dpg")).unwrap();
    let solved: Result<Solution, Uncertified> = solve(&game);
    let solution = solved.unwrap();
    for vertex in game.vertices() {
        let edge: EdgeId = solution.best_move(vertex);
        let worth = game.discount(edge) * solution.value(game.target(edge)) + game.weight(edge);
        assert_eq!((&worth, game.source(edge)), (solution.value(vertex), vertex));
        assert_eq!(game.vertex(game.name(vertex)).map(VertexId::index), Some(vertex.index()));
        // The match is exhaustive, and the literal is past `i32`.
        let (Player::Max | Player::Min) = game.owner(vertex);
        assert!(worth < Fraction::from(10_000_000_000));
    }
    let _: (ReadError, NumberError) =
        ("max a".parse::<Game>().unwrap_err(), "x".parse::<Fraction>().unwrap_err());
}

#[test]
fn every_method_gives_the_value_exactly_and_in_floats() {
    let methods = [Method::Auto, Method::Objective, Method::Strategy, Method::Value];
    for (game, method) in tied_games().flat_map(|game| methods.map(|m| (game.clone(), m))) {
        for lp in [Lp::Network, Lp::Minilp] {
            let solver = Solver::new().method(method).lp(lp).order(Order::SwitchFirst).seed(3);
            let (exact, rough) = (solver.solve(&game).unwrap(), solver.estimate(&game).unwrap());
            assert_is_the_value(&game, exact.values());
            let miss = |v| (exact.value(v).to_f64() - rough.value(v)).abs();
            assert!(game.vertices().all(|v| miss(v) <= rough.error()));
        }
    }
}

#[test]
fn any_listed_move_gains_what_it_says_and_a_random_rule_ends_at_the_value() {
    let mut rng = ChaCha8Rng::seed_from_u64(0);
    for (game, first) in tied_games().zip([FirstCorner::Any, FirstCorner::Repair].iter().cycle()) {
        let mut stepper = Stepper::starting(&game, *first);
        while !stepper.is_solved() {
            let before = stepper.current().objective().clone();
            let (pivots, mut switches) = (stepper.pivots(), stepper.switches());
            for edge in game.edges() {
                let listed = [
                    pivots.iter().any(|p| p.leaves == edge),
                    switches.iter().any(|s| s.to == edge),
                ];
                let made =
                    [stepper.clone().pivot(edge).is_ok(), stepper.clone().switch(&[edge]).is_ok()];
                assert_eq!(listed, made);
            }
            switches.retain(|switch| switch.gain > Fraction::ZERO);
            match (pivots.choose(&mut rng), switches.choose(&mut rng)) {
                (Some(pivot), switch) if switch.is_none() || rng.random() => {
                    let step = stepper.pivot(pivot.leaves).unwrap();
                    assert_eq!(before - step.objective(), pivot.gain);
                    assert_eq!(step.offsets()[pivot.leaves], pivot.distance);
                    assert!(step.basis().contains(&pivot.enters));
                }
                (_, Some(switch)) => {
                    assert_eq!(
                        before - stepper.switch(&[switch.to]).unwrap().objective(),
                        switch.gain
                    );
                }
                _ => assert!(stepper.advance().is_some()),
            }
        }
        assert_is_the_value(&game, stepper.current().solution().unwrap().values());
        assert!(stepper.advance().is_none() && stepper.pivots().is_empty());
    }
}

#[test]
fn a_refused_switch_changes_nothing() {
    let game: Game = "discount 0 \n max a \n a -> a 0 \n a -> a 1 \n a -> a 1".parse().unwrap();
    let (mut stepper, edges) = (Stepper::new(&game), game.edges().collect::<Vec<_>>());
    let foreign = tied_games().next().unwrap().edges().last().unwrap();
    for wrong in [&edges[1..], &edges[..1], &[], &[edges[1], foreign]] {
        assert!(stepper.switch(wrong).is_err() && stepper.current().number() == 0);
    }
    assert!(stepper.switch(&edges[2..]).unwrap().solution().is_some());
}

#[test]
#[cfg(feature = "cli")]
fn the_stepper_takes_the_steps_of_the_command() {
    for game in tied_games().take(12) {
        for (order, flag) in
            [(Order::PivotFirst, "pivot-first"), (Order::SwitchFirst, "switch-first")]
        {
            let mut command = assert_cmd::Command::new(env!("CARGO_BIN_EXE_sharpedge"));
            command.args(["trace", "--json", "--first-corner", "repair", "--order", flag]);
            let output = command.write_stdin(game.write(Format::Dpg).unwrap()).unwrap().stdout;
            let trace: serde_json::Value = serde_json::from_slice(&output).unwrap();
            let told =
                trace["steps"].as_array().unwrap().iter().map(|s| s["text"].as_str().unwrap());
            let steps = Stepper::starting(&game, FirstCorner::Repair).order(order);
            assert_eq!(steps.map(|step| step.sentence()).collect::<Vec<_>>(), Vec::from_iter(told));
        }
    }
}

#[test]
fn a_game_comes_back_from_each_format_and_from_petgraph() {
    for game in tied_games().take(12) {
        for format in [Format::Dpg, Format::Dot, Format::Link, Format::Svg, Format::Tikz] {
            let text = game.write(format).unwrap();
            assert_eq!(
                AnyGame::read(text.as_bytes()),
                Ok(AnyGame::Discounted(game.clone())),
                "{text}"
            );
        }
        let vertex = |(_, &v): (_, &VertexId)| (game.name(v).into(), game.owner(v));
        let edge = |&e: &EdgeId| (game.weight(e).clone(), game.discount(e).clone());
        let graph = game.to_graph();
        assert_eq!(Game::from_graph(&graph, vertex, |e| edge(e.weight())).as_ref(), Ok(&game));
    }
}

#[test]
fn parity_and_mean_payoff_games_come_back_from_their_formats() {
    let parity = AnyGame::read(b"parity 7; 3 2 0 3,7; 7 1 1 3;").unwrap();
    for format in [Format::PgSolver, Format::Dot, Format::Link] {
        assert_eq!(AnyGame::read(parity.write(format).unwrap().as_bytes()).as_ref(), Ok(&parity));
    }
    let mean = AnyGame::read(b"digraph { a [player=0 weight=3] b [player=1 weight=0] a->b->a }");
    let mean = mean.unwrap();
    assert_eq!(AnyGame::read(mean.write(Format::Dot).unwrap().as_bytes()).as_ref(), Ok(&mean));
    assert!(mean.write(Format::PgSolver).is_err());
    let AnyGame::MeanPayoff(game) = mean else { panic!() };
    assert_eq!(Solver::new().solve_mean_payoff(&game).unwrap().values()[0], Fraction::new(3, 2));
}

#[test]
fn a_graph_with_holes_is_numbered_afresh() {
    let mut graph = DiGraph::new();
    let [gone, kept] = ["gone", "kept"].map(|name| graph.add_node(name));
    graph.add_edge(kept, kept, ());
    let graph = NodeFiltered::from_fn(&graph, |node| node != gone);
    let vertex = |(_, name): (_, &&str)| (name.to_string(), Player::Max);
    let game = Game::from_graph(&graph, vertex, |_| (1.into(), Fraction::new(1, 2))).unwrap();
    assert_eq!(solve(&game).unwrap().values(), [2.into()]);
}

#[test]
fn the_builder_names_what_is_wrong() {
    let fault = |names: &[&str], discount: i64| {
        let mut builder = GameBuilder::new(discount);
        for name in names {
            let vertex = builder.add_vertex(*name, Player::Max);
            builder.add_edge(vertex, vertex, 0);
        }
        builder.build().unwrap_err().to_string()
    };
    assert!(fault(&[], 0).starts_with("The game is empty."));
    assert!(fault(&["a", "a"], 0).starts_with("Two vertices are named `a`."));
    assert!(fault(&[" "], 0).starts_with("A vertex needs a name."));
    assert!(fault(&["a"], 1).starts_with("The discount 1 of `a → a` is out of range."));
}

const COIN: &str = "payoff mean \n max a \n max b \n chance c \n a -> a 1 \n a -> c 0 \n b -> a 9
    c -> a probability 1/2 \n c -> b probability 1/2";

#[test]
fn the_mean_payoff_with_chance_is_solved_and_comes_back_from_its_formats() {
    let read = AnyGame::read(COIN.as_bytes()).unwrap();
    for format in [Format::Dpg, Format::Dot, Format::Link, Format::Svg, Format::Csv] {
        let text = read.write(format).unwrap();
        let Ok(AnyGame::MeanPayoff(game)) = AnyGame::read(text.as_bytes()) else {
            panic!("{text}")
        };
        // With the coin, a third of all moves are b's, and each of those pays 9.
        let (answer, a) =
            (Solver::new().solve_mean_payoff(&game).unwrap(), game.vertex("a").unwrap());
        assert_eq!(answer.values(), [3, 3, 3].map(Fraction::from));
        assert_eq!(game.mover(game.target(answer.best_move(a))), Owner::Chance);
        let parity = Solver::new().solve_parity(&game, |_| 0).unwrap_err();
        assert_eq!(parity.kind(), SolveErrorKind::MisplacedChance);
    }
}

/// Stops a solve at each of its reports in turn.
fn assert_stops_anywhere(
    solver: Solver,
    solve: impl Fn(WatchedSolver<&mut dyn FnMut(Progress) -> ControlFlow<()>>) -> Option<SolveError>,
) {
    let run = |last: usize| {
        let mut reports = 0;
        let error = solve(solver.watched(&mut |_| {
            reports += 1;
            if reports < last { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        }));
        (error.map(|error| error.kind()), reports)
    };
    let (error, all) = run(usize::MAX);
    assert!(error.is_none() && all > 0);
    for last in (1..=all.min(12)).chain([all]) {
        assert_eq!(run(last), (Some(SolveErrorKind::Stopped), last), "{solver:?}");
    }
}

#[test]
fn every_kind_of_solve_ends_at_once_wherever_it_is_stopped() {
    let plain = Game::read(include_bytes!("../www/examples/eight.dpg")).unwrap();
    let chance = Game::read(include_bytes!("../www/examples/forest.dpg")).unwrap();
    for method in [Method::Auto, Method::Objective, Method::Strategy, Method::Value] {
        for solver in [Lp::Network, Lp::Minilp].map(|lp| Solver::new().method(method).lp(lp)) {
            for game in [&plain, &chance] {
                assert_stops_anywhere(solver, |mut it| it.solve(game).err());
                assert_stops_anywhere(solver, |mut it| it.estimate(game).err());
            }
            assert_stops_anywhere(solver, |mut it| it.solve_mean_payoff(&plain).err());
            assert_stops_anywhere(solver, |mut it| {
                it.solve_parity(&plain, |v| v.index() as u64).err()
            });
        }
    }
    assert_stops_anywhere(Solver::new(), |mut it| it.sweep(&plain).err());
    assert_stops_anywhere(Solver::new(), |mut it| it.solve_mean_payoff(&chance).err());
    let ring: String =
        (0..200).map(|v| format!("{v} {v} {} {},{};", v % 2, (v + 1) % 200, v * 7 % 200)).collect();
    let AnyGame::Parity(ring, priorities) = AnyGame::read(ring.as_bytes()).unwrap() else {
        panic!()
    };
    assert_stops_anywhere(Solver::new(), |mut it| it.solve_parity(&ring, |v| priorities[v]).err());
}

#[test]
fn petgraph_sees_in_a_game_what_it_sees_in_its_graph() {
    use sharpedge::petgraph::algo::{dijkstra, kosaraju_scc};
    use sharpedge::petgraph::visit::{EdgeRef, Reversed};

    for game in tied_games() {
        let graph = game.to_graph();
        assert_eq!(kosaraju_scc(&game).len(), kosaraju_scc(&graph).len());
        for (vertex, node) in game.vertices().zip(graph.node_indices()) {
            assert!(game.edges_from(vertex).eq(game.edges().filter(|&e| game.source(e) == vertex)));
            assert!(game.edges_into(vertex).eq(game.edges().filter(|&e| game.target(e) == vertex)));
            let ours = dijkstra(Reversed(&game), vertex, None, |e| 1.0 + e.weight().to_f64());
            let cost = |&edge: &EdgeId| 1.0 + game.weight(edge).to_f64();
            let theirs = dijkstra(Reversed(&graph), node, None, |e| cost(e.weight()));
            assert_eq!(ours.len(), theirs.len());
            assert!(theirs.iter().all(|(&node, distance)| ours[&graph[node]] == *distance));
        }
    }
}

#[test]
fn every_problem_of_a_text_has_its_line() {
    let text = format!("discount 0\nmax a\n{}", "a -> a x\n".repeat(150));
    let error = text.parse::<Game>().unwrap_err();
    assert!(error.problems().iter().map(ReadProblem::line).eq((3..153).map(Some)));
    assert!(error.problems().iter().all(|problem| problem.kind() == ProblemKind::BadNumber));
    assert!(error.to_string().ends_with("…and 50 more."));
    let parity = Game::read(b"0 2 1 0;").unwrap_err();
    assert_eq!(parity.problems()[0].kind(), ProblemKind::NotDiscounted);
}

#[test]
fn fractions_take_owned_and_borrowed_operands() {
    macro_rules! check {
        ($operator:tt $assign:tt $expected:expr) => {{
            let (a, b) = (|| Fraction::new(1, 2), || Fraction::new(-2, 3));
            let (x, y, mut owned, mut borrowed) = (a(), b(), a(), a());
            owned $assign b();
            borrowed $assign &y;
            let all = [a() $operator b(), a() $operator &y, &x $operator b(), &x $operator &y, owned, borrowed];
            assert_eq!(all.map(|result| result.to_string()), [$expected; 6]);
        }};
    }
    check!(+ += "-1/6");
    check!(- -= "7/6");
    check!(* *= "-1/3");
    check!(/ /= "-3/4");
    let terms = [2, 3, 4].map(Fraction::from);
    let (sum, product): (Fraction, Fraction) =
        (terms.clone().into_iter().sum(), terms.iter().product());
    assert_eq!((-&sum, product), ((-9).into(), 24.into()));
}
