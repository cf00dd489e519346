//! The answers to the tasks that have been done for one game.

use std::rc::Rc;

use super::document::Document;
use super::shared::Shared;
use super::solved::{SolveRequest, SolvedGame};
use super::swept::SweptGame;
use super::task::{Finding, Task};
use crate::analysis::facts::Facts;
use crate::analysis::sharpen::Sharpened;
use crate::game::Game;
use crate::solve::Progress;

/// Something that a task finds out.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Awaited<T> {
    Waiting,
    Failed(String),
    Ready(T),
}

/// What is known about one game. Moving a vertex or typing a comment does not outdate it.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Findings {
    /// The document in which this game was first seen.
    pub(super) document: Shared<Document>,
    /// What a mean-payoff or parity game reduces to, once that is known.
    reduced: Option<Shared<Document>>,
    /// How the game is to be solved whole, if it is.
    pub request: SolveRequest,
    /// How far the present task has come.
    pub progress: Option<Progress>,
    done: Vec<(Task, Shared<Finding>)>,
}

impl Findings {
    /// The findings to start from for another game. The sweep is kept if only the shared discount
    /// has changed.
    pub(super) fn followed_by(&self, document: Shared<Document>) -> Self {
        let mut done = Vec::new();
        if let Some(swept) = self.get(Task::Sweep).filter(|_| self.swept().ready().is_some()) {
            let games = self.document.game.as_ref().zip(document.game.as_ref());
            let holds = games.is_some_and(|(old, new)| old.is_same_but_for_lambda(new));
            done.extend(holds.then(|| (Task::Sweep, swept.clone())));
        }
        Self { document, done, ..Self::default() }
    }

    pub fn reduced(&self) -> Option<&Shared<Document>> {
        self.reduced.as_ref()
    }

    /// The document whose game is stepped.
    pub(super) fn stepped(&self) -> &Shared<Document> {
        self.reduced().unwrap_or(&self.document)
    }

    /// The game that is stepped, without any noise.
    pub fn game(&self) -> Option<&Rc<Game>> {
        self.stepped().game.as_ref()
    }

    pub fn solved(&self) -> Awaited<&SolvedGame> {
        self.read(Task::Solve(self.request), |finding| match finding {
            Finding::Solved(solved) => Some(&**solved),
            _ => None,
        })
    }

    pub fn facts(&self) -> Awaited<&Facts> {
        self.read(Task::Facts, |finding| match finding {
            Finding::Facts(facts) => Some(&**facts),
            _ => None,
        })
    }

    pub fn swept(&self) -> Awaited<&SweptGame> {
        self.read(Task::Sweep, |finding| match finding {
            Finding::Swept(swept) => Some(swept),
            _ => None,
        })
    }

    pub fn sharpened(&self, seed: u64) -> Awaited<&Sharpened> {
        self.read(Task::Sharpen(seed), |finding| match finding {
            Finding::Sharpened(sharpened) => Some(sharpened),
            _ => None,
        })
    }

    pub(super) fn get(&self, task: Task) -> Option<&Shared<Finding>> {
        self.done.iter().find(|(done, _)| *done == task).map(|(_, finding)| finding)
    }

    fn read<T>(&self, task: Task, pick: fn(&Finding) -> Option<&T>) -> Awaited<&T> {
        match self.get(task).map(|finding| &**finding) {
            Some(Finding::Failed(reason)) => Awaited::Failed(reason.clone()),
            finding => finding.and_then(pick).map_or(Awaited::Waiting, Awaited::Ready),
        }
    }

    pub(super) fn add(&mut self, task: Task, finding: Finding) {
        if let Finding::Solved(solved) = &finding {
            self.reduced = solved.reduced.as_deref().map(|text| Shared::new(Document::new(text)));
        }
        self.progress = None;
        self.done.push((task, Shared::new(finding)));
    }

    /// Forgets a sweep that was cancelled or refused, so that it can be asked for again.
    pub(super) fn forget_failed_sweep(&mut self) {
        self.done
            .retain(|(task, found)| *task != Task::Sweep || matches!(**found, Finding::Swept(_)));
    }

    /// Places the reduced game's vertices where those of the user's own game are.
    pub(super) fn place_reduced_like(&mut self, original: &Document) {
        if let Some(placed) = self.reduced().and_then(|reduced| reduced.placed_like(original)) {
            self.reduced = Some(Shared::new(placed));
        }
    }

    pub(super) fn solve_again(&mut self, request: SolveRequest) {
        self.done.retain(|(done, _)| !matches!(done, Task::Solve(_)));
        self.request = request;
    }
}

impl<T> Awaited<T> {
    pub fn ready(self) -> Option<T> {
        if let Self::Ready(found) = self { Some(found) } else { None }
    }
}
