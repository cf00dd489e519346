//! Measurements as they come in, and their means with confidence intervals.

use std::collections::BTreeMap;

use super::chart::Quantity;
use super::{Case, Chart, Family, Measurement};

/// The measurements of one plan. The order in which they are added does not matter.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Results {
    by_size: BTreeMap<usize, BTreeMap<usize, Measurement>>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Series {
    pub name: &'static str,
    /// One point for each size, from the smallest up.
    pub points: Vec<Point>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Point {
    pub size: usize,
    pub games: usize,
    pub mean: f64,
    /// The 95% confidence interval of the mean. One game gives none, unless this is a share.
    pub interval: Option<[f64; 2]>,
    /// The game with the fewest edges; for a share, among those that count toward it, if any do.
    pub smallest: Case,
}

impl Results {
    pub const CSV_HEADER: &str = "successors,chart,series,vertices,games,mean,low,high\n";

    pub fn add(&mut self, measurement: Measurement) {
        let Case { size, index } = measurement.case;
        self.by_size.entry(size).or_default().insert(index, measurement);
    }

    /// How many games have been measured.
    pub fn games(&self) -> usize {
        self.by_size.values().map(BTreeMap::len).sum()
    }

    pub fn series(&self, chart: Chart) -> Vec<Series> {
        let series = |&(name, of): &Quantity| {
            let points = self.by_size.values().filter_map(|games| point(chart, of, games));
            Series { name, points: points.collect() }
        };
        chart.quantities().iter().map(series).collect()
    }

    /// A line for each point of each chart, to follow [`Results::CSV_HEADER`].
    pub fn csv_rows(&self, family: Family) -> String {
        let mut text = String::new();
        for chart in Chart::ALL {
            for Series { name, points } in self.series(chart) {
                for Point { size, games, mean, interval, .. } in points {
                    let ends =
                        interval.map_or(",".into(), |[low, high]| format!("{low:.4},{high:.4}"));
                    text += &format!(
                        "{family},{},{name},{size},{games},{mean:.4},{ends}\n",
                        chart.id()
                    );
                }
            }
        }
        text
    }
}

fn point(
    chart: Chart,
    of: fn(&Measurement) -> f64,
    games: &BTreeMap<usize, Measurement>,
) -> Option<Point> {
    let is_share = chart == Chart::NonLocal;
    let smallest =
        games.values().min_by_key(|game| (is_share && of(game) == 0.0, game.edges))?.case;
    let count = games.len() as f64;
    let mean = games.values().map(of).sum::<f64>() / count;
    let interval = if is_share {
        Some(wilson(mean / 100.0, count).map(|end| 100.0 * end))
    } else {
        let squares: f64 = games.values().map(|game| (of(game) - mean).powi(2)).sum();
        student(games.len() - 1).map(|t| {
            let reach = t * (squares / (count - 1.0) / count).sqrt();
            [(mean - reach).max(0.0), mean + reach]
        })
    };
    Some(Point { size: smallest.size, games: games.len(), mean, interval, smallest })
}

/// The 97.5% quantile of the normal distribution.
const Z: f64 = 1.959964;

/// The 97.5% quantile of Student's t. Past the table, two terms of Fisher's expansion are right to 0.6%.
pub(super) fn student(freedom: usize) -> Option<f64> {
    const TABLE: [f64; 5] = [12.706, 4.303, 3.182, 2.776, 2.571];
    let n = freedom as f64;
    let expansion = Z + 2.37227 / n + 2.82250 / (n * n);
    Some(TABLE.get(freedom.checked_sub(1)?).copied().unwrap_or(expansion))
}

/// Wilson's interval for a share, which stays honest where none or all of the games count.
pub(super) fn wilson(share: f64, count: f64) -> [f64; 2] {
    let pull = Z * Z / count;
    let reach = (pull * share * (1.0 - share) + pull * pull / 4.0).sqrt();
    [-reach, reach].map(|side| ((share + pull / 2.0 + side) / (1.0 + pull)).clamp(0.0, 1.0))
}
