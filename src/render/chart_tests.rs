//! The charts and the timelines keep their words whole, apart and large enough.

use std::rc::Rc;

use kurbo::{Rect, Size};
use proptest::prelude::*;

use super::distances::Distances;
use super::figure::{Figure, Shape};
use super::picture_size::PictureSize;
use super::{chart, timeline};
use crate::experiment::{Chart, Family, Plan, Results};
use crate::number::Notation;
use crate::solve::{Method, Options, Trace};
use crate::testing::{FIGURE_1, brute_force, game, seeded, tied_game};

/// Each text of a figure, with the area that it is expected to take.
pub(super) fn texts(figure: &Figure) -> Vec<(&str, f64, Rect)> {
    let text = |shape| match shape {
        &Shape::Text { centre, ref text } => Some((
            &*text.text,
            text.size,
            Rect::from_center_size(centre, (text.width(), text.size)),
        )),
        Shape::Drawn { .. } => None,
    };
    figure.iter().flat_map(|group| &group.shapes).filter_map(text).collect()
}

#[track_caller]
pub(super) fn assert_legible(figure: &Figure, picture: PictureSize) {
    let texts = texts(figure);
    for (number, &(words, size, area)) in texts.iter().enumerate() {
        assert!(size >= picture.smallest_text, "{words} is small");
        assert!(picture.frame().inflate(0.01, 0.01).contains_rect(area), "{words} is cut off");
        for (other, _, other_area) in &texts[..number] {
            assert!(area.intersect(*other_area).area() < 0.01, "{words} covers {other}");
        }
    }
}

fn three_runs(text: &str) -> [(&'static str, Trace); 3] {
    let run = |method| Trace::new(Rc::new(game(text)), Options { method, ..Options::default() });
    [Method::Objective, Method::Strategy, Method::Value].map(|m| (m.name(), run(m).unwrap()))
}

fn distances(runs: &[(&'static str, Trace); 3]) -> Distances {
    Distances::new(&runs.each_ref().map(|(name, trace)| (*name, trace)))
}

/// The timeline's sizes on a phone, on a desk, and in Present's footer and large pane.
const TIMELINES: [PictureSize; 4] = [
    PictureSize { size: Size::new(370.0, 66.0), smallest_text: 12.0 },
    PictureSize { size: Size::new(640.0, 94.0), smallest_text: 12.5 },
    PictureSize { size: Size::new(620.0, 96.0), smallest_text: 16.0 },
    PictureSize { size: Size::new(1240.0, 420.0), smallest_text: 22.0 },
];

#[test]
fn a_title_is_whole_in_a_narrow_chart_and_a_wide_font() {
    for (which, width) in Chart::ALL.into_iter().flat_map(|c| [220.0, 300.0, 520.0].map(|w| (c, w)))
    {
        let size = Size::new(width, 268.0);
        let figure = chart::means(
            which,
            &Results::default().series(which),
            &Plan::quick(Family::PAPER[0]),
            size,
        );
        assert_legible(&figure, PictureSize { size, smallest_text: 11.5 });
        let title: Vec<_> = texts(&figure).into_iter().filter(|text| text.1 == 14.0).collect();
        assert_eq!(title.iter().map(|text| text.0).collect::<Vec<_>>().join(" "), which.title());
        for (_, _, area) in title {
            assert!(size.to_rect().contains_rect(area.inflate(0.09 * area.width(), 0.0)));
        }
    }
}

#[test]
fn compare_names_each_method_and_what_it_plots() {
    let figure = distances(&three_runs(FIGURE_1)).figure(0, TIMELINES[2], Notation::Fractions);
    let words: Vec<_> = texts(&figure).iter().map(|text| text.0).collect();
    // Objective improvement and value iteration begin at (0, 0), and the value is (2, 1).
    assert_eq!(words[1..4], ["largest error in a value", "Objective improvement", "2"]);
    assert_eq!(words[4], "Strategy improvement");
    assert_eq!(words[6..], ["Value iteration", "2"]);
}

proptest! {
    #![proptest_config(seeded(12))]

    #[test]
    fn a_curve_is_the_distance_from_the_value_by_brute_force(text in tied_game(4)) {
        let (runs, value) = (three_runs(&text), brute_force(&game(&text)));
        for ((_, trace), (_, curve)) in runs.iter().zip(distances(&runs).curves) {
            prop_assert_eq!(curve.len(), trace.last() + 1);
            for (at, distance) in trace.snapshots().zip(curve) {
                let errors: Vec<_> = at.values.iter().zip(&value).map(|(x, v)| (x - v).abs()).collect();
                prop_assert!(errors.contains(&distance) && errors.iter().all(|e| *e <= distance));
            }
        }
    }

    #[test]
    fn the_timelines_are_legible_at_every_step(text in tied_game(8)) {
        let runs = three_runs(&text);
        let distances = distances(&runs);
        for (picture, (_, trace)) in TIMELINES.iter().flat_map(|&p| runs.iter().map(move |run| (p, run))) {
            for step in (0..=trace.last()).filter(|&step| step < 12 || step == trace.last()) {
                assert_legible(&timeline::figure(trace, step, picture, Notation::WholeFractions), picture);
                assert_legible(&distances.figure(step, picture, Notation::Fractions), picture);
            }
        }
    }
}
