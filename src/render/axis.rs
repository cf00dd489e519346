//! An axis with round ticks, which every chart uses.

use kurbo::{Point, Rect, Vec2};

use super::figure::{Font, Ink, Outline, Shape, Stroke, Text};

#[derive(Clone, Debug)]
pub(super) struct Axis {
    /// The numbers at the axis's two ends.
    ends: [f64; 2],
    ticks: Vec<f64>,
    is_logarithmic: bool,
}

impl Axis {
    /// An axis that holds both numbers and ends at ticks. The ticks are 1, 2 or 5 times a power of
    /// ten apart, and about `most` such steps cover the range.
    pub fn linear(low: f64, high: f64, most: f64) -> Self {
        let (low, high) = if high - low > 1e-300 { (low, high) } else { (low - 1.0, low + 1.0) };
        let step = round_step((high - low) / most);
        let steps = (low / step + 1e-9).floor() as i32..=(high / step - 1e-9).ceil() as i32;
        Self::through(steps.map(|k| f64::from(k) * step).collect(), false)
    }

    /// An axis that holds both numbers, with a tick at each power of ten from 10⁻³ to 10⁹.
    pub fn logarithmic(low: f64, high: f64) -> Self {
        let power = |x: f64| x.clamp(1e-3, 1e9).log10();
        let first = power(low.min(high)).floor() as i32;
        let last = (power(high).ceil() as i32).max(first + 1);
        Self::through((first..=last).map(|k| 10f64.powi(k)).collect(), true)
    }

    /// An axis from 0 to exactly `last`, with ticks at whole numbers and at most `most` steps.
    pub fn counting(last: usize, most: f64) -> Self {
        let end = last.max(1) as f64;
        let step = round_step((end / most.max(1.0)).max(1.0)) as usize;
        let ticks = (0..=last).step_by(step.max(1)).map(|tick| tick as f64).collect();
        Self { ends: [0.0, end], ticks, is_logarithmic: false }
    }

    fn through(ticks: Vec<f64>, is_logarithmic: bool) -> Self {
        let ends = [ticks.first().copied().unwrap_or(0.0), ticks.last().copied().unwrap_or(1.0)];
        Self { ends, ticks, is_logarithmic }
    }

    /// How far along the axis a number is: 0 at its start and 1 at its end, and beyond if outside.
    pub fn share(&self, number: f64) -> f64 {
        let scale = |x: f64| if self.is_logarithmic { x.max(1e-9).log10() } else { x };
        let [low, high] = self.ends.map(scale);
        (scale(number) - low) / (high - low)
    }

    /// The room that [`Axis::upright`] takes on the left of a plot.
    pub fn label_room(&self, size: f64) -> f64 {
        self.ticks.iter().map(|&tick| label(tick, size).width()).fold(0.0, f64::max) + 8.0
    }

    /// The axis going up a plot: a line across the plot for each tick, with its number on the left.
    pub fn upright(&self, plot: Rect, size: f64) -> Vec<Shape> {
        let shapes = |&tick: &f64| {
            let at = Point::new(plot.x0, plot.y1 - self.share(tick) * plot.height());
            let stroke = Stroke::solid(Ink::Faint, if tick == 0.0 { 1.2 } else { 0.6 });
            let number = label(tick, size);
            let centre = at - Vec2::new(6.0 + number.width() / 2.0, 0.0);
            [Outline::line([at, Point::new(plot.x1, at.y)]).stroked(stroke), number.at(centre)]
        };
        self.ticks.iter().flat_map(shapes).collect()
    }

    /// The axis going along the foot of a plot: a short mark for each tick, with its number below.
    pub fn across(&self, plot: Rect, size: f64) -> Vec<Shape> {
        let shapes = |&tick: &f64| {
            let at = Point::new(plot.x0 + self.share(tick) * plot.width(), plot.y1);
            let mark = Outline::line([at, at + Vec2::new(0.0, 4.0)]);
            let number = label(tick, size).at(at + Vec2::new(0.0, 4.0 + 0.8 * size));
            [mark.stroked(Stroke::solid(Ink::Muted, 0.8)), number]
        };
        self.ticks.iter().flat_map(shapes).collect()
    }
}

/// The least number that is 1, 2 or 5 times a power of ten, and at least `least`.
fn round_step(least: f64) -> f64 {
    let power = 10f64.powf(least.log10().floor());
    [1.0, 2.0, 5.0].into_iter().find(|k| k * power >= least * (1.0 - 1e-9)).unwrap_or(10.0) * power
}

fn label(tick: f64, size: f64) -> Text {
    Text::new(three_digits(tick), Font::Words, size, Ink::Muted)
}

/// A number rounded to three digits, or to a whole number if it has more before its point.
pub(super) fn three_digits(number: f64) -> String {
    let rounded: f64 = format!("{number:.2e}").parse().unwrap_or(number);
    let text = match rounded.abs() {
        0.0 => "0".into(),
        100.0..1e5 => format!("{number:.0}"),
        1e-3..100.0 => rounded.to_string(),
        _ => format!("{rounded:e}"),
    };
    text.replace('-', "−")
}

#[cfg(test)]
mod tests {
    use super::*;

    fn ticks(axis: &Axis) -> String {
        axis.ticks.iter().map(|&tick| three_digits(tick)).collect::<Vec<_>>().join(" ")
    }

    #[test]
    fn ticks_are_round_and_hold_the_range() {
        assert_eq!(ticks(&Axis::linear(0.0, 1.0, 5.0)), "0 0.2 0.4 0.6 0.8 1");
        assert_eq!(ticks(&Axis::linear(-130.0, 1010.0, 3.0)), "−500 0 500 1000 1500");
        assert_eq!(ticks(&Axis::linear(0.0, 0.0, 2.0)), "−1 0 1");
        assert_eq!(ticks(&Axis::linear(0.0, 3e-7, 3.0)), "0 1e−7 2e−7 3e−7");
        assert_eq!(ticks(&Axis::logarithmic(0.03, 12.0)), "0.01 0.1 1 10 100");
    }

    #[test]
    fn an_axis_of_steps_has_whole_ticks_and_ends_at_the_last_step() {
        assert_eq!(ticks(&Axis::counting(2, 9.0)), "0 1 2");
        let long = Axis::counting(37, 5.0);
        assert_eq!((&*ticks(&long), long.share(37.0)), ("0 10 20 30", 1.0));
    }
}
