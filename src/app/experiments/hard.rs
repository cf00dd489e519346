//! The experiment on a hard family: its form, and its run.

use kurbo::Size;

use super::form::whole;
use crate::experiment::{Growth, GrowthPlan, HardFamily};
use crate::format::dpg;
use crate::format::work::SavedWork;
use crate::game::Problem;
use crate::render::output::growth_svg;
use crate::render::{Figure, chart};
use crate::session::{AnyPlan, Job, JobMessage};

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct HardForm {
    pub family: HardFamily,
    /// The largest size to run, as it was typed.
    pub largest: String,
}

impl HardForm {
    pub(super) fn new(family: HardFamily) -> Self {
        Self { family, largest: GrowthPlan::quick(family).largest.to_string() }
    }

    pub fn plan(&self) -> Result<GrowthPlan, Problem> {
        GrowthPlan { family: self.family, largest: whole(&self.largest)? }.validate()
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct HardRun {
    pub growth: Growth,
    /// Tells this run from an earlier one of the same plan.
    number: u32,
    /// Why the run is over, or `None` while it goes on.
    pub(super) ending: Option<String>,
}

impl HardRun {
    pub(super) fn new(plan: GrowthPlan, previous: Option<&Self>) -> Self {
        let number = previous.map_or(0, |run| run.number + 1);
        Self { growth: Growth::new(plan), number, ending: None }
    }

    pub(super) fn job(&self) -> Option<Job> {
        self.is_running().then(|| Job::Experiment(AnyPlan::Hard(self.growth.plan), self.number))
    }

    pub(super) fn receive(&mut self, message: JobMessage) {
        match message {
            JobMessage::Counted(count) => self.growth.counts.push(count),
            JobMessage::Ended(ending) => self.ending = ending.err().or(Some("Done.".into())),
            _ => self.ending = Some("The browser ran out of memory. Try smaller games.".into()),
        }
    }

    /// The name and the work of the discounted game behind the chart's point.
    pub(super) fn game(&self, pick: usize) -> Option<(String, SavedWork)> {
        let size = self.growth.series().into_iter().flat_map(|s| s.points).nth(pick)?.size;
        let family = self.growth.plan.family;
        let text = dpg::write(&family.game(size, 1).ok()?.discounted());
        Some((format!("{}, size {size}", family.title()), SavedWork::of(text)))
    }

    pub fn is_running(&self) -> bool {
        self.ending.is_none()
    }

    /// The size of game that the run has reached.
    pub fn reached(&self) -> usize {
        self.growth.counts.last().map_or(0, |count| count.size)
    }

    pub fn status(&self) -> String {
        let ending = self.ending.as_deref().unwrap_or_default();
        format!("Size {} of {}. {ending}", self.reached(), self.growth.plan.largest)
    }

    pub fn figure(&self, size: Size) -> Figure {
        chart::growth(&self.growth, size)
    }

    pub fn svg(&self) -> String {
        growth_svg(&self.growth)
    }

    pub fn csv(&self) -> String {
        Growth::CSV_HEADER.to_owned() + &self.growth.csv_rows()
    }
}
