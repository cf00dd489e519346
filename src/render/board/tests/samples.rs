//! Games on a board, and what can be measured of their pictures.

use kurbo::{Point, Rect, Size};

use crate::format::dpg;
use crate::game::{Draft, Subject};
use crate::number::Notation;
use crate::render::figure::Text;
use crate::render::layout::{Units, positions};
use crate::render::spatial::gap;
use crate::render::{
    Appearance, Content, Figure, Framing, Geometry, Overlay, ReadingDistance, Scene, Shape,
    Viewport,
};
use crate::solve::{Options, Trace};
use crate::testing::game;

const fn screen(width: f64, height: f64, distance: ReadingDistance) -> Viewport {
    Viewport { centre: Point::ORIGIN, zoom: 0.01, size: Size::new(width, height), distance }
}

pub const LAPTOP: Viewport = screen(920.0, 580.0, ReadingDistance::Near);
pub const PHONE: Viewport = screen(390.0, 300.0, ReadingDistance::Near);
pub const PROJECTOR: Viewport = screen(820.0, 520.0, ReadingDistance::Far);

pub struct Sample {
    pub draft: Draft,
    pub geometry: Geometry,
    pub trace: Trace,
}

impl Sample {
    pub fn new(text: &str) -> Self {
        Self::run(text, Options::default())
    }

    pub fn run(text: &str, options: Options) -> Self {
        let draft = dpg::read(text);
        let geometry = Geometry::new(&draft, &positions(&draft, Units::Board));
        Self { draft, geometry, trace: Trace::new(game(text).into(), options).unwrap() }
    }

    pub fn content(&self, number: usize) -> Content {
        let step = self.trace.step(number);
        let overlay = Overlay::of_step(&self.trace, &step);
        let plain = Appearance::plain(Notation::Fractions);
        Content::new(
            &self.draft,
            Appearance { overlay: Some(&overlay), names_discount: true, ..plain },
        )
    }

    /// A step as a camera that follows it shows it.
    pub fn scene(&self, number: usize, screen: Viewport) -> (Scene, Viewport) {
        let content = self.content(number);
        let view = Framing { geometry: &self.geometry, content: &content }.step(screen);
        (Scene::new(&self.geometry, &content, view, &[]), view)
    }
}

/// Each text with its subject and its box.
pub fn words(figure: &Figure) -> Vec<(Option<Subject>, &Text, Rect)> {
    let shapes =
        figure.iter().flat_map(|group| group.shapes.iter().map(|shape| (group.subject, shape)));
    let texts = shapes.filter_map(|(subject, shape)| match shape {
        Shape::Text { centre, text } => {
            Some((subject, text, Rect::from_center_size(*centre, (text.width(), text.size))))
        }
        Shape::Drawn { .. } => None,
    });
    texts.collect()
}

pub fn said_of(figure: &Figure, subject: Subject) -> Vec<&str> {
    let own = words(figure).into_iter().filter(|word| word.0 == Some(subject));
    own.map(|word| &*word.1.text).collect()
}

/// The words about a subject, with each stacked fraction read as `3/4`.
pub fn read_out(figure: &Figure, subject: Subject) -> String {
    let mut said: Vec<String> = Vec::new();
    for group in figure.iter().filter(|group| group.subject == Some(subject)) {
        for shape in &group.shapes {
            match shape {
                Shape::Text { text, .. } => said.push(text.text.clone()),
                Shape::Drawn { fill: None, .. } if group.classes[0] == "label" => {
                    let (below, above) = (said.pop().unwrap(), said.pop().unwrap());
                    let is_negative = said.last().is_some_and(|word| word.ends_with('−'));
                    let sign = is_negative.then(|| said.pop()).flatten().unwrap_or_default();
                    said.push(format!("{sign}{above}/{below}"));
                }
                Shape::Drawn { .. } => {}
            }
        }
    }
    said.join("; ")
}

/// No text is too small, cut off, or under another.
pub fn assert_legible(figure: &Figure, window: Rect, least: f64) {
    let words = words(figure);
    for (number, (_, text, area)) in words.iter().enumerate() {
        assert!(text.size >= least && window.contains_rect(*area), "{text:?} at {area:?}");
        for (_, other, its_area) in &words[..number] {
            assert!(area.intersect(*its_area).is_zero_area(), "{text:?} covers {other:?}");
        }
    }
}

/// An edge's label has a leader that starts on the edge, or else is nearer to it than to any other.
pub fn assert_labels_are_their_edges(scene: &Scene) {
    for label in scene.figure.iter().filter(|group| group.classes[0] == "label") {
        let Some(Subject::Edge(edge)) = label.subject else { continue };
        let alone = vec![label.clone()];
        let area = words(&alone).iter().map(|word| word.2).reduce(|a, b| a.union(b)).unwrap();
        let leaders =
            scene.figure.iter().filter(|g| g.classes[0] == "leader" && g.subject == label.subject);
        let is_led = leaders.into_iter().any(|leader| {
            let Shape::Drawn { outline: crate::render::Outline::Path(line), .. } =
                &leader.shapes[0]
            else {
                panic!()
            };
            let [from, to] = [0, 1].map(|end| line.elements()[end].end_point().unwrap());
            scene.routes[edge].distance(from) < 4.0 && gap(area, to) < words(&alone)[0].1.size
        });
        let distance = |other: usize| {
            let points = (0..=200).map(|k| scene.routes[other].at(f64::from(k) / 200.0));
            points.map(|point| gap(area, point)).fold(f64::MAX, f64::min)
        };
        let own = distance(edge.index());
        let mut others = (0..scene.routes.len()).filter(|&other| other != edge.index());
        assert!(is_led || others.all(|other| distance(other) > own), "{label:?}");
    }
}
