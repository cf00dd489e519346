//! The message under the top bar.

use crate::format::work::LessonPage;
use crate::format::{Report, link};
use crate::session::{Faults, Import};

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Banner {
    Note(String),
    /// A link, or the HTML that embeds it.
    Link {
        url: String,
        copied: bool,
        /// A sentence that says what the link opens, and for whom.
        about: String,
    },
    Keys,
    /// The worker is reading a file.
    Opening(Import),
    /// A file was opened, but may not mean what it says.
    Doubts(Vec<Report>),
    /// A file was not opened, and the game is as it was.
    Unreadable(Import, Faults),
}

/// What a link to the page at this address opens, and for whom.
pub(crate) fn about_link(lesson: Option<LessonPage>, page: &str) -> String {
    let what = match lesson {
        Some(LessonPage { text: None, .. }) => "this quiz at this question",
        Some(_) => "this lesson at this page",
        None => "this game at this step",
    };
    let caveat = " Its address works only on this computer, but others can paste it onto their own \
                  sharpedge.";
    format!("It opens {what}.{}", if link::is_local(page) { caveat } else { "" })
}
