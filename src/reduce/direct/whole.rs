//! From a game as its user numbered it to the solvers' arrays, and back.

use std::ops::ControlFlow;

use super::budget::{Budget, TurnTaker};
use super::graph::{Lists, RankedGraph, Side, Win};
use super::tangles::TangleLearner;
use super::turns::{Effort, PartialSolution};

/// A proposed solution, which is still to be checked.
pub(crate) struct Proposal {
    pub winners: Vec<Side>,
    /// For each vertex the number of an edge, which is a winning one if its owner wins there.
    pub strategy: Vec<usize>,
    /// The effort of each solver that had a turn.
    pub efforts: Vec<Effort>,
}

/// Solves a parity game in which every vertex has an edge. Now and then `watch` is told the share
/// of the vertices that are decided, and can stop the run.
pub(crate) fn propose(
    owners: &[Side],
    priorities: &[u64],
    edges: &[(u32, u32)],
    watch: &mut dyn FnMut(f64) -> ControlFlow<()>,
) -> Option<Proposal> {
    let (graph, ranks) = ranked(owners, priorities, edges);
    let mut solution = PartialSolution::new(&graph);
    solution.decide(graph.vertices().filter_map(|vertex| win_by_loop(&graph, vertex)).collect());
    solution.finish(&mut Budget::new(watch)).continue_value()?;

    // Were a vertex left with edge 0 that is not its own, the check would refuse that.
    let mut strategy = vec![0; owners.len()];
    for (number, &(source, target)) in edges.iter().enumerate().rev() {
        let (at, chosen) = (ranks[source as usize] as usize, &mut strategy[source as usize]);
        let loses = solution.winners[at] != Some(graph.owners[at]);
        if loses || solution.moves[at] == ranks[target as usize] {
            *chosen = number;
        }
    }
    let winners =
        ranks.iter().map(|&rank| solution.winners[rank as usize]).collect::<Option<_>>()?;
    let efforts = solution.efforts.into_iter().filter(|effort| effort.turns > 0).collect();
    Some(Proposal { winners, strategy, efforts })
}

/// The tangles that tangle learning alone learns on a game with no loops, unless it gives up.
pub(crate) fn count_tangles(
    owners: &[Side],
    priorities: &[u64],
    edges: &[(u32, u32)],
) -> Option<usize> {
    let (graph, _) = ranked(owners, priorities, edges);
    let mut learner = TangleLearner::new(&graph);
    let wins = learner.take_turn(&mut Budget::new(&mut |_| ControlFlow::Continue(())));
    (wins.len() == graph.len()).then(|| learner.learned())
}

/// The game without the loops that their owners lose by, and each vertex's number in it.
pub(super) fn ranked(
    owners: &[Side],
    priorities: &[u64],
    edges: &[(u32, u32)],
) -> (RankedGraph, Vec<u32>) {
    let mut rising: Vec<_> = priorities.iter().copied().zip(0..owners.len()).collect();
    // Equal priorities are scattered. In the order of a file, which often runs along a chain,
    // justification can withdraw its judgements of the whole chain for each link.
    rising.sort_unstable_by_key(|&(priority, vertex)| (priority, scattered(vertex)));
    let mut ranks = vec![0; owners.len()];
    for (rank, &(_, vertex)) in rising.iter().enumerate() {
        ranks[vertex] = rank as u32;
    }
    let is_losing_loop = |&(source, target): &(u32, u32)| {
        source == target && priorities[source as usize] % 2 != u64::from(owners[source as usize])
    };
    let kept = edges.iter().filter(|edge| !is_losing_loop(edge));
    let kept = kept.map(|&(source, target)| (ranks[source as usize], ranks[target as usize]));
    let successors = Lists::grouping(owners.len(), kept);
    let owners = rising.iter().map(|&(_, vertex)| owners[vertex]).collect();
    let favours = rising.iter().map(|&(priority, _)| (priority % 2) as Side).collect();
    (RankedGraph::new(owners, favours, successors), ranks)
}

/// A fixed shuffle of the numbers.
fn scattered(number: usize) -> u32 {
    let mixed = (number as u32).wrapping_mul(0x9E37_79B9);
    (mixed ^ (mixed >> 15)).wrapping_mul(0x85EB_CA6B)
}

/// Decides a vertex by its loops, if they suffice. A loop that is left wins for its owner, and a
/// vertex with no edge left had only losing loops.
fn win_by_loop(graph: &RankedGraph, vertex: u32) -> Option<Win> {
    let successors = graph.successors.of(vertex);
    let win = Win { vertex, winner: graph.favoured(vertex), next: vertex };
    (successors.is_empty() || successors.contains(&vertex)).then_some(win)
}
