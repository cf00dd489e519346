//! The few shapes that every picture is made of, so that one painter serves them all.

use std::hash::BuildHasher;

use foldhash::HashMap;
use foldhash::quality::FixedState;
use kurbo::{BezPath, Circle, Point, RoundedRect};

use crate::game::Subject;

/// A colour, by its role.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Ink {
    Paper,
    Plain,
    Muted,
    Faint,
    Sharp,
    Band,
    Wash,
    /// `Glass` and `Smoke` let what is behind them show through.
    Glass,
    Smoke,
    Offset,
    OffsetWash,
    Fault,
    FaultWash,
    /// One of `Ink::SHADES`.
    Shade(u8),
}

impl Ink {
    /// The fills of vertices, from the lowest value to the highest.
    pub const SHADES: [Self; 7] = {
        use Ink::Shade;
        [Shade(0), Shade(1), Shade(2), Shade(3), Shade(4), Shade(5), Shade(6)]
    };

    pub fn all() -> impl Iterator<Item = Self> {
        use Ink::*;
        let lines = [Plain, Muted, Faint, Sharp, Band, Offset, Fault];
        let fills = [Paper, Wash, Glass, Smoke, OffsetWash, FaultWash];
        lines.into_iter().chain(fills).chain(Self::SHADES)
    }

    /// The shade at this share of the way from the lowest value to the highest. Where all values are
    /// the same, the share is not a number, and the shade is the first.
    pub fn shade(share: f64) -> Self {
        Self::SHADES[((share * 6.0).round() as usize).min(6)]
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Paper => "paper",
            Self::Plain => "plain",
            Self::Muted => "muted",
            Self::Faint => "faint",
            Self::Sharp => "sharp",
            Self::Band => "band",
            Self::Wash => "wash",
            Self::Glass => "glass",
            Self::Smoke => "smoke",
            Self::Offset => "offset",
            Self::OffsetWash => "offset-wash",
            Self::Fault => "fault",
            Self::FaultWash => "fault-wash",
            Self::Shade(number) => {
                ["shade-0", "shade-1", "shade-2", "shade-3", "shade-4", "shade-5", "shade-6"]
                    [usize::from(number)]
            }
        }
    }
}

/// A font of the page. `scripts/fonts/subset.py` lists their widths in this order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Font {
    /// Sans serif, for words.
    Words,
    BoldWords,
    /// Serif, for numbers.
    Math,
    BoldMath,
    /// Italic, for vertices and edges.
    Name,
}

