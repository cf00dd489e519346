//! The board for a file or a slide. It cannot zoom, so its labels are chosen for the size at which
//! it will be seen, and the lines under it say what the page would say beside it.

use kurbo::{ParamCurveExtrema, Point, Rect, Size, Vec2};

use super::canvas::Canvas;
use super::content::Content;
use super::diagram::{Diagram, DiagramLabel};
use super::geometry::{Geometry, union};
use super::lettering::Lettering;
use super::scene::{Scene, choose};
use super::viewport::{ReadingDistance, Viewport};
use super::wording;
use crate::render::figure::{Figure, Group, Ink, Outline};
use crate::render::spatial::beside;

/// Where a picture will be seen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Medium {
    /// An image file.
    Screen,
    /// A figure as wide as the text of a paper.
    Paper,
    /// A picture beside the sentence on a slide.
    Slide,
    /// A step of the worked solution.
    Worksheet,
}

impl Medium {
    /// The most room that a picture has, in pixels of which the smallest words take 12 or 16.
    pub fn size(self) -> Size {
        match self {
            Self::Screen => Size::new(1400.0, 1000.0),
            Self::Paper => Size::new(550.0, 800.0),
            Self::Slide => Size::new(650.0, 520.0),
            Self::Worksheet => Size::new(730.0, 600.0),
        }
    }

    /// Whether several boards stand one above the other, and not side by side.
    pub fn stacks_boards(self) -> bool {
        self == Self::Paper
    }

    fn size_of_one(self, boards: usize) -> Size {
        let (Size { width, height }, count) = (self.size(), boards as f64);
        match self.stacks_boards() {
            true => Size::new(width, height / count),
            false => Size::new(width / count.sqrt(), height),
        }
    }

    fn distance(self) -> ReadingDistance {
        if self == Self::Slide { ReadingDistance::Far } else { ReadingDistance::Near }
    }
}

/// A board that is ready to be written to a file.
#[derive(Clone, Debug)]
pub(crate) struct Print {
    pub figure: Figure,
    /// The same picture as a graph. It lacks only the figure's groups of the class `swatches`.
    pub diagram: Diagram,
    /// All that is drawn, with a little room around it.
    pub frame: Rect,
    /// The pixels for each unit of the board, at which the words have the size that they need.
    pub zoom: f64,
}

impl Print {
    /// The board at the size that it has in a medium, which it may have to share with other boards.
    pub fn new(geometry: &Geometry, content: &Content, medium: Medium, boards: usize) -> Self {
        let (distance, em) = (medium.distance(), medium.distance().smallest_text());
        let lines = if content.is_crowded { 3.0 } else { 2.0 };
        let size = medium.size_of_one(boards) - Size::new(1.0, 1.0 + 1.7 * lines) * em;
        let inner = size - Size::new(5.0, 5.0) * em;
        let bounds = geometry.bounds;
        let zoom =
            (inner.width / bounds.width()).min(inner.height / bounds.height()).min(em / 12.0);
        let viewport = Viewport { centre: bounds.center(), zoom, size, distance };
        let canvas = Canvas::new(geometry, content, viewport);
        let (labels, ()) = choose(geometry, &canvas, |_| (Lettering::new(&canvas), ()));
        let diagram = Diagram::new(&canvas, &geometry.bends(), &labels);
        let scene = Scene::of(&canvas, labels, &[]);
        let bodies = scene.bodies.iter().map(|body| body.area());
        let routes = scene.routes.iter().map(|route| route.curve.bounding_box());
        let drawn = union(bodies.chain(routes).chain(scene.labels.iter().map(|label| label.1)));
        let mut print =
            Self { figure: scene.figure, diagram, frame: drawn.unwrap_or_default(), zoom };
        // The lines under the board stand still from step to step, unless a label needs their
        // place.
        print.frame.y1 = print.frame.y1.max(bounds.y1 + 2.0 * viewport.em());
        if let Some(caption) = &content.caption {
            print.add_line(&canvas, caption);
        }
        let is_shaded = content.vertices.iter().any(|vertex| matches!(vertex.fill, Ink::Shade(_)));
        if let Some([low, high]) = content.value_range.as_ref().filter(|_| is_shaded) {
            print.add_key(&canvas, low, high);
        }
        match scene.left_out {
            0 => {}
            1 => _ = print.add_line(&canvas, "1 label is left out"),
            count => _ = print.add_line(&canvas, &format!("{count} labels are left out")),
        }
        let margin = viewport.em() / 2.0;
        Self { frame: print.frame.inflate(margin, margin), ..print }
    }

    fn add_line(&mut self, canvas: &Canvas<'_>, words: &str) -> Rect {
        let label = wording::caption(canvas, words);
        let foot = Point::new(canvas.viewport.centre.x, self.frame.y1);
        let area = beside(foot, Vec2::new(0.0, 1.0), canvas.pixels(2.0), label.size());
        let caption = DiagramLabel {
            subject: None,
            kind: "caption",
            label: label.clone(),
            area,
            leader: None,
        };
        self.diagram.labels.push(caption);
        self.figure.push(Group { classes: vec!["caption"], ..Group::of(label.shapes(area)) });
        self.frame = self.frame.union(area);
        area
    }

    fn add_key(&mut self, canvas: &Canvas<'_>, low: &str, high: &str) {
        let words = self.add_line(canvas, &format!("values from {low} to {high}"));
        let side = 0.7 * words.height();
        let swatch = |(number, ink): (u8, Ink)| {
            let centre = Point::new(words.x1 + side * f64::from(number + 1), words.center().y);
            let area = Rect::from_center_size(centre, (side, side));
            self.frame = self.frame.union(area);
            Outline::Box(area.to_rounded_rect(0.0)).filled(ink)
        };
        let swatches = (0..).zip(Ink::SHADES).map(swatch).collect();
        self.figure.push(Group { classes: vec!["swatches"], ..Group::of(swatches) });
    }
}
