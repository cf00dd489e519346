//! A shape as an SVG element. Colours and fonts are classes, which a style sheet defines.

use std::fmt::{self, Write};

use kurbo::{BezPath, PathEl, Point};

use super::figure::{Ink, Outline, Shape};

pub(crate) struct Element<'a> {
    pub name: &'static str,
    pub attributes: Vec<(&'static str, String)>,
    /// The user's text, not yet escaped.
    pub text: Option<&'a str>,
}

impl Shape {
    pub fn element(&self) -> Element<'_> {
        match self {
            Shape::Text { centre, text } => {
                let baseline = text.baseline(*centre).y;
                let mut attributes =
                    lengths([("x", centre.x), ("y", baseline), ("font-size", text.size)]);
                attributes
                    .push(("class", format!("{} fill-{}", text.font.name(), text.ink.name())));
                Element { name: "text", attributes, text: Some(&text.text) }
            }
            Shape::Drawn { outline, fill, stroke } => {
                let (name, mut attributes) = geometry(outline);
                let mut class = format!("fill-{}", fill.map_or("none", Ink::name));
                if let Some(stroke) = stroke {
                    class = format!("{class} stroke-{}", stroke.ink.name());
                    attributes.extend(lengths([("stroke-width", stroke.width)]));
                    let dashes =
                        stroke.dashes.map(|[on, off]| format!("{} {}", short(on), short(off)));
                    attributes.extend(dashes.map(|dashes| ("stroke-dasharray", dashes)));
                }
                attributes.push(("class", class));
                Element { name, attributes, text: None }
            }
        }
    }
}

fn geometry(outline: &Outline) -> (&'static str, Vec<(&'static str, String)>) {
    match outline {
        Outline::Path(path) => ("path", vec![("d", path_data(path))]),
        Outline::Circle(c) => {
            ("circle", lengths([("cx", c.center.x), ("cy", c.center.y), ("r", c.radius)]))
        }
        Outline::Box(b) => {
            let (corner, radius) = (b.origin(), b.radii().top_left);
            let (width, height) = (("width", b.width()), ("height", b.height()));
            ("rect", lengths([("x", corner.x), ("y", corner.y), width, height, ("rx", radius)]))
        }
    }
}

fn path_data(path: &BezPath) -> String {
    let mut data = String::new();
    for piece in path.elements() {
        let (letter, points): (char, &[Point]) = match *piece {
            PathEl::MoveTo(p) => ('M', &[p]),
            PathEl::LineTo(p) => ('L', &[p]),
            PathEl::QuadTo(p, q) => ('Q', &[p, q]),
            PathEl::CurveTo(p, q, r) => ('C', &[p, q, r]),
            PathEl::ClosePath => ('Z', &[]),
        };
        data.push(letter);
        for p in points {
            _ = write!(data, "{} {} ", short(p.x), short(p.y));
        }
    }
    data
}

fn lengths<const N: usize>(lengths: [(&'static str, f64); N]) -> Vec<(&'static str, String)> {
    lengths.map(|(name, length)| (name, short(length).to_string())).into()
}

/// A length rounded to a tenth of a pixel.
fn short(length: f64) -> Tenths {
    Tenths((length * 10.0).round())
}

/// A whole number of tenths. It is spelt as a float would be, but several times as quickly.
struct Tenths(f64);

impl fmt::Display for Tenths {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (size, sign) = (self.0.abs() as u32, if self.0.is_sign_negative() { "-" } else { "" });
        match (size / 10, size % 10) {
            _ if f64::from(size) != self.0.abs() => write!(out, "{}", self.0 / 10.0),
            (whole, 0) => write!(out, "{sign}{whole}"),
            (whole, tenth) => write!(out, "{sign}{whole}.{tenth}"),
        }
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn lengths_are_spelt_as_floats_are() {
        let odd = [-0.04, 0.0, 1e12, -429_496_729.56, f64::INFINITY, f64::NAN];
        for length in (-3000..3000).map(|k| f64::from(k) * 0.037).chain(odd) {
            let float = (length * 10.0).round() / 10.0;
            assert_eq!(super::short(length).to_string(), float.to_string());
        }
    }
}
