//! Objective improvement on our own simplex, and the certificate that judges its answers.

mod basis;
mod certificate;
mod inequations;
mod moves;
mod objective;
mod simplex;
mod snapshot;
mod start;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod ties;
mod trace;

use serde::Serialize;

use crate::game::{EdgeId, Game};
use crate::number::{Fraction, Number};
pub(crate) use basis::NoBasis;
use certificate::certify;
pub use certificate::{Solution, Uncertified};
use inequations::Inequations;
pub(crate) use moves::{Exchange, Kind, Move, Switch};
use objective::ObjectiveImprovement;
pub(crate) use objective::Order;
use simplex::Simplex;
pub(crate) use snapshot::Snapshot;
pub(crate) use start::{FirstCorner, NoCorner};
pub(crate) use trace::{Options, Step, Trace};

/// The exact value of every vertex, and optimal moves for both players.
///
/// # Errors
///
/// Only if the answer fails its certificate, which would be a bug.
pub fn solve(game: &Game) -> Result<Solution, Uncertified> {
    solve_counting(game, Order::SwitchFirst).map(|(solution, _)| solution)
}

/// The steps that a run took.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
pub(crate) struct Counts {
    pub repairs: usize,
    pub pivots: usize,
    pub switches: usize,
    pub stale_switches: usize,
}

impl Counts {
    fn add(&mut self, kind: Kind) {
        match kind {
            Kind::Start => {}
            Kind::Repair => self.repairs += 1,
            Kind::Pivot => self.pivots += 1,
            Kind::Switch => self.switches += 1,
            Kind::StaleSwitch => self.stale_switches += 1,
        }
    }
}

/// Runs in floats, and then exactly from the strategy that they end at. Where rounding did no
/// harm, the exact run has no step to take.
pub(crate) fn solve_counting(game: &Game, order: Order) -> Result<(Solution, Counts), Uncertified> {
    let mut counts = Counts::default();
    let exact = Inequations::<Fraction>::new(game);
    let first = start::first_strategy(game, &exact);
    let patience = 20 * (game.vertices().len() + game.edges().len());
    let guess = improve(&Inequations::<f64>::new(game), &first, order, patience, &mut counts);
    let strategy = improve(&exact, &guess, order, usize::MAX, &mut counts);
    Ok((certify(game, &strategy)?, counts))
}

fn improve<N: Number>(
    h: &Inequations<N>,
    strategy: &[EdgeId],
    order: Order,
    most_steps: usize,
    counts: &mut Counts,
) -> Vec<EdgeId> {
    let mut run = ObjectiveImprovement::new(Simplex::at_strategy(h, strategy), order);
    run.by_ref().take(most_steps).for_each(|step| counts.add(step.kind()));
    run.state.strategy
}
