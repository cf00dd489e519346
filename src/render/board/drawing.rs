//! Turns edges, vertices and placed labels into shapes, from back to front.

use kurbo::Vec2;

use super::appearance::Tag;
use super::canvas::Canvas;
use super::edge_style::LineRole;
use super::lettering::{Lettering, PlacedLabel};
use super::occupancy::Worth;
use crate::game::{EdgeId, Subject, VertexId};
use crate::render::figure::{Figure, Group, Ink, Outline, Shape, Stroke, Text};
use crate::render::spatial::order_by;

/// The width of the band under an edge of the basis.
pub(super) const BAND: f64 = 15.0;
/// A game with no more edges than this has no rest that could hide a step.
const TINY: usize = 8;

/// Draws the whole board. Edges that are `pointed` at are lifted out of a crowd as the step's edges
/// are.
pub(super) fn figure(
    canvas: &Canvas<'_>,
    mut labels: Lettering<'_>,
    pointed: &[Subject],
) -> Figure {
    let content = canvas.content;
    let banded = content.edge_ids().filter(|&edge| content.edges[edge].has_band);
    let mut figure: Figure = banded.map(|edge| band(canvas, edge)).collect();
    figure.extend(content.edge_ids().map(|id| edge(canvas, id)));
    if content.is_crowded {
        let changed = content.changes.iter().rev().map(|change| change.edge);
        let pointed = content.edge_ids().filter(|&edge| {
            !content.edges[edge].is_changed && pointed.contains(&Subject::Edge(edge))
        });
        figure.extend(changed.chain(pointed).map(|edge| lifted_edge(canvas, edge)));
    }
    let names = content.vertex_ids().zip(labels.names);
    figure.extend(names.map(|(id, name)| vertex(canvas, id, name.map(|(text, _)| text))));
    if content.is_crowded {
        // With the labels in the same order at every step, the page has fewer elements to move.
        let rank = |index: usize| match labels.placed[index].wording.subject {
            Subject::Vertex(vertex) => vertex.index() as f64,
            Subject::Edge(edge) => (content.vertices.len() + edge.index()) as f64,
        };
        let order = order_by(labels.placed.len(), &rank);
        labels.placed = order.into_iter().map(|index| labels.placed[index].clone()).collect();
    }
    // Leaders pass under the labels that they cross.
    figure.extend(labels.placed.iter().filter_map(|label| leader(canvas, label)));
    figure.extend(labels.placed.into_iter().map(|placed| label(canvas, placed)));
    figure
}

fn band(canvas: &Canvas<'_>, edge: EdgeId) -> Group {
    let width = if canvas.content.is_crowded { 0.85 * BAND } else { BAND };
    let shapes = vec![wide_line(canvas, edge, Ink::Band, width * canvas.viewport.pen())];
    group(canvas, "band", Subject::Edge(edge), edge_strength(canvas, edge), shapes)
}

fn edge(canvas: &Canvas<'_>, edge: EdgeId) -> Group {
    let content = &canvas.content.edges[edge];
    let is_set_off = content.is_changed && canvas.routes.len() > TINY;
    let stroke = if is_set_off { darkened(content.stroke()) } else { content.stroke() };
    let shapes = canvas.routes[edge].arrow(stroke, canvas.viewport.pen()).into();
    let mut group = group(canvas, "edge", Subject::Edge(edge), edge_strength(canvas, edge), shapes);
    group.classes.extend(&content.states);
    group.data.push(("data-edge", edge.index().to_string()));
    group.data.extend(content.exact_offset.clone().map(|offset| ("data-offset", offset)));
    Group { title: Some(content.title.clone()), ..group }
}

/// The edge once more, wider and over all the others, like a bridge on a map.
fn lifted_edge(canvas: &Canvas<'_>, edge: EdgeId) -> Group {
    let content = &canvas.content.edges[edge];
    let is_one_of_few = content.is_changed && canvas.content.changes.len() <= 6;
    let pen = if is_one_of_few { 1.45 } else { 1.15 } * canvas.viewport.pen();
    let stroke = Stroke { width: content.stroke().width.max(2.4), ..darkened(content.stroke()) };
    let mut shapes = vec![wide_line(canvas, edge, Ink::Paper, (stroke.width + 7.0) * pen)];
    shapes.extend(content.has_band.then(|| wide_line(canvas, edge, Ink::Band, 0.85 * BAND * pen)));
    shapes.extend(canvas.routes[edge].arrow(stroke, pen));
    group(canvas, "lifted", Subject::Edge(edge), None, shapes)
}

fn darkened(stroke: Stroke) -> Stroke {
    if stroke.ink == Ink::Muted { Stroke { ink: Ink::Plain, ..stroke } } else { stroke }
}

