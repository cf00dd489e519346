//! Aligned columns and wrapped paragraphs for a terminal.

use std::io::{self, Write};

use unicode_width::UnicodeWidthStr;

/// One long number should not push every other row of its table apart.
const WIDEST_COLUMN: usize = 40;
const LINE: usize = 96;

pub(super) fn write_table<const N: usize>(
    out: &mut impl Write,
    header: [&str; N],
    rows: impl IntoIterator<Item = [String; N]>,
) -> io::Result<()> {
    let rows: Vec<_> = [header.map(String::from)].into_iter().chain(rows).collect();
    write_rows(out, &rows)
}

/// A table whose first row is its header. All rows have the same length.
pub(super) fn write_rows(out: &mut impl Write, rows: &[impl AsRef<[String]>]) -> io::Result<()> {
    let width_of = |column: usize| {
        let widths = rows.iter().map(|row| row.as_ref()[column].width());
        widths.filter(|&width| width <= WIDEST_COLUMN).max().unwrap_or(0)
    };
    let widths: Vec<_> =
        (0..rows.first().map_or(0, |row| row.as_ref().len())).map(width_of).collect();
    let mut line = String::new();
    for row in rows {
        line.clear();
        for (cell, width) in row.as_ref().iter().zip(&widths) {
            line.extend(["  ", cell]);
            line.extend(std::iter::repeat_n(' ', width.saturating_sub(cell.width())));
        }
        writeln!(out, "{}", line.trim_end())?;
    }
    Ok(())
}

pub(super) fn write_paragraph(out: &mut impl Write, text: &str) -> io::Result<()> {
    let mut column = 0;
    for word in text.split(' ') {
        if column > 0 {
            let fits = column + 1 + word.width() <= LINE;
            out.write_all(if fits { b" " } else { b"\n" })?;
            column = if fits { column + 1 } else { 0 };
        }
        out.write_all(word.as_bytes())?;
        column += word.width();
    }
    writeln!(out)
}
