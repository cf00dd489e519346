//! Games with more labels than there is room for.

use super::samples::*;
use crate::format::dpg;
use crate::game::{Subject, random};
use crate::number::Notation;
use crate::render::board::numeral::{BoardNotation, with_subscript};
use crate::render::{Framing, Ink, Medium, Print, Scene, Viewport};

fn random_game(vertices: usize, seed: u64) -> Sample {
    Sample::new(&dpg::write(&random::small(vertices, seed)))
}

fn first_pivot(sample: &Sample) -> usize {
    let is_pivot = |&number: &usize| {
        sample.trace.step(number).made().is_some_and(|made| made.exchange().is_some())
    };
    (0..=sample.trace.last()).find(is_pivot).unwrap()
}

#[test]
fn on_any_screen_a_pivot_shows_its_edges_with_their_offsets_weights_and_ends() {
    let mut pivots = 0;
    for (vertices, seed) in [(9, 1), (14, 2), (25, 3), (60, 4)] {
        let sample = random_game(vertices, seed);
        for number in 0..=sample.trace.last().min(14) {
            let step = sample.trace.step(number);
            for screen in [LAPTOP, PHONE, PROJECTOR] {
                let (scene, view) = sample.scene(number, screen);
                assert_legible(&scene.figure, view.window(), view.em());
                assert_labels_are_their_edges(&scene);
                let Some((made, before)) = &step.change else { continue };
                let Some(exchange) = made.exchange() else { continue };
                pivots += 1;
                let said = |subject| read_out(&scene.figure, subject);
                let numbers = BoardNotation {
                    notation: Notation::Fractions,
                    is_crowded: sample.content(0).is_crowded,
                };
                let (edge, text) = (exchange.enters, |number| numbers.text(number));
                let (entering, data) = (said(Subject::Edge(edge)), &sample.draft.edges[edge]);
                assert!(
                    entering.contains("enters")
                        && said(Subject::Edge(exchange.leaves)).contains("leaves")
                );
                assert!(entering.contains(&format!("offset was {}", text(&before.offsets[edge]))));
                assert!(entering.contains(&text(data.weight.number().unwrap())), "{entering}");
                for end in [data.source, data.target] {
                    let said = said(Subject::Vertex(end));
                    assert!(
                        said.contains(&with_subscript(&sample.draft.vertices[end].name)),
                        "{said}"
                    );
                    assert!(said.contains(&text(&step.after.values[end])), "{said}");
                }
            }
        }
    }
    assert!(pivots > 30);
}

#[test]
fn pointing_reveals_what_was_left_out_and_zooming_leaves_out_less() {
    let sample = random_game(30, 5);
    let (geometry, content) = (&sample.geometry, &sample.content(0));
    let view = Framing { geometry, content }.whole(PHONE);
    let left_out = |zoom| Scene::new(geometry, content, Viewport { zoom, ..view }, &[]).left_out;
    assert!(left_out(view.zoom) > 50 && left_out(1.5) < 5);
    for edge in sample.draft.edge_ids() {
        let scene = Scene::new(geometry, content, view, &[Subject::Edge(edge)]);
        let weight = Notation::Fractions.text(sample.draft.edges[edge].weight.number().unwrap());
        assert!(
            said_of(&scene.figure, Subject::Edge(edge)).iter().any(|said| said.ends_with(&weight))
        );
        assert_legible(&scene.figure, view.window(), view.em());
    }
}

#[test]
fn the_camera_closes_in_on_a_small_step_and_then_stands_still() {
    let sample = Sample::new(&(0..40).fold("discount 1/2\n".to_owned(), |text, v| {
        text + &format!(
            "max v{v}\nv{v} -> v{} {}\nv{v} -> v{v} {}\n",
            (v + 1).min(39),
            v % 7,
            v % 5
        )
    }));
    let content = sample.content(first_pivot(&sample));
    let framing = Framing { geometry: &sample.geometry, content: &content };
    let (whole, close) = (framing.whole(PHONE), framing.step(PHONE));
    assert!(
        close.zoom > 1.5 * whole.zoom && framing.shows_step(close) && !framing.shows_step(whole)
    );
    let nudged = Viewport { centre: close.centre + (3.0, 3.0), ..close };
    assert_eq!(framing.step(nudged), nudged);
}

#[test]
fn a_higher_value_never_has_a_paler_vertex() {
    let sample = random_game(14, 2);
    let (content, values) = (sample.content(0), sample.trace.step(0).after.values);
    let mut shades: Vec<_> =
        values.iter().zip(content.vertices.iter().map(|v| v.fill.name())).collect();
    shades.sort();
    assert!(shades.is_sorted_by_key(|shade| shade.1));
    assert_eq!([shades[0].1, shades[13].1], [Ink::SHADES[0].name(), Ink::SHADES[6].name()]);
}

#[test]
fn a_file_is_legible_at_its_size_and_says_what_it_leaves_out() {
    let sample = random_game(40, 6);
    let content = sample.content(first_pivot(&sample));
    for (medium, least) in [(Medium::Paper, 12.0), (Medium::Slide, 16.0), (Medium::Worksheet, 12.0)]
    {
        let Print { figure, frame, zoom, .. } = Print::new(&sample.geometry, &content, medium, 1);
        assert_legible(&figure, frame, least / zoom);
        assert!(
            frame.width() * zoom <= medium.size().width
                && frame.height() * zoom <= medium.size().height
        );
        for wanted in ["enters", "leaves", "offset was", "values from", "labels are left out"] {
            assert!(words(&figure).iter().any(|word| word.1.text.contains(wanted)), "{wanted}");
        }
    }
}
