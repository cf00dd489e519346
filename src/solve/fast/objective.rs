//! Objective improvement in floats, in either order.
//!
//! Ties are broken by noise, as in §5.4: on the weights, so that no corner has more than n sharp
//! edges, and on the factors of the offsets in the objective, so that no multiplier is 0.

use super::arena::{Arena, Place, TOLERANCE, scramble};
use super::forest::Forest;
use super::pivot::Pivoter;
use super::repair::repair_all;
use crate::solve::algorithms::{ObjectiveSteps, objective_improvement};
use crate::solve::options::Order;
use crate::solve::progress::{Monitor, Phase};
use crate::solve::stats::{Counts, Setback};
use crate::solve::workspace::Workspace;

pub(in crate::solve) fn improve_objective(
    workspace: Workspace<'_, '_>,
    arena: &Arena,
) -> Result<(), Setback> {
    let Workspace { options, counts, monitor, .. } = workspace;
    let strategy = arena.places(workspace.strategy);
    // Values and multipliers grow with the horizon, and their rounding errors with them.
    let horizon = 1.0 / (1.0 - arena.edges.iter().map(|edge| edge.discount).fold(0.0, f64::max));
    let faint = (1e-10 * horizon).min(1e-6);
    let arena = &sharpened(arena, &strategy, faint);
    let factors: Vec<_> =
        arena.vertices().map(|v| 1.0 + 1e3 * faint * noise(!(v as u32))).collect();
    let mut run = FastObjective {
        forest: Forest::of_strategy(arena, &strategy, &factors),
        pivoter: None,
        needs_repairs: true,
        strategy,
        factors,
        level: -faint,
        order: options.order,
        patience: arena.patience(),
        lowest: f64::INFINITY,
        stalls: 0,
        counts,
        monitor,
    };
    let outcome = objective_improvement(&mut run);
    arena.store(run.strategy.into_iter(), workspace.strategy);
    outcome
}

/// Relaxes each edge outside the first strategy by a little, so a tie at the start stays settled.
fn sharpened(arena: &Arena, strategy: &[Place], amount: f64) -> Arena {
    // No value is above the largest of these times the horizon, however heavy other edges are.
    let zeros = vec![0.0; strategy.len()];
    let best_weights = arena.vertices().map(|vertex| arena.best(vertex, &zeros).1.abs());
    let usual = Some(best_weights.fold(0.0, f64::max)).filter(|&size| size > 0.0).unwrap_or(1.0);
    let mut noisy = arena.clone();
    for (place, edge) in (0..).zip(&mut noisy.edges) {
        if strategy[edge.source as usize] != place {
            let room = amount * (usual + edge.weight.abs()) * (1.0 + noise(place));
            edge.weight -= arena.signs[edge.source as usize] * room;
        }
    }
    noisy
}

/// A number in [0, 1) that looks random.
fn noise(seed: u32) -> f64 {
    f64::from((scramble(seed) >> 32) as u32) / (f64::from(u32::MAX) + 1.0)
}

struct FastObjective<'r, 'w> {
    forest: Forest<'r>,
    /// The pivoter is made when the first pivot is due.
    pivoter: Option<Pivoter>,
    /// Whether the forest is the strategy's own edges, and so no corner yet.
    needs_repairs: bool,
    strategy: Vec<Place>,
    /// What each vertex's offset counts for in the objective.
    factors: Vec<f64>,
    /// A multiplier must be below this to count as negative.
    level: f64,
    order: Order,
    /// How many more pivots the run may make.
    patience: usize,
    /// The lowest objective so far, and how many programs in a row have not beaten it.
    lowest: f64,
    stalls: usize,
    counts: &'r mut Counts,
    monitor: &'r mut Monitor<'w>,
}

impl ObjectiveSteps for FastObjective<'_, '_> {
    /// The objective, and the number of vertices whose edge is not sharp.
    type Valuation = (f64, usize);

    fn linear_programming(&mut self) -> Result<(f64, usize), Setback> {
        if std::mem::take(&mut self.needs_repairs) {
            repair_all(&mut self.forest, self.counts, self.monitor)?;
        } else {
            self.descend()?;
        }
        self.counts.lp_calls += usize::from(self.order == Order::PivotFirst);
        self.observe()
    }

    fn objective_is_zero(&self, &(_, open): &(f64, usize)) -> bool {
        open == 0
    }

    fn choose_better_strategies(&mut self, (objective, _): (f64, usize)) -> Result<(), Setback> {
        self.stalls = if objective < self.lowest { 0 } else { self.stalls + 1 };
        self.lowest = self.lowest.min(objective);
        if self.stalls > 50 {
            return Err(Setback::Rounding);
        }
        let arena = self.forest.arena;
        let switched = arena.vertices().filter(|&vertex| self.switch(vertex).is_some()).count();
        if switched == 0 {
            return self.switch_stale();
        }
        self.counts.add_switches(switched);
        if self.order == Order::PivotFirst && switched > 20 + self.strategy.len() / 10 {
            // So far from the last optimum, repairs from the new strategy's own edges solve its
            // program sooner than pivots do.
            self.forest = Forest::of_strategy(arena, &self.strategy, &self.factors);
            self.needs_repairs = true;
        }
        Ok(())
    }
}

