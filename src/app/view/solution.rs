//! The Solution tab's table, which is searched and shown a page at a time.

use crate::game::VertexId;
use crate::number::{Notation, Written};
use crate::session::SolvedGame;

/// The rows that are shown at a time.
const PAGE: usize = 50;

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct SolutionSearch {
    pub name: String,
    pub page: usize,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Listing {
    pub head: &'static [&'static str],
    pub rows: Vec<(VertexId, Vec<Written>)>,
    /// The rows in view, such as "51 to 100 of 2688".
    pub range: String,
    pub has_more: bool,
}

impl SolutionSearch {
    /// Lists the vertices whose names contain the search, with an exact match first.
    pub fn listing(&self, solved: &SolvedGame, notation: Notation) -> Listing {
        let search = self.name.trim();
        let vertices = solved.listed.iter().copied();
        let mut found: Vec<_> = vertices
            .filter(|&vertex| search.is_empty() || solved.called(vertex).contains(search))
            .collect();
        found.sort_by_key(|&vertex| solved.names[vertex] != search);
        let (first, total) = (self.page * PAGE, found.len());
        let rows: Vec<_> = found
            .into_iter()
            .skip(first)
            .take(PAGE)
            .map(|v| (v, solved.row(v, notation)))
            .collect();
        let range = match rows.len() {
            0 => "No vertex has that in its name.".into(),
            count => format!("{} to {} of {total}", first + 1, first + count),
        };
        Listing { head: solved.head(), has_more: first + rows.len() < total, rows, range }
    }
}
