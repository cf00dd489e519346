use kurbo::{Point, Rect};
use proptest::prelude::*;

use super::*;
use crate::format::dpg;
use crate::game::{EdgeId, Subject, VertexId};
use crate::number::Notation;
use crate::solve::{Options, Trace};
use crate::studio::examples;
use crate::testing::*;

const BUNDLES: &str = "discount 1/2\nmax a at 0 0\nmin b at 300 0\nmax c at 600 0
    a -> b 1\na -> b 2\nb -> a 3\na -> a 4\na -> a 5\nb -> b 6\na -> c 7\nc -> c 8";

/// The picture of each step.
fn scenes(text: &str) -> Vec<Scene> {
    let draft = dpg::read(text);
    let trace = Trace::new(game(text).into(), Options::default()).unwrap();
    let scene = |number| {
        let (step, positions) = (trace.step(number), layout::positions(&draft));
        let overlay = Some(&Overlay::of_step(&step, None));
        let look = Look { overlay, names_discount: true, ..Look::plain(Notation::Fractions) };
        Scene::new(&draft, &positions, look)
    };
    (0..=trace.last()).map(scene).collect()
}

fn text_boxes(scene: &Scene) -> Vec<Rect> {
    let area = |shape: &Shape| match shape {
        Shape::Text { centre, text } => {
            Some(Rect::from_center_size(*centre, (text.width(), text.size)))
        }
        Shape::Drawn { .. } => None,
    };
    scene.figure.iter().flat_map(|group| &group.shapes).filter_map(area).collect()
}

#[test]
fn no_text_covers_another_in_any_example() {
    let examples = examples::ALL.iter().map(|example| example.text(3));
    for text in examples.chain([BUNDLES.into()]) {
        for boxes in scenes(&text).iter().map(text_boxes) {
            for (number, one) in boxes.iter().enumerate() {
                assert!(boxes[..number].iter().all(|o| one.intersect(*o).area() == 0.0), "{text}");
            }
        }
    }
}

#[test]
fn every_discount_stands_in_the_picture() {
    let captions = |text: &str| -> Vec<String> {
        let shapes = scenes(text).remove(0).figure.into_iter().flat_map(|group| group.shapes);
        let said =
            |shape| if let Shape::Text { text, .. } = shape { Some(text.text) } else { None };
        shapes.filter_map(said).filter(|text| text.contains('λ')).collect()
    };
    assert_eq!(captions(FIGURE_1), ["discount λ = 1/2"]);
    assert_eq!(captions(&examples::ALL[1].text(0)), ["λ = 1/3", "other edges: λ = 2/3"]);
    assert_eq!(captions("discount 1/2\nmax a\na -> a 1 discount 0"), ["λ = 0"]);
}

#[test]
fn the_weights_of_crossing_edges_keep_away_from_the_crossing() {
    let square = "discount 1/2\nmax a at 0 0\nmax b at 300 0\nmax c at 300 300\nmax d at 0 300
        a -> c 4\nb -> d -1\nc -> b 0\nd -> a 0";
    let place = |edge| scenes(square)[0].area(Subject::Edge(EdgeId::new(edge))).unwrap().center();
    let aside = |p: Point| [(p.x - p.y).abs(), (p.x + p.y - 300.0).abs()];
    let ([own, other], [another, its_own]) = (aside(place(0)), aside(place(1)));
    assert!(own + 10.0 < other && its_own + 10.0 < another);
}

#[test]
fn parallel_opposite_and_looping_edges_can_each_be_picked() {
    let scene = &scenes(BUNDLES)[0];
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
    let (scene, b) = (&scenes(FIGURE_1)[0], VertexId::new(1));
    assert_eq!(scene.hit(Point::new(5.0, 5.0), 8.0), Some(Hit::Core(b)));
    assert_eq!(scene.hit(Point::new(-RADIUS, 0.0), 8.0), Some(Hit::Rim(b)));
    assert_eq!(scene.hit(Point::new(150.0, 150.0), 8.0), None);
}

#[test]
fn vertices_in_one_place_still_have_a_picture() {
    let scene = &scenes("discount 0\nmax a at 0 0\nmin b at 0 0\na -> b 1\nb -> a 1")[0];
    assert!(!format!("{:?}", scene.figure).contains("NaN"));
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn a_tidy_layout_keeps_vertices_apart(text in tied_game(12)) {
        let points = layout::tidy(&dpg::read(&text));
        for (number, point) in points.iter().enumerate() {
            prop_assert!(points[..number].iter().all(|other| other.distance(*point) > 4.0 * RADIUS));
        }
    }
}
