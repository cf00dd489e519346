//! Each solver by itself, and all in turns, against brute force and the check.

use std::ops::ControlFlow;

use proptest::prelude::*;
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::budget::Budget;
use super::graph::{Side, Win};
use super::solvers::SOLVERS;
use super::whole::{propose, ranked};
use crate::reduce::cycles::{PricedEdge, has_suspect_top};
use crate::testing::seeded;

/// Each vertex's owner, priority and successors.
type VertexRows = Vec<(Side, u64, Vec<u32>)>;

/// Random parity games with no loops, since the solvers are never given any.
fn rows(most: u32, priorities: u64) -> impl Strategy<Value = VertexRows> {
    (2..=most).prop_flat_map(move |n| {
        let row = move |v: u32| {
            let next = (1..n).prop_map(move |step| (v + step) % n);
            (0..2u8, 0..priorities, prop::collection::vec(next, 1..=3))
        };
        (0..n).map(row).collect::<Vec<_>>()
    })
}

fn arrays(rows: &VertexRows) -> (Vec<Side>, Vec<u64>, Vec<(u32, u32)>) {
    let edges = (0..).zip(rows).flat_map(|(v, row)| row.2.iter().map(move |&next| (v, next)));
    (
        rows.iter().map(|row| row.0).collect(),
        rows.iter().map(|row| row.1).collect(),
        edges.collect(),
    )
}

/// Whether Even has a positional strategy that beats all of Odd's, trying the vertices in turn.
fn even_wins(
    rows: &VertexRows,
    from: usize,
    moves: &mut Vec<Option<usize>>,
    chooser: Side,
) -> bool {
    let Some(v) = (0..rows.len()).find(|&v| moves[v].is_none() && rows[v].0 == chooser) else {
        if chooser == 0 {
            return even_wins(rows, from, moves, 1);
        }
        let play = std::iter::successors(Some(from), |&v| moves[v]);
        return play.skip(rows.len()).take(rows.len()).map(|v| rows[v].1).max().unwrap() % 2 == 0;
    };
    let suits = rows[v].2.iter().any(|&next| {
        moves[v] = Some(next as usize);
        even_wins(rows, from, moves, chooser) == (chooser == 0)
    });
    moves[v] = None;
    suits == (chooser == 0)
}

/// What a solver gives in turns of this much work, in the game's own numbers.
fn alone(rows: &VertexRows, solver: usize, work: u64) -> Vec<Win> {
    let (owners, priorities, edges) = arrays(rows);
    let (graph, ranks) = ranked(&owners, &priorities, &edges);
    let (mut run, mut go_on) = ((SOLVERS[solver].start)(&graph), |_| ControlFlow::Continue(()));
    let mut budget = Budget::new(&mut go_on);
    let mut turns = std::iter::repeat_with(|| {
        budget.limit = budget.spent + work;
        run.take_turn(&mut budget)
    });
    let own = |rank| ranks.iter().position(|&r| r == rank).unwrap_or(usize::MAX) as u32;
    let wins = turns.find(|wins| !wins.is_empty()).unwrap();
    wins.into_iter()
        .map(|win| Win { vertex: own(win.vertex), next: own(win.next), ..win })
        .collect()
}

