//! A file on its way through the page's worker, and what comes back.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use serde::{Deserialize, Serialize};

use super::assumed::FixableFaults;
use super::document::READ_AT_ONCE;
use super::open::{OpenError, file_text, open_work};
use crate::format::work::SavedWork;
use crate::format::{FileText, GameRules, Report, restated};
use crate::game::{Problem, quote};

/// The most bytes of a game's text that the page takes.
pub(crate) const LARGEST_FILE: usize = 64 << 20;

/// A file that the user has picked, dropped or pasted.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Import {
    pub name: String,
    /// The file's bytes in base64, as they travel to the worker in JSON.
    bytes: FileText,
    /// What the user has answered about the file.
    rules: GameRules,
    /// The names of the files that came with it, and are not opened.
    pub left_out: Vec<String>,
}

/// What a file holds and what is doubtful in it, or why it was not opened.
pub(crate) type Imported = Result<(SavedWork, Vec<Report>), Faults>;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Faults {
    /// The first few problems.
    pub reports: Vec<Report>,
    /// How many problems there are in all.
    pub count: usize,
    pub fixable: FixableFaults,
    /// The text with the user's answers in it, if it is a game that is short enough to be mended in
    /// the Text tab.
    pub text: Option<FileText>,
}

impl Import {
    pub fn new(name: String, bytes: &[u8]) -> Self {
        let bytes = STANDARD.encode(bytes).into();
        Self { name, bytes, rules: GameRules::default(), left_out: Vec::new() }
    }

    /// What to say of the files that came with this one, if any did.
    pub fn note_on_others(&self) -> Option<String> {
        let others = match &self.left_out[..] {
            [] => return None,
            [one] => format!("{} was", quote(one)),
            [first, rest @ ..] => format!("{} and {} more were", quote(first), rest.len()),
        };
        Some(format!("The page opens one file at a time, so {others} left out."))
    }

    pub fn with(&self, rules: &GameRules) -> Self {
        Self { rules: rules.or(&self.rules), ..self.clone() }
    }

    pub(super) fn open(&self) -> Imported {
        let bytes = STANDARD.decode(&*self.bytes).unwrap_or_default();
        let text = &*file_text(&bytes).map_err(Faults::message)?;
        if text.len() > LARGEST_FILE {
            return Err(Faults::too_large());
        }
        let of_game = |problems: &[Problem], is_parity| Faults {
            fixable: FixableFaults::among(problems, is_parity),
            text: (text.len() <= READ_AT_ONCE).then(|| restated(text, &self.rules).into()),
            ..Faults::of(text, problems)
        };
        match open_work(text, &self.rules) {
            Ok((work, mut doubts)) => {
                // These stay in view beside the game.
                doubts.retain(|doubt| !doubt.is_assumption());
                Ok((work, Report::first(text, &doubts)))
            }
            Err(OpenError::Link(error)) => Err(Faults::message(error)),
            Err(OpenError::Lesson(problems)) => Err(Faults::of(text, &problems)),
            Err(OpenError::Game(problems)) => Err(of_game(&problems, false)),
            Err(OpenError::ParityGame(problems)) => Err(of_game(&problems, true)),
        }
    }
}

impl Faults {
    fn of(text: &str, problems: &[Problem]) -> Self {
        let reports = Report::first(text, problems);
        Self { reports, count: problems.len(), fixable: FixableFaults::default(), text: None }
    }

    /// Whether the file is a game, once its discount is known.
    pub fn only_lacks_discount(&self) -> bool {
        self.count == 1 && self.fixable.lacks_discount
    }

    pub fn message(message: impl ToString) -> Self {
        Self::of("", &[Problem::new(message.to_string(), "")])
    }

    /// The worker ended without an answer, and did not say why.
    pub fn reading_stopped() -> Self {
        Self::message(
            "The browser stopped reading it, perhaps for lack of memory. Try again, or give it to \
             the command `sharpedge solve`.",
        )
    }

    pub fn too_large() -> Self {
        let limit = LARGEST_FILE >> 20;
        Self::message(format!(
            "It is past the page's limit of {limit} MiB. The command `sharpedge solve` takes it."
        ))
    }
}
