//! What ties the game on the board to a saved one.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use crate::format::work::SavedWork;

/// Where the game on the board came from. A tab stores it, so its fields keep their names in JSON.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Origin {
    /// Tells apart the games that this tab has held. Undo goes back to earlier ones.
    #[serde(skip)]
    pub(super) number: u32,
    pub(super) name: Option<String>,
    /// The key under which the game was saved when it was opened.
    pub(super) key: Option<String>,
    /// The work as it was opened. The game is saved only once it differs from this.
    #[serde(default, rename = "borrowed")]
    pub(super) as_opened: Option<Rc<SavedWork>>,
}

impl Origin {
    /// The origin of the user's own file, which is saved at once.
    pub fn file(name: String) -> Self {
        Self { name: Some(name), ..Self::default() }
    }

    /// The origin of an example, a link or a lesson's game, which is saved only once it is changed.
    pub fn unsaved(name: Option<String>, work: &SavedWork) -> Self {
        Self { name, as_opened: Some(work.clone().into()), ..Self::default() }
    }

    /// The origin of a copy that has this game's name, and is saved only once it is changed.
    pub fn unsaved_copy(&self, work: &SavedWork) -> Self {
        Self::unsaved(self.name.clone(), work)
    }

    /// The origin of a saved game, with its work as it was last seen in the storage.
    pub(super) fn saved(key: &str, name: Option<String>, work: &SavedWork) -> Self {
        Self { key: Some(key.into()), ..Self::unsaved(name, work) }
    }

    pub fn is_same_game(&self, other: &Self) -> bool {
        self.number == other.number
    }
}

/// Which of the user's games is on the board.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Storage {
    origin: Origin,
    /// The highest number that an origin has been given.
    highest: u32,
}

impl Storage {
    pub fn new(origin: Origin) -> Self {
        Self { origin, highest: 0 }
    }

    pub fn origin(&self) -> &Origin {
        &self.origin
    }

    /// Notes that the board now holds a new game, which is saved separately from the earlier ones.
    pub fn begin(&mut self, origin: Origin) {
        self.highest += 1;
        self.origin = Origin { number: self.highest, ..origin };
    }

    pub fn return_to(&mut self, earlier: Origin) {
        self.origin = earlier;
    }
}
