//! Reads the game that the arguments name.

use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::path::{Path, PathBuf};

use clap::Args;

use super::failure::{Failure, reason, tell, warn};
use super::rules::{RuleFlags, advice};
use crate::explain::symbolic::left_open;
use crate::format::unpack::MOST_BYTES;
use crate::format::work::SavedWork;
use crate::format::{GameRules, ReadError, link};
use crate::game::{Draft, Game, Problem, ProblemKind, UnreducedGame};
use crate::lesson::is_lesson;
use crate::reduce::{Reduction, reduce};
use crate::session::{GameOrLink, OpenError, file_text, open_game, open_game_or_link, open_work};
use crate::solve::{Options, Unsolved};

#[derive(Clone, Debug, Args)]
pub(super) struct Input {
    /// The game file, a link or an exported figure; with none, or with `-`, standard input
    file: Option<PathBuf>,
    #[command(flatten)]
    flags: RuleFlags,
    /// Whether a game with no discount is taken to leave it open.
    #[arg(skip)]
    needs_no_discount: bool,
}

/// What a file with no problems holds.
pub(super) enum Contents {
    Discounted(Draft),
    Other(UnreducedGame),
}

impl Input {
    pub(super) fn for_every_discount(&self) -> Self {
        Self { needs_no_discount: true, ..self.clone() }
    }

    fn rules_for(&self, text: &str) -> GameRules {
        let rules = self.flags.rules();
        let lacks_discount = self.needs_no_discount
            && matches!(open_game_or_link(text, &rules), Err(OpenError::Game(problems))
                if problems.iter().any(|problem| problem.kind == ProblemKind::NoDiscount));
        if lacks_discount { GameRules::discount("λ").or(&rules) } else { rules }
    }

    /// The game, and the options of its link if it came in one.
    pub(super) fn contents(&self) -> Result<(Contents, Options), Failure> {
        let bytes = self.bytes()?;
        let text = &*file_text(&bytes).map_err(|error| self.refuse(error))?;
        let opened = open_game_or_link(text, &self.rules_for(text));
        let (reading, options) = match opened.map_err(|error| self.not_opened(text, error))? {
            GameOrLink::Game(reading) => {
                self.warn_of(text, &reading.draft.doubts);
                (*reading, Options::default())
            }
            GameOrLink::Link(work) => {
                let SavedWork { text, options, .. } = *work;
                let reading = open_game(&text, &self.flags.rules());
                let reading = reading.map_err(|error| self.not_opened(&text, error))?;
                self.warn_of(&text, &reading.draft.doubts);
                (reading, options)
            }
        };
        Ok((reading.original.map_or(Contents::Discounted(reading.draft), Contents::Other), options))
    }

    /// The game with all that a link says about it, or a lesson's first page, or the game alone.
    pub(super) fn work(&self) -> Result<SavedWork, Failure> {
        let bytes = self.bytes()?;
        let text = &*file_text(&bytes).map_err(|error| self.refuse(error))?;
        let opened = open_work(text, &self.rules_for(text));
        let (work, doubts) = opened.map_err(|error| self.not_opened(text, error))?;
        self.warn_of(text, &doubts);
        Ok(work)
    }

    fn warn_of(&self, text: &str, doubts: &[Problem]) {
        let (assumed, doubts): (Vec<_>, Vec<_>) =
            doubts.iter().cloned().partition(Problem::is_assumption);
        for assumed in &assumed {
            tell(self.flags.notice(assumed));
        }
        if !doubts.is_empty() {
            warn(format!("in {}\n\n{}\n", self.name(), ReadError::new(text, &doubts)));
        }
    }

    fn not_opened(&self, text: &str, error: OpenError) -> Failure {
        let is_parity = matches!(error, OpenError::ParityGame(_));
        match error {
            OpenError::Link(error) => self.refuse(error),
            OpenError::Game(_) | OpenError::ParityGame(_) if is_lesson(text) => self.refuse(
                "This is a lesson.\n  Open it on the page, or use `sharpedge convert --to link`.",
            ),
            OpenError::Game(problems) | OpenError::ParityGame(problems) => {
                let advice = advice(&problems, is_parity);
                self.refuse(format!("{}{advice}", ReadError::new(text, &problems)))
            }
            OpenError::Lesson(problems) => self.refuse(ReadError::new(text, &problems)),
        }
    }

    /// The game itself, or else its reduction with a note that says so.
    pub(super) fn discounted(
        &self,
        contents: Contents,
    ) -> Result<(Draft, Option<String>), Failure> {
        let original = match contents {
            Contents::Discounted(draft) => return Ok((draft, None)),
            Contents::Other(original) => original,
        };
        if let Some(draft) = original.with_open_discount().filter(|_| original.has_chance()) {
            let note = "The output is about the discounted game, with λ left open.";
            return Ok((draft, Some(note.into())));
        }
        let Reduction { draft, explanation, .. } =
            reduce(&original).map_err(|why| self.unsolved(why))?;
        Ok((draft, Some(format!("The output is about the reduced game. {explanation}"))))
    }

    /// The discounted game. If that is a reduction, a note on standard error says so.
    pub(super) fn draft(&self) -> Result<Draft, Failure> {
        let (draft, note) = self.discounted(self.contents()?.0)?;
        if let Some(note) = note {
            tell(note);
        }
        Ok(draft)
    }

    /// The game at one discount. If its file leaves that open, a note says which is taken.
    pub(super) fn game_of(&self, draft: Draft) -> Result<Game, Failure> {
        if let Some(note) = draft.sample().map(left_open) {
            tell(format!("{note} `sharpedge sweep` solves the game for every λ."));
        }
        self.open_game_of(draft)
    }

    pub(super) fn open_game_of(&self, draft: Draft) -> Result<Game, Failure> {
        draft.into_game().ok_or_else(|| self.refuse("The game is incomplete."))
    }

    pub(super) fn unsolved(&self, why: Unsolved) -> Failure {
        let why = match why {
            _ if why.needs_floats() => why
                .mended("Use `--float`, which gives decimals with a proven bound on their error."),
            Unsolved::PastFloats => why.mended("Leave `--float` out."),
            Unsolved::NoSafeNoise(_) => why.mended("Leave `--sharpen` out."),
            _ => why,
        };
        why.problem()
            .map_or_else(Failure::from, |problem| self.refuse(ReadError::new("", &[problem])))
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
            Failure::Input(format!(
                "cannot read {}: {}. Check the path.",
                self.name(),
                reason(&error)
            ))
        })
    }

    pub(super) fn path(&self) -> Option<&Path> {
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
