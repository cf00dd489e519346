//! The board as it is in one view: its picture, and what lies under a point.

use kurbo::{Point, Rect, Size, Vec2};

use super::body::Body;
use super::canvas::Canvas;
use super::content::Content;
use super::geometry::Geometry;
use super::lettering::Lettering;
use super::occupancy::Worth;
use super::route::Route;
use super::viewport::Viewport;
use super::{drawing, priority, wording};
use crate::game::{EdgeId, Subject, VertexId};
use crate::render::figure::{Figure, Group};
use crate::render::spatial::{beside, moved_into};

/// The height of the line at the foot of a view that says that labels are left out, in units of the
/// smallest text. A crowded game always has that line, under the view.
const FOOT: f64 = 2.0;
/// With more subjects pointed at than this, their summaries would bury the board.
const MOST_SUMMARIES: usize = 3;

/// What a point of the board belongs to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Hit {
    /// The inside of a vertex, by which it is moved.
    Core(VertexId),
    /// The outline of a vertex, from which edges are dragged.
    Rim(VertexId),
    Label(Subject),
    Line(EdgeId),
}

impl Hit {
    pub fn subject(self) -> Subject {
        match self {
            Self::Core(vertex) | Self::Rim(vertex) => Subject::Vertex(vertex),
            Self::Label(subject) => subject,
            Self::Line(edge) => Subject::Edge(edge),
        }
    }

