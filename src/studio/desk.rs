//! Work that is too slow or too risky for the page's own thread, and the answers to it.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::{Document, Shared, Studio, Tab};
use crate::game::Game;
use crate::solve::{Options, Record};
use crate::study::facts::Facts;
use crate::study::sharpen::{Sharpened, sharpen};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Task {
    Facts,
    /// With this seed.
    Sharpen(u64),
    /// A run that calls minilp, which can panic. With a seed, on the sharpened game.
    Run(Options, Option<u64>),
}

/// A message to the worker.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Job {
    text: Rc<str>,
    task: Task,
}

/// A message from the worker.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Outcome {
    Facts(Box<Facts>),
    Sharpened(Sharpened),
    Run(Record),
    Refused(String),
    /// The worker panicked, took too long, or could not be started.
    Lost,
}

impl Job {
    pub fn run(&self) -> Outcome {
        let Some(game) = Document::new(self.text.clone()).game else { return Outcome::Lost };
        let outcome = match self.task {
            Task::Facts => Ok(Outcome::Facts(Facts::of(&game).into())),
            Task::Sharpen(seed) => sharpen(&game, seed).map(Outcome::Sharpened),
            Task::Run(options, None) => Ok(Outcome::Run(Record::of(&game, options))),
            Task::Run(options, Some(seed)) => sharpen(&game, seed)
                .map(|noise| Outcome::Run(Record::of(&game.with_weights(&noise.weights), options))),
        };
        outcome.unwrap_or_else(|refusal| Outcome::Refused(refusal.to_string()))
    }
}

/// One game, and the answers about it so far. Moving a vertex does not outdate them.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Desk {
    /// The document in which this game was first seen.
    pub(super) document: Shared<Document>,
    answers: Vec<(Task, Shared<Outcome>)>,
}

impl Desk {
    pub(super) fn new(document: Shared<Document>) -> Self {
        Self { document, answers: Vec::new() }
    }

    pub fn game(&self) -> Option<&Rc<Game>> {
        self.document.game.as_ref()
    }

    pub fn outcome(&self, task: Task) -> Option<&Shared<Outcome>> {
        self.answers.iter().find(|(done, _)| *done == task).map(|(_, outcome)| outcome)
    }

    pub(super) fn file(&mut self, job: &Job, outcome: Outcome) {
        if job.text == self.document.text {
            self.answers.push((job.task, Shared::new(outcome)));
        }
    }
}

impl Studio {
    /// What the worker should be doing now.
    pub fn job(&self) -> Option<Job> {
        let runs = self.stage.lanes.iter().filter_map(|lane| lane.awaited());
        let facts = (self.tab == Tab::Facts && self.desk.game().is_some()).then_some(Task::Facts);
        let task = runs.chain(facts).find(|&task| self.desk.outcome(task).is_none())?;
        Some(Job { text: self.desk.document.text.clone(), task })
    }

    /// The noise that is on the weights, if any is.
    pub fn sharpened(&self) -> Option<&Sharpened> {
        match &**self.desk.outcome(Task::Sharpen(self.sharpen?))? {
            Outcome::Sharpened(sharpened) => Some(sharpened),
            _ => None,
        }
    }
}
