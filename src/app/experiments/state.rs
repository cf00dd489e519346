//! The state of the Experiments view, and its actions.

use super::form::{PlanForm, Preset};
use super::hard::{HardForm, HardRun};
use super::run::ExperimentRun;
use crate::app::Effect;
use crate::app::storage::Origin;
use crate::experiment::{Chart, HardFamily};
use crate::session::{Job, JobMessage};

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Experiments {
    /// Whether the view is shown. A run goes on while it is hidden.
    is_shown: bool,
    form: PlanForm,
    run: Option<ExperimentRun>,
    /// The form for a hard family, while one is chosen in place of random games.
    hard_form: Option<HardForm>,
    hard_run: Option<HardRun>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum ExperimentAction {
    Show,
    /// Types this text into the field with this number.
    Type(usize, String),
    Preset(Preset),
    /// Chooses a hard family or, with `None`, random games.
    ChooseHard(Option<HardFamily>),
    TypeLargest(String),
    Start,
    Cancel,
    /// Opens the smallest game of a chart's point, by the point's `pick`.
    OpenPoint(Chart, usize),
    /// Opens the game of a point in a hard family's chart, by the point's `pick`.
    OpenHard(usize),
}

impl Experiments {
    pub fn handle(&mut self, action: ExperimentAction) -> Vec<Effect> {
        let mut opened = None;
        match action {
            ExperimentAction::Show => {
                self.is_shown = true;
                return vec![Effect::SetPlaying(false)];
            }
            ExperimentAction::Type(field, text) => self.form.fields[field] = text,
            ExperimentAction::Preset(preset) => self.form.fill_in(preset),
            ExperimentAction::ChooseHard(family) => self.hard_form = family.map(HardForm::new),
            ExperimentAction::TypeLargest(text) => {
                if let Some(form) = &mut self.hard_form {
                    form.largest = text;
                }
            }
            ExperimentAction::Start => self.start(),
            ExperimentAction::Cancel => self.cancel(),
            ExperimentAction::OpenPoint(chart, pick) => {
                opened = self.run.as_ref().and_then(|run| run.smallest_game(chart, pick));
            }
            ExperimentAction::OpenHard(pick) => {
                opened = self.hard_run.as_ref().and_then(|run| run.game(pick));
            }
        }
        Vec::from_iter(
            opened
                .map(|(name, work)| Effect::Open(work.clone(), Origin::unsaved(Some(name), &work))),
        )
    }

    /// Starts the run that the form describes. There is one worker, so any other run is cancelled.
    fn start(&mut self) {
        match (self.hard_form.as_ref().map(HardForm::plan), self.form.plan()) {
            (Some(Ok(plan)), _) => {
                self.cancel();
                self.hard_run = Some(HardRun::new(plan, self.hard_run.as_ref()));
            }
            (None, Ok(plan)) => {
                self.cancel();
                self.run = Some(ExperimentRun::new(plan, self.run.as_ref()));
            }
            _ => {}
        }
    }

    fn cancel(&mut self) {
        if let Some(run) = self.run.as_mut().filter(|run| run.is_running()) {
            run.end("Cancelled.");
        }
        if let Some(run) = &mut self.hard_run {
            run.ending.get_or_insert_with(|| "Cancelled.".into());
        }
    }

    /// What the experiments' own worker should be doing.
    pub fn job(&self) -> Option<Job> {
        self.run().and_then(ExperimentRun::job).or_else(|| self.hard_run()?.job())
    }

    /// Takes the worker's message, unless it is about an earlier run.
    pub fn receive(&mut self, job: &Job, message: JobMessage) {
        let is_this = |own: Option<Job>| own.as_ref() == Some(job);
        if let Some(run) = self.run.as_mut().filter(|run| is_this(run.job())) {
            run.receive(message);
        } else if let Some(run) = self.hard_run.as_mut().filter(|run| is_this(run.job())) {
            run.receive(message);
        }
    }

    pub fn hard_form(&self) -> Option<&HardForm> {
        self.hard_form.as_ref()
    }

    pub fn hard_run(&self) -> Option<&HardRun> {
        self.hard_run.as_ref()
    }

    pub fn hide(&mut self) {
        self.is_shown = false;
    }

    pub fn is_shown(&self) -> bool {
        self.is_shown
    }

    pub fn form(&self) -> &PlanForm {
        &self.form
    }

    pub fn run(&self) -> Option<&ExperimentRun> {
        self.run.as_ref()
    }
}
