//! Finds a table's header, and tells which column is which.

use super::cells::{Rows, TableCell};
use crate::format::rules::rule_line;
use crate::format::scan::is_blank;
use crate::format::{dpg, lines};
use crate::game::{Problem, Span, quote};
use crate::number::Fraction;

const SEPARATORS: [u8; 5] = *b",;\t| ";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Column {
    From,
    To,
    Weight,
    Action,
    Probability,
    Owner,
    Discount,
    /// The column that says whether an outcome ends the play, as environments for reinforcement
    /// learning write it.
    Done,
}

/// The names of each column, in lower case and with only their letters and digits. Where a header
/// has two names of one column, the earlier in this list counts.
const NAMES: [(Column, &str); 8] = [
    (
        Column::From,
        "from state source src fromstate statefrom idstatefrom currentstate sourcestate startstate \
         fromnode sourcenode fromvertex sourcevertex fromid sourceid origin tail current vertex node \
         node1 start s u",
    ),
    (
        Column::To,
        "to next nextstate target dst dest destination successor tostate stateto idstateto newstate \
         targetstate successorstate statenext endstate tonode targetnode tovertex targetvertex toid \
         targetid head node2 end s' sprime snext nexts s2 v",
    ),
    (
        Column::Weight,
        "weight reward payoff immediatereward expectedreward rewards profit gain utility cost value w r",
    ),
    (Column::Action, "action idaction act decision choice move a"),
    (
        Column::Probability,
        "probability prob transitionprobability transitionprob probabilities proba likelihood odds chance pr p",
    ),
    (Column::Owner, "owner player"),
    (Column::Discount, "discount discountfactor lambda gamma λ γ"),
    (Column::Done, "done terminated terminal isdone isterminal"),
];

pub(super) struct Header<'t> {
    pub separator: u8,
    /// The place of the header's line. If the table has no header, this is an empty span before the
    /// first row.
    pub span: Span,
    pub cells: Vec<TableCell<'t>>,
    places: [Option<usize>; NAMES.len()],
}

impl<'t> Header<'t> {
    /// The first line that names the columns of both ends of an edge.
    pub fn find(text: &'t str, in_comments: bool) -> Option<Self> {
        const MOST_LINES: usize = 50;
        const LONGEST_LINE: usize = 10_000;
        let filled = lines(text).filter(|(_, line)| line.contains(char::is_alphanumeric));
        filled.take(MOST_LINES).find_map(|(start, line)| {
            let is_comment = line.trim_start().starts_with(['#', '/', '*']);
            if line.len() > LONGEST_LINE || is_comment && !in_comments || dpg::is_whole(line) {
                return None;
            }
            // Splitting is slow, and nearly every line of another format has no such word.
            let mut words =
                line.split(|c: char| c.is_ascii_punctuation() && c != '\'' || is_blank(c));
            words.find(|word| word.len() > 5 || column(word).is_some())?;
            let mut used = SEPARATORS.into_iter().filter(|byte| line.as_bytes().contains(byte));
            used.find_map(|separator| Self::of_line(line, start, separator))
        })
    }

    fn of_line(line: &'t str, start: usize, separator: u8) -> Option<Self> {
        let mut cells = Rows::of_line(line, separator);
        let mut best = [None; NAMES.len()];
        for (place, cell) in cells.iter_mut().enumerate() {
            cell.span = cell.span.start + start..cell.span.end + start;
            match column(&cell.text) {
                Some((column, rank)) => {
                    let best = &mut best[column as usize];
                    *best = Some(best.unwrap_or((rank, place)).min((rank, place)));
                }
                // A line split at spaces must name only columns, since a sentence may also have the
                // words "from" and "to".
                None if separator == b' ' => return None,
                None => {}
            }
        }
        let places = best.map(|best| best.map(|(_, place)| place));
        let header = Self { separator, span: start..start + line.len(), cells, places };
        (header.has(Column::From) && header.has(Column::To)).then_some(header)
    }

    /// The columns assumed for a table with no header: a source, a target, a weight and perhaps an
    /// owner.
    pub fn assumed(text: &'t str) -> Result<Self, Problem> {
        let (span, separator, cells) = first_row(text).unwrap_or_default();
        let is_number = |at: usize| cells.get(at).map(|cell| cell.text.parse::<Fraction>().is_ok());
        if is_number(2) != Some(true) || is_number(3) == Some(true) || cells.len() > 4 {
            let cause = "This looks like a table, but no header names its columns.";
            let mend = "Begin an edge list with `from,to,weight`, and a decision process with \
                        `state,action,next,probability,reward`, in any order.";
            return Err(Problem::new(cause, mend).at(span));
        }
        let places = [Some(0), Some(1), Some(2), None, None, is_number(3).map(|_| 3), None, None];
        let cells = vec![TableCell::default(); cells.len()];
        Ok(Self { separator, span: span.start..span.start, cells, places })
    }