    pub fn vertex(self) -> Option<VertexId> {
        match self {
            Self::Core(vertex) | Self::Rim(vertex) => Some(vertex),
            Self::Label(_) | Self::Line(_) => None,
        }
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Scene {
    pub figure: Figure,
    /// The names, values, weights and offsets in view that there was no room for.
    pub left_out: usize,
    radius: f64,
    pub(super) bodies: Vec<Body>,
    pub(super) routes: Vec<Route>,
    /// Where each label stands. An edge's weight comes before its other labels.
    pub(super) labels: Vec<(Subject, Rect)>,
}

impl Scene {
    /// Draws the board for one view. A subject that is `pointed` at gets one label more, if
    /// something about it has been left out.
    pub fn new(
        geometry: &Geometry,
        content: &Content,
        viewport: Viewport,
        pointed: &[Subject],
    ) -> Self {
        let canvas = Canvas::new(geometry, content, viewport);
        let window = viewport.window();
        let foot = Rect { y0: window.y1 - FOOT * viewport.em(), ..window };
        let start = |leaves_out: bool| {
            let has_foot = leaves_out && !content.is_crowded;
            let mut labels = Lettering::new(&canvas);
            if has_foot {
                labels.reserve(foot);
            }
            let room = if has_foot { Rect { y1: foot.y0, ..canvas.room } } else { canvas.room };
            let caption = caption(&canvas, &mut labels, geometry.frame, room);
            (labels, caption)
        };
        let (labels, caption) = choose(geometry, &canvas, start);
        let mut scene = Self::of(&canvas, labels, pointed);
        scene.figure.extend(caption);
        scene
    }

    pub(super) fn of(canvas: &Canvas<'_>, mut labels: Lettering<'_>, pointed: &[Subject]) -> Self {
        let left_out = priority::left_out(canvas, &labels);
        let mut areas = Vec::new();
        for is_weight in [true, false] {
            let placed =
                labels.placed.iter().filter(|label| label.wording.tells.weight == is_weight);
            areas.extend(placed.map(|label| (label.wording.subject, label.area)));
        }
        // Summaries come last and cannot be pointed at, so nothing shifts under the pointer.
        for &subject in pointed.iter().filter(|_| pointed.len() <= MOST_SUMMARIES) {
            if priority::untold(canvas, &labels, subject).count() > 0 {
                labels.put_with_leader(&wording::summary(canvas, subject), Worth::Tag);
            }
        }
        let figure = drawing::figure(canvas, labels, pointed);
        Self {
            figure,
            left_out,
            radius: canvas.radius,
            bodies: canvas.bodies.clone(),
            routes: canvas.routes.clone(),
            labels: areas,
        }
    }

    /// A vertex or an edge in words.
    pub fn title(&self, subject: Subject) -> Option<&str> {
        self.figure
            .iter()
            .filter(|group| group.subject == Some(subject))
            .find_map(|group| group.title.as_deref())
    }

    /// The radius that vertices have in this view.
    pub fn radius(&self) -> f64 {
        self.radius
    }

    /// What is at `point`, for a pointer that may miss by `slack`.
    pub fn hit(&self, point: Point, slack: f64) -> Option<Hit> {
        let label = self.labels.iter().rfind(|(_, area)| area.inflate(3.0, 1.0).contains(point));
        let outlines = self.bodies.iter().map(|body| body.distance(point));
        let lines = self.routes.iter().map(|route| route.distance(point));
        match (nearest(outlines, 1.5 * slack), label) {
            (Some((v, distance)), _) if distance < -self.radius() / 4.0 => {
                Some(Hit::Core(VertexId::new(v)))
            }
            (Some((v, distance)), label) if label.is_none() || distance < 4.0 => {
                Some(Hit::Rim(VertexId::new(v)))
            }
            (_, Some(&(subject, _))) => Some(Hit::Label(subject)),
            (_, None) => nearest(lines, slack).map(|(edge, _)| Hit::Line(EdgeId::new(edge))),
        }
    }

    /// The area that an editor for `subject` points at, and keeps clear of.
    pub fn area(&self, subject: Subject) -> Option<Rect> {
        let label = self.labels.iter().find(|(of, _)| *of == subject).map(|&(_, area)| area);
        match subject {
            Subject::Vertex(vertex) => {
                let body = self.bodies.get(vertex.index())?.area();
                Some(label.map_or(body, |label| label.union(body)))
            }
            Subject::Edge(edge) => {
                let middle = self.routes.get(edge.index())?.at(0.5);
                Some(label.unwrap_or(Rect::from_center_size(middle, Size::new(20.0, 20.0))))
            }
        }
    }
}

/// All labels if they fit, and otherwise the most important. `start` gives the board with no labels,
/// and is told whether some may be left out.
pub(super) fn choose<'a, T>(
    geometry: &Geometry,
    canvas: &'a Canvas<'a>,
    start: impl Fn(bool) -> (Lettering<'a>, T),
) -> (Lettering<'a>, T) {
    let most = |labels| priority::most(canvas, labels, geometry.frame.intersect(canvas.room));
    if !canvas.content.is_crowded {
        let (bare, rest) = start(false);
        let labels = complete(canvas, &bare).unwrap_or_else(|| most(bare));
        if priority::left_out(canvas, &labels) == 0 {
            return (labels, rest);
        }
    }
    let (bare, rest) = start(true);
    (most(bare), rest)
}

/// Every label, if all fit. Fractions are stacked unless that leaves labels in worse places.
fn complete<'a>(canvas: &'a Canvas<'a>, bare: &Lettering<'a>) -> Option<Lettering<'a>> {
    let with = |stacks| {
        let mut labels = bare.clone();
        labels.stacks = stacks;
        priority::all(canvas, labels)
    };
    match with(true) {
        Some(stacked) if stacked.awkward_count() == 0 => Some(stacked),
        stacked => stacked.into_iter().chain(with(false)).min_by_key(Lettering::awkward_count),
    }
}

/// Places the caption under the game's frame, or else in a corner of the room.
fn caption(
    canvas: &Canvas<'_>,
    labels: &mut Lettering<'_>,
    frame: Rect,
    room: Rect,
) -> Option<Group> {
    let label = wording::caption(canvas, canvas.content.caption.as_ref()?);
    let at =
        |(x, y)| moved_into(room, beside(Point::new(x, y), Vec2::new(0.0, 1.0), 0.0, label.size()));
    let (left, right) = (room.x0, room.x1);
    let areas = [
        (frame.center().x, frame.y1),
        (left, room.y1),
        (right, room.y1),
        (left, room.y0),
        (right, room.y0),
    ]
    .map(at);
    let area =
        areas.into_iter().find(|&area| room.contains(area.center()) && labels.is_vacant(area))?;
    labels.reserve(area);
    let label = if area.overlaps(frame.inflate(-30.0, -30.0)) { label.backed() } else { label };
    Some(Group { classes: vec!["caption"], ..Group::of(label.shapes(area)) })
}

fn nearest(distances: impl Iterator<Item = f64>, within: f64) -> Option<(usize, f64)> {
    distances.enumerate().filter(|(_, d)| *d <= within).min_by(|a, b| a.1.total_cmp(&b.1))
}
