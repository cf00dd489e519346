//! Reads the game that the arguments name.

use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::path::Path;

use super::Failure;
use super::args::Input;
use crate::export::png;
use crate::format::unpack::MOST_BYTES;
use crate::format::work::Work;
use crate::format::{self, ReadError, Reading, dot, dpg, link};
use crate::game::{Draft, Game, Original, Problem};
use crate::reduce::{Reduction, Unsolved, reduce};

/// What a file with no problems holds.
pub(super) enum Contents {
    Discounted(Draft),
    Other(Original),
}

impl Input {
    pub(super) fn contents(&self) -> Result<Contents, Failure> {
        let bytes = self.bytes()?;
        match self.linked(&bytes)? {
            Some(work) => self.read(&work.text),
            None => self.read(&format::decode(&bytes).map_err(|problem| self.refuse(problem))?),
        }
    }

    /// The game with all that a link says about it, or else the game alone.
    pub(super) fn work(&self) -> Result<Work, Failure> {
        let bytes = self.bytes()?;
        if let Some(work) = self.linked(&bytes)? {
            return Ok(work);
        }
        let text = format::decode(&bytes).map_err(|problem| self.refuse(problem))?;
        Ok(match self.read(&text)? {
            _ if !self.add_loops => Work::of(text),
            Contents::Discounted(draft) => Work::of(dpg::write(&draft)),
            Contents::Other(original) => {
                Work::of(dot::write_original(&format::read(&text, true).draft, &original.goal))
            }
        })
    }

    /// The work that the input reopens, if it is a link or an exported figure and no game.
    fn linked(&self, bytes: &[u8]) -> Result<Option<Work>, Failure> {
        const LARGEST_FIGURE: usize = 16 << 20;
        let text = png::link_in(bytes)
            .or(std::str::from_utf8(bytes).ok().filter(|text| text.len() < LARGEST_FIGURE));
        let found = text.and_then(|text| {
            link::find(text).filter(|_| !format::read(text, true).draft.problems.is_empty())
        });
        found.transpose().map_err(|fault| self.refuse(fault))
    }

    fn read(&self, text: &str) -> Result<Contents, Failure> {
        let Reading { draft, original, .. } = format::read(text, self.add_loops);
        if draft.problems.is_empty() {
            return Ok(original.map_or(Contents::Discounted(draft), Contents::Other));
        }
        let mut message = ReadError::new(text, &draft.problems).to_string();
        if draft.problems.iter().any(Problem::is_dead_end) {
            message += "\n\nWith `--add-loops`, each vertex with no move gets a loop.";
        }
        Err(self.refuse(message))
    }

    /// The file's game or else its reduction, which comes with a note that says so.
    pub(super) fn discounted_draft(&self) -> Result<(Draft, Option<String>), Failure> {
        let original = match self.contents()? {
            Contents::Discounted(draft) => return Ok((draft, None)),
            Contents::Other(original) => original,
        };
        let Reduction { draft, explanation, .. } =
            reduce(&original).map_err(|why| self.unsolved(why))?;
        Ok((draft, Some(format!("The output is about the reduced game. {explanation}"))))
    }

    pub(super) fn discounted_game(&self) -> Result<(Game, Option<String>), Failure> {
        let (draft, note) = self.discounted_draft()?;
        Ok((self.game_of(draft)?, note))
    }

    pub(super) fn game_of(&self, draft: Draft) -> Result<Game, Failure> {
        draft.into_game().ok_or_else(|| self.refuse("The game is incomplete."))
    }

    pub(super) fn unsolved(&self, why: Unsolved) -> Failure {
        match why {
            Unsolved::Refused(problem) => self.refuse(ReadError::new("", &[problem])),
            Unsolved::Uncertified(bug) => bug.into(),
        }
    }

    pub(super) fn refuse(&self, problems: impl std::fmt::Display) -> Failure {
        Failure::Input(format!("cannot use {}\n\n{problems}", self.name()))
    }

    fn bytes(&self) -> Result<Vec<u8>, Failure> {
        if self.file.is_none() && io::stdin().is_terminal() {
            let advice = "no game was given. Name a file, or pipe a game in; see `--help`.";
            return Err(Failure::Input(advice.into()));
        }
        if let Some(url) = self.url() {
            return Ok(url.into());
        }
        // One byte past the limit is enough for decoding to refuse the file.
        let (mut bytes, most) = (Vec::new(), MOST_BYTES as u64 + 1);
        let read = match self.path() {
            Some(path) => File::open(path).and_then(|file| file.take(most).read_to_end(&mut bytes)),
            None => io::stdin().take(most).read_to_end(&mut bytes),
        };
        read.map(|_| bytes).map_err(|error| {
            Failure::Input(format!("cannot read {}: {error}. Check the path.", self.name()))
        })
    }

    fn path(&self) -> Option<&Path> {
        self.file.as_deref().filter(|path| *path != Path::new("-"))
    }

    /// The argument, if it is a link rather than a path.
    fn url(&self) -> Option<&str> {
        self.path()
            .filter(|path| !path.exists())?
            .to_str()
            .filter(|text| link::find(text).is_some())
    }

    fn name(&self) -> String {
        if self.url().is_some() {
            return "the link".into();
        }
        self.path().map_or("standard input".into(), |path| path.display().to_string())
    }
}
