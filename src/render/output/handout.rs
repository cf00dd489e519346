//! A document about several games, such as a sheet of exercises or its key.

use std::rc::Rc;

use super::slideshow::Illustration;
use crate::explain::working::WorkedPart;
use crate::explain::{Prose, Table};
use crate::game::Game;

#[derive(Clone, Debug)]
pub(crate) struct Handout {
    pub title: String,
    pub preface: Vec<String>,
    /// The rules, which are set as a numbered list after the preface.
    pub rules: &'static [&'static str],
    pub items: Vec<HandoutItem>,
    /// Whether each item begins a page. Otherwise none is split between pages.
    pub has_long_items: bool,
}

#[derive(Clone, Debug)]
pub(crate) struct HandoutItem {
    pub title: String,
    /// The game that the item's prose is about.
    pub game: Rc<Game>,
    pub blocks: Vec<Block>,
}

#[derive(Clone, Debug)]
pub(crate) enum Block {
    /// A picture, and a table beside it.
    Figure(Illustration, Table),
    Heading(String),
    Words(Prose),
    Table(Table),
    Working(Vec<WorkedPart>),
}
