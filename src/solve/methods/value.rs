//! Value iteration.

use super::definition::{Definition, Measure, MethodName, StepContents, StepTable};
use crate::game::{Game, Player};
use crate::number::Fraction;
use crate::solve::certificate::certify;
use crate::solve::stats::Setback;
use crate::solve::fast;
use crate::solve::moves::{Kind, Move, Position, Switch};
use crate::solve::options::Options;
use crate::solve::stepper::{
    Basis, Inequations, Record, Replying, StrategyImprovement, ValueIteration, first_strategy, residual,
};

pub(super) const DEFINITION: Definition = Definition {
    name: MethodName { full: "Value iteration", short: "Value" },
    summary: "Value iteration, until its greedy strategy passes the certificate",
    name_for_one_player: None,
    mixes: None,
    heeds_lp: false,
    heeds_improver: false,
    lowers_objective: false,
    keeps_strategy: false,
    propose: fast::iterate_values,
    record,
    steps: StepContents {
        kinds: |_| &[Kind::Sweep, Kind::Evaluate],
        table: StepTable::Equations,
        measure: Measure::Residual,
        measure_at: |h, at| residual(&at.offsets, &h.greedy(&at.offsets, &at.strategy)),
        measure_symbol: "change ",
        measure_title: "The largest change",
        measure_key: Some("residual"),
        is_in_force: |_, _, _, _| false,
        marks_in_force: false,
    },
};

/// The greedy strategy is put to the certificate once the changes have shrunk this many times.
const SHRINKAGE: i64 = 100;
/// From this sweep on the greedy strategy is put to the certificate in any case.
const PATIENT_SWEEPS: usize = 40;
/// Exact values grow with every sweep, so there is a limit to sweeps and to their bits.
const MOST_SWEEPS: usize = 300;
const MOST_BITS: usize = 8000;

fn record(game: &Game, h: &Inequations, options: Options) -> Record {
    let first = first_strategy(game, h);
    let (basis, values) = match options.iterates_from_strategy {
        true => (&first[..], Basis::of_strategy(h, &first).values()),
        false => (&[][..], vec![Fraction::ZERO; first.len()]),
    };
    let mut run = ValueIteration::new(h, values, &first);
    let mut record = Record::new(Position::new(basis, &run.greedy), Vec::new());
    let small = run.residual() / &SHRINKAGE.into();
    loop {
        let sweeps = record.moves.len();
        let settled = run.residual() <= small || sweeps >= PATIENT_SWEEPS;
        let spent = sweeps == MOST_SWEEPS || run.values.iter().any(|x| x.bits() > MOST_BITS);
        if (settled || spent) && certify(game, &run.greedy).is_ok() {
            record.moves.push(Move::Evaluate { reply: Vec::new(), pivots: 0 });
            return record;
        }
        if spent {
            let rest = StrategyImprovement::new(h, Player::Max, Replying::Greedily, &run.greedy);
            record.setback = Some((sweeps, Setback::SlowConvergence));
            record.moves.extend(rest.finish().moves);
            return record;
        }
        let before = run.greedy.clone();
        run.sweep();
        let greedy = Switch::between(&before, &run.greedy);
        record.moves.push(Move::Sweep { values: run.values.clone(), greedy });
    }
}
