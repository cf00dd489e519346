//! Putting another game on the board. Each of these can be undone.

use super::origin::Origin;
use crate::app::Effect;
use crate::app::editor::Tool;
use crate::app::view::Banner;
use crate::format::work::{Mode, SavedWork};
use crate::format::{FileText, link};
use crate::game::Owner;
use crate::session::{Import, Imported, Session};

const BLANK: &str = "discount 1/2\n";

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum StorageAction {
    /// A saved game, or a file that is to be mended.
    Open(Box<(SavedWork, Origin)>),
    /// The link in a URL's fragment, if it has one.
    FollowLink(String),
    /// The worker has read this file.
    Imported(Import, Box<Imported>),
    /// An example, by its name and text.
    Example(&'static str, String),
    /// The reduced game in place of the mean-payoff or parity game.
    TakeReduced,
    /// An empty board.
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
                Ok((work, doubts)) => {
                    let origin = match work.lesson {
                        Some(_) => Origin::unsaved(Some(import.name), &work),
                        None => Origin::file(import.name),
                    };
                    let doubts = (!doubts.is_empty()).then(|| Banner::Doubts(doubts).into());
                    [Effect::Open(work, origin)].into_iter().chain(doubts).collect()
                }
                Err(faults) => vec![Banner::Unreadable(import, faults).into()],
            },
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
