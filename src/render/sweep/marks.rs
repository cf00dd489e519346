//! The exact numbers around a sweep's plot: the breakpoints over it, and the means on its right.

use kurbo::{Point, Rect};

use super::axes::{Axes, SMALL};
use crate::analysis::sweep::Piecewise;
use crate::explain::sweep::breakpoint_name;
use crate::number::{Algebraic, Fraction, Notation};
use crate::render::figure::{Font, Group, Ink, Outline, Stroke, Text};

/// The height of a line of words.
pub(super) const ROW: f64 = 16.0;

pub(super) fn position(number: &Algebraic) -> f64 {
    number.middle().to_f64()
}

/// Draws a line for each breakpoint, and its name where there is room. The ends of the picked
/// piece are named first.
pub(super) fn breakpoints(
    sweep: &Piecewise,
    picked: Option<usize>,
    axes: &Axes,
    width: f64,
) -> Vec<Group> {
    let count = sweep.breakpoints.len();
    let mut order: Vec<_> = (0..count).collect();
    order.sort_by_key(|&k| picked.is_none_or(|piece| piece != k && piece != k + 1));
    // The more names there are, the shorter each must be.
    let widest = (width / count as f64).clamp(60.0, 120.0);
    let mut taken = Vec::new();
    let mark = |number: usize| {
        let (name, x) =
            (breakpoint_name(sweep, number), axes.across(position(&sweep.breakpoints[number])));
        let texts = [name.full(), name.short(), name.brief()].map(number_text);
        let mut fitting = texts.into_iter().filter(|text| text.width() < widest);
        let named = fitting.find_map(|text| {
            let area = claim_room(&mut taken, Point::new(x, axes.plot.y0), text.width(), width)?;
            Some((text, area))
        });
        let top = named.as_ref().map_or(axes.plot.y0, |(_, area)| area.y1);
        let line = Outline::line([Point::new(x, top), Point::new(x, axes.plot.y1)]);
        let mut shapes = vec![line.stroked(Stroke::dotted(Ink::Muted, 1.0))];
        shapes.extend(named.map(|(text, area)| text.at(area.center())));
        Group { classes: vec!["breakpoint"], title: Some(name.full()), ..Group::of(shapes) }
    };
    order.into_iter().map(mark).collect()
}

/// Takes room in one of two rows over `foot`, with the way down to it, if that is still free.
fn claim_room(taken: &mut Vec<Rect>, foot: Point, length: f64, width: f64) -> Option<Rect> {
    let half = length / 2.0 + 3.0;
    let middle = foot.x.min(width - half).max(half);
    let mut rooms = [4.0, 4.0 + ROW].into_iter().map(|up| {
        let area = Rect::new(middle - half, foot.y - up - ROW, middle + half, foot.y - up);
        [area, Rect::new(foot.x - 1.0, area.y1, foot.x + 1.0, foot.y)]
    });
    let is_free = |part: &Rect| taken.iter().all(|other| other.intersect(*part).area() == 0.0);
    let room = rooms.find(|room| room.iter().all(is_free))?;
    taken.extend(room);
    Some(room[0])
}

/// Each distinct mean as a text, from the lowest up.
pub(super) fn mean_texts(mut means: Vec<Fraction>) -> Vec<(f64, Text)> {
    means.sort();
    means.dedup();
    means.iter().map(|mean| (mean.to_f64(), number_text(Notation::Fractions.text(mean)))).collect()
}

/// Writes the means beside the ends of the scaled curves. A mean that would cover another moves
/// up, or is left out.
pub(super) fn means(texts: Vec<(f64, Text)>, axes: &Axes) -> Group {
    let (mut shapes, mut last) = (Vec::new(), f64::MAX);
    for (mean, text) in texts {
        let end = axes.place((1.0, mean));
        let y = end.y.min(last - ROW);
        if end.y - y <= ROW && y > axes.plot.y0 - ROW / 2.0 {
            let middle = Point::new(end.x + 6.0 + text.width() / 2.0, y);
            shapes.push(text.at(middle));
            last = y;
        }
    }
    Group { classes: vec!["means"], title: Some("The mean payoffs".into()), ..Group::of(shapes) }
}

fn number_text(text: String) -> Text {
    Text::new(text, Font::Math, SMALL + 1.5, Ink::Plain)
}
