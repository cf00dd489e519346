//! Runs each method in exact numbers, and writes down its moves.

use serde::{Deserialize, Serialize};

use super::basis::Basis;
use super::black_box::{self, Switcher};
use super::certificate::certify;
use super::counts::Setback;
use super::inequations::Inequations;
use super::moves::{Move, Position, Switch};
use super::objective::ObjectiveImprovement;
use super::options::{Lp, Method, Options, Order};
use super::simplex::Simplex;
use super::start::{NoCorner, first_state, first_strategy};
use super::strategy::{self, StrategyImprovement};
use super::value::ValueIteration;
use crate::game::{EdgeId, Game, Player};
use crate::number::{Fraction, Number};

/// A run as its moves. It can be sent from a worker, and replayed.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Record {
    pub first: Position,
    pub moves: Vec<Move>,
    /// What went wrong, and after which step.
    pub setback: Option<(usize, Setback)>,
    /// Why the edges marked `corner` were passed over, if they were.
    #[serde(skip)]
    pub ignored_marks: Option<NoCorner>,
}

impl Record {
    pub fn of(game: &Game, options: Options) -> Self {
        let h = &Inequations::new(game);
        let first = first_strategy(game, h);
        let floats = (options.lp == Lp::Minilp).then(|| Inequations::new(game));
        match (options.method, &floats) {
            (Method::Objective, None) => {
                let (state, ignored_marks) = first_state(game, h, options.first_corner);
                let mut record = Self::from(state.position());
                record.moves.extend(ObjectiveImprovement::new(state, options.order));
                Self { ignored_marks, ..record }
            }
            (Method::Objective, Some(floats)) => by_black_box(h, floats, &first, options.seed),
            (Method::Strategy, _) => by_strategies(h, floats, &first, options.improver.player()),
            (Method::Value, _) => by_values(game, h, &first),
        }
    }

    fn note(&mut self, setback: Setback) {
        self.setback.get_or_insert((self.moves.len(), setback));
    }
}

impl From<Position> for Record {
    fn from(first: Position) -> Self {
        Self { first, moves: Vec::new(), setback: None, ignored_marks: None }
    }
}

fn by_black_box(
    h: &Inequations<Fraction>,
    floats: &Inequations<f64>,
    first: &[EdgeId],
    seed: u64,
) -> Record {
    let mut state = Simplex::at_strategy(h, first);
    let mut record = Record::from(state.position());
    let mut switcher = Switcher::new(seed);
    let mut round = |state: &mut Simplex<'_, Fraction>, moves: &mut Vec<Move>| {
        let point = black_box::minimise(floats, &state.strategy)?;
        *state = exact_optimum(state, &floats.offsets(&point))?;
        moves.push(Move::Lp(state.position().basis));
        if state.objective().is_zero() {
            return Ok(false);
        }
        let switch = switcher.next(h, &state.offsets, &state.strategy)?;
        state.apply(&switch);
        moves.push(switch);
        Ok(true)
    };
    loop {
        match round(&mut state, &mut record.moves) {
            Ok(true) => {}
            Ok(false) => return record,
            Err(setback) => {
                record.note(setback);
                record.moves.extend(ObjectiveImprovement::new(state, Order::PivotFirst));
                return record;
            }
        }
    }
}

/// The exact corner behind the black box's offsets. Where a whole face is optimal, its point
/// need not be a corner, and then one of that face's corners is taken.
fn exact_optimum<'h>(
    state: &Simplex<'h, Fraction>,
    offsets: &[f64],
) -> Result<Simplex<'h, Fraction>, Setback> {
    let tolerance = 1e-7 * offsets.iter().fold(1.0, |most: f64, offset| most.max(offset.abs()));
    let sharp: Vec<_> = state.h.edges().filter(|&edge| offsets[edge].abs() <= tolerance).collect();
    let corner = Basis::among(state.h, &sharp)
        .map(|basis| Simplex::new(state.h, basis, &state.strategy))
        .filter(|corner| corner.violated().next().is_none());
    let optimum = ObjectiveImprovement::optimum(corner.unwrap_or_else(|| state.clone()));
    let claimed: f64 = state.strategy.iter().map(|&edge| offsets[edge]).sum();
    let agrees = (optimum.objective().to_f64() - claimed).abs() <= tolerance;
    agrees.then_some(optimum).ok_or(Setback::Rounding)
}

fn by_strategies(
    h: &Inequations<Fraction>,
    mut floats: Option<Inequations<f64>>,
    first: &[EdgeId],
    player: Player,
) -> Record {
    let mut record = Record::from(Position::new(first, first));
    let mut run = StrategyImprovement::new(h, player, first);
    run.pivots = true;
    loop {
        let Some(lp) = floats.as_ref().filter(|_| run.will_evaluate()) else {
            let Some(step) = run.next() else { return record };
            record.moves.push(step);
            continue;
        };
        let reply = black_box::evaluate(lp, player, &run.strategy)
            .map(|values| lp.greedy(&lp.offsets(&values), &run.strategy));
        let step = run.evaluate(&reply.clone().unwrap_or_else(|_| run.strategy.clone()));
        let corrected = matches!(step, Move::Evaluate { pivots: 1.., .. });
        if let Some(setback) = reply.err().or(corrected.then_some(Setback::Rounding)) {
            record.note(setback);
            floats = None;
        }
        record.moves.push(step);
    }
}

/// The greedy strategy is put to the certificate once the changes have shrunk this many times,
pub(crate) const SHRINKAGE: i64 = 100;
/// or from this sweep on.
pub(crate) const PATIENT_SWEEPS: usize = 40;
/// Exact values grow with every sweep, so there is a limit to sweeps and to their bits.
const MOST_SWEEPS: usize = 300;
const MOST_BITS: usize = 8000;

fn by_values(game: &Game, h: &Inequations<Fraction>, first: &[EdgeId]) -> Record {
    let mut run = ValueIteration::new(h, first);
    let mut record = Record::from(Position::new(&[], &run.greedy));
    let small = run.residual() / &SHRINKAGE.into();
    for sweep in 0.. {
        let settled = run.residual() <= small || sweep >= PATIENT_SWEEPS;
        let spent = sweep == MOST_SWEEPS || run.values.iter().any(|value| value.bits() > MOST_BITS);
        if (settled || spent) && certify(game, &run.greedy).is_ok() {
            record.moves.push(Move::Evaluate { reply: Vec::new(), pivots: 0 });
            break;
        }
        if spent {
            record.note(Setback::SlowConvergence);
            strategy::finish(h, Player::Max, &run.greedy, |step| record.moves.push(step));
            break;
        }
        let before = run.greedy.clone();
        run.sweep();
        let greedy = Switch::between(&before, &run.greedy);
        record.moves.push(Move::Sweep { values: run.values.clone(), greedy });
    }
    record
}
