//! Charts in screen pixels: an experiment's means, and the curve of a long run.

use kurbo::{Point, Rect, Size};

use super::axis::{Axis, three_digits};
use super::figure::{Figure, Font, Group, Ink, Outline, Shape, Stroke, Text};
use super::picture_size::PictureSize;
use super::series_style::SeriesStyle;
use crate::experiment::{Chart, Growth, Plan, Point as Mean, Series};
use crate::explain::wrap::wrapped;

/// The widest fonts that readers have are this much wider than `Text::width` expects.
const WIDE_FONT: f64 = 1.2;
/// The size of the smallest words.
const SMALL: f64 = 11.5;

/// The means over the sizes, with their confidence intervals. A point's `pick` is its place among
/// all the series' points.
pub(crate) fn means(chart: Chart, series: &[Series], plan: &Plan, size: Size) -> Figure {
    let points = || series.iter().flat_map(|series| &series.points);
    let highest = points()
        .map(|p| p.interval.map_or(p.mean, |[_, high]| high.min(2.0 * p.mean + 1.0)))
        .fold(0.0, f64::max);
    let y = match chart {
        Chart::Time => {
            Axis::logarithmic(points().map(|p| p.mean).fold(f64::MAX, f64::min), highest)
        }
        Chart::NonLocal => from_zero(100.0),
        _ => from_zero(highest),
    };
    let x = from_zero(plan.sizes.iter().copied().max().unwrap_or(1) as f64);
    let about = |name: &str, point: &Mean| {
        let (size, mean, games) = (point.size, three_digits(point.mean), point.games);
        format!("{name}, {size} vertices: {mean} over {games} games. Open the smallest.")
    };
    plotted([chart.title(), "vertices"], [x, y], series, size, &about)
}

/// The steps on a hard family over its sizes, on a scale that makes exponential growth a straight
/// line. Points are picked as in [`means`].
pub(crate) fn growth(growth: &Growth, size: Size) -> Figure {
    let series = growth.series();
    let highest = series.iter().flat_map(|s| &s.points).map(|p| p.mean).fold(1.0, f64::max);
    let axes = [from_zero(growth.plan.largest.max(3) as f64), Axis::logarithmic(1.0, highest)];
    let about = |name: &str, point: &Mean| {
        format!("{name}, size {}: {}. Open the game.", point.size, point.mean)
    };
    plotted([growth.plan.family.title(), "size"], axes, &series, size, &about)
}

/// Draws the series on these axes. `about` gives a point's tooltip, from the name of its series.
fn plotted(
    [heading, along]: [&str; 2],
    [x, y]: [Axis; 2],
    series: &[Series],
    size: Size,
    about: &dyn Fn(&str, &Mean) -> String,
) -> Figure {
    let mut shapes = Vec::new();
    let below_title = title(heading, size.width, &mut shapes);
    let top = legend(series, size.width, below_title, &mut shapes);
    let plot = Rect::new(50.0, top + 16.0, size.width - 20.0, size.height - 40.0);
    let place = |size: f64, value: f64| {
        let [across, up] = [x.share(size), y.share(value)].map(|share| share.clamp(0.0, 1.0));
        Point::new(plot.x0 + across * plot.width(), plot.y1 - up * plot.height())
    };
    let small = |text: String| Text::new(text, Font::Words, SMALL, Ink::Muted);
    shapes.extend(y.upright(plot, SMALL));
    shapes.extend(x.across(plot, SMALL));
    shapes.push(small(along.into()).at(Point::new(plot.center().x, plot.y1 + 29.0)));

    let (mut figure, mut markers) = (vec![Group::of(shapes)], Vec::new());
    for (Series { name, points }, style) in series.iter().zip(SeriesStyle::ALL) {
        let mut lines = vec![style.line(points.iter().map(|p| place(p.size as f64, p.mean)), 1.0)];
        for point in points {
            let bar = point
                .interval
                .map(|ends| Outline::line(ends.map(|end| place(point.size as f64, end))));
            lines.extend(bar.map(|bar| bar.stroked(Stroke::solid(style.ink, 1.0))));
            markers.push(Group {
                pick: Some(markers.len()),
                classes: vec!["point"],
                title: Some(about(name, point)),
                ..Group::of(vec![style.marker(place(point.size as f64, point.mean), 1.0)])
            });
        }
        figure.push(Group::of(lines));
    }
    figure.extend(markers);
    figure
}

