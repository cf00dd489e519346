//! A picture as an SVG file that stands alone.

use std::fmt::Write;

use super::palette::{colour, opacity};
use super::slideshow::Illustration;
use crate::render::figure::{Group, Ink, Shape};

const SANS: &str = "font-family:Inter,Helvetica,Arial,'Liberation Sans','DejaVu Sans',sans-serif";
const SERIF: &str =
    "font-family:'STIX Two Text','Times New Roman','Liberation Serif','DejaVu Serif',serif";

pub(crate) fn svg(illustration: &Illustration) -> String {
    let frame = illustration.frame.expand();
    let (x, y, width, height) = (frame.x0, frame.y0, frame.width(), frame.height());
    let mut body =
        format!(r#"<rect x="{x}" y="{y}" width="{width}" height="{height}" class="fill-paper"/>"#);
    body.extend(illustration.figure.iter().map(group));
    if let Some(link) = &illustration.link {
        body = format!("<a href=\"{}\">{body}</a>", escape(link));
    }
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"{x} {y} {width} {height}\" \
         width=\"{}\" height=\"{}\" role=\"img\">\n<desc>{}</desc>\n<style>{}</style>\n{body}\n</svg>\n",
        (width * illustration.zoom).ceil(),
        (height * illustration.zoom).ceil(),
        escape(&illustration.description),
        style()
    )
}

/// Text for XML or HTML, between tags or in an attribute.
pub(super) fn escape(text: &str) -> String {
    let mut escaped = String::new();
    for c in text.chars() {
        match c {
            '&' => escaped += "&amp;",
            '<' => escaped += "&lt;",
            '>' => escaped += "&gt;",
            '"' => escaped += "&quot;",
            // XML has no way to spell these characters.
            '\0'..='\u{8}' | '\u{b}'..='\u{1f}' | '\u{fffe}' | '\u{ffff}' => {
                escaped.push('\u{fffd}');
            }
            _ => escaped.push(c),
        }
    }
    escaped
}

fn group(group: &Group) -> String {
    let mut attributes = group.data.clone();
    let opacity = opacity(&group.classes);
    attributes.extend((opacity < 1.0).then(|| ("opacity", opacity.to_string())));
    let title = group.title.iter().map(|title| element("title", &[], &escape(title)));
    let shape = |shape: &Shape| {
        let drawn = shape.element();
        element(drawn.name, &drawn.attributes, &escape(drawn.text.unwrap_or_default()))
    };
    format!(
        "\n{}",
        element("g", &attributes, &title.chain(group.shapes.iter().map(shape)).collect::<String>())
    )
}

fn element(name: &str, attributes: &[(&str, String)], inside: &str) -> String {
    let mut text = format!("<{name}");
    for (key, value) in attributes {
        _ = write!(text, " {key}=\"{}\"", escape(value));
    }
    format!("{text}>{inside}</{name}>")
}

fn style() -> String {
    let mut sheet = format!(
        "text{{text-anchor:middle}}.words,.bold-words{{{SANS}}}.math,.bold-math,.name{{{SERIF}}}\
         .bold-words,.bold-math{{font-weight:bold}}.name{{font-style:italic}}.fill-none{{fill:none}}"
    );
    for ink in Ink::all() {
        let (name, (rgb, opacity)) = (ink.name(), colour(ink));
        _ = write!(
            sheet,
            ".fill-{name}{{fill:#{rgb};fill-opacity:{opacity}}}.stroke-{name}{{stroke:#{rgb}}}"
        );
    }
    sheet
}
