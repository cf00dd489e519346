//! The objective over the steps, as a chart in screen pixels.

use kurbo::{Point, Vec2};

use super::figure::{Figure, Font, Group, Ink, Outline, Shape, Stroke, Text};
use super::picture_size::PictureSize;
use crate::number::Notation;
use crate::solve::{Kind, Trace};

/// The space before the first step and after the last.
pub(super) const MARGIN: f64 = 32.0;

/// Plots each step's kind and objective, with the steps up to `current` drawn as done. Those to come
/// are in a group of the class `ahead`.
pub(crate) fn figure(
    trace: &Trace,
    current: usize,
    picture: PictureSize,
    notation: Notation,
) -> Figure {
    let (size, em, pen) = (picture.size, picture.smallest_text, picture.pen());
    let steps: Vec<_> = trace.outline().collect();
    let symbol = trace.options.definition().steps.measure_symbol;
    let pitch = (size.width - 2.0 * MARGIN) / steps.len().saturating_sub(1).max(1) as f64;
    let (top, bottom) = (2.0 * em, size.height - 2.0 * em);
    let point = |k: usize| {
        Point::new(MARGIN + pitch * k as f64, bottom + (top - bottom) * trace.heights[k])
    };
    let mut ahead = vec![
        Outline::line((current..steps.len()).map(point))
            .stroked(Stroke::solid(Ink::Faint, 2.0 * pen)),
    ];
    let mut done = vec![
        Outline::circle(point(current), 10.0 * pen).filled(Ink::Band),
        Outline::line((0..=current).map(point)).stroked(Stroke::solid(Ink::Sharp, 3.0 * pen)),
    ];
    let marked = (0..steps.len()).filter(|&k| pitch >= 13.0 * pen || k == current);
    let markers = marked.map(|k| (k, marker(steps[k].0, point(k), pen, k <= current)));

    let styled = |k: usize, words: String| match k == current {
        true => picture.text(words, Font::BoldWords, Ink::Plain),
        false => picture.text(words, Font::Words, Ink::Muted),
    };
    let number = |k: usize, is_first: bool| {
        let symbol = if is_first { symbol } else { "" };
        let spelled = |notation: Notation| {
            styled(k, format!("{symbol}{}", notation.text(steps[k].1)).replace("= ≈", "≈ "))
        };
        let fitting = Some(spelled(notation)).filter(|text| text.width() < 0.85 * size.width);
        (
            fitting.unwrap_or_else(|| spelled(Notation::Fractions)),
            point(k) - Vec2::new(0.0, 1.35 * em),
        )
    };
    let kind = |k: usize, _| {
        (styled(k, steps[k].0.name().into()), Point::new(point(k).x, size.height - 0.7 * em))
    };
    let numbers = row(steps.len(), current, size.width, &number);
    for (k, shape) in markers.chain(numbers).chain(row(steps.len(), current, size.width, &kind)) {
        if k <= current { done.push(shape) } else { ahead.push(shape) }
    }
    vec![Group { classes: vec!["ahead"], ..Group::of(ahead) }, Group::of(done)]
}

/// The labels of all steps if they fit side by side, and else only the current one's. `label` is
/// told whether it makes the first in the row.
fn row(
    count: usize,
    current: usize,
    width: f64,
    label: &dyn Fn(usize, bool) -> (Text, Point),
) -> Vec<(usize, Shape)> {
    let kept_inside = |k: usize, is_first: bool| {
        let (text, at) = label(k, is_first);
        let half = (text.width() * 0.55).min(width / 2.0);
        (text, Point::new(at.x.clamp(half, width - half), at.y), half)
    };
    let (mut shapes, mut taken) = (Vec::new(), f64::MIN);
    for k in 0..count {
        let (text, at, half) = kept_inside(k, k == 0);
        if at.x - half < taken {
            let (text, at, _) = kept_inside(current, true);
            return vec![(current, text.at(at))];
        }
        taken = at.x + half + 4.0;
        shapes.push((k, text.at(at)));
    }
    shapes
}

/// A disc where the basis changes, a diamond where the strategy does, a triangle for a repair.
fn marker(kind: Kind, at: Point, pen: f64, done: bool) -> Shape {
    let polygon = |corners: &[(f64, f64)]| {
        Outline::polygon(corners.iter().map(|&c| at + Vec2::from(c) * pen))
    };
    let outline = match kind {
        Kind::Start | Kind::Pivot | Kind::Lp | Kind::Evaluate | Kind::Sweep => {
            Outline::circle(at, 4.8 * pen)
        }
        Kind::Repair => polygon(&[(0.0, -6.0), (5.5, 4.0), (-5.5, 4.0)]),
        Kind::Switch | Kind::StaleSwitch | Kind::Improve => {
            polygon(&[(0.0, -6.5), (6.5, 0.0), (0.0, 6.5), (-6.5, 0.0)])
        }
    };
    match done {
        true => outline.painted(Ink::Sharp, Stroke::solid(Ink::Sharp, 1.5)),
        false => outline.painted(Ink::Paper, Stroke::solid(Ink::Muted, 1.5)),
    }
}