impl FastObjective<'_, '_> {
    /// The objective, and the number of vertices whose edge is not sharp. Both are reported.
    fn observe(&mut self) -> Result<(f64, usize), Setback> {
        let Forest { arena, values, links, .. } = &self.forest;
        let (mut objective, mut open) = (0.0, 0);
        for (vertex, &place) in self.strategy.iter().enumerate() {
            let edge = arena.edge(place);
            let offset = arena.signs[vertex] * (values[vertex] - edge.worth(values));
            let is_open = links[vertex].place != place
                && offset > TOLERANCE * (values[vertex].abs() + edge.size(values));
            objective += if is_open { offset * self.factors[vertex] } else { 0.0 };
            open += usize::from(is_open);
        }
        self.monitor.sample(objective);
        self.monitor.tell_open(Phase::Improving, open, values.len())?;
        Ok((objective, open))
    }

    /// Takes the smallest offset at a vertex (§5.1). If that is a switch, yields the old edge.
    fn switch(&mut self, vertex: usize) -> Option<Place> {
        let Forest { arena, values, .. } = &self.forest;
        let ((best, _), kept) = (arena.best(vertex, values), self.strategy[vertex]);
        (best != kept && arena.beats(best, kept, values, TOLERANCE))
            .then(|| std::mem::replace(&mut self.strategy[vertex], best))
    }

    /// Every switch between two basis edges that makes the old one's multiplier negative (§5.3).
    /// Each changes only the multipliers of its own two edges, so all are made at once.
    fn switch_stale(&mut self) -> Result<(), Setback> {
        self.forest.aim(&self.strategy, &self.factors);
        let (forest, mut switched) = (&self.forest, 0);
        for (vertex, chosen) in self.strategy.iter_mut().enumerate() {
            let opens = |at: usize| forest.multipliers[at] - self.factors[vertex] < self.level;
            if forest.anchored_by(*chosen).is_some_and(opens) {
                let is_other =
                    |&place: &Place| place != *chosen && forest.anchored_by(place).is_some();
                if let Some(other) = forest.arena.moves(vertex).find(is_other) {
                    *chosen = other;
                    switched += 1;
                }
            }
        }
        self.counts.stale_switches += usize::from(switched > 0);
        self.counts.strategy_updates += switched;
        (switched > 0).then_some(()).ok_or(Setback::Rounding)
    }

    /// Pivots until the corner is optimal. With switches first, the objective changes on the way.
    fn descend(&mut self) -> Result<(), Setback> {
        let mut pivoter =
            self.pivoter.take().unwrap_or_else(|| Pivoter::new(self.forest.arena, self.level));
        self.forest.aim(&self.strategy, &self.factors);
        pivoter.adopt(&self.forest);
        let (mut moved, mut tempted) = (0, Vec::new());
        while pivoter.pivot(&mut self.forest)? {
            self.counts.pivots += 1;
            self.patience = self.patience.checked_sub(1).ok_or(Setback::Rounding)?;
            if self.order == Order::SwitchFirst {
                self.switch_near(&mut pivoter, &mut tempted);
            }
            // Rounding errors add up, so all is worked out afresh when that costs little beside.
            moved += pivoter.moved.len() + 16;
            if moved > 8 * self.strategy.len() {
                self.forest.aim(&self.strategy, &self.factors);
                pivoter.adopt(&self.forest);
                self.observe()?;
                moved = 0;
            }
        }
        self.pivoter = Some(pivoter);
        self.forest.settle();
        Ok(())
    }

    /// The switches that a pivot has opened. They are at the sources of edges into the moved tree.
    fn switch_near(&mut self, pivoter: &mut Pivoter, tempted: &mut Vec<u32>) {
        let Forest { arena, values, .. } = &self.forest;
        for &vertex in &pivoter.moved {
            for place in pivoter.incident(vertex) {
                let edge = arena.edge(place);
                let kept = self.strategy[edge.source as usize];
                if edge.target == vertex
                    && (place == kept || arena.beats(place, kept, values, TOLERANCE))
                {
                    tempted.push(edge.source);
                }
            }
        }
        let mut switched = 0;
        for vertex in tempted.drain(..).map(|vertex| vertex as usize) {
            let Some(old) = self.switch(vertex) else { continue };
            switched += 1;
            for (place, sign) in [(old, -1.0), (self.strategy[vertex], 1.0)] {
                self.forest.express(place);
                for index in 0..self.forest.shares.len() {
                    let share = self.forest.shares[index];
                    let change = sign * self.factors[vertex] * self.forest.factor(share);
                    self.forest.multipliers[share.vertex as usize] += change;
                    pivoter.notice(&self.forest, share.vertex);
                }
            }
        }
        self.counts.add_switches(switched);
    }
}
