//! The messages to and from the page's worker, and what the worker does.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::exercises::{Delivery, ExerciseOrder};
use super::import::{Import, Imported};
use super::solved::why_unsolved;
use super::task::{Finding, Task};
use crate::experiment::{GrowthPlan, Measurement, Plan, StepCount};
use crate::format::FileText;
use crate::solve::Progress;

/// The least time between two reports, in seconds, so that the page is not flooded.
const PAUSE: f64 = 0.15;

/// A message to the worker.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Job {
    /// A task about the game with this text.
    Ask(FileText, Task),
    Open(Import),
    Exercise(ExerciseOrder),
    /// With a number that tells one run from the next.
    Experiment(AnyPlan, u32),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum AnyPlan {
    Random(Rc<Plan>),
    Hard(GrowthPlan),
}

/// A message from the worker. The first three are reports on the way, and the others end the job.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum JobMessage {
    Progress(Progress),
    Measured(Vec<Measurement>),
    Counted(StepCount),
    Found(Finding),
    Opened(Box<Imported>),
    Delivered(Result<Delivery, String>),
    /// An experiment is over, with the reason if it failed.
    Ended(Result<(), String>),
    /// The worker panicked, ran out of memory, or took too long.
    Lost,
}

impl Job {
    /// `now` tells the time in seconds.
    pub fn run(&self, now: &dyn Fn() -> f64, report: &mut dyn FnMut(JobMessage)) -> JobMessage {
        let mut last = now();
        let mut is_due = move || {
            now() - last >= PAUSE && {
                last = now();
                true
            }
        };
        match self {
            Self::Open(import) => JobMessage::Opened(import.open().into()),
            Self::Exercise(order) => JobMessage::Delivered(order.fill()),
            Self::Ask(text, task) => JobMessage::Found(task.run(text, &mut |progress| {
                if is_due() {
                    report(JobMessage::Progress(progress));
                }
            })),
            Self::Experiment(AnyPlan::Hard(plan), _) => {
                let ending = plan.run(&mut |count| report(JobMessage::Counted(count)));
                JobMessage::Ended(ending.map_err(|bug| why_unsolved(bug.into())))
            }
            Self::Experiment(AnyPlan::Random(plan), _) => {
                let mut batch = Vec::new();
                let ending = plan.cases().try_for_each(|case| {
                    batch.push(plan.measure(case, now).map_err(why_unsolved)?);
                    if is_due() {
                        report(JobMessage::Measured(std::mem::take(&mut batch)));
                    }
                    Ok(())
                });
                report(JobMessage::Measured(batch));
                JobMessage::Ended(ending)
            }
        }
    }

    /// Runs it with no clock and no reports.
    pub fn run_quietly(&self) -> JobMessage {
        self.run(&|| 0.0, &mut drop)
    }

    /// Whether the job may panic or never end, and so must never run on the page's own thread.
    pub fn is_risky(&self) -> bool {
        matches!(self, Self::Ask(_, Task::Run(..)))
    }
}
