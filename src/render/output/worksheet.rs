//! A run as a worked solution: one HTML file, made for printing.

use super::mathml::html;
use super::slideshow::{Ending, Slide, Slideshow};
use super::svg::{escape, svg};
use crate::explain::working::{AlignedRow, Cell, Passage, WorkedLine, WorkedLines, WorkedPart};
use crate::explain::{Prose, ProsePrinter, Table};

pub(crate) const STYLE: &str = "\
body { max-width: 46em; margin: 2em auto; padding: 0 1em; color: #1c2433;
  font: 16px/1.45 'STIX Two Text', 'Times New Roman', 'Liberation Serif', serif }
h1 { font-size: 1.6em } h2 { margin: 1.4em 0 0; font-size: 1.15em }
h2, p:has(+ div) { break-after: avoid } div, tr { break-inside: avoid }
div { display: flex; flex-wrap: wrap; align-items: center; justify-content: center; gap: 1em }
svg { flex: none; max-width: 100%; height: auto }
table { border-collapse: collapse; font-size: 0.9em } var { white-space: nowrap }
var.long { white-space: normal; overflow-wrap: anywhere }
td var.long { display: inline-block; max-width: 9em; overflow-wrap: break-word }
th, td { padding: 0.1em 0.5em; border-bottom: 1px solid #c6ccd7; text-align: left }
p, td { overflow-wrap: break-word }
h3, h4 { margin: 0.9em 0 0.2em; font-size: 1em; break-after: avoid } h4 { font-style: italic }
section p { margin: 0.25em 0 } section section { margin-left: 1.5em } section table { margin-left: 1.5em }
section td { vertical-align: baseline } section td > span { display: inline-block }
.lines td { border: 0 } .lines td:first-child { color: #616b7e } .chosen { background: #e9f1fc }
.lines .left { padding-right: 0; text-align: right; white-space: nowrap } .lines .left + td { padding-left: 0.28em }
mphantom { display: none } .unbroken { white-space: nowrap } mfrac > * { font-size: 0.8em }
mi.name { font-family: 'STIX Two Text', 'Times New Roman', 'Liberation Serif', serif; font-style: italic }";

pub(crate) fn worksheet(show: &Slideshow, printer: ProsePrinter<'_>) -> String {
    let step = |slide: &Slide| {
        format!(
            "<h2>{}</h2>\n<p><strong>{}</strong><br>{}</p>\n<div>{}{}</div>\n<p>{}</p>\n{}",
            escape(&slide.title),
            prose(printer, &slide.headline),
            prose(printer, &slide.sentence),
            svg(&slide.illustration),
            table(printer, &slide.inequations),
            prose(printer, &slide.formula),
            working_html(printer, &slide.working)
        )
    };
    let ending = |Ending { title, table: rows, account }: &Ending| {
        format!(
            "<h2>{}</h2>\n{}\n<p>{}</p>\n",
            escape(title),
            table(printer, rows),
            escape(account)
        )
    };
    let preface: Vec<_> = show.preface.iter().map(|paragraph| escape(paragraph)).collect();
    format!(
        "<!doctype html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n\
         <meta name=\"viewport\" content=\"width=device-width\">\n<title>{0}</title>\n\
         <style>{STYLE}</style>\n<h1>{0}</h1>\n<p>{1} Each picture links to its step.</p>\n{2}</html>\n",
        escape(&show.title),
        preface.join("</p>\n<p>"),
        show.slides.iter().map(step).chain(show.endings.iter().map(ending)).collect::<String>()
    )
}

/// A step's working, for a page with [`STYLE`].
pub(crate) fn working_html(printer: ProsePrinter<'_>, parts: &[WorkedPart]) -> String {
    parts.iter().map(|part| worked_part(printer, part, "h3")).collect()
}

fn worked_part(printer: ProsePrinter<'_>, part: &WorkedPart, heading: &str) -> String {
    let passage = |passage: &Passage| match passage {
        Passage::Words(words) => format!("<p>{}</p>\n", prose(printer, words)),
        Passage::Lines(lines) => worked_lines(printer, lines),
        Passage::Aside(aside) => worked_part(printer, aside, "h4"),
    };
    let passages: String = part.passages.iter().map(passage).collect();
    format!(
        "<section><{heading}>{}</{heading}>\n{passages}</section>\n",
        escape(&part.title.to_string())
    )
}

fn worked_lines(
    printer: ProsePrinter<'_>,
    WorkedLines { head, lines, .. }: &WorkedLines,
) -> String {
    let sides = |sides: &[Prose]| -> String {
        sides.iter().map(|side| format!("<span>{}</span> ", prose(printer, side))).collect()
    };
    if head.is_empty() {
        let row = |AlignedRow { label, left, sides: later, remark }| {
            let left =
                left.map(|left| format!("<td class=\"left\">{}</td><td>", prose(printer, &left)));
            format!(
                "<tr><td>{}</td>{}{}&emsp;{}</td></tr>\n",
                prose(printer, &label),
                left.unwrap_or("<td colspan=\"2\">".into()),
                sides(&later),
                prose(printer, &remark)
            )
        };
        let rows: String =
            lines.iter().flat_map(|line| line.aligned_rows(false)).map(row).collect();
        return format!("<table class=\"lines\">\n{rows}</table>\n");
    }
    let row = |line: &WorkedLine| {
        let cells: Vec<_> =
            line.cells.iter().map(|cell: &Cell| sides(&cell.pieces(false))).collect();
        format!(
            "<tr{}><td>{}</td><td>{}</td></tr>\n",
            if line.is_chosen { " class=\"chosen\"" } else { "" },
            prose(printer, &line.label),
            cells.join("</td><td>")
        )
    };
    let rows: String = lines.iter().map(row).collect();
    let head: Vec<_> = head.iter().map(|name| prose(printer, name)).collect();
    format!("<table>\n<tr><th>{}</th></tr>\n{rows}</table>\n", head.join("</th><th>"))
}

pub(super) fn prose(printer: ProsePrinter<'_>, prose: &Prose) -> String {
    html(printer.fragments(prose))
}

pub(super) fn table(printer: ProsePrinter<'_>, Table { head, rows }: &Table) -> String {
    let row = |cells: &Vec<Prose>| {
        let cells: Vec<_> = cells.iter().map(|cell| prose(printer, cell)).collect();
        format!("<tr><td>{}</td></tr>\n", cells.join("</td><td>"))
    };
    format!(
        "<table>\n<tr><th>{}</th></tr>\n{}</table>",
        head.join("</th><th>"),
        rows.iter().map(row).collect::<String>()
    )
}
