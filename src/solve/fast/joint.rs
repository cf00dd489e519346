//! The methods that keep a joint strategy and no basis: strategy improvement, value iteration, and
//! the quickest mixture of the two.

use foldhash::HashSet;

use super::arena::{Arena, scramble, sign};
use super::links::{Link, LinkSolver};
use crate::game::Player;
use crate::solve::algorithms::{StrategySteps, strategy_improvement};
use crate::solve::progress::{Monitor, Phase};
use crate::solve::stats::{Counts, Setback};
use crate::solve::workspace::Workspace;

/// Algorithm 1 with greedy switches. The opponent's reply is found by switches too, with no LP.
pub(in crate::solve) fn improve_strategy(
    workspace: Workspace<'_, '_>,
    arena: &Arena,
) -> Result<(), Setback> {
    let player = workspace.options.improver;
    JointStrategy::run(workspace, arena, |joint| {
        let (own, opposing) = (joint.vertices_of(player), joint.vertices_of(player.opponent()));
        strategy_improvement(&mut OneSided { joint, own: Some(own), opposing })
    })
}

pub(in crate::solve) fn iterate_values(
    workspace: Workspace<'_, '_>,
    arena: &Arena,
) -> Result<(), Setback> {
    JointStrategy::run(workspace, arena, JointStrategy::iterate_values)
}

pub(in crate::solve) fn quickest(
    workspace: Workspace<'_, '_>,
    arena: &Arena,
) -> Result<(), Setback> {
    JointStrategy::run(workspace, arena, JointStrategy::quickest)
}

/// A joint strategy in which one player improves and the other replies.
struct OneSided<'j, 'r, 'w> {
    joint: &'j mut JointStrategy<'r, 'w>,
    /// The improving player's vertices. If none are given, sweeps over all vertices improve.
    own: Option<Vec<u32>>,
    opposing: Vec<u32>,
}

impl StrategySteps for OneSided<'_, '_, '_> {
    /// The joint strategy holds the values, so none are handed over.
    type Valuation = ();

    fn linear_programming(&mut self) -> Result<(), Setback> {
        self.joint.reply(&self.opposing)
    }

    fn choose_better_strategy(&mut self, (): ()) -> Result<bool, Setback> {
        let switched = match &self.own {
            Some(own) => own.iter().filter(|&&v| self.joint.choose(v as usize).0).count(),
            None => self.joint.sweeps(),
        };
        self.joint.note_switches(switched)
    }
}

struct JointStrategy<'r, 'w> {
    arena: &'r Arena,
    links: Vec<Link>,
    values: Vec<f64>,
    link_solver: LinkSolver,
    /// The share of a value below which a gain is taken for rounding.
    tolerance: f64,
    /// A hash of the joint strategy. `met` holds the hashes of the strategies that were evaluated.
    fingerprint: u64,
    met: HashSet<u64>,
    evaluations: usize,
    counts: &'r mut Counts,
    monitor: &'r mut Monitor<'w>,
}

impl<'r, 'w> JointStrategy<'r, 'w> {
    /// Lets `method` work on the workspace's strategy.
    fn run(
        Workspace { strategy, counts, monitor, .. }: Workspace<'r, 'w>,
        arena: &'r Arena,
        method: impl FnOnce(&mut Self) -> Result<(), Setback>,
    ) -> Result<(), Setback> {
        let mut joint = Self {
            arena,
            links: arena.places(strategy).into_iter().map(|p| Link::forward(arena, p)).collect(),
            values: vec![0.0; strategy.len()],
            link_solver: LinkSolver::default(),
            tolerance: 16.0 * f64::EPSILON,
            fingerprint: 0,
            met: HashSet::default(),
            evaluations: 0,
            counts,
            monitor,
        };
        let outcome = method(&mut joint);
        arena.store(joint.links.iter().map(|link| link.place), strategy);
        outcome
    }

    /// Sweeps until the greedy strategy's own values leave nothing to gain.
    fn iterate_values(&mut self) -> Result<(), Setback> {
        let most_sweeps = (2_000_000_000 / self.arena.edges.len()).clamp(1000, 20_000);
        let mut next_test = 0;
        for sweeps in 0..most_sweeps {
            let (switched, residual) = self.sweep(self.arena.vertices().rev());
            self.monitor.sample(residual);
            self.monitor.tell_open(Phase::Improving, switched, self.links.len())?;
            if switched == 0 && sweeps >= next_test {
                if self.is_stable() {
                    return Ok(());
                }
                next_test = sweeps + 2 + sweeps / 4;
            }
        }
        self.quickest().and(Err(Setback::SlowConvergence))
    }

