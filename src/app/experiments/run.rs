//! A run of an experiment, and what can be shown and saved of it.

use std::rc::Rc;

use kurbo::Size;

use crate::experiment::{Chart, Plan, Results};
use crate::format::dpg;
use crate::format::work::SavedWork;
use crate::render::output::chart_svg;
use crate::render::{Figure, chart};
use crate::session::{AnyPlan, Job, JobMessage, Shared};

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct ExperimentRun {
    plan: Rc<Plan>,
    results: Shared<Results>,
    /// Tells this run from an earlier one of the same plan.
    number: u32,
    /// Why the run is over, or `None` while it goes on.
    ending: Option<String>,
}

impl ExperimentRun {
    pub(super) fn new(plan: Plan, previous: Option<&Self>) -> Self {
        let number = previous.map_or(0, |run| run.number + 1);
        Self { plan: plan.into(), results: Shared::default(), number, ending: None }
    }

    pub(super) fn job(&self) -> Option<Job> {
        self.is_running().then(|| Job::Experiment(AnyPlan::Random(self.plan.clone()), self.number))
    }

    pub(super) fn receive(&mut self, message: JobMessage) {
        match message {
            JobMessage::Measured(measurements) => {
                let mut results = (*self.results).clone();
                for measurement in measurements {
                    results.add(measurement);
                }
                self.results = Shared::new(results);
            }
            JobMessage::Ended(Ok(())) => self.end("Done."),
            JobMessage::Ended(Err(reason)) => self.end(&reason),
            _ => self.end("The browser ran out of memory. Try smaller games."),
        }
    }

    pub(super) fn end(&mut self, why: &str) {
        self.ending = Some(why.into());
    }

    /// The name and the work of the smallest game behind a chart's point.
    pub(super) fn smallest_game(&self, which: Chart, pick: usize) -> Option<(String, SavedWork)> {
        let point =
            self.results.series(which).into_iter().flat_map(|series| series.points).nth(pick)?;
        let name = format!("Random, {} vertices, {} successors", point.size, self.plan.family);
        Some((name, SavedWork::of(dpg::write(&self.plan.draft(point.smallest)))))
    }

    pub fn is_running(&self) -> bool {
        self.ending.is_none()
    }

    /// How many games have been measured, and how many there will be.
    pub fn progress(&self) -> (usize, usize) {
        (self.results.games(), self.plan.cases().len())
    }

    pub fn status(&self) -> String {
        let (done, all) = self.progress();
        format!(
            "{done} of {all} games, each certified. {}",
            self.ending.as_deref().unwrap_or_default()
        )
    }

    pub fn figure(&self, which: Chart, size: Size) -> Figure {
        chart::means(which, &self.results.series(which), &self.plan, size)
    }

    pub fn svg(&self, which: Chart) -> String {
        chart_svg(which, &self.results, &self.plan)
    }

    pub fn csv(&self) -> String {
        Results::CSV_HEADER.to_owned() + &self.results.csv_rows(self.plan.family)
    }
}
