//! A game's vertices and edges at the sizes that they have in one view.

use kurbo::{Rect, Size};

use super::body::{Body, RADIUS};
use super::content::Content;
use super::geometry::Geometry;
use super::route::Route;
use super::viewport::Viewport;
use crate::game::{EdgeId, Subject, VertexId};
use crate::render::figure::{Font, Ink, Text};

/// The width that a name may take, for each unit of its vertex's radius.
const NAME_WIDTH: f64 = 1.7;

pub(super) struct Canvas<'a> {
    pub content: &'a Content,
    pub viewport: Viewport,
    pub bodies: Vec<Body>,
    pub routes: Vec<Route>,
    /// Where labels may stand: the view, less a thin margin.
    pub room: Rect,
    /// The radius of most vertices.
    pub radius: f64,
    /// For each edge, the parameters between which it is in that room.
    spans: Vec<Option<[f64; 2]>>,
}

impl<'a> Canvas<'a> {
    pub fn new(geometry: &Geometry, content: &'a Content, viewport: Viewport) -> Self {
        let (wanted, radius) = radii(geometry, content, viewport);
        let mut bodies = geometry.bodies(radius);
        if content.changes.len() <= 2 {
            // However small the others are, the ends of the step's edges hold their names.
            for vertex in content.vertex_ids().filter(|&v| content.vertices[v].is_at_change) {
                bodies[vertex].radius = wanted.min(0.42 * geometry.spacing).max(radius);
            }
        }
        let routes = geometry.routes(&bodies);
        let size = (viewport.size - Size::new(8.0, 8.0)).max(Size::new(1.0, 1.0));
        let room = Rect::from_center_size(viewport.centre, size / viewport.zoom);
        let spans = routes.iter().map(|route| route.span_in(room)).collect();
        Self { content, viewport, bodies, routes, room, radius, spans }
    }

    pub fn pixels(&self, count: f64) -> f64 {
        self.viewport.pixels(count)
    }

    /// Whether enough of a vertex or an edge is in view to give it labels.
    pub fn shows(&self, subject: Subject) -> bool {
        match subject {
            Subject::Vertex(vertex) => {
                self.bodies.get(vertex.index()).is_some_and(|body| self.room.contains(body.centre))
            }
            Subject::Edge(edge) => {
                self.spans.get(edge.index()).copied().flatten().is_some_and(|[first, last]| {
                    let route = &self.routes[edge];
                    last - first > 0.5
                        || route.at(first).distance(route.at(last)) > self.pixels(70.0)
                })
            }
        }
    }

    /// The parameter at this share of the part of an edge that is in view.
    pub fn along(&self, edge: EdgeId, share: f64) -> f64 {
        let [first, last] = self.spans[edge].unwrap_or([0.0, 1.0]);
        first + share * (last - first)
    }

    /// `name` at the size at which it fits in the vertex, if it can be read at that size.
    pub fn fitted(&self, vertex: VertexId, name: &str) -> Option<Text> {
        let (radius, least) = (self.bodies[vertex].radius, self.viewport.text_size(12.0, 1.0));
        let mut text = Text::new(name, Font::Name, radius.max(1.15 * least), Ink::Plain);
        let fitting = text.size * NAME_WIDTH * radius / text.width();
        // A large name looks better with some air around it.
        text.size = text.size.min(0.91 * fitting).max(least);
        (fitting >= least && radius >= 0.75 * least).then_some(text)
    }
}

/// The radius that would hold the names, and the one that vertices get. From afar they keep the size
/// that holds their names, as long as there is room between them, and then become dots.
fn radii(geometry: &Geometry, content: &Content, viewport: Viewport) -> (f64, f64) {
    let least = viewport.text_size(12.0, 1.0);
    let width = |name: &str| Text::new(name, Font::Name, least, Ink::Plain).width();
    let radii = content.vertices.iter().map(|vertex| 1.02 * width(&vertex.set_name) / NAME_WIDTH);
    let wanted = radii.filter(|&radius| radius <= 1.5 * least).fold(0.95 * least, f64::max);
    // The limit changes in steps, so that dragging one vertex seldom resizes the others.
    let most = (0.33 * geometry.spacing / 6.0).round() * 6.0;
    let radius = if most < wanted { viewport.pixels(5.5) } else { wanted };
    (wanted, radius.min(most).max(RADIUS))
}