    /// Both players switch at once, in sweeps from the values of their joint strategy. That is
    /// Newton's method, which is quick and may circle. Once it stalls, only Max's sweeps start
    /// from a best reply, so that the values rise as in strategy improvement.
    fn quickest(&mut self) -> Result<(), Setback> {
        const STALLS: usize = 4;
        let (mut fewest, mut stalls) = (usize::MAX, 0);
        while stalls < STALLS {
            self.evaluate()?;
            self.monitor.sample(self.values.iter().sum());
            let switched = self.sweeps();
            if !self.note_switches(switched)? {
                return Ok(());
            }
            stalls += usize::from(switched >= fewest);
            fewest = fewest.min(switched);
            self.met.clear();
        }
        let opposing = self.vertices_of(Player::Min);
        strategy_improvement(&mut OneSided { joint: self, own: None, opposing })
    }

    /// The values against the best reply at these vertices, which §6 counts as one LP call.
    fn reply(&mut self, opposing: &[u32]) -> Result<(), Setback> {
        loop {
            self.evaluate()?;
            let mut switched = 0;
            for &vertex in opposing {
                // These values only get better for the one who replies, so each is used at once.
                let (switches, worth) = self.choose(vertex as usize);
                if switches {
                    self.values[vertex as usize] = worth;
                    switched += 1;
                }
            }
            self.counts.pivots += switched;
            if switched == 0 {
                self.counts.lp_calls += 1;
                self.monitor.sample(self.values.iter().sum());
                return Ok(());
            }
            self.monitor.tell_open(Phase::Improving, switched, self.links.len())?;
        }
    }

    /// Works out the joint strategy's values. If a strategy comes up twice, rounding has passed for
    /// a gain, so the tolerance is raised.
    fn evaluate(&mut self) -> Result<(), Setback> {
        if !self.met.insert(self.fingerprint) {
            self.tolerance *= 16.0;
            self.met.clear();
        }
        self.evaluations += 1;
        if self.evaluations > 1000 + 10 * self.links.len() {
            return Err(Setback::Rounding);
        }
        self.link_solver.settle(&self.links, &mut self.values);
        Ok(())
    }

    /// A sweep backwards, as most edges of a generated game lead to later vertices, and one forwards
    /// where it costs less than an evaluation. Yields how many switches they made.
    fn sweeps(&mut self) -> usize {
        let switched = self.sweep(self.arena.vertices().rev()).0;
        let is_sparse = self.arena.edges.len() < 4 * self.links.len();
        if switched > 0 && is_sparse {
            switched + self.sweep(self.arena.vertices()).0
        } else {
            switched
        }
    }

    /// Gauss and Seidel's sweep: the number of switches, and the largest change of a value.
    fn sweep(&mut self, vertices: impl Iterator<Item = usize>) -> (usize, f64) {
        let (mut switched, mut residual) = (0, 0.0);
        for vertex in vertices {
            let (switches, worth) = self.choose(vertex);
            let change = (worth - std::mem::replace(&mut self.values[vertex], worth)).abs();
            residual = if change > residual { change } else { residual };
            switched += usize::from(switches);
        }
        self.counts.sweeps += 1;
        (switched, residual)
    }

    /// Takes the best edge at a vertex: whether that is a switch, and what the edge is worth.
    #[inline(always)]
    fn choose(&mut self, vertex: usize) -> (bool, f64) {
        let (best, worth) = self.arena.best(vertex, &self.values);
        let kept = self.links[vertex].place;
        let switches = best != kept && self.arena.beats(best, kept, &self.values, self.tolerance);
        if switches {
            self.links[vertex] = Link::forward(self.arena, best);
            self.fingerprint ^= scramble(best) ^ scramble(kept);
        }
        (switches, worth)
    }

    fn is_stable(&mut self) -> bool {
        let mut values = vec![0.0; self.links.len()];
        self.link_solver.settle(&self.links, &mut values);
        self.links.iter().enumerate().all(|(vertex, link)| {
            let (best, _) = self.arena.best(vertex, &values);
            !self.arena.beats(best, link.place, &values, 64.0 * self.tolerance)
        })
    }

    /// Counts and reports a round of switches, and says whether it had any.
    fn note_switches(&mut self, switched: usize) -> Result<bool, Setback> {
        self.counts.add_switches(switched);
        self.monitor.tell_open(Phase::Improving, switched, self.links.len())?;
        Ok(switched > 0)
    }

    /// A player's vertices that have a choice, from the last to the first.
    fn vertices_of(&self, player: Player) -> Vec<u32> {
        let chooses =
            |&v: &usize| self.arena.signs[v] == sign(player) && self.arena.moves(v).len() > 1;
        self.arena.vertices().rev().filter(chooses).map(|vertex| vertex as u32).collect()
    }
}
