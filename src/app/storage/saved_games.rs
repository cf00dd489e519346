//! The user's saved games, in a store that other tabs write to as well.

use std::collections::{HashMap, HashSet};

use serde::{Deserialize, Serialize};

use super::bookmark::Bookmarks;
use super::origin::Origin;
use super::store::{NotSaved, Store};
use crate::format::work::{LessonPage, SavedWork};

pub(super) const PREFIX: &str = "sharpedge.game.";
const VERSION: u32 = 1;
/// Browsers store about 5 MB for a site, and one game should not take it all.
const ROOM: usize = 1 << 20;

/// What is stored for each game.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct StoredGame {
    version: u32,
    name: String,
    /// When the game was last changed, in milliseconds since 1970.
    changed: f64,
    work: SavedWork,
}

impl StoredGame {
    pub(super) fn read(json: &str) -> Option<Self> {
        serde_json::from_str(json).ok().filter(|stored: &Self| stored.version == VERSION)
    }

    /// Whether two games differ at most in their dates, options and steps in view.
    pub(super) fn is_like(&self, other: &Self) -> bool {
        self.name == other.name && self.work.is_same_work(&other.work)
    }
}

/// A line of the list of saved games.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct SavedGame {
    pub key: String,
    pub name: String,
    pub changed: f64,
    /// The game's work, or `None` if this release cannot read it. Such an entry is left as it is.
    pub work: Option<(SavedWork, Origin)>,
}

/// What a tab has to keep.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct TabWork {
    /// The user's own work. During a lesson it is the work from before, with the lesson's place.
    pub work: SavedWork,
    pub origin: Origin,
    /// The lesson that was left unfinished.
    pub unfinished: Option<LessonPage>,
}

pub(crate) struct SavedGames<S> {
    pub(super) games: S,
    bookmarks: Bookmarks<S>,
    /// For each origin, by its number: where it is saved, and what this tab last saw there.
    known: HashMap<u32, (String, SavedWork)>,
}

impl<S: Store> SavedGames<S> {
    /// All tabs share `games`. `tab` is this tab's own, and lasts until it is closed.
    pub fn new(games: S, tab: S) -> Self {
        Self { bookmarks: Bookmarks::new(games.clone(), tab), games, known: HashMap::new() }
    }

    /// The saved games, newest first.
    pub fn list(&self) -> Vec<SavedGame> {
        let line = |key: String| match self.read(&key) {
            Some(StoredGame { name, changed, work, .. }) => {
                let origin = Origin::saved(&key, Some(name.clone()), &work);
                SavedGame { key, name, changed, work: Some((work, origin)) }
            }
            None => SavedGame {
                key,
                name: "Damaged, or from a newer sharpedge".into(),
                changed: 0.0,
                work: None,
            },
        };
        let mut list: Vec<_> =
            self.games.keys().into_iter().filter(|key| key.starts_with(PREFIX)).map(line).collect();
        list.sort_by(|a, b| b.changed.total_cmp(&a.changed));
        list
    }

    /// What this tab showed before a reload. A new tab gets the lesson that another tab was in, or
    /// the game that was changed last, whichever is the later.
    pub fn resume(&self) -> Option<(SavedWork, Origin)> {
        self.bookmarks.own().or_else(|| {
            let newest = self.list().into_iter().find(|saved| saved.work.is_some());
            let since = newest.as_ref().map_or(f64::MIN, |saved| saved.changed);
            self.bookmarks.lesson_since(since).or_else(|| newest?.work)
        })
    }

    pub fn unfinished_lesson(&self) -> Option<LessonPage> {
        self.bookmarks.unfinished_lesson()
    }

    /// Whether this tab has saved a game.
    pub fn has_saved(&self) -> bool {
        !self.known.is_empty()
    }

    pub fn delete(&self, key: &str) {
        self.games.remove(key);
    }

