//! The actions that put another game on the board. Each can be undone.

use super::origin::Origin;
use crate::app::Effect;
use crate::app::editor::Tool;
use crate::app::view::{Banner, Tab, ViewAction};
use crate::format::work::{Mode, SavedWork};
use crate::format::{FileText, Report, link};
use crate::game::Owner;
use crate::session::{Import, Imported, Session};

const BLANK: &str = "discount 1/2\n";

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum StorageAction {
    /// Opens a saved game.
    Open(Box<(SavedWork, Origin)>),
    /// Opens the link in a URL's fragment, if there is one.
    FollowLink(String),
    /// The worker has read this file.
    Imported(Import, Box<Imported>),
    /// Opens a file that has faults, by its name and text, so that it can be mended on the page.
    OpenFaulty(String, FileText),
    /// Opens an example, by its name and text.
    Example(&'static str, String),
    /// Opens the reduced game in place of the mean-payoff or parity game.
    TakeReduced,
    /// Opens an empty board.
    Clear,
}

impl StorageAction {
    pub fn effects(self, session: &Session) -> Vec<Effect> {
        match self {
            Self::Open(opened) => vec![Effect::Open(opened.0, opened.1)],
            Self::FollowLink(url) => Vec::from_iter(link::find(&url).map(|found| match found {
                Ok(work) => Effect::Open(work.clone(), Origin::unsaved(None, &work)),
                Err(fault) => Banner::Note(fault.to_string()).into(),
            })),
            Self::Imported(import, imported) => match *imported {
                Ok((work, mut doubts)) => {
                    let note = import.note_on_others();
                    let origin = match work.lesson {
                        Some(_) => Origin::unsaved(Some(import.name), &work),
                        None => Origin::file(import.name),
                    };
                    let banner = if doubts.is_empty() {
                        note.map(Banner::Note)
                    } else {
                        let mend = String::new();
                        doubts.extend(note.map(|cause| Report { cause, mend, excerpt: None }));
                        Some(Banner::Doubts(doubts))
                    };
                    [Effect::Open(work, origin)]
                        .into_iter()
                        .chain(banner.map(Effect::from))
                        .collect()
                }
                Err(faults) => vec![Banner::Unreadable(import, faults).into()],
            },
            Self::OpenFaulty(name, text) => vec![
                Effect::Open(SavedWork::of(text), Origin::file(name)),
                Effect::View(ViewAction::SetTab(Tab::Text)),
            ],
            Self::Example(name, text) => vec![load(Some(format!("{name}, changed")), text.into())],
            Self::TakeReduced => Vec::from_iter(
                session.findings().reduced().map(|game| load(None, game.text.clone())),
            ),
            Self::Clear => vec![
                Effect::SetMode(Mode::Watch),
                load(None, BLANK.into()),
                Effect::SetTool(Tool::Vertex(Owner::Max)),
            ],
        }
    }
}

fn load(name: Option<String>, text: FileText) -> Effect {
    Effect::Load(text.clone(), Origin::unsaved(name, &SavedWork::of(text)))
}
