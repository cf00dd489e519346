//! Games that fit the board whole, with every label.

use kurbo::Point;

use super::samples::*;
use crate::game::{EdgeId, Subject, VertexId};
use crate::render::board::RADIUS;
use crate::render::{Hit, Scene};
use crate::testing::{FIGURE_1, NOT_SHARP, TWO_DISCOUNTS};

const EIGHT: &str = include_str!("../../../../www/examples/eight.dpg");
const BUNDLES: &str = "discount 1/2\nmax a at 0 0\nmin b at 300 0\nmax c at 600 0
    a -> b 1\na -> b 2\nb -> a 3\na -> a 4\na -> a 5\nb -> b 6\na -> c 7\nc -> c 8";

/// Games as people write them: with words for names, long numbers, and no positions.
const WORDY: [&str; 2] = [
    "discount 0.9\nmax idle\nmin waiting\nmax stocked\nidle -> idle 0\nidle -> waiting -2.5
    idle -> stocked -100\nwaiting -> idle 3\nwaiting -> stocked 1.25 discount 0.5
    stocked -> waiting 120\nstocked -> waiting 150 discount 0\nstocked -> stocked 4",
    "discount 0.95\nmax employed\nmin unemployed\nmax retired\nemployed -> employed 52000
    employed -> unemployed 60000\nemployed -> retired 75000\nunemployed -> employed 12500
    unemployed -> unemployed 48000\nretired -> retired 31000\nretired -> employed 28500",
];

fn first_scene(text: &str) -> Scene {
    Sample::new(text).scene(0, LAPTOP).0
}

/// All that the first step's picture says.
fn texts(text: &str) -> Vec<String> {
    words(&first_scene(text).figure).iter().map(|word| word.1.text.clone()).collect()
}

#[test]
fn every_step_is_legible_on_every_screen_and_a_laptop_leaves_nothing_out() {
    for text in [FIGURE_1, TWO_DISCOUNTS, NOT_SHARP, EIGHT, BUNDLES, WORDY[0], WORDY[1]] {
        let sample = Sample::new(text);
        for number in 0..=sample.trace.last() {
            for screen in [LAPTOP, PHONE, PROJECTOR] {
                let (scene, view) = sample.scene(number, screen);
                assert_legible(&scene.figure, view.window(), view.em());
                assert_labels_are_their_edges(&scene);
                assert!(screen != LAPTOP || scene.left_out == 0, "{text}");
            }
        }
    }
}

#[test]
fn the_tags_of_figure_1_tell_what_became_of_the_offsets() {
    let sample = Sample::new(FIGURE_1);
    let said = |number, edge| {
        said_of(&sample.scene(number, LAPTOP).0.figure, Subject::Edge(EdgeId::new(edge))).join("; ")
    };
    assert_eq!(said(1, 0), "1; enters; offset was 1");
    assert_eq!(said(1, 1), "0; offset; 1; 2; leaves");
    assert_eq!(said(2, 2), "0; switched; offset 0, not 1/2");
}

#[test]
fn long_names_and_parallel_edges_read_as_in_the_sentences() {
    assert!(texts(WORDY[1]).contains(&"unemployed".into()));
    let arrows: Vec<_> = texts(WORDY[0]).into_iter().filter(|text| text.contains('→')).collect();
    assert_eq!(arrows, ["→₁", "→₂"]);
}

#[test]
fn every_discount_stands_in_the_picture() {
    let captions = |text: &str| -> Vec<String> {
        texts(text).into_iter().filter(|text| text.contains('λ')).collect()
    };
    assert_eq!(captions(FIGURE_1), ["discount λ = 1/2"]);
    assert_eq!(captions(TWO_DISCOUNTS), ["λ = 1/3", "other edges: λ = 2/3"]);
    assert_eq!(captions("discount 1/2\nmax a\na -> a 1 discount 0"), ["λ = 0"]);
}

#[test]
fn the_weights_of_crossing_edges_keep_away_from_the_crossing() {
    let square = "discount 1/2\nmax a at 0 0\nmax b at 300 0\nmax c at 300 300\nmax d at 0 300
        a -> c 4\nb -> d -1\nc -> b 0\nd -> a 0";
    let place = |edge| first_scene(square).area(Subject::Edge(EdgeId::new(edge))).unwrap().center();
    let aside = |p: Point| [(p.x - p.y).abs(), (p.x + p.y - 300.0).abs()];
    let ([own, other], [another, its_own]) = (aside(place(0)), aside(place(1)));
    assert!(own + 10.0 < other && its_own + 10.0 < another);
}

#[test]
fn parallel_opposite_and_looping_edges_can_each_be_picked() {
    let scene = first_scene(BUNDLES);
    let grid = (-60..200).flat_map(|x| (-60..60).map(move |y| Point::new(x.into(), y.into())));
    let hits: Vec<_> =
        grid.filter_map(|p| scene.hit((p.to_vec2() * 4.0).to_point(), 4.0)).collect();
    for edge in (0..8).map(EdgeId::new) {
        assert!(hits.iter().filter(|&&hit| hit == Hit::Line(edge)).count() > 30, "{edge:?}");
        assert!(hits.contains(&Hit::Label(Subject::Edge(edge))));
    }
}

#[test]
fn a_vertex_is_moved_by_its_core_and_linked_by_its_rim() {
    let (scene, b) = (first_scene(FIGURE_1), VertexId::new(1));
    assert_eq!(scene.hit(Point::new(5.0, 5.0), 8.0), Some(Hit::Core(b)));
    assert_eq!(scene.hit(Point::new(-RADIUS, 0.0), 8.0), Some(Hit::Rim(b)));
    assert_eq!(scene.hit(Point::new(150.0, 150.0), 8.0), None);
}

#[test]
fn vertices_in_one_place_still_have_a_picture() {
    let heap =
        "discount 0\nmax a at 0 0\nmin b at 0 0\nmin c at 99 0\na -> b 1\nb -> a 1\nc -> a 0";
    let (scene, view) = Sample::new(heap).scene(0, LAPTOP);
    assert!(!format!("{:?}", scene.figure).contains("NaN"));
    assert_legible(&scene.figure, view.window(), view.em());
}
