//! A handout as a LaTeX document, which needs no package but TikZ.

use kurbo::Size;

use super::handout::{Block, Handout, HandoutItem};
use super::tex::{escape, prose, within_width};
use super::tikz;
use super::working_tex::working_tex;
use crate::explain::{Prose, ProsePrinter, Table};

/// The start of the document, whose text area fits both A4 and letter paper.
const PREAMBLE: &str = "\
% Made with sharpedge.
\\documentclass[a4paper]{article}
\\usepackage{tikz}
\\textwidth=460pt \\oddsidemargin=0pt \\textheight=670pt \\topmargin=-40pt
\\parindent=0pt \\parskip=0.5em \\raggedright \\raggedbottom
";

pub(crate) fn write(handout: &Handout) -> String {
    let preface: String = handout.preface.iter().map(|text| escape(text) + "\n\n").collect();
    let rules: String =
        handout.rules.iter().map(|text| format!("\\item {}\n", escape(text))).collect();
    let items: Vec<_> = handout.items.iter().map(item).collect();
    format!(
        "{PREAMBLE}\\begin{{document}}\n\\section*{{{}}}\n{preface}{}{}\\end{{document}}\n",
        escape(&handout.title),
        if rules.is_empty() {
            rules
        } else {
            format!("\\begin{{enumerate}}\n{rules}\\end{{enumerate}}\n")
        },
        items.join(if handout.has_long_items { "\\clearpage\n" } else { "" })
    )
}

fn item(HandoutItem { title, game, blocks }: &HandoutItem) -> String {
    let printer = ProsePrinter::exact(game);
    let block = |block: &Block| match block {
        Block::Figure(picture, rows) => format!(
            "\\parbox{{220pt}}{{\\centering {}}}\\hfill\n\\parbox{{230pt}}{{\\small {}}}\\par\n",
            tikz::picture(picture, Size::new(215.0, 190.0)),
            within_width("230pt", &table(printer, rows))
        ),
        Block::Heading(text) => format!("\\subsubsection*{{\\large {}}}\n", escape(text)),
        Block::Words(words) => prose(printer, words) + "\\par\n",
        Block::Table(rows) => table(printer, rows) + "\\par\n",
        Block::Working(parts) => working_tex(printer, parts),
    };
    format!(
        "\n\\subsection*{{{}}}\n{}",
        escape(title),
        blocks.iter().map(block).collect::<String>()
    )
}

fn table(printer: ProsePrinter<'_>, Table { head, rows }: &Table) -> String {
    let row = |cells: &Vec<Prose>| {
        cells.iter().map(|cell| prose(printer, cell)).collect::<Vec<_>>().join(" & ")
            + " \\\\[0.2em]\n"
    };
    format!(
        "\\begin{{tabular}}{{{}}}\n{} \\\\ \\hline\n{}\\end{{tabular}}",
        "l".repeat(head.len()),
        head.iter().map(|name| escape(name)).collect::<Vec<_>>().join(" & "),
        rows.iter().map(row).collect::<String>()
    )
}
