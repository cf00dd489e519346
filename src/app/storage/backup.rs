//! All the saved games as one file, which `docs/formats.md` specifies. Restoring only ever adds.

use std::fmt;

use serde_json::{Value, json};

use super::saved_games::{PREFIX, SavedGames, StoredGame};
use super::store::{NotSaved, Store};
use crate::app::view::Banner;
use crate::format;
use crate::session::{Faults, Import};

const FORMAT: &str = "sharpedge games";
const VERSION: u64 = 1;

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum BackupError {
    #[error(
        "It is not a file of saved games. Pick the one that “Save all to a file” wrote, or use Open \
         for a single game."
    )]
    OtherFile,
    #[error("It is damaged at line {0}, perhaps cut short. Copy it again from where it was saved.")]
    Damaged(usize),
    #[error("It lacks its version or its list of games. Copy it again from where it was saved.")]
    Incomplete,
    #[error("It is from a newer sharpedge. Restore it with that one.")]
    Newer,
    #[error("This browser forbids storage here, so it has nowhere to keep the games.")]
    Forbidden,
}

/// How many of a backup's games were added, were here already, or found no room.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Restored {
    pub added: usize,
    pub already_here: usize,
    pub without_room: usize,
}

/// Whether a file claims to hold saved games. It may still be damaged.
fn is_backup(bytes: &[u8]) -> bool {
    // A file's ASCII bytes, less the zeros, are the same in every encoding that we read.
    let ascii = |bytes: &[u8]| -> String {
        bytes.iter().filter(|b| b.is_ascii() && **b != 0).map(|&b| char::from(b)).collect()
    };
    ascii(&bytes[..bytes.len().min(200)]).trim_start().starts_with('{')
        && ascii(bytes).contains(&format!("\"{FORMAT}\""))
}

impl<S: Store> SavedGames<S> {
    /// Restores a file of saved games, and sends any other file on to the worker. `left_out` names
    /// the files that came with it.
    pub fn take_file(
        &self,
        name: String,
        bytes: Result<Vec<u8>, Faults>,
        left_out: Vec<String>,
    ) -> Banner {
        let for_worker = bytes.as_deref().ok().filter(|bytes| !is_backup(bytes));
        let mut import = Import::new(name, for_worker.unwrap_or_default());
        import.left_out = left_out;
        if for_worker.is_some() {
            return Banner::Opening(import);
        }
        match bytes.and_then(|bytes| self.restore(&bytes).map_err(Faults::message)) {
            Ok(restored) => {
                let sentences = [Some(restored.to_string()), import.note_on_others()];
                Banner::Note(sentences.into_iter().flatten().collect::<Vec<_>>().join(" "))
            }
            Err(faults) => Banner::Unreadable(import, faults),
        }
    }

    /// The text of a backup file. Every entry goes in as it is stored, even one that this release
    /// cannot read.
    pub fn backup(&self) -> String {
        let games: Vec<_> = self.entries().into_iter().map(|entry| as_json(&entry)).collect();
        format!("{:#}\n", json!({ "format": FORMAT, "version": VERSION, "games": games }))
    }

    /// Adds each game of the file that is not here yet, under a key of its own.
    pub fn restore(&self, file: &[u8]) -> Result<Restored, BackupError> {
        let here: Vec<_> =
            self.entries().iter().map(|e| (as_json(e), StoredGame::read(e))).collect();
        let mut keys = (0..).map(|number| format!("{PREFIX}restored-{number}"));
        let mut restored = Restored::default();
        for game in games_in(file)? {
            let entry = game.as_str().map_or_else(|| game.to_string(), String::from);
            let read = StoredGame::read(&entry);
            let is_here = here.iter().any(|(json, stored)| {
                *json == game
                    || stored.as_ref().zip(read.as_ref()).is_some_and(|(a, b)| a.is_like(b))
            });
            if is_here {
                restored.already_here += 1;
                continue;
            }
            let key = keys.find(|key| self.games.get(key).is_none()).unwrap_or_default();
            match self.games.set(&key, &entry) {
                Ok(()) => restored.added += 1,
                Err(NotSaved::Forbidden) => return Err(BackupError::Forbidden),
                Err(_) => restored.without_room += 1,
            }
        }
        Ok(restored)
    }

    /// The stored entries, newest first, so that the newest are restored first if room is short.
    fn entries(&self) -> Vec<String> {
        self.list().iter().filter_map(|saved| self.games.get(&saved.key)).collect()
    }
}

/// An entry as JSON. An entry that is not a JSON object is kept as a string.
fn as_json(entry: &str) -> Value {
    serde_json::from_str(entry).ok().filter(Value::is_object).unwrap_or_else(|| entry.into())
}

fn games_in(file: &[u8]) -> Result<Vec<Value>, BackupError> {
    let text = is_backup(file).then(|| format::decode(file).ok()).flatten();
    let mut whole: Value = serde_json::from_str(&text.ok_or(BackupError::OtherFile)?)
        .map_err(|error| BackupError::Damaged(error.line()))?;
    if whole["format"] != FORMAT {
        return Err(BackupError::OtherFile);
    }
    match (whole["version"].as_u64(), whole["games"].take()) {
        (Some(VERSION), Value::Array(games)) => Ok(games),
        (Some(version), _) if version > VERSION => Err(BackupError::Newer),
        _ => Err(BackupError::Incomplete),
    }
}

impl fmt::Display for Restored {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let were = |count| match count {
            1 => "1 game was".into(),
            _ => format!("{count} games were"),
        };
        match self.added {
            0 => write!(f, "Nothing was added to My games.")?,
            added => write!(f, "{} added to My games.", were(added))?,
        }
        if self.already_here > 0 {
            write!(f, " {} there already.", were(self.already_here))?;
        }
        if self.without_room > 0 {
            let mend = "Keep the file, delete some games here, and restore it again.";
            write!(f, " {} left out, as the storage is full. {mend}", were(self.without_room))?;
        }
        Ok(())
    }
}
