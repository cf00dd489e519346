//! The key to the board's channels.

use kurbo::{Point, Rect};

use super::{Ink, Outline, Shape, Stroke};
use crate::solve::Snapshot;

/// What each channel means, with a sample that spans x from 0 to 30 and y from −9 to 9.
pub(crate) fn entries(
    shown: Option<&Snapshot>,
    faded: Option<&'static str>,
) -> Vec<(&'static str, Vec<Shape>)> {
    let boxed = |half_width: f64, radius| {
        let area = Rect::new(15.0 - half_width, -7.0, 15.0 + half_width, 7.0);
        Outline::Box(area.to_rounded_rect(radius))
    };
    let Some(at) = shown else {
        let vertex =
            |radius| vec![boxed(7.0, radius).painted(Ink::Paper, Stroke::solid(Ink::Plain, 1.5))];
        return vec![("Max wants a high sum", vertex(7.0)), ("Min wants a low one", vertex(1.0))];
    };
    let badge = boxed(13.0, 7.0).painted(Ink::OffsetWash, Stroke::solid(Ink::Offset, 0.8));
    let mut entries = vec![
        ("joint strategy σ", line(Stroke::solid(Ink::Plain, 4.6))),
        ("sharp", line(Stroke::solid(Ink::Sharp, 1.7))),
        ("not sharp", line(Stroke::dashed(Ink::Muted, 1.7))),
        ("offset", vec![badge]),
        ("in the basis", line(Stroke::solid(Ink::Band, 14.0))),
    ];
    if !at.violated().is_empty() {
        entries.push(("violated", line(Stroke::dotted(Ink::Fault, 1.7))));
    }
    entries.extend(faded.map(|meaning| (meaning, line(Stroke::dashed(Ink::Faint, 1.7)))));
    entries
}

/// For a board that shows a solution, and no step.
pub(crate) fn answered() -> Vec<(&'static str, Vec<Shape>)> {
    [entries(None, None), vec![("best move", line(Stroke::solid(Ink::Sharp, 4.6)))]].concat()
}

fn line(stroke: Stroke) -> Vec<Shape> {
    vec![Outline::line([Point::ZERO, Point::new(30.0, 0.0)]).stroked(stroke)]
}
