//! The timeline of Compare: a named curve for each run, on one scale.
//!
//! Each method has a measure of its own (the objective, the sum of the values, the size of a
//! sweep), and those cannot share an axis. So the curves show what all of them have: how far the
//! values are from the game's, at the vertex where they are farthest.

use kurbo::{Point, Rect, Vec2};

use super::axis::Axis;
use super::figure::{Figure, Font, Group, Ink, Outline, Stroke, Text};
use super::picture_size::PictureSize;
use super::series_style::SeriesStyle;
use super::timeline::MARGIN;
use crate::number::{Fraction, Notation};
use crate::solve::Trace;

const TITLE: &str = "largest error in a value";

#[derive(Debug)]
pub(crate) struct Distances {
    /// Each run's name, and its distance after each step.
    pub(super) curves: Vec<(&'static str, Vec<Fraction>)>,
    /// The same distances, as shares of the largest.
    heights: Vec<Vec<f64>>,
}

impl Distances {
    /// The curves of these runs. A run that has not reached the solution is left out.
    pub fn new(runs: &[(&'static str, &Trace)]) -> Self {
        let curve = |&(name, trace): &(&'static str, &Trace)| {
            let solution = trace.solution.as_ref()?.values();
            let distance = |values: &[Fraction]| {
                values.iter().zip(solution).map(|(x, value)| (x - value).abs()).max()
            };
            Some((name, trace.snapshots().filter_map(|at| distance(&at.values)).collect()))
        };
        let curves: Vec<(_, Vec<_>)> = runs.iter().filter_map(curve).collect();
        let largest = curves.iter().flat_map(|(_, curve)| curve).max().filter(|x| !x.is_zero());
        let height = |distance: &Fraction| largest.map_or(0.0, |top| (distance / top).to_f64());
        let heights = curves.iter().map(|(_, curve)| curve.iter().map(height).collect()).collect();
        Self { curves, heights }
    }

    /// The room that the key takes, on the right of the curves.
    pub fn key_width(&self, picture: PictureSize) -> f64 {
        let numbers = if has_numbers(picture) { 5.6 * picture.smallest_text } else { 0.0 };
        self.names_width(picture) + numbers
    }

    /// Draws the curves, in full up to the step `current` and faintly after it.
    pub fn figure(&self, current: usize, picture: PictureSize, notation: Notation) -> Figure {
        let (size, pen) = (picture.size, picture.pen());
        let last = self.heights.iter().map(|curve| curve.len() - 1).max().unwrap_or(0);
        let pitch = (size.width - self.key_width(picture) - 2.0 * MARGIN) / last.max(1) as f64;
        let is_tall = size.height > 10.0 * picture.smallest_text;
        let margin = if is_tall { 2.2 * picture.smallest_text } else { 9.0 * pen };
        let (top, bottom) = (margin, size.height - margin);
        let at = |k: usize, height: f64| {
            Point::new(MARGIN + pitch * k as f64, bottom + (top - bottom) * height)
        };
        let zero = picture
            .text("0", Font::Words, Ink::Muted)
            .at(at(0, 0.0) - Vec2::new(MARGIN - 0.5 * picture.smallest_text, 0.0));
        let mut figure = vec![Group::of(vec![
            Outline::line([
                Point::new(at(current, 0.0).x, 0.0),
                Point::new(at(current, 0.0).x, size.height),
            ])
            .stroked(Stroke::solid(Ink::Band, 12.0 * pen)),
            Outline::line([at(0, 0.0), at(last, 0.0)]).stroked(Stroke::solid(Ink::Faint, 0.8)),
            zero,
        ])];
        if is_tall {
            figure.push(self.scales([at(0, 1.0), at(last, 0.0)], last, picture, notation));
        }
        let point = |curve: usize, k: usize| at(k, self.heights[curve][k]);
        for (curve, heights) in self.heights.iter().enumerate() {
            let ahead = Outline::line((current..heights.len()).map(|k| point(curve, k)));
            let ahead = vec![ahead.stroked(Stroke::solid(Ink::Faint, 1.4 * pen))];
            figure.push(Group { classes: vec!["ahead"], ..Group::of(ahead) });
        }
        for (curve, style) in (0..self.curves.len()).zip(SeriesStyle::ALL) {
            let now = current.min(self.heights[curve].len() - 1);
            let mut shapes = vec![style.line((0..=now).map(|k| point(curve, k)), 1.4 * pen)];
            // Later curves have smaller markers, so that all are seen where they coincide.
            let marked = (0..=now).filter(|&k| pitch >= 14.0 * pen || k == now);
            shapes.extend(
                marked.map(|k| style.marker(point(curve, k), pen * (1.3 - 0.2 * curve as f64))),
            );
            figure.push(Group { classes: vec!["curve"], ..Group::of(shapes) });
        }
        figure.push(self.key(current, picture, notation));
        figure
    }

    /// The largest distance at the top of the plot, and the steps' numbers under it.
    fn scales(
        &self,
        [first, end]: [Point; 2],
        last: usize,
        picture: PictureSize,
        notation: Notation,
    ) -> Group {
        let (em, muted) =
            (picture.smallest_text, |words| picture.text(words, Font::Words, Ink::Muted));
        let largest = self.curves.iter().flat_map(|(_, curve)| curve).max();
        let top = muted(largest.map(|largest| notation.text(largest)).unwrap_or_default());
        let centre = first + Vec2::new((top.width() / 2.0 - MARGIN + 4.0).max(0.0), -1.2 * em);
        let mut shapes = vec![
            Outline::line([first, Point::new(end.x, first.y)])
                .stroked(Stroke::dotted(Ink::Faint, 1.0)),
            top.at(centre),
        ];
        let plot = Rect::from_points(first, end);
        shapes.extend(Axis::counting(last, plot.width() / (6.0 * em)).across(plot, em));
        shapes
            .push(muted("step".into()).at(Point::new(first.x + 2.2 * em, end.y + 4.0 + 0.8 * em)));
        Group::of(shapes)
    }

    /// Says what is plotted, and has a row for each curve with its distance at this step.
    fn key(&self, current: usize, picture: PictureSize, notation: Notation) -> Group {
        let (size, pen, width) = (picture.size, picture.pen(), self.key_width(picture));
        let pitch = (size.height / (self.curves.len() + 1) as f64).min(1.5 * picture.smallest_text);
        let top = (size.height - pitch * self.curves.len() as f64) / 2.0;
        let left = size.width - width;
        let from = |x: f64, y: f64, text: Text| {
            let half = text.width() / 2.0;
            text.at(Point::new(x + half, y))
        };
        let mut shapes = vec![from(left, top, picture.text(TITLE, Font::Words, Ink::Muted))];
        for (row, ((name, curve), style)) in self.curves.iter().zip(SeriesStyle::ALL).enumerate() {
            let y = top + pitch * (row + 1) as f64;
            shapes.extend(style.sample(Point::new(left, y), pen));
            shapes.push(from(left + 28.0 * pen, y, picture.text(*name, Font::Words, style.ink)));
            if has_numbers(picture) {
                let distance = &curve[current.min(curve.len() - 1)];
                let room = width - self.names_width(picture);
                let spelled = |notation: Notation| {
                    picture.text(notation.text(distance), Font::BoldWords, style.ink)
                };
                let fitting = [notation, Notation::Decimals]
                    .map(spelled)
                    .into_iter()
                    .find(|text| text.width() <= room);
                shapes.extend(fitting.map(|text| from(size.width - room, y, text)));
            }
        }
        Group { classes: vec!["curve-key"], ..Group::of(shapes) }
    }

    fn names_width(&self, picture: PictureSize) -> f64 {
        let width = |words: &str| picture.text(words, Font::Words, Ink::Plain).width();
        let names = self.curves.iter().map(|(name, _)| width(name) + 28.0 * picture.pen());
        names.fold(width(TITLE), f64::max) + 0.6 * picture.smallest_text
    }
}

/// Whether the key shows each run's distance as a number. A narrow chart has no room for that.
fn has_numbers(picture: PictureSize) -> bool {
    picture.size.width >= 36.0 * picture.smallest_text
}
