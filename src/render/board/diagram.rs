//! A printed board as a graph, for a writer that has nodes and edges of its own.

use kurbo::{CubicBez, Line, ParamCurve, Point, Rect};

use super::body::BodyShape;
use super::canvas::Canvas;
use super::drawing::edge_strength;
use super::edge_style::LineRole;
use super::lettering::{Lettering, PlacedLabel};
use super::route::Bend;
use crate::game::{Subject, VertexId};
use crate::render::figure::{Ink, Stroke, Text};
use crate::render::label::Label;

#[derive(Clone, Debug, Default)]
pub(crate) struct Diagram {
    pub(in crate::render) vertices: Vec<DiagramVertex>,
    pub(in crate::render) edges: Vec<DiagramEdge>,
    pub(in crate::render) labels: Vec<DiagramLabel>,
}

#[derive(Clone, Debug)]
pub(in crate::render) struct DiagramVertex {
    pub name: String,
    /// The text that stands in the vertex, if any fits.
    pub text: Option<Text>,
    pub shape: BodyShape,
    pub centre: Point,
    pub radius: f64,
    pub fill: Ink,
}

#[derive(Clone, Debug)]
pub(in crate::render) struct DiagramEdge {
    pub ends: [VertexId; 2],
    /// How far the edge's middle is to the right of the straight line. A loop has no such distance.
    pub bow: Option<f64>,
    pub curve: CubicBez,
    pub role: LineRole,
    /// The stroke of the role's thin line, and the width of a thick one if the edge is thick.
    pub stroke: Stroke,
    pub thick: Option<f64>,
    /// The width of the band under an edge of the basis.
    pub band: Option<f64>,
    /// The class that makes the edge paler, if one does.
    pub strength: Option<&'static str>,
}

#[derive(Clone, Debug)]
pub(in crate::render) struct DiagramLabel {
    /// The vertex or edge that the label is about. A caption has none.
    pub subject: Option<Subject>,
    /// What kind of label this is, in a word or two that can name a style.
    pub kind: &'static str,
    pub label: Label,
    pub area: Rect,
    pub leader: Option<Line>,
}

impl Diagram {
    pub(super) fn new(canvas: &Canvas<'_>, bends: &[Bend], labels: &Lettering<'_>) -> Self {
        let (content, pen) = (canvas.content, canvas.viewport.pen());
        let vertices = content.vertex_ids().map(|id| DiagramVertex {
            name: content.vertices[id].name.clone(),
            text: labels.names[id].as_ref().map(|(text, _)| text.clone()),
            shape: canvas.bodies[id].shape,
            centre: canvas.bodies[id].centre,
            radius: canvas.bodies[id].radius,
            fill: content.vertices[id].fill,
        });
        let edges = content.edge_ids().map(|id| {
            let edge = &content.edges[id];
            DiagramEdge {
                ends: edge.ends,
                bow: if let Bend::Bow(bow) = bends[id] { Some(bow) } else { None },
                curve: canvas.routes[id].curve,
                role: edge.role,
                stroke: edge.role.stroke(false).scaled(pen),
                thick: edge.is_thick.then(|| pen * edge.stroke().width),
                band: edge.has_band.then_some(pen * super::drawing::BAND),
                strength: edge_strength(canvas, id),
            }
        });
        let labels =
            labels.placed.iter().map(|PlacedLabel { wording, area, leader, .. }| DiagramLabel {
                subject: Some(wording.subject),
                kind: wording.kind,
                label: wording.label.clone(),
                area: *area,
                leader: *leader,
            });
        Self { vertices: vertices.collect(), edges: edges.collect(), labels: labels.collect() }
    }
}

impl DiagramEdge {
    /// The share of the way along the edge at which it is nearest to a point, in twentieths.
    pub fn nearest_share(&self, point: Point) -> f64 {
        let distance = |share: &f64| self.curve.eval(*share).distance(point);
        let shares = (1..20).map(|step| f64::from(step) / 20.0);
        shares.min_by(|a, b| distance(a).total_cmp(&distance(b))).unwrap_or(0.5)
    }
}