/// A curve through the samples of a run's measure, in their order.
pub(crate) fn curve(title: &str, samples: &[f64], picture: PictureSize) -> Figure {
    let (size, em) = (picture.size, picture.smallest_text);
    let (Some(first), Some(last)) = (samples.first(), samples.last()) else { return Vec::new() };
    let (low, high) =
        samples.iter().fold((*first, *first), |(low, high), &x| (low.min(x), high.max(x)));
    let plot = Rect::new(10.0, 2.0 * em, size.width - 10.0, size.height - 8.0);
    let point = |(k, sample): (usize, &f64)| {
        let up = if high > low { (sample - low) / (high - low) } else { 0.0 };
        Point::new(
            plot.x0 + plot.width() * k as f64 / (samples.len().max(2) - 1) as f64,
            plot.y1 - up * plot.height(),
        )
    };
    let words = |words: String| picture.text(words, Font::Words, Ink::Muted);
    let caption =
        words(format!("{title}, from ≈{} to ≈{}", three_digits(*first), three_digits(*last)));
    let caption = if caption.width() <= size.width { caption } else { words(title.into()) };
    vec![Group::of(vec![
        Outline::line(samples.iter().enumerate().map(point))
            .stroked(Stroke::solid(Ink::Sharp, 2.0)),
        caption.at(Point::new(plot.center().x, em)),
    ])]
}

/// An axis from 0 that holds `highest`, and at least 1.
fn from_zero(highest: f64) -> Axis {
    Axis::linear(0.0, highest.max(1.0), 5.0)
}

/// Draws a title in as many lines as it needs, and returns the middle of the last. It is centred,
/// so that a font that is wider than expected takes room on both sides.
fn title(title: &str, width: f64, shapes: &mut Vec<Shape>) -> f64 {
    let bold = |words: &str| Text::new(words, Font::BoldWords, 14.0, Ink::Plain);
    let lines = wrapped(title.split(' '), |line| bold(line).width() * WIDE_FONT <= width);
    let middle = |number: usize| 14.0 + 18.0 * number as f64;
    let line = |(k, line): (usize, &String)| bold(line).at(Point::new(width / 2.0, middle(k)));
    shapes.extend(lines.iter().enumerate().map(line));
    middle(lines.len() - 1)
}

/// Draws the key under the line at `above`, in as many centred rows as it needs, and returns the
/// middle of the last.
fn legend(series: &[Series], width: f64, above: f64, shapes: &mut Vec<Shape>) -> f64 {
    let name = |series: &Series| Text::new(series.name, Font::Words, SMALL, Ink::Plain);
    let length = |series: &Series| name(series).width() * 1.06 + 40.0;
    let (mut rest, mut styles, mut y) = (series, SeriesStyle::ALL.into_iter(), above + 4.0);
    while !rest.is_empty() {
        let total = |count: usize| rest[..count].iter().map(length).sum::<f64>();
        let count = (2..=rest.len()).take_while(|&count| total(count) <= width).last().unwrap_or(1);
        let mut x = (width - total(count)) / 2.0 + 6.0;
        y += 17.0;
        for (series, style) in rest[..count].iter().zip(&mut styles) {
            shapes.extend(style.sample(Point::new(x, y), 1.0));
            shapes.push(name(series).at(Point::new(x + length(series) / 2.0 + 8.0, y)));
            x += length(series);
        }
        rest = &rest[count..];
    }
    y
}
