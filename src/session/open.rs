//! Opens a file for the page and the command. It may hold a game in any format, a lesson, a link,
//! or an exported figure that carries a link.

use std::borrow::Cow;

use super::questions::check_lesson;
use crate::format::link::{self, LinkError};
use crate::format::work::SavedWork;
use crate::format::{self, GameRules, ReadError, Reading, StuckRule, Syntax};
use crate::game::Problem;
use crate::lesson;
use crate::render::output::png;

/// Why a text was not opened.
#[derive(Debug, PartialEq)]
pub(crate) enum OpenError {
    Game(Vec<Problem>),
    /// The problems of a parity game, whose dead ends can be mended in two ways.
    ParityGame(Vec<Problem>),
    Lesson(Vec<Problem>),
    Link(LinkError),
}

/// What a text holds, if it is not a lesson.
pub(crate) enum GameOrLink {
    /// A game that has no problems, but may have doubts.
    Game(Box<Reading>),
    Link(Box<SavedWork>),
}

/// The text of a file. For an exported PNG, this is the link inside it.
pub(crate) fn file_text(bytes: &[u8]) -> Result<Cow<'_, str>, ReadError> {
    png::link_in(bytes).map_or_else(|| format::decode(bytes), |link| Ok(link.into()))
}

/// The work that a text opens, and what is doubtful in it. A lesson opens at its first page. The
/// rules are written into the game's text.
pub(crate) fn open_work(
    text: &str,
    rules: &GameRules,
) -> Result<(SavedWork, Vec<Problem>), OpenError> {
    if lesson::is_lesson(text) {
        return check_lesson(text).map_err(OpenError::Lesson);
    }
    let is_plain = *rules == GameRules::default();
    Ok(match open_game_or_link(text, rules)? {
        GameOrLink::Link(work) if is_plain => (*work, Vec::new()),
        GameOrLink::Link(work) => {
            (SavedWork { text: format::restated(&work.text, rules).into(), ..*work }, Vec::new())
        }
        GameOrLink::Game(reading) => {
            let work = match is_plain && reading.format != Syntax::Trace {
                true => SavedWork::of(text),
                false => SavedWork::of(format::restated(text, rules)),
            };
            (SavedWork { as_given: reading.original.is_some(), ..work }, reading.draft.doubts)
        }
    })
}

/// Opens the game in a text, or else its link. A link in a game's comment is not followed, even if
/// the game lacks some moves. The link in a trace is followed, since it holds more than the trace's
/// game.
pub(crate) fn open_game_or_link(text: &str, rules: &GameRules) -> Result<GameOrLink, OpenError> {
    let opened = open_game(text, rules);
    let wants_link = match &opened {
        Ok(reading) => reading.format == Syntax::Trace,
        Err(_) => true,
    };
    let with_loops = || open_game(text, &GameRules::stuck(StuckRule::Loops).or(rules));
    let linked = wants_link.then(|| link::find(text)).flatten();
    match linked.filter(|_| opened.is_ok() || with_loops().is_err()) {
        Some(linked) => linked.map(|work| GameOrLink::Link(work.into())).map_err(OpenError::Link),
        None => opened.map(|reading| GameOrLink::Game(reading.into())),
    }
}

pub(crate) fn open_game(text: &str, rules: &GameRules) -> Result<Reading, OpenError> {
    let reading = format::read_with(text, rules);
    match (reading.draft.problems.is_empty(), reading.is_parity) {
        (true, _) => Ok(reading),
        (_, true) => Err(OpenError::ParityGame(reading.draft.problems)),
        (_, false) => Err(OpenError::Game(reading.draft.problems)),
    }
}
