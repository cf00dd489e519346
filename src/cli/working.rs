//! The working of a step, for a terminal.

use std::io::{self, Write};

use unicode_width::UnicodeWidthStr;

use super::table::{write_rows, write_wrapped};
use crate::explain::working::{Cell, Passage, WorkedLine, WorkedLines, WorkedPart};
use crate::explain::wrap::unbroken_words;
use crate::explain::{Prose, ProsePrinter};

pub(super) fn write_working(
    out: &mut impl Write,
    printer: ProsePrinter<'_>,
    parts: &[WorkedPart],
) -> io::Result<()> {
    for (number, part) in (1..).zip(parts) {
        writeln!(out, "  {number}. {}", part.title)?;
        write_passages(out, printer, part, "     ")?;
        writeln!(out)?;
    }
    Ok(())
}

fn write_passages(
    out: &mut impl Write,
    printer: ProsePrinter<'_>,
    part: &WorkedPart,
    indent: &str,
) -> io::Result<()> {
    for passage in &part.passages {
        match passage {
            Passage::Words(words) => {
                write_wrapped(out, indent, unbroken_words(&printer.typeset(words)))?;
            }
            Passage::Lines(lines) if lines.head.is_empty() => {
                write_lines(out, printer, &lines.lines, indent)?;
            }
            Passage::Lines(table) => write_worked_table(out, printer, table, indent)?,
            Passage::Aside(aside) => {
                writeln!(out, "{indent}{}", aside.title)?;
                write_passages(out, printer, aside, &format!("{indent}  "))?;
            }
        }
    }
    Ok(())
}

fn write_lines(
    out: &mut impl Write,
    printer: ProsePrinter<'_>,
    lines: &[WorkedLine],
    indent: &str,
) -> io::Result<()> {
    let widest = lines.iter().map(|line| printer.typeset(&line.label).width()).max().unwrap_or(0);
    for line in lines {
        let label = printer.typeset(&line.label);
        let gap = " ".repeat(widest - label.width() + if widest > 0 { 2 } else { 0 });
        let pieces = line.cells.iter().flat_map(|cell| match cell {
            Cell::Words(words) => vec![format!(" {} ", printer.typeset(words))],
            Cell::Formula(formula) => {
                formula.sides(false).iter().map(|side| printer.typeset(side)).collect()
            }
        });
        write_wrapped(out, &format!("{indent}  {label}{gap}"), pieces.collect())?;
    }
    Ok(())
}

fn write_worked_table(
    out: &mut impl Write,
    printer: ProsePrinter<'_>,
    table: &WorkedLines,
    indent: &str,
) -> io::Result<()> {
    let row = |line: &WorkedLine| {
        let cells = line.cells.iter().map(|cell| Prose::join(cell.pieces(false), " "));
        let mark = Prose::from(if line.is_chosen { "←" } else { "" });
        [line.label.clone()].into_iter().chain(cells).chain([mark]).collect()
    };
    let head = table.head.iter().cloned().chain([Prose::default()]).collect();
    let typeset =
        |cells: Vec<Prose>| Vec::from_iter(cells.iter().map(|cell| printer.typeset(cell)));
    let mut text = Vec::new();
    write_rows(&mut text, [head].into_iter().chain(table.lines.iter().map(row)).map(typeset))?;
    String::from_utf8_lossy(&text).lines().try_for_each(|line| writeln!(out, "{indent}{line}"))
}
