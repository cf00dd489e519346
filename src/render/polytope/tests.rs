use std::rc::Rc;

use kurbo::{PathEl, Point, Size, Vec2};
use proptest::prelude::*;

use super::model::{Polytope, Viewpoint};
use crate::game::random;
use crate::number::Notation;
use crate::render::chart_tests::{assert_legible, texts};
use crate::render::figure::{Figure, Group, Outline, Shape};
use crate::render::picture_size::PictureSize;
use crate::solve::{FirstCorner, Options, Trace};
use crate::testing::{FIGURE_1, game, seeded, tied_game};

/// The picture's sizes on a phone, in the side panel, and in Present's large pane.
const SIZES: [PictureSize; 3] = [
    PictureSize { size: Size::new(364.0, 270.0), smallest_text: 12.5 },
    PictureSize { size: Size::new(470.0, 358.0), smallest_text: 12.5 },
    PictureSize { size: Size::new(800.0, 560.0), smallest_text: 18.0 },
];

fn solid_with(weight: &str) -> String {
    format!(
        "discount 1/2\nmax p\nmin q\nmax r\np -> q {weight} start corner\np -> r 2 corner\n\
         q -> r -3 start corner\nq -> q 30\nq -> p 12\nr -> p 3.9 start\nr -> r 1"
    )
}

fn run(text: &str) -> Trace {
    Trace::new(Rc::new(game(text)), Options::default()).unwrap()
}

fn drawn(
    polytope: &Polytope,
    trace: &Trace,
    step: usize,
    view: Viewpoint,
    picture: PictureSize,
) -> Figure {
    polytope.figure(trace, &trace.step(step), view, picture, Notation::Fractions)
}

fn of_class<'f>(figure: &'f Figure, class: &'static str) -> impl Iterator<Item = &'f Group> {
    figure.iter().filter(move |group| group.classes.contains(&class))
}

fn centre(dot: &Group) -> Point {
    let Shape::Drawn { outline: Outline::Circle(circle), .. } = dot.shapes[0] else { panic!() };
    circle.center
}

/// The ends of a group's first line: a label's leader, or a leg of the path.
fn line(group: &Group) -> Option<[Point; 2]> {
    let Shape::Drawn { outline: Outline::Path(path), .. } = &group.shapes[0] else { return None };
    let &[PathEl::MoveTo(from), PathEl::LineTo(to)] = path.elements() else { return None };
    Some([from, to])
}

fn words(label: &Group) -> String {
    texts(&vec![label.clone()]).iter().map(|text| text.0).collect::<Vec<_>>().join(" ")
}

/// The step's point has its own label, and every other label leads to the corner that it names.
fn assert_tied(trace: &Trace, view: Viewpoint) {
    let polytope = Polytope::new(trace, None);
    for (step, picture) in (0..=trace.last()).flat_map(|step| SIZES.map(|size| (step, size))) {
        let figure = drawn(&polytope, trace, step, view, picture);
        assert_legible(&figure, picture);
        let values = trace.step(step).after.values;
        let spelled = |values: &[_]| {
            let axes = if values.len() > 3 { polytope.axes(view).into() } else { vec![0, 1, 2] };
            let shown = axes.iter().filter_map(|&axis| values.get(axis));
            format!(
                "({})",
                shown.map(|x| Notation::Fractions.text(x)).collect::<Vec<_>>().join(", ")
            )
        };
        let [here, name] =
            ["here", "here-name"].map(|class| of_class(&figure, class).next().unwrap());
        assert_eq!((words(name), line(name).unwrap()[0]), (spelled(&values), centre(here)));
        assert!(picture.frame().inset(-6.0).contains(centre(here)));
        for corner in of_class(&figure, "corner") {
            let names = of_class(&figure, "corner-name");
            for name in names.filter(|name| line(name).unwrap()[0] == centre(corner)) {
                assert_eq!(words(name), spelled(&polytope.corners[corner.pick.unwrap()].values));
            }
        }
    }
}

#[test]
fn figure_1_names_both_corners_and_the_edges_of_its_pivot() {
    let trace = run(FIGURE_1);
    let figure = drawn(&Polytope::new(&trace, None), &trace, 1, Viewpoint::default(), SIZES[1]);
    let labels: Vec<_> = of_class(&figure, "label").map(words).collect();
    for expected in ["(2, 1)", "(0, 0)", "a → a enters", "b → b leaves"] {
        assert!(labels.iter().any(|label| label == expected), "{expected} in {labels:?}");
    }
}

#[test]
fn the_picture_holds_still_while_a_weight_creeps() {
    let mut earlier: Option<(Polytope, Point)> = None;
    for thousandths in (0..60).step_by(2) {
        let trace = run(&solid_with(&format!("5.{thousandths:03}")));
        let polytope = Polytope::new(&trace, earlier.as_ref().map(|earlier| &earlier.0));
        let figure = drawn(&polytope, &trace, 1, Viewpoint::default(), SIZES[1]);
        let here = centre(of_class(&figure, "here").next().unwrap());
        if let Some((before, was)) = earlier {
            assert_eq!(before.turn(Viewpoint::default()), polytope.turn(Viewpoint::default()));
            assert!(here.distance(was) < 4.0);
        }
        earlier = Some((polytope, here));
    }
}

#[test]
fn every_pivot_of_a_seeded_game_is_opened_up() {
    let mut short_among_all_corners = 0;
    for (vertices, seed) in [2, 3].into_iter().flat_map(|n| (0..40).map(move |seed| (n, seed))) {
        let options = Options { first_corner: FirstCorner::Repair, ..Options::default() };
        let game = random::small(vertices, seed).into_game().unwrap();
        let trace = Trace::new(Rc::new(game), options).unwrap();
        let polytope = Polytope::new(&trace, None);
        for step in (1..=trace.last()).filter(|&k| polytope.path[k - 1] != polytope.path[k]) {
            let [framed, all] = [false, true].map(|shows_all| {
                drawn(
                    &polytope,
                    &trace,
                    step,
                    Viewpoint { shows_all, ..Viewpoint::default() },
                    SIZES[2],
                )
            });
            let length = |figure| {
                let [from, to] = of_class(figure, "path").filter_map(line).last().unwrap();
                from.distance(to)
            };
            assert!(length(&framed) > 30.0, "{vertices} vertices, seed {seed}, step {step}");
            assert_eq!(of_class(&all, "corner").count(), polytope.corners.len());
            short_among_all_corners += usize::from(length(&all) < 30.0);
        }
        assert_tied(&trace, Viewpoint::default());
    }
    assert!(short_among_all_corners > 0, "none of these games needs the framing");
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn labels_are_legible_and_tied_from_any_side(
        text in prop_oneof![tied_game(3), tied_game(8)].prop_filter("one vertex", |text| text.contains("v1")),
        turn in prop::option::of((0.0..6.3, -1.5..1.5)),
        shows_all: bool,
    ) {
        assert_tied(&run(&text), Viewpoint { turn: turn.map(Vec2::from), axes: None, shows_all });
    }
}
