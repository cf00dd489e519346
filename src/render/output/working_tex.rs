//! The working of a step as LaTeX. It needs no package, so it can be pasted into any document.

use super::tex::{escape, prose};
use crate::explain::working::{Cell, Passage, WorkedLine, WorkedLines, WorkedPart};
use crate::explain::{Prose, ProsePrinter};

/// The most rows in one `tabular`, which cannot break across pages.
const ROWS: usize = 20;
/// A table with more characters than this in a row is set as lines, which can wrap.
const ROW_WIDTH: usize = 64;

pub(crate) fn working_tex(printer: ProsePrinter<'_>, parts: &[WorkedPart]) -> String {
    let part = |(number, part): (usize, &WorkedPart)| {
        let title = escape(&part.title.to_string());
        format!("\\medskip\\textbf{{{number}. {title}}}\\par\\nobreak\n{}", passages(printer, part))
    };
    let parts: String = (1..).zip(parts).map(part).collect();
    format!("\\par\\begingroup\\raggedright\\parskip=0.4em\n{parts}\\endgroup\n")
}

fn passages(printer: ProsePrinter<'_>, part: &WorkedPart) -> String {
    let passage = |passage: &Passage| match passage {
        Passage::Words(words) => format!("{}\\par\n", prose(printer, words)),
        Passage::Lines(block) if is_tabular(printer, block) => table(printer, block),
        Passage::Lines(block) => {
            block.lines.iter().map(|one| line(printer, &block.head, one)).collect()
        }
        Passage::Aside(aside) => {
            format!(
                "\\emph{{{}}}\\par\\nobreak\n{}",
                escape(&aside.title.to_string()),
                passages(printer, aside)
            )
        }
    };
    part.passages.iter().map(passage).collect()
}

fn is_tabular(printer: ProsePrinter<'_>, block: &WorkedLines) -> bool {
    let width = |prose: &Prose| printer.typeset(prose).chars().count();
    let column = |(place, name): (usize, &Prose)| {
        let of = |line: &WorkedLine| match place.checked_sub(1) {
            None => width(&line.label),
            Some(cell) => line.cells[cell].pieces(false).iter().map(width).sum(),
        };
        block.lines.iter().map(of).fold(width(name), usize::max)
    };
    !block.head.is_empty() && block.head.iter().enumerate().map(column).sum::<usize>() <= ROW_WIDTH
}

/// One line of a working. If it comes from a table, each cell has the name of its column before it.
fn line(printer: ProsePrinter<'_>, head: &[Prose], line: &WorkedLine) -> String {
    let name = |place: usize| head.get(place + 1).map(|name| prose(printer, name) + ": ");
    let cell = |(place, one): (usize, &Cell)| name(place).unwrap_or_default() + &cell(printer, one);
    let label = (!line.label.is_empty()).then(|| prose(printer, &line.label) + ":");
    let cells: Vec<_> = label.into_iter().chain(line.cells.iter().enumerate().map(cell)).collect();
    format!("\\hangindent=3em\\quad {}\\par\n", cells.join("\\quad "))
}

fn table(printer: ProsePrinter<'_>, WorkedLines { head, lines, .. }: &WorkedLines) -> String {
    let row = |line: &WorkedLine| {
        let cells: Vec<_> = line.cells.iter().map(|one| cell(printer, one)).collect();
        let mark = if line.is_chosen { " $\\leftarrow$" } else { "" };
        format!("{} & {}{mark} \\\\[0.2em]\n", prose(printer, &line.label), cells.join(" & "))
    };
    let names: Vec<_> = head.iter().map(|name| prose(printer, name)).collect();
    let tabular = |lines: &[WorkedLine]| {
        format!(
            "\\quad\\begin{{tabular}}{{{}}}\n{} \\\\ \\hline\n{}\\end{{tabular}}\\par\n",
            "l".repeat(head.len()),
            names.join(" & "),
            lines.iter().map(row).collect::<String>()
        )
    };
    lines.chunks(ROWS).map(tabular).collect()
}

fn cell(printer: ProsePrinter<'_>, cell: &Cell) -> String {
    prose(printer, &Prose::join(cell.pieces(false), " "))
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use std::process::Command;

    use super::*;
    use crate::explain::working::working;
    use crate::number::Notation;
    use crate::solve::{Method, Options, Trace};
    use crate::testing::*;

    fn whole_run(text: &str, method: Method, notation: Notation) -> String {
        let trace = Trace::new(game(text).into(), Options::of(method)).unwrap();
        let printer = ProsePrinter { game: &trace.game, notation };
        let step = |number| working_tex(printer, &working(&trace, &trace.step(number)));
        (0..=trace.last().min(6)).map(step).collect()
    }

    #[test]
    fn formulas_are_set_as_mathematics() {
        let tex = whole_run(FIGURE_1, Method::Objective, Notation::Fractions);
        assert!(
            tex.contains(r"$s_{1} = (1 + \frac{1}{2} \cdot a) - a = 1 - \frac{1}{2} \cdot a$"),
            "{tex}"
        );
    }

    #[test]
    fn it_compiles_without_packages_and_fits_the_page() {
        let names = ["a_1", "50%", "[σ]&", "{$}^~#", "a rather long name for a vertex", "中"];
        let vertex = |v: usize| {
            let (name, next) = (names[v], names[(v + 1) % names.len()]);
            format!(
                "max \"{name}\"\n\"{name}\" -> \"{name}\" -{v}.37\n\"{name}\" -> \"{next}\" {v}/7\n"
            )
        };
        let awkward =
            format!("discount 0.987654321\n{}", (0..names.len()).map(vertex).collect::<String>());
        let eight = include_str!("../../../www/examples/eight.dpg");
        let runs = [
            whole_run(&awkward, Method::Objective, Notation::WholeFractions),
            whole_run(&awkward, Method::Objective, Notation::Decimals),
            whole_run(eight, Method::Objective, Notation::Fractions),
            whole_run(NOT_SHARP, Method::Objective, Notation::Fractions),
            whole_run(FIGURE_1, Method::Value, Notation::Fractions),
            whole_run(FIGURE_1, Method::Strategy, Notation::Fractions),
        ];
        let folder = tempfile::tempdir().unwrap();
        let document = format!(
            "\\documentclass{{article}}\\begin{{document}}\n{}\\end{{document}}\n",
            runs.concat()
        );
        std::fs::write(folder.path().join("main.tex"), document).unwrap();
        let mut pdflatex = Command::new("pdflatex");
        pdflatex
            .args(["-halt-on-error", "-interaction=nonstopmode", "main.tex"])
            .current_dir(&folder);
        let done = pdflatex.output().expect("scripts/test installs pdflatex");
        let log = String::from_utf8_lossy(&done.stdout);
        assert!(done.status.success() && !log.contains("Overfull"), "{log}");
    }
}
