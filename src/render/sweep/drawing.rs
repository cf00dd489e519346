//! Draws a sweep in screen pixels: the pieces, the breakpoints, and a named curve for each vertex.

use kurbo::{Point, Rect, Size, Vec2};

use super::axes::Axes;
use super::curves::Curves;
use super::marks::{self, ROW, position};
use super::names::name_places;
use crate::analysis::sweep::Piecewise;
use crate::explain::sweep::{new_moves, piece_range};
use crate::game::{Game, Subject, VertexId};
use crate::render::figure::{Figure, Font, Group, Ink, Outline, Shape, Stroke, Text};

/// The room over the plot for its title and two rows of breakpoints, and that under it.
const ABOVE: f64 = 62.0;
const BELOW: f64 = 42.0;

#[derive(Clone, Copy)]
pub(crate) struct SweepChart<'a> {
    pub game: &'a Game,
    pub sweep: &'a Piecewise,
    pub curves: &'a Curves,
    /// Whether the values are multiplied by 1 − λ.
    pub is_scaled: bool,
    /// The piece that is set off from the others.
    pub picked: Option<usize>,
}

impl SweepChart<'_> {
    /// The chart's size at this width. More curves make it taller.
    pub fn size(&self, width: f64) -> Size {
        let share = 0.46 + 0.014 * self.game.listed_vertices().len().min(20) as f64;
        Size::new(width, (ABOVE + share * width + BELOW).round())
    }

    /// Draws the chart at this width. A piece's `pick` is its number.
    pub fn figure(&self, width: f64) -> Figure {
        let (size, vertices) = (self.size(width), self.game.listed_vertices());
        let curves: Vec<_> =
            vertices.iter().map(|v| self.curves.points(v.index(), self.is_scaled)).collect();
        // Plain values grow without bound, so the scale is set by those up to a little past the
        // last breakpoint, and the curves then leave the plot.
        let last = self.sweep.breakpoints.last().map_or(0.0, position);
        let until = if self.is_scaled { 1.0 } else { (last + 0.02).clamp(0.8, 0.87) };
        let heights = curves.iter().flatten().filter(|point| point.0 <= until).map(|point| point.1);
        let means = self.is_scaled.then(|| self.sweep.means(self.game)).flatten();
        let means = means.iter().flat_map(|means| vertices.iter().map(|&v| means[v].clone()));
        let means = marks::mean_texts(means.collect());
        let margin = means.iter().map(|(_, text)| text.width()).fold(0.0, f64::max) + 10.0;
        let axes = Axes::new(heights, Rect::new(4.0, ABOVE, width - margin, size.height - BELOW));

        let mut figure: Figure =
            (0..self.sweep.pieces.len()).map(|k| self.piece(k, &axes)).collect();
        figure.push(self.frame(&axes, size, !means.is_empty()));
        figure.extend(marks::breakpoints(self.sweep, self.picked, &axes, width));
        figure.push(marks::means(means, &axes));
        let mut all_dots = Vec::new();
        for (&vertex, points) in vertices.iter().zip(&curves) {
            let dots = self.dots(vertex, points, &axes);
            figure.push(self.curve(vertex, points, &dots, &axes));
            all_dots.extend(dots);
        }
        figure.extend(self.names(&vertices, &curves, &all_dots, &axes));
        figure
    }

    fn frame(&self, axes: &Axes, size: Size, has_means: bool) -> Group {
        let title = match (self.is_scaled, has_means) {
            (false, _) => "value",
            (true, false) => "(1 − λ) × value",
            (true, true) => "(1 − λ) × value, which ends at the mean payoff",
        };
        let title = Text::new(title, Font::Math, 14.0, Ink::Plain);
        let foot = Point::new(axes.plot.center().x, size.height - 10.0);
        let mut shapes = axes.shapes();
        shapes.push(title.clone().at(Point::new(2.0 + title.width() / 2.0, 11.0)));
        shapes.push(Text::new("discount λ", Font::Math, 14.0, Ink::Plain).at(foot));
        Group::of(shapes)
    }

    fn piece(&self, number: usize, axes: &Axes) -> Group {
        let [x0, x1] = self.sweep.ends(number).map(|end| axes.across(position(&end)));
        let is_picked = self.picked == Some(number);
        let band = Outline::Box(Rect { x0, x1, ..axes.plot }.to_rounded_rect(0.0));
        Group {
            pick: Some(number),
            classes: ["piece"].into_iter().chain(is_picked.then_some("picked")).collect(),
            title: Some(piece_range(self.sweep, number)),
            ..Group::of(vec![band.filled(if is_picked { Ink::Glass } else { Ink::Paper })])
        }
    }

    /// The points of a vertex's curve at which its best move changes.
    fn dots(&self, vertex: VertexId, points: &[(f64, f64)], axes: &Axes) -> Vec<Point> {
        let changes = self.sweep.breakpoints.iter().enumerate().filter(|&(number, _)| {
            new_moves(self.sweep, number).iter().any(|&edge| self.game.source(edge) == vertex)
        });
        let dots = changes.filter_map(|(_, breakpoint)| {
            let nearest = points.partition_point(|point| point.0 < position(breakpoint) - 1e-6);
            points.get(nearest).map(|&point| axes.place(point))
        });
        dots.filter(|&dot| axes.plot.inflate(0.1, 0.1).contains(dot)).collect()
    }

    fn curve(&self, vertex: VertexId, points: &[(f64, f64)], dots: &[Point], axes: &Axes) -> Group {
        let stroke = stroke(vertex);
        let lines =
            axes.stretches(points).into_iter().map(|part| Outline::line(part).stroked(stroke));
        let dots = dots.iter().map(|&dot| Outline::circle(dot, 3.4).filled(stroke.ink));
        self.about(vertex, "value-curve", lines.chain(dots).collect())
    }

    /// The names of the curves. Each stands on its curve, and covers no dot.
    fn names(
        &self,
        vertices: &[VertexId],
        curves: &[Vec<(f64, f64)>],
        dots: &[Point],
        axes: &Axes,
    ) -> Vec<Group> {
        let names: Vec<_> = vertices.iter().map(|&vertex| self.name(vertex)).collect();
        let sized = |(curve, name): (&Vec<_>, &Text)| {
            let points = curve.iter().map(|&point| axes.place(point)).collect();
            (points, Size::new(name.width() + 6.0, ROW))
        };
        let curves: Vec<_> = curves.iter().zip(&names).map(sized).collect();
        let taken = dots.iter().map(|&dot| Rect::from_center_size(dot, (8.0, 8.0))).collect();
        let placed =
            vertices.iter().copied().zip(names).zip(name_places(&curves, axes.plot, taken));
        let label = |((vertex, name), area): ((VertexId, Text), Option<Rect>)| {
            let (area, edge) = (area?, Stroke::solid(name.ink, 0.6));
            let back = Outline::Box(area.to_rounded_rect(5.0)).painted(Ink::Paper, edge);
            let words = name.at(area.center() - Vec2::new(0.0, 1.0));
            Some(self.about(vertex, "curve-name", vec![back, words]))
        };
        placed.filter_map(label).collect()
    }

    fn name(&self, vertex: VertexId) -> Text {
        let name = self.game.name(vertex);
        let cut = if name.chars().nth(9).is_some() { "…" } else { "" };
        let name: String = name.chars().take(9).chain(cut.chars()).collect();
        Text::new(name, Font::Name, 14.0, stroke(vertex).ink)
    }

    fn about(&self, vertex: VertexId, class: &'static str, shapes: Vec<Shape>) -> Group {
        Group {
            subject: Some(Subject::Vertex(vertex)),
            classes: vec![class],
            title: Some(self.game.name(vertex).into()),
            ..Group::of(shapes)
        }
    }
}

/// The stroke of a vertex's curve. Neighbours in the file differ in colour, and curves of one
/// colour differ in their dashes.
fn stroke(vertex: VertexId) -> Stroke {
    let ink = [Ink::Sharp, Ink::Offset, Ink::Plain, Ink::Fault, Ink::Muted][vertex.index() % 5];
    [Stroke::solid, Stroke::dashed][vertex.index() % 2](ink, 1.8)
}
