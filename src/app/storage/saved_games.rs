//! The user's saved games, in a store that other tabs write to as well.

use std::collections::HashMap;

use serde::{Deserialize, Serialize};

use super::origin::Origin;
use crate::format::work::{LessonPage, SavedWork};
use crate::session::Session;

pub(super) const PREFIX: &str = "sharpedge.game.";
const VERSION: u32 = 1;
/// Browsers store about 5 MB for a site, and one game should not take it all.
const ROOM: usize = 1 << 20;

/// The browser's storage.
pub(crate) trait Store {
    fn keys(&self) -> Vec<String>;
    fn get(&self, key: &str) -> Option<String>;
    fn set(&self, key: &str, value: &str) -> Result<(), NotSaved>;
    fn remove(&self, key: &str);
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum NotSaved {
    #[error(
        "Not saved: this browser's storage is full. Delete some of My games, or export this one."
    )]
    Full,
    #[error(
        "Not saved: this browser forbids storage here. Use Copy link or Export to keep your work."
    )]
    Forbidden,
    #[error("Not saved: this game is too large for the browser to keep. Keep its file.")]
    TooLarge,
}

/// What is stored for each game.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct StoredGame {
    version: u32,
    name: String,
    /// In milliseconds since 1970.
    changed: f64,
    work: SavedWork,
}

impl StoredGame {
    pub(super) fn read(json: &str) -> Option<Self> {
        serde_json::from_str(json).ok().filter(|stored: &Self| stored.version == VERSION)
    }

    /// Whether the two differ at most in their dates, options and steps in view.
    pub(super) fn is_like(&self, other: &Self) -> bool {
        self.name == other.name && same_game_and_moves(&self.work, &other.work)
    }
}

/// A line of the list of saved games.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct SavedGame {
    pub key: String,
    pub name: String,
    pub changed: f64,
    /// `None` if this release cannot read it. It is left as it is.
    pub work: Option<(SavedWork, Origin)>,
}

/// What a tab keeps for itself, to come back to on a reload.
#[derive(Serialize, Deserialize)]
struct Bookmark {
    version: u32,
    work: SavedWork,
    #[serde(rename = "slot")]
    origin: Origin,
}

const BOOKMARK: &str = "sharpedge.tab";

pub(crate) struct SavedGames<S> {
    pub(super) games: S,
    tab: S,
    /// For each origin, by its number: where it is saved, and what this tab last saw there.
    known: HashMap<u32, (String, SavedWork)>,
}

impl<S: Store> SavedGames<S> {
    pub fn new(games: S, tab: S) -> Self {
        Self { games, tab, known: HashMap::new() }
    }

    /// The newest first.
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

    /// What this tab showed before a reload, or else the game that was changed last.
    pub fn resume(&self) -> Option<(SavedWork, Origin)> {
        let bookmark =
            self.tab.get(BOOKMARK).and_then(|json| serde_json::from_str::<Bookmark>(&json).ok());
        let own =
            bookmark.filter(|mark| mark.version == VERSION).map(|mark| (mark.work, mark.origin));
        own.or_else(|| self.list().into_iter().find_map(|saved| saved.work))
    }

    /// Whether this tab has saved a game.
    pub fn has_saved(&self) -> bool {
        !self.known.is_empty()
    }

    pub fn delete(&self, key: &str) {
        self.games.remove(key);
    }

    /// Saves the session's work. If another tab has changed the same game, this one
    /// becomes a game of its own, so that neither is lost.
    pub fn save(
        &mut self,
        session: &Session,
        lesson: Option<LessonPage>,
        origin: &Origin,
        now: f64,
        fresh_id: u32,
    ) -> Result<(), NotSaved> {
        let work = session.work();
        if work.text.len() > ROOM {
            self.tab.remove(BOOKMARK);
            return Err(NotSaved::TooLarge);
        }
        let opened = origin.key.clone().zip(origin.as_opened.as_deref().cloned());
        let known = self.known.get(&origin.number).cloned().or(opened);
        let seen = known.as_ref().map(|(_, work)| work).or(origin.as_opened.as_deref());
        let changed = seen.is_none_or(|seen| !same_game_and_moves(seen, &work));
        let stored = known.as_ref().and_then(|(key, seen)| {
            self.read(key)
                .filter(|stored| same_game_and_moves(&stored.work, seen))
                .map(|stored| (key.clone(), stored))
        });
        let saved = match stored {
            Some((key, stored)) if !changed => {
                self.write(origin, key, StoredGame { work: work.clone(), ..stored })
            }
            None if !changed => Ok(()),
            _ => {
                let key = stored.map_or(format!("{PREFIX}{now:.0}-{fresh_id}"), |(key, _)| key);
                let name = origin.name.clone().unwrap_or_else(|| session.document().summary());
                self.write(
                    origin,
                    key,
                    StoredGame { version: VERSION, name, changed: now, work: work.clone() },
                )
            }
        };
        let origin = match self.known.get(&origin.number) {
            Some((key, seen)) => Origin::saved(key, origin.name.clone(), seen),
            None => origin.clone(),
        };
        // A lesson goes on after a reload, but is no part of a saved game.
        let work = SavedWork { lesson, ..work };
        let mark =
            serde_json::to_string(&Bookmark { version: VERSION, work, origin }).unwrap_or_default();
        if self.tab.set(BOOKMARK, &mark).is_err() {
            // An outdated one would hide the saved game after a reload.
            self.tab.remove(BOOKMARK);
        }
        saved
    }

    fn read(&self, key: &str) -> Option<StoredGame> {
        StoredGame::read(&self.games.get(key)?)
    }

    fn write(&mut self, origin: &Origin, key: String, stored: StoredGame) -> Result<(), NotSaved> {
        self.games.set(&key, &serde_json::to_string(&stored).unwrap_or_default())?;
        self.known.insert(origin.number, (key, stored.work));
        Ok(())
    }
}

/// The step in view and the options do not count as a change.
fn same_game_and_moves(a: &SavedWork, b: &SavedWork) -> bool {
    let moves = |work: &SavedWork| work.moves.clone().filter(|path| !path.choices.is_empty());
    let predictions = |work: &SavedWork| work.practice.clone().unwrap_or_default().predictions;
    a.text == b.text
        && a.positions == b.positions
        && moves(a) == moves(b)
        && predictions(a) == predictions(b)
}
