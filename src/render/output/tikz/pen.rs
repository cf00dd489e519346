//! Turns a picture's units into TikZ's, collects the styles that are used, and draws plain shapes.

use kurbo::{PathEl, Point, Vec2};

use super::words;
use crate::render::figure::{Group, Ink, Outline, Shape, Stroke};
use crate::render::output::palette::{colour, opacity};

const POINTS_IN_A_CENTIMETRE: f64 = 28.4528;

pub(super) struct Pen {
    /// The point of the picture that is TikZ's (0, 0).
    origin: Point,
    /// The points for each unit of the picture.
    pub scale: f64,
    /// Each style's name and options, in the order of their first use.
    styles: Vec<(String, String)>,
}

impl Pen {
    pub fn new(origin: Point, scale: f64) -> Self {
        Self { origin, scale, styles: Vec::new() }
    }

    /// The name of a style with these options. It gets a number if `name` stands for other options.
    pub fn style(&mut self, name: &str, options: String) -> String {
        let mut names =
            [name.to_owned()].into_iter().chain((2..).map(|number| format!("{name} {number}")));
        let known = |name: &String| self.styles.iter().find(|style| style.0 == *name);
        let name = names
            .find(|name| known(name).is_none_or(|style| style.1 == options))
            .unwrap_or_default();
        if known(&name).is_none() {
            self.styles.push((name.clone(), options));
        }
        name
    }

    /// A line for each style, for the options of the `tikzpicture`.
    pub fn definitions(&self) -> String {
        self.styles
            .iter()
            .map(|(name, options)| format!("  {name}/.style={{{options}}},\n"))
            .collect()
    }

    /// A statement for each shape of a group.
    pub fn group(&mut self, group: &Group) -> String {
        group.shapes.iter().map(|shape| self.shape(shape, opacity(&group.classes))).collect()
    }

    /// The statement for one shape. Fading mixes with white, which keeps the PDF free of
    /// transparency.
    fn shape(&mut self, shape: &Shape, opacity: f64) -> String {
        let paint = |ink: Ink| match opacity * colour(ink).1 {
            1.0 => colour_name(ink),
            share => format!("{}!{:.0}", colour_name(ink), share * 100.0),
        };
        match shape {
            Shape::Text { centre, text } => {
                let options = format!(
                    "anchor=base, text={}, font={}",
                    paint(text.ink),
                    words::font(text, self.scale)
                );
                let style = self.style(&format!("{} text", text.ink.name()), options);
                format!(
                    "  \\node[{style}] at {} {{{}}};\n",
                    self.point(text.baseline(*centre)),
                    words::set(text, self.scale)
                )
            }
            Shape::Drawn { outline, fill, stroke } => {
                let mut options = Vec::from_iter(fill.map(|ink| format!("fill={}", paint(ink))));
                if let Some(Stroke { ink, width, dashes }) = *stroke {
                    options.push(format!("draw={}, line width={}", paint(ink), self.length(width)));
                    let pattern = |[on, off]: [f64; 2]| {
                        format!("dash pattern=on {} off {}", self.length(on), self.length(off))
                    };
                    options.extend(dashes.map(pattern));
                }
                let name = match (fill, stroke) {
                    (Some(ink), _) => format!("{} area", ink.name()),
                    (None, stroke) => {
                        format!("{} line", stroke.map_or("no", |stroke| stroke.ink.name()))
                    }
                };
                format!(
                    "  \\path[{}] {};\n",
                    self.style(&name, options.join(", ")),
                    self.outline(outline)
                )
            }
        }
    }

    fn outline(&self, outline: &Outline) -> String {
        let piece = |piece: PathEl| match piece {
            PathEl::MoveTo(p) => self.point(p),
            PathEl::LineTo(p) => format!("-- {}", self.point(p)),
            PathEl::QuadTo(p, q) => format!(".. controls {} .. {}", self.point(p), self.point(q)),
            PathEl::CurveTo(p, q, r) => {
                format!(".. controls {} and {} .. {}", self.point(p), self.point(q), self.point(r))
            }
            PathEl::ClosePath => "-- cycle".into(),
        };
        match outline {
            Outline::Path(path) => path.iter().map(piece).collect::<Vec<_>>().join(" "),
            Outline::Circle(c) => {
                format!("{} circle[radius={}]", self.point(c.center), self.length(c.radius))
            }
            Outline::Box(b) => format!(
                "[rounded corners={}] {} rectangle {}",
                self.length(b.radii().top_left),
                self.point(b.origin()),
                self.point(b.origin() + b.rect().size().to_vec2())
            ),
        }
    }

    pub fn point(&self, point: Point) -> String {
        self.shift(point - self.origin)
    }

    /// A vector in centimetres, with y pointing up.
    pub fn shift(&self, way: Vec2) -> String {
        let centimetres =
            |length: f64| rounded(length * self.scale / POINTS_IN_A_CENTIMETRE, 100.0);
        format!("({}, {})", centimetres(way.x), centimetres(-way.y))
    }

    pub fn length(&self, length: f64) -> String {
        format!("{}pt", rounded(length * self.scale, 10.0).max(0.1))
    }
}

pub(super) fn colour_name(ink: Ink) -> String {
    if ink == Ink::Paper { "white".into() } else { format!("se-{}", ink.name()) }
}

/// The nearest multiple of one over `parts`, which is never −0.
pub(super) fn rounded(number: f64, parts: f64) -> f64 {
    (number * parts).round() / parts + 0.0
}
