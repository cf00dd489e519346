//! A run as Beamer frames, one for each step.

use kurbo::Size;

use super::slideshow::{Ending, Slide, Slideshow};
use super::tex::{escape, prose, within_height, within_width};
use super::tikz;
use crate::explain::{Prose, ProsePrinter};

/// The most rows of the solution on one frame.
const ROWS: usize = 10;

pub(crate) fn beamer(show: &Slideshow, printer: ProsePrinter<'_>) -> String {
    let steps = show.slides.iter().map(|slide| step(slide, printer));
    let endings = show.endings.iter().flat_map(|ending| {
        let parts = ending.table.rows.chunks(ROWS);
        parts.map(move |rows| frame(&ending.title, &ending_part(ending, rows, printer)))
    });
    let preface: Vec<_> = show.preface.iter().map(|paragraph| escape(paragraph)).collect();
    format!(
        "% Made with sharpedge. The frames need only TikZ, so they can be copied into any talk.\n\
         \\documentclass[aspectratio=169]{{beamer}}\n\\usepackage{{tikz}}\n\
         \\setbeamertemplate{{navigation symbols}}{{}}\n\\begin{{document}}\n\n{}{}\\end{{document}}\n",
        frame(&show.title, &preface.join("\n\n\\medskip ")),
        steps.chain(endings).collect::<String>()
    )
}

fn frame(title: &str, body: &str) -> String {
    format!("\\begin{{frame}}{{{}}}\n{body}\n\\end{{frame}}\n\n", escape(title))
}

fn step(slide: &Slide, printer: ProsePrinter<'_>) -> String {
    let picture = tikz::picture(&slide.illustration, Size::new(245.0, 195.0));
    let link = slide.illustration.link.iter().map(|link| {
        let url = link.replace('%', "\\%").replace('#', "\\#").replace('&', "\\&");
        format!("\n\n\\medskip\\href{{{url}}}{{\\beamergotobutton{{Open this step}}}}")
    });
    let words = format!(
        "\\parbox[b]{{170pt}}{{\\raggedright{{\\bfseries {}\\par}}\\smallskip\\footnotesize\n{}\n\n\\medskip{{\\rmfamily {}}}}}",
        prose(printer, &slide.headline),
        prose(printer, &slide.sentence),
        prose(printer, &slide.formula),
    );
    let body = format!(
        "\\begin{{columns}}\n\\column{{250pt}}\\centering\n{picture}\n\
         \\column{{170pt}}\n{}{}\n\\end{{columns}}",
        within_height("185pt", &words),
        link.collect::<String>()
    );
    frame(&slide.title, &body)
}

fn ending_part(ending: &Ending, rows: &[Vec<Prose>], printer: ProsePrinter<'_>) -> String {
    let head = ending.table.head;
    let row = |cells: &Vec<Prose>| {
        cells.iter().map(|cell| prose(printer, cell)).collect::<Vec<_>>().join(" & ")
            + " \\\\[0.2em]\n"
    };
    let table = format!(
        "\\begin{{tabular}}{{{}}}\n{} \\\\ \\hline\n{}\\end{{tabular}}",
        "l".repeat(head.len()),
        head.join(" & "),
        rows.iter().map(row).collect::<String>(),
    );
    format!(
        "\\small{}\n\n\\medskip {}",
        within_width("\\linewidth", &table),
        escape(&ending.account)
    )
}