fn vertex(canvas: &Canvas<'_>, vertex: VertexId, name: Option<Text>) -> Group {
    let (content, body) = (&canvas.content.vertices[vertex], canvas.bodies[vertex]);
    let recedes = canvas.content.rest_recedes();
    let (ink, width) = match content.problem {
        Some(_) => (Ink::Fault, 1.9),
        None if recedes && content.is_at_change => (Ink::Plain, 4.2),
        None if recedes && content.moved.is_none() => (Ink::Faint, 1.9),
        None => (Ink::Plain, 1.9),
    };
    let stroke =
        if content.has_owner { Stroke::solid(ink, width) } else { Stroke::dashed(ink, width) };
    let mut shapes =
        vec![body.outline().painted(content.fill, stroke.scaled(canvas.viewport.pen()))];
    shapes.extend(name.map(|name| {
        let lift = Vec2::new(0.0, name.size / 30.0);
        name.at(body.centre - lift)
    }));
    let mut data = vec![("data-vertex", content.name.clone())];
    data.extend(content.exact_value.clone().map(|value| ("data-value", value)));
    let (subject, title) = (Some(Subject::Vertex(vertex)), Some(content.title.clone()));
    Group { subject, classes: vec!["vertex"], data, title, ..Group::of(shapes) }
}

/// The line to a label. On an edge it starts with a dot, which says which edge is meant.
fn leader(canvas: &Canvas<'_>, placed: &PlacedLabel) -> Option<Group> {
    let (line, subject) = (placed.leader?, placed.wording.subject);
    let size = canvas.viewport.text_size(12.0, 1.0);
    let is_tag = placed.worth == Worth::Tag || placed.wording.is_tag;
    let (ink, width, dot) = if is_tag { (Ink::Plain, 0.11, 0.3) } else { (Ink::Muted, 0.07, 0.2) };
    let mut shapes =
        vec![Outline::line([line.p0, line.p1]).stroked(Stroke::solid(ink, width * size))];
    if matches!(subject, Subject::Edge(_)) {
        shapes.push(
            Outline::circle(line.p0, dot * size)
                .painted(ink, Stroke::solid(Ink::Paper, 0.08 * size)),
        );
    }
    Some(group(canvas, "leader", subject, leader_strength(canvas, placed), shapes))
}

fn label(canvas: &Canvas<'_>, placed: PlacedLabel) -> Group {
    let subject = placed.wording.subject;
    let (title, problem) = match subject {
        Subject::Vertex(v) => {
            (&canvas.content.vertices[v].title, canvas.content.vertices[v].problem)
        }
        Subject::Edge(e) => (&canvas.content.edges[e].title, canvas.content.edges[e].problem),
    };
    let title = (placed.wording.label.is_rounded() || problem.is_some()).then(|| title.clone());
    Group {
        title,
        ..group(canvas, "label", subject, None, placed.wording.label.shapes(placed.area))
    }
}

/// The class that makes an edge paler, if it is not what one should look at.
pub(super) fn edge_strength(canvas: &Canvas<'_>, edge: EdgeId) -> Option<&'static str> {
    let (all, content) = (canvas.content, &canvas.content.edges[edge]);
    let is_replaced = || all.changes.iter().any(|change| change.replaces == Some(edge));
    // A switch is seen against the rest of the strategy.
    let is_context =
        || content.is_thick && !matches!(all.changes[0].tag, Tag::Enters | Tag::Leaves);
    let is_idle = matches!(content.role, LineRole::Slack | LineRole::Unused) && !content.is_thick;
    match all.changes.is_empty() {
        _ if content.is_changed => None,
        _ if content.is_faded => Some("faded"),
        true => (all.is_crowded && is_idle).then_some("receded"),
        false if all.edges.len() <= TINY || is_replaced() => None,
        false if !all.shows_offsets && !all.is_crowded && content.is_thick => None,
        false if all.is_crowded && !content.is_violated() && !is_context() => Some("far-receded"),
        false => Some("receded"),
    }
}

/// The class that fades a leader with its edge. Words never fade, as they would lose their
/// contrast.
fn leader_strength(canvas: &Canvas<'_>, placed: &PlacedLabel) -> Option<&'static str> {
    let Subject::Edge(edge) = placed.wording.subject else { return None };
    edge_strength(canvas, edge).filter(|&class| class == "faded" && placed.worth == Worth::Ordinary)
}

fn wide_line(canvas: &Canvas<'_>, edge: EdgeId, ink: Ink, width: f64) -> Shape {
    Outline::Path(canvas.routes[edge].path()).stroked(Stroke::solid(ink, width))
}

/// Makes a group of shapes. On a small board, what changes glides into place. On a crowded one that
/// would be a slow flicker.
fn group(
    canvas: &Canvas<'_>,
    kind: &'static str,
    subject: Subject,
    strength: Option<&'static str>,
    shapes: Vec<Shape>,
) -> Group {
    let lively = (!canvas.content.is_crowded).then_some("lively");
    let classes = [Some(kind), strength, lively].into_iter().flatten().collect();
    Group { subject: Some(subject), classes, ..Group::of(shapes) }
}