impl Font {
    pub fn name(self) -> &'static str {
        match self {
            Self::Words => "words",
            Self::BoldWords => "bold-words",
            Self::Math => "math",
            Self::BoldMath => "bold-math",
            Self::Name => "name",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Stroke {
    pub ink: Ink,
    pub width: f64,
    /// The lengths of a dash and of the gap after it.
    pub dashes: Option<[f64; 2]>,
}

impl Stroke {
    pub fn solid(ink: Ink, width: f64) -> Self {
        Self { ink, width, dashes: None }
    }

    pub fn dashed(ink: Ink, width: f64) -> Self {
        Self { ink, width, dashes: Some([4.0 + width, 3.5 + width / 2.0]) }
    }

    pub fn dotted(ink: Ink, width: f64) -> Self {
        Self { ink, width, dashes: Some([width, 3.5]) }
    }

    pub fn scaled(self, factor: f64) -> Self {
        let dashes = self.dashes.map(|lengths| lengths.map(|length| length * factor));
        Self { width: self.width * factor, dashes, ..self }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Outline {
    Path(BezPath),
    Circle(Circle),
    Box(RoundedRect),
}

impl Outline {
    pub fn line(points: impl IntoIterator<Item = Point>) -> Self {
        Self::Path(polyline(points))
    }

    /// A square that stands on a corner, with its corners this far from its centre.
    pub fn diamond(centre: Point, reach: f64) -> Self {
        let corners = [(0.0, -reach), (reach, 0.0), (0.0, reach), (-reach, 0.0)];
        Self::polygon(corners.map(|way| centre + way))
    }

    pub fn polygon(points: impl IntoIterator<Item = Point>) -> Self {
        let mut path = polyline(points);
        if !path.elements().is_empty() {
            path.close_path();
        }
        Self::Path(path)
    }

    pub fn circle(centre: Point, radius: f64) -> Self {
        Self::Circle(Circle::new(centre, radius))
    }

    pub fn stroked(self, stroke: Stroke) -> Shape {
        Shape::Drawn { outline: self, fill: None, stroke: Some(stroke) }
    }

    pub fn filled(self, fill: Ink) -> Shape {
        Shape::Drawn { outline: self, fill: Some(fill), stroke: None }
    }

    pub fn painted(self, fill: Ink, stroke: Stroke) -> Shape {
        Shape::Drawn { outline: self, fill: Some(fill), stroke: Some(stroke) }
    }
}

fn polyline(points: impl IntoIterator<Item = Point>) -> BezPath {
    let mut path = BezPath::new();
    for (number, point) in points.into_iter().enumerate() {
        if number == 0 { path.move_to(point) } else { path.line_to(point) }
    }
    path
}

/// One line of text.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Text {
    pub text: String,
    pub font: Font,
    pub size: f64,
    pub ink: Ink,
}

impl Text {
    pub fn new(text: impl Into<String>, font: Font, size: f64, ink: Ink) -> Self {
        Self { text: text.into(), font, size, ink }
    }

    /// The text's width in the page's fonts. For other scripts it is a generous estimate.
    pub fn width(&self) -> f64 {
        super::fonts::width(&self.text, self.font as usize) * self.size
    }

    /// The middle of the baseline of text that is centred at `centre`. Neither TeX nor every reader
    /// of SVG centres text as browsers do.
    pub fn baseline(&self, centre: Point) -> Point {
        Point::new(centre.x, centre.y + 0.34 * self.size)
    }

    pub fn at(self, centre: Point) -> Shape {
        Shape::Text { centre, text: self }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Shape {
    Drawn { outline: Outline, fill: Option<Ink>, stroke: Option<Stroke> },
    Text { centre: Point, text: Text },
}

/// Shapes that mean one thing, with what screen readers, pointers and tests need to know of it.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Group {
    pub subject: Option<Subject>,
    /// The group's place in a list of things that can be picked.
    pub pick: Option<usize>,
    pub classes: Vec<&'static str>,
    /// The group's `data-` attributes.
    pub data: Vec<(&'static str, String)>,
    pub title: Option<String>,
    pub shapes: Vec<Shape>,
}

impl Group {
    pub fn of(shapes: Vec<Shape>) -> Self {
        Self { shapes, ..Self::default() }
    }

    /// The ARIA attribute that tells a screen reader how to treat the group.
    pub fn aria(&self) -> Option<(&'static str, &'static str)> {
        match (self.classes.first(), self.subject) {
            (Some(&("vertex" | "edge")), _) => Some(("role", "img")),
            // What a label says is in the title of its subject too.
            (Some(&"label"), Some(_)) => Some(("aria-hidden", "true")),
            _ => None,
        }
    }

    /// A key for each group by its identity, so that what stays can glide and what is new can fade in.
    pub fn keys(groups: &[Self]) -> Vec<u64> {
        let mut seen = HashMap::default();
        let key = |group| {
            let identity = Self::identity(group);
            let repeat = *seen.entry(identity).and_modify(|count| *count += 1).or_insert(0);
            FixedState::default().hash_one((identity, repeat))
        };
        groups.iter().map(key).collect()
    }

    /// What matches this group with one of the last step, so that the page can animate a change. A
    /// label with the class `lively` counts as a new one when its words change, and so fades in.
    fn identity(&self) -> (Option<Subject>, Option<&'static str>, Option<&str>) {
        let said = self.shapes.iter().find_map(|shape| match shape {
            Shape::Text { text, .. } if self.classes.contains(&"lively") => Some(&*text.text),
            _ => None,
        });
        (self.subject, self.classes.first().copied(), said)
    }
}

/// A picture, from back to front.
pub(crate) type Figure = Vec<Group>;
