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
    let widths: [usize; N] = std::array::from_fn(|column| {
        let widths = rows.iter().map(|row| row[column].width());
        widths.filter(|&width| width <= WIDEST_COLUMN).max().unwrap_or(0)
    });
    for row in &rows {
        let pad = |(cell, width): (&String, usize)| {
            format!("  {cell}{}", " ".repeat(width.saturating_sub(cell.width())))
        };
        writeln!(out, "{}", row.iter().zip(widths).map(pad).collect::<String>().trim_end())?;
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