    /// A name of blanks alone changes nothing.
    pub fn rename(&self, key: &str, name: &str) -> Result<(), NotSaved> {
        match self.read(key).filter(|_| !name.trim().is_empty()) {
            Some(stored) => self.write(key, &StoredGame { name: name.trim().into(), ..stored }),
            None => Ok(()),
        }
    }

    /// Renames a saved game. A name of blanks alone changes nothing.
    pub fn save(&mut self, tab: TabWork, now: f64, fresh_id: u32) -> Result<(), NotSaved> {
        let TabWork { work, origin, unfinished } = tab;
        if work.text.len() > ROOM {
            self.bookmarks.remove_own();
            return Err(NotSaved::TooLarge);
        }
        // A lesson's place is no part of a saved game.
        let game = SavedWork { lesson: None, ..work.clone() };
        let saved = self.save_game(game, &origin, now, format!("{PREFIX}{now:.0}-{fresh_id}"));
        let origin = match self.known.get(&origin.number) {
            Some((key, seen)) => Origin::saved(key, origin.name.clone(), seen),
            None => origin,
        };
        self.bookmarks.set(work, origin, unfinished, now);
        saved
    }

    /// Saves the work in place of what was saved for its origin, unless that would lose another
    /// tab's change or a try at a prediction. The work is then saved as a separate game, at
    /// `new_key`.
    fn save_game(
        &mut self,
        work: SavedWork,
        origin: &Origin,
        now: f64,
        new_key: String,
    ) -> Result<(), NotSaved> {
        let opened = origin.key.clone().zip(origin.as_opened.as_deref().cloned());
        let known = self.known.get(&origin.number).cloned().or(opened);
        let known = known.or_else(|| self.copy_of_file(&work, origin));
        let seen = known.as_ref().map(|(_, work)| work).or(origin.as_opened.as_deref());
        let is_changed = seen.is_none_or(|seen| !seen.is_same_work(&work));
        let stored = known.and_then(|(key, seen)| {
            let stored = self.read(&key)?;
            let is_safe = stored.work.is_same_work(&seen) && !work.loses_tries_of(&seen);
            is_safe.then_some((key, stored))
        });
        let (key, stored) = match stored {
            Some((key, old)) => {
                let changed = if is_changed { now } else { old.changed };
                (key, StoredGame { changed, work, ..old })
            }
            None if is_changed => {
                let name = self.unused_name(origin.name.as_deref());
                (new_key, StoredGame { version: VERSION, name, changed: now, work })
            }
            None => return Ok(()),
        };
        self.write(&key, &stored)?;
        self.known.insert(origin.number, (key, stored.work));
        Ok(())
    }

    /// The saved game made by opening this file before, if it still matches the file.
    fn copy_of_file(&self, work: &SavedWork, origin: &Origin) -> Option<(String, SavedWork)> {
        let all = origin.as_opened.is_none().then(|| self.list())?;
        let mut all = all.into_iter().filter_map(|saved| Some((saved.key, saved.work?.0)));
        all.find(|(_, saved)| saved.is_same_work(work))
    }

    /// A name that no saved game has: "Game 3" for a game with no name, and "shop.dpg (2)" if
    /// "shop.dpg" is taken.
    fn unused_name(&self, wanted: Option<&str>) -> String {
        let taken: HashSet<_> = self.list().into_iter().map(|saved| saved.name).collect();
        let mut names = (1..).map(|number| match wanted {
            None => format!("Game {number}"),
            Some(name) if number == 1 => name.into(),
            Some(name) => format!("{name} ({number})"),
        });
        names.find(|name| !taken.contains(name)).unwrap_or_default()
    }

    fn read(&self, key: &str) -> Option<StoredGame> {
        StoredGame::read(&self.games.get(key)?)
    }

    fn write(&self, key: &str, stored: &StoredGame) -> Result<(), NotSaved> {
        self.games.set(key, &serde_json::to_string(stored).unwrap_or_default())
    }
}
