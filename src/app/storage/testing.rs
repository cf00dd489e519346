//! A browser's tab and its storage, in memory.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::rc::Rc;

use super::saved_games::SavedGames;
use super::store::{NotSaved, Store};
use crate::app::lessons::LessonAction;
use crate::app::{Action, App};
use crate::format::work::SavedWork;

/// The entries, and whether the storage is full.
#[derive(Clone, Default)]
pub(crate) struct MemoryStore(Rc<RefCell<BTreeMap<String, String>>>, pub Rc<Cell<bool>>);

impl Store for MemoryStore {
    fn keys(&self) -> Vec<String> {
        self.0.borrow().keys().cloned().collect()
    }

    fn get(&self, key: &str) -> Option<String> {
        self.0.borrow().get(key).cloned()
    }

    fn set(&self, key: &str, value: &str) -> Result<(), NotSaved> {
        let full = self.1.get();
        (!full)
            .then(|| _ = self.0.borrow_mut().insert(key.into(), value.into()))
            .ok_or(NotSaved::Full)
    }

    fn remove(&self, key: &str) {
        self.0.borrow_mut().remove(key);
    }
}

/// The page, its saved games, and the storage that is this tab's own.
pub(crate) struct BrowserTab(pub App, pub SavedGames<MemoryStore>, MemoryStore);

impl BrowserTab {
    pub fn open(games: &MemoryStore) -> Self {
        Self::load(games, MemoryStore::default())
    }

    fn load(games: &MemoryStore, own: MemoryStore) -> Self {
        let saved = SavedGames::new(games.clone(), own.clone());
        let mut app = App::starting(saved.resume(), "");
        if let Some(place) = saved.unfinished_lesson() {
            app.apply(LessonAction::Offer(place));
        }
        app.do_jobs();
        Self(app, saved, own)
    }

    pub fn reload(&mut self) {
        *self = Self::load(&self.1.games, self.2.clone());
    }

    /// Does an action and all the worker's jobs, and saves.
    pub fn apply(&mut self, action: impl Into<Action>) -> Result<(), NotSaved> {
        self.0.apply(action);
        self.0.do_jobs();
        let now = self.1.list().first().map_or(0.0, |newest| newest.changed + 1.0);
        self.1.save(self.0.tab_work(), now, 0)
    }

    /// The saved games, the newest first.
    pub fn saved(&self) -> Vec<SavedWork> {
        self.1.list().into_iter().map(|saved| saved.work.unwrap().0).collect()
    }

    pub fn texts(&self) -> Vec<String> {
        self.saved().iter().map(|work| work.text.to_string()).collect()
    }

    pub fn names(&self) -> Vec<String> {
        self.1.list().into_iter().map(|saved| saved.name).collect()
    }
}