/// Whether each player's wins are a dominion by her moves.
fn are_dominions(rows: &VertexRows, wins: &[Win]) -> bool {
    [0, 1].into_iter().all(|player| {
        let (hers, mut edges) = (wins.iter().filter(|win| win.winner == player), Vec::new());
        for &Win { vertex, next, .. } in hers.clone() {
            let (owner, priority, ref targets) = rows[vertex as usize];
            let allowed: Vec<_> =
                targets.iter().filter(|&&t| owner != player || t == next).collect();
            if allowed.is_empty() || !allowed.iter().all(|&&t| hers.clone().any(|w| w.vertex == t))
            {
                return false;
            }
            let is_suspect = priority % 2 != u64::from(player);
            let edge = |&target| PricedEdge { ends: [vertex, target], priority, is_suspect };
            edges.extend(allowed.into_iter().map(edge));
        }
        !has_suspect_top(rows.len(), edges)
    })
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn each_solver_agrees_with_brute_force(rows in rows(7, 8)) {
        let winner = |v| u8::from(!even_wins(&rows, v, &mut vec![None; rows.len()], 0));
        let expected: Vec<_> = (0..rows.len()).map(winner).collect();
        for solver in 0..SOLVERS.len() {
            let wins = alone(&rows, solver, 1 << 40);
            prop_assert_eq!(wins.len(), rows.len());
            prop_assert!(wins.iter().all(|win| win.winner == expected[win.vertex as usize]));
        }
    }

    #[test]
    fn whatever_a_short_or_a_long_turn_gives_is_a_dominion(rows in rows(40, 30)) {
        for (solver, work) in (0..SOLVERS.len()).flat_map(|s| [(s, 1), (s, 500), (s, 1 << 40)]) {
            prop_assert!(are_dominions(&rows, &alone(&rows, solver, work)), "{solver} {work}");
        }
    }

    #[test]
    fn the_turns_solve_games_with_loops_and_many_components(mut rows in rows(60, 60), cut: u64) {
        for (v, row) in (0..).zip(&mut rows).filter(|(v, _)| cut >> v & 1 == 1) {
            row.2 = row.2.iter().map(|next| next % (v + 1)).collect();
        }
        let (owners, priorities, edges) = arrays(&rows);
        let found = propose(&owners, &priorities, &edges, &mut |_| ControlFlow::Continue(())).unwrap();
        let win = |(&edge, &winner): (&usize, _)| Win { vertex: edges[edge].0, winner, next: edges[edge].1 };
        let wins: Vec<_> = found.strategy.iter().zip(&found.winners).map(win).collect();
        prop_assert!(wins.iter().map(|win| win.vertex).eq(0..rows.len() as u32));
        prop_assert!(are_dominions(&rows, &wins));
    }

    #[test]
    fn the_check_finds_just_the_cycles_that_a_search_from_each_edge_finds(rows in rows(14, 24), rare in 2..9u64) {
        let edge = |&(source, target): &(u32, u32)| {
            let priority = rows[source as usize].1;
            PricedEdge { ends: [source, target], priority, is_suspect: priority % rare == 1 }
        };
        let edges: Vec<_> = arrays(&rows).2.iter().map(edge).collect();
        let tops_a_cycle = |top: &PricedEdge| {
            let mut reached = 1u32 << top.ends[1];
            for edge in rows.iter().flat_map(|_| &edges).filter(|edge| edge.priority <= top.priority) {
                reached |= (reached >> edge.ends[0] & 1) << edge.ends[1];
            }
            reached >> top.ends[0] & 1 == 1
        };
        let expected = edges.iter().any(|edge| edge.is_suspect && tops_a_cycle(edge));
        prop_assert_eq!(has_suspect_top(rows.len(), edges), expected);
    }
}

#[test]
fn a_long_cycle_needs_no_deep_stack() {
    let n = 30_000;
    let rows: VertexRows = (0..n).map(|v| (0, u64::from(v), vec![(v + 1) % n])).collect();
    let (owners, priorities, edges) = arrays(&rows);
    let solve = move || propose(&owners, &priorities, &edges, &mut |_| ControlFlow::Continue(()));
    let thread = std::thread::Builder::new().stack_size(64 << 10).spawn(solve).unwrap();
    assert_eq!(thread.join().unwrap().unwrap().winners, vec![1; n as usize]);
}

#[test]
fn justification_halves_the_work_of_the_others_on_random_games_with_two_successors() {
    let (n, mut work) = (5_000u32, [0; 3]);
    for seed in 0..8 {
        let mut rng = ChaCha8Rng::seed_from_u64(seed);
        let row = |v| {
            let next = [(); 2].map(|()| (v + rng.random_range(1..n)) % n);
            (rng.random_range(0..2), rng.random_range(0..u64::from(n)), next.to_vec())
        };
        let (owners, priorities, edges) = arrays(&(0..n).map(row).collect());
        let (graph, _) = ranked(&owners, &priorities, &edges);
        let winners = [0, 1, 2].map(|solver| {
            let mut go_on = |_| ControlFlow::Continue(());
            let mut budget = Budget::new(&mut go_on);
            let mut wins = (SOLVERS[solver].start)(&graph).take_turn(&mut budget);
            work[solver] += budget.spent;
            wins.sort_by_key(|win| win.vertex);
            Vec::from_iter(wins.iter().map(|win| win.winner))
        });
        assert!(winners[0] == winners[1] && winners[1] == winners[2]);
    }
    let [promotion, justification, tangles] = work;
    assert!(2 * justification < promotion.min(tangles), "{work:?}");
}
