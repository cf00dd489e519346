//! Reads the game that the arguments name.

use std::io::{self, IsTerminal, Read};
use std::path::Path;

use super::Failure;
use super::args::Input;
use crate::game::Game;

impl Input {
    pub(super) fn game(&self) -> Result<Game, Failure> {
        Game::read(&self.bytes()?).map_err(|problems| self.refuse(problems))
    }

    pub(super) fn refuse(&self, problems: impl std::fmt::Display) -> Failure {
        Failure::Input(format!("cannot use {}\n\n{problems}", self.name()))
    }

    fn bytes(&self) -> Result<Vec<u8>, Failure> {
        if self.file.is_none() && io::stdin().is_terminal() {
            let advice = "no game was given. Name a file, or pipe a game in; see `--help`.";
            return Err(Failure::Input(advice.into()));
        }
        let mut piped = Vec::new();
        let bytes = match self.path() {
            Some(path) => std::fs::read(path),
            None => io::stdin().read_to_end(&mut piped).map(|_| piped),
        };
        bytes.map_err(|error| {
            Failure::Input(format!("cannot read {}: {error}. Check the path.", self.name()))
        })
    }

    fn path(&self) -> Option<&Path> {
        self.file.as_deref().filter(|path| *path != Path::new("-"))
    }

    fn name(&self) -> String {
        self.path().map_or("standard input".into(), |path| path.display().to_string())
    }
}
