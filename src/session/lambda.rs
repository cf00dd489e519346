//! What is shown with the discount left open: a step's functions of λ, or a piece of the sweep.

use super::findings::Findings;
use super::run::ShownStep;
use super::shared::Shared;
use super::task::{Finding, Task};
use crate::analysis::symbolic::OpenStep;
use crate::explain::sweep::piece_range;
use crate::explain::symbolic::{corner_fragments, no_formulas};
use crate::format::work::SweepChoice;
use crate::number::Fragment;
use crate::render::Formulas;

/// The functions of λ of one step.
#[derive(Debug)]
pub(crate) struct StepFormulas {
    pub step: OpenStep,
    /// The sentence that says where the basis is a corner.
    pub corner: Vec<Fragment>,
    labels: Shared<Formulas>,
}

/// The step's functions of λ, or why it has no such form.
pub(crate) type FormulasOrWhyNot = Result<Shared<StepFormulas>, String>;

/// A sweep, and the number of one of its pieces.
type PieceOfSweep = (Shared<Finding>, usize);

/// The functions of λ that are in view. Each part keeps what it was made from, and is made again
/// only if that changes.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct OpenDiscount {
    step: Option<(Shared<ShownStep>, FormulasOrWhyNot)>,
    piece: Option<(PieceOfSweep, Shared<Formulas>)>,
}

impl OpenDiscount {
    /// Brings both parts up to date. `shown` is the step whose functions are wanted, and `sweep` is
    /// given if the sweep is in view.
    pub fn update(
        &mut self,
        findings: &Findings,
        shown: Option<&Shared<ShownStep>>,
        sweep: Option<SweepChoice>,
    ) {
        let known = self.step.take().filter(|known| Some(&known.0) == shown);
        self.step = known.or_else(|| shown.map(|shown| (shown.clone(), formulas(shown))));
        let known = self.piece.take();
        self.piece = sweep.and_then(|choice| {
            let (game, swept) = (findings.game()?, findings.swept().ready()?);
            let number = swept.piece(game, choice);
            let key = (findings.get(Task::Sweep)?.clone(), number);
            known.filter(|known| known.0 == key).or_else(|| {
                let range = piece_range(&swept.sweep, number);
                Some((
                    key,
                    Shared::new(Formulas::of_piece(game, &swept.sweep.pieces[number], &range)),
                ))
            })
        });
    }

    pub fn step(&self) -> Option<&FormulasOrWhyNot> {
        self.step.as_ref().map(|(_, found)| found)
    }

    /// What the board shows in place of numbers.
    pub fn labels(&self) -> Option<&Shared<Formulas>> {
        let of_step = || Some(&self.step()?.as_ref().ok()?.labels);
        self.piece.as_ref().map(|(_, labels)| labels).or_else(of_step)
    }
}

fn formulas(shown: &ShownStep) -> FormulasOrWhyNot {
    let step =
        OpenStep::new(&shown.trace.game, &shown.step.after).map_err(|why| no_formulas(&why))?;
    let (corner, labels) = (corner_fragments(&step.corner_ranges()), Formulas::of_step(&step));
    Ok(Shared::new(StepFormulas { step, corner, labels: Shared::new(labels) }))
}