    pub fn place(&self, column: Column) -> Option<usize> {
        self.places[column as usize]
    }

    pub fn has(&self, column: Column) -> bool {
        self.place(column).is_some()
    }

    pub fn name(&self, column: Column) -> &str {
        self.place(column).map_or("", |place| &self.cells[place].text)
    }

    pub fn has_costs(&self) -> bool {
        plain(self.name(Column::Weight)) == "cost"
    }

    /// The names in the header that are not those of any known column.
    pub fn unknown_names(&self) -> impl Iterator<Item = &str> {
        let names = self.cells.iter().map(|cell| &*cell.text);
        names.filter(|name| name.contains(char::is_alphabetic) && column(name).is_none())
    }

    /// A problem for each cell that names a column which another cell has already taken.
    pub fn rivals(&self) -> impl Iterator<Item = Problem> {
        self.cells.iter().enumerate().filter_map(|(place, cell)| {
            let (column, _) =
                column(&cell.text).filter(|found| self.place(found.0) != Some(place))?;
            let (name, taken) = (quote(&cell.text), quote(self.name(column)));
            let cause =
                format!("The column {name} is passed over, since {taken} is read in its place.");
            Some(Problem::new(cause, "Keep one of the two.").at(cell.span.clone()))
        })
    }
}

/// A column's name in lower case, without signs and without a remark in brackets: `Next state (s')`
/// becomes `nextstate`.
fn plain(name: &str) -> String {
    let name = name.split(['(', '[', '（']).next().unwrap_or_default();
    let prime = |c: char| if matches!(c, '′' | '’') { '\'' } else { c.to_ascii_lowercase() };
    name.chars().map(prime).filter(|&c| c.is_alphanumeric() || c == '\'').collect()
}

/// The column of this name, and the name's place in its list.
fn column(name: &str) -> Option<(Column, usize)> {
    let name = plain(name);
    let rank = |names: &str| names.split(' ').position(|known| known == name);
    NAMES.iter().find_map(|(column, names)| Some((*column, rank(names)?)))
}

/// The first row with its place and separator, if it has three cells or more and any second row has
/// as many.
fn first_row(text: &str) -> Option<(Span, u8, Vec<TableCell<'_>>)> {
    let is_row = |(_, line): &(usize, &str)| {
        line.contains(char::is_alphanumeric)
            && !line.starts_with('#')
            && !line.starts_with("sep=")
            && rule_line(line).is_none()
    };
    let mut rows = lines(text).filter(is_row);
    let ((start, first), second) = (rows.next()?, rows.next());
    let mut used = [b'\t', b';', b','].into_iter().filter(|byte| first.as_bytes().contains(byte));
    used.find_map(|separator| {
        let cells = Rows::of_line(first, separator);
        let is_alike = |(_, line)| Rows::of_line(line, separator).len() == cells.len();
        let is_table =
            cells.len() >= 3 && second.is_none_or(is_alike) && !first.contains(['{', '[', '<']);
        is_table.then_some((start..start + first.len(), separator, cells))
    })
}

/// Whether a text has a table's header. With `in_comments`, a header such as `#
/// source,target,weight` counts too.
pub(in crate::format) fn has_header(text: &str, in_comments: bool) -> bool {
    Header::find(text, in_comments).is_some()
}

pub(in crate::format) fn has_rows(text: &str) -> bool {
    first_row(text).is_some()
}

/// A table's header. One in a comment counts only if there is no other.
pub(super) fn header_of(text: &str) -> Result<Header<'_>, Problem> {
    let found = Header::find(text, false).or_else(|| Header::find(text, true));
    found.map_or_else(|| Header::assumed(text), Ok)
}

pub(in crate::format) fn has_own_discounts(text: &str) -> bool {
    header_of(text).is_ok_and(|header| header.has(Column::Discount))
}

/// A table's separator, and the length of what stands above its header.
pub(in crate::format) fn preamble(text: &str) -> (char, usize) {
    let known = |header: Header<'_>| {
        (if header.separator == b'|' { ' ' } else { header.separator.into() }, header.span.start)
    };
    header_of(text).map_or((',', 0), known)
}
