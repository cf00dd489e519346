//! A game's shape in a few dozen pixels, by which it is known again in a list.

use kurbo::{Point, Rect, Size, Vec2};

use super::figure::{Ink, Outline, Shape, Stroke};
use crate::game::{Draft, Owner};

/// A game's edges and vertices, with no words, fitted to this size. Without positions the thumbnail
/// is empty.
pub(crate) fn thumbnail(draft: &Draft, positions: &[Point], size: Size) -> Vec<Shape> {
    let bounds = positions.iter().map(|&at| Rect::from_points(at, at)).reduce(|a, b| a.union(b));
    let Some(bounds) = bounds else { return Vec::new() };
    let radius = (9.0 / (positions.len() as f64).sqrt()).clamp(1.0, 4.0);
    let room = size - Size::new(4.0, 4.0) * (radius + 0.5);
    let scale = (room.width / bounds.width().max(1.0)).min(room.height / bounds.height().max(1.0));
    let place = |at: Point| size.to_rect().center() + (at - bounds.center()) * scale;
    let edges = draft.edges.iter().map(|edge| {
        let [from, to] = [edge.source, edge.target].map(|vertex| place(positions[vertex]));
        let line = match edge.source == edge.target {
            true => Outline::circle(from - Vec2::new(0.0, 1.2 * radius), 0.8 * radius),
            false => Outline::line([from, to]),
        };
        line.stroked(Stroke::solid(Ink::Muted, radius / 5.0))
    });
    let vertices = draft.vertices.iter().zip(positions).map(|(vertex, &at)| {
        let (at, reach) = (place(at), 0.9 * radius);
        let outline = match vertex.owner {
            Some(Owner::Min) => Outline::Box(
                Rect::from_center_size(at, (2.0 * reach, 2.0 * reach)).to_rounded_rect(0.0),
            ),
            Some(Owner::Chance) => Outline::diamond(at, radius),
            _ => Outline::circle(at, radius),
        };
        outline.painted(Ink::Paper, Stroke::solid(Ink::Plain, radius / 4.0))
    });
    edges.chain(vertices).collect()
}
