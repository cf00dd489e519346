//! Work that is too slow or too risky for the page's own thread, and the answers to it.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::solved::Solved;
use super::{Banner, Document, Faults, Import, Shared, Studio, Tab};
use crate::format::work::Work;
use crate::game::Game;
use crate::solve::{Options, Record};
use crate::study::facts::Facts;
use crate::study::sharpen::{Sharpened, sharpen};

/// A question about one game.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Task {
    /// The answer alone, for a game that is reduced or too large to step.
    Solve,
    Facts,
    /// With this seed.
    Sharpen(u64),
    /// A run that calls minilp, which can panic. With a seed, on the sharpened game.
    Run(Options, Option<u64>),
}

/// A message to the worker.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Job {
    /// About the game with this text.
    Ask(Rc<str>, Task),
    Open(Import),
}

/// A message from the worker.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Outcome {
    Opened(Box<Result<Work, Faults>>),
    Solved(Rc<Solved>),
    Facts(Box<Facts>),
    Sharpened(Sharpened),
    Run(Record),
    Refused(String),
    /// The worker panicked, ran out of memory, or took too long.
    Lost,
    Cancelled,
}

impl Job {
    pub fn run(&self) -> Outcome {
        let (text, task) = match self {
            Self::Open(import) => return Outcome::Opened(import.read().into()),
            Self::Ask(text, Task::Solve) => {
                return Solved::of(text)
                    .map_or_else(Outcome::Refused, |s| Outcome::Solved(s.into()));
            }
            Self::Ask(text, task) => (text, *task),
        };
        let Ok(game) = text.parse::<Game>() else { return Outcome::Lost };
        let outcome = match task {
            Task::Solve | Task::Facts => Ok(Outcome::Facts(Facts::of(&game).into())),
            Task::Sharpen(seed) => sharpen(&game, seed).map(Outcome::Sharpened),
            Task::Run(options, None) => Ok(Outcome::Run(Record::of(&game, options))),
            Task::Run(options, Some(seed)) => sharpen(&game, seed)
                .map(|noise| Outcome::Run(Record::of(&game.with_weights(&noise.weights), options))),
        };
        outcome.unwrap_or_else(|refusal| Outcome::Refused(refusal.to_string()))
    }

    /// Whether it may panic or never end, and so must stay off the page's thread at any cost.
    pub fn is_risky(&self) -> bool {
        matches!(self, Self::Ask(_, Task::Run(..)))
    }
}

/// One game, and the answers about it so far. Moving a vertex does not outdate them.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Desk {
    /// The document in which this game was first seen.
    pub(super) document: Shared<Document>,
    /// What a mean-payoff or parity game reduces to, once that is known.
    reduced: Option<Shared<Document>>,
    answers: Vec<(Task, Shared<Outcome>)>,
}

impl Desk {
    pub(super) fn new(document: Shared<Document>) -> Self {
        Self { document, ..Self::default() }
    }

    pub fn reduced(&self) -> Option<&Shared<Document>> {
        self.reduced.as_ref()
    }

    /// The document whose game is stepped.
    pub(super) fn stepped(&self) -> &Shared<Document> {
        self.reduced().unwrap_or(&self.document)
    }

    pub fn game(&self) -> Option<&Rc<Game>> {
        self.stepped().game.as_ref()
    }

    pub fn outcome(&self, task: Task) -> Option<&Shared<Outcome>> {
        self.answers.iter().find(|(done, _)| *done == task).map(|(_, outcome)| outcome)
    }

    pub(super) fn forget(&mut self, task: Task) {
        self.answers.retain(|(done, _)| *done != task);
    }

    fn job(&self, task: Task) -> Job {
        let about = if task == Task::Solve { &self.document } else { self.stepped() };
        Job::Ask(about.text.clone(), task)
    }
}

impl Studio {
    /// What the worker should be doing now.
    pub fn job(&self) -> Option<Job> {
        if let Some(Banner::Opening(import)) = &self.banner {
            return Some(Job::Open(import.clone()));
        }
        let solve = self.is_solved_whole().then_some(Task::Solve);
        let runs = self.stage.lanes.iter().filter_map(|lane| lane.awaited());
        let facts = (self.tab == Tab::Facts && self.desk.game().is_some()).then_some(Task::Facts);
        let mut tasks = solve.into_iter().chain(runs).chain(facts);
        tasks.find(|&task| self.desk.outcome(task).is_none()).map(|task| self.desk.job(task))
    }

    /// Does on the spot what the worker would.
    #[cfg(not(target_arch = "wasm32"))]
    pub fn do_jobs(&mut self) {
        while let Some(job) = self.job() {
            self.apply(super::Action::Done(job.clone(), job.run().into()));
        }
    }

    /// Takes the worker's answer, unless nobody is waiting for it any more.
    pub(super) fn receive(&mut self, job: Job, outcome: Outcome) {
        if self.job().as_ref() != Some(&job) {
            return;
        }
        match (job, outcome) {
            (Job::Open(import), Outcome::Opened(read)) => self.opened(import, *read),
            (Job::Open(import), _) => self.opened(import, Err(Faults::too_large())),
            (Job::Ask(_, task), outcome) => {
                if let Outcome::Solved(solved) = &outcome {
                    self.desk.reduced =
                        solved.reduced.as_deref().map(|text| Shared::new(Document::new(text)));
                }
                self.desk.answers.push((task, Shared::new(outcome)));
            }
        }
    }

    /// The noise that is on the weights, if any is.
    pub fn sharpened(&self) -> Option<&Sharpened> {
        match &**self.desk.outcome(Task::Sharpen(self.sharpen?))? {
            Outcome::Sharpened(sharpened) => Some(sharpened),
            _ => None,
        }
    }
}
