//! A picture in TikZ, written so that a person can edit it. A board has named nodes, edges between
//! them and a style for each meaning. A chart has plain paths.

mod graph;
mod pen;
mod words;

use kurbo::{Point, Size};

use super::palette::colour;
use super::slideshow::Illustration;
use crate::render::figure::Ink;
use pen::Pen;

/// The points for each unit of a picture, unless that would make it too large.
const USUAL_SCALE: f64 = 0.6;

/// A file to `\input` into a document that loads TikZ, which also compiles by itself.
pub(crate) fn tikz(illustration: &Illustration) -> String {
    let link =
        illustration.link.iter().map(|link| format!("% This link reopens the figure:\n% {link}\n"));
    format!(
        "% Made with sharpedge. \\input it after \\usepackage{{tikz}}, or compile it by itself.\n{}\
         \\ifdefined\\tikzpicture\\def\\sharpedgehead{{}}\\def\\sharpedgefoot{{}}\\else\n\
         \\def\\sharpedgehead{{\\documentclass{{article}}\\usepackage{{tikz}}\\pagestyle{{empty}}\
         \\begin{{document}}\\noindent}}\\def\\sharpedgefoot{{\\end{{document}}}}\\fi\n\
         \\sharpedgehead\n{}%\n\\sharpedgefoot\n",
        link.collect::<String>(),
        picture(illustration, Size::new(330.0, 480.0))
    )
}

/// The `tikzpicture`, within so many points.
pub(super) fn picture(illustration: &Illustration, room: Size) -> String {
    let Illustration { figure, diagrams, frame, .. } = illustration;
    let scale = (room.width / frame.width()).min(room.height / frame.height()).min(USUAL_SCALE);
    let mut pen = Pen::new(Point::new(frame.x0, frame.y1), scale);
    let mut body = String::new();
    for diagram in diagrams {
        body += &graph::statements(diagram, &mut pen);
    }
    for group in figure.iter().filter(|g| diagrams.is_empty() || g.classes.contains(&"swatches")) {
        body += &pen.group(group);
    }
    let styles = pen.definitions();
    let define = |ink: Ink| {
        let name = pen::colour_name(ink);
        let uses = |text: &String| {
            text.split(|c: char| !c.is_alphanumeric() && c != '-').any(|word| word == name)
        };
        let rgb = colour(ink).0.to_uppercase();
        (uses(&styles) || uses(&body))
            .then(|| format!("  \\definecolor{{{name}}}{{HTML}}{{{rgb}}}\n"))
    };
    let colours: String = Ink::all().filter(|&ink| ink != Ink::Paper).filter_map(define).collect();
    let corner = pen.point(Point::new(frame.x1, frame.y0));
    format!(
        "\\begin{{tikzpicture}}[>=latex, inner sep=0pt,\n{styles}]\n{colours}  \\useasboundingbox (0, 0) rectangle {corner};\n{body}\\end{{tikzpicture}}"
    )
}
