//! Aligned columns and wrapped paragraphs for a terminal.

use std::borrow::Cow;
use std::io::{self, Write};

use unicode_width::UnicodeWidthStr;

use crate::explain::ProsePrinter;
use crate::explain::wrap::{unbroken_words, wrapped};
use crate::number::{Fraction, Notation};

/// The widest that a column grows. One long number should not push every other row of its table
/// apart.
const WIDEST_COLUMN: usize = 40;
const LINE: usize = 96;

pub(super) fn number_cell(printer: ProsePrinter<'_>, number: &Fraction) -> String {
    match printer.notation {
        // The printer is skipped here, as there may be a million numbers.
        Notation::WholeFractions => number.to_string(),
        _ => printer.plain(&number.into()),
    }
}

pub(super) fn write_table<const N: usize>(
    out: &mut impl Write,
    header: [&str; N],
    rows: impl IntoIterator<Item = [String; N]>,
) -> io::Result<()> {
    write_rows(out, [header.map(String::from)].into_iter().chain(rows))
}

/// A table whose first row is its header. All rows have the same length.
pub(super) fn write_rows(
    out: &mut impl Write,
    rows: impl IntoIterator<Item = impl AsRef<[String]>>,
) -> io::Result<()> {
    // The cells wait in one text, since a million rows of strings would outweigh their game.
    let (mut text, mut lengths, mut widths) = (String::new(), Vec::new(), Vec::new());
    for row in rows {
        widths.resize(row.as_ref().len(), 0);
        for (cell, widest) in row.as_ref().iter().zip(&mut widths) {
            text += cell;
            lengths.push(cell.len());
            let width = cell.width();
            *widest = if width <= WIDEST_COLUMN { width.max(*widest) } else { *widest };
        }
    }
    let (mut rest, mut line) = (&*text, String::new());
    for row in lengths.chunks(widths.len().max(1)) {
        line.clear();
        for (&length, width) in row.iter().zip(&widths) {
            let cell;
            (cell, rest) = rest.split_at(length);
            line.extend(["  ", cell]);
            line.extend(std::iter::repeat_n(' ', width.saturating_sub(cell.width())));
        }
        writeln!(out, "{}", tame(line.trim_end()))?;
    }
    Ok(())
}

pub(super) fn write_paragraph(out: &mut impl Write, text: &str) -> io::Result<()> {
    write_wrapped(out, "", unbroken_words(text))
}

/// Writes a paragraph after `lead`, breaking lines only between pieces. Later lines are indented as
/// far as `lead` is wide.
pub(super) fn write_wrapped(
    out: &mut impl Write,
    lead: &str,
    pieces: Vec<String>,
) -> io::Result<()> {
    let indent = " ".repeat(lead.width());
    let lines = wrapped(pieces, |line| indent.len() + line.width() <= LINE);
    let text = format!("{lead}{}", lines.join(&format!("\n{indent}")));
    text.split('\n').try_for_each(|line| writeln!(out, "{}", tame(line.trim_end())))
}

/// Replaces the characters by which a name could reverse the direction of the rest of its line.
pub(super) fn tame(text: &str) -> Cow<'_, str> {
    let reorders = |c| matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    if text.contains(reorders) { text.replace(reorders, "\u{fffd}").into() } else { text.into() }
}
