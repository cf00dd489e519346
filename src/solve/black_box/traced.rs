//! Runs on minilp for a trace: each of its answers is made exact and checked before it is shown.

use super::program::Program;
use super::switcher::Switcher;
use crate::game::{EdgeId, Game};
use crate::number::Fraction;
use crate::solve::algorithms::{self, ObjectiveSteps, StrategySteps};
use crate::solve::moves::Move;
use crate::solve::options::{Options, Order};
use crate::solve::stats::Setback;
use crate::solve::stepper::{
    Basis, Inequations, ObjectiveImprovement, Record, Simplex, StrategyImprovement, first_strategy,
};

/// Records objective improvement on minilp. After a setback, our own simplex finishes the run.
pub(in crate::solve) fn record_objective(game: &Game, h: &Inequations, options: Options) -> Record {
    let state = Simplex::at_strategy(h, &first_strategy(game, h));
    let record = Record::new(state.position(), Vec::new());
    let (program, switcher) = (Program::new(game, options.lp_limit), Switcher::new(options.seed));
    let mut run = TracedObjective { program, switcher, state, record };
    if let Err(setback) = algorithms::objective_improvement(&mut run) {
        run.record.setback = Some((run.record.moves.len(), setback));
        run.record.moves.extend(ObjectiveImprovement::new(run.state, Order::PivotFirst));
    }
    run.record
}

/// Records strategy improvement on minilp. Returns the moves, and any setback after which they were
/// found without minilp.
pub(in crate::solve) fn record_strategy(
    game: &Game,
    exact: StrategyImprovement,
    options: Options,
) -> (Vec<Move>, Option<(usize, Setback)>) {
    let program = Program::new(game, options.lp_limit);
    let mut run = TracedStrategy { program, exact, setback: None };
    algorithms::strategy_improvement(&mut run).expect("exact steps take over after a setback");
    (run.exact.moves, run.setback)
}

struct TracedObjective<'g> {
    program: Program<'g>,
    switcher: Switcher,
    state: Simplex,
    record: Record,
}

impl ObjectiveSteps for TracedObjective<'_> {
    /// `state` holds the values, so none are handed over.
    type Valuation = ();

    fn linear_programming(&mut self) -> Result<(), Setback> {
        let values = self.program.minimise(&self.state.strategy)?;
        self.state = exact_optimum(&self.state, &self.program.offsets(&values))?;
        self.record.moves.push(Move::Lp(self.state.position().basis));
        Ok(())
    }

    fn objective_is_zero(&self, (): &()) -> bool {
        self.state.objective().is_zero()
    }

    fn choose_better_strategies(&mut self, (): ()) -> Result<(), Setback> {
        let Simplex { h, offsets, strategy, .. } = &self.state;
        let order = |a: EdgeId, b: EdgeId| offsets[a].cmp(&offsets[b]);
        let switch = self.switcher.next(&h.moves, strategy, &order)?;
        self.state.apply(&switch);
        self.record.moves.push(switch);
        Ok(())
    }
}

/// The exact corner behind the black box's offsets. Where a whole face is optimal, its point
/// need not be a corner, and then one of that face's corners is taken.
fn exact_optimum(state: &Simplex, offsets: &[f64]) -> Result<Simplex, Setback> {
    let tolerance = 1e-7 * offsets.iter().fold(1.0, |most: f64, offset| most.max(offset.abs()));
    let sharp: Vec<_> = state.h.edges().filter(|&edge| offsets[edge].abs() <= tolerance).collect();
    let corner = Basis::among(&state.h, &sharp)
        .map(|basis| Simplex::new(&state.h, basis, &state.strategy))
        .filter(|corner| corner.violated().next().is_none());
    let optimum = ObjectiveImprovement::optimum(corner.unwrap_or_else(|| state.clone()));
    let claimed: f64 = state.strategy.iter().map(|&edge| offsets[edge]).sum();
    let agrees = (optimum.objective().to_f64() - claimed).abs() <= tolerance;
    agrees.then_some(optimum).ok_or(Setback::Rounding)
}

struct TracedStrategy<'g> {
    program: Program<'g>,
    exact: StrategyImprovement,
    setback: Option<(usize, Setback)>,
}

impl StrategySteps for TracedStrategy<'_> {
    /// A valuation is handed over as each edge's offset at it.
    type Valuation = Vec<Fraction>;

    /// minilp's reply is the first guess of the exact evaluation, which has to leave it as it is.
    fn linear_programming(&mut self) -> Result<Vec<Fraction>, Setback> {
        let Self { program, exact, setback } = self;
        if setback.is_some() {
            return exact.linear_programming();
        }
        let (steps, kept) = (exact.moves.len(), exact.strategy.clone());
        let values = program.evaluate(exact.player, &kept);
        let reply = values.map(|values| program.greedy(&program.offsets(&values), &kept));
        let offsets = exact.evaluate(reply.as_ref().unwrap_or(&kept));
        let corrected = matches!(exact.moves.last(), Some(Move::Evaluate { pivots: 1.., .. }));
        *setback = reply.err().or(corrected.then_some(Setback::Rounding)).map(|why| (steps, why));
        Ok(offsets)
    }

    fn choose_better_strategy(&mut self, offsets: Vec<Fraction>) -> Result<bool, Setback> {
        self.exact.choose_better_strategy(offsets)
    }
}
