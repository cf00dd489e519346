//! Each method is drawn in its own terms, and all that is written can be read.

use super::samples::*;
use crate::format::dpg;
use crate::game::{EdgeId, Subject, VertexId, random};
use crate::number::Notation;
use crate::render::{Appearance, Content, Figure, Framing, Ink, Overlay, Scene, Shape, Stroke};
use crate::solve::{Kind, Method, Options};
use crate::testing::FIGURE_1;

const EIGHT: &str = include_str!("../../../../www/examples/eight.dpg");

fn line_of(figure: &Figure, edge: EdgeId) -> (Stroke, bool) {
    let is_line = |group: &&crate::render::Group| {
        group.subject == Some(Subject::Edge(edge)) && group.classes[0] == "edge"
    };
    let group = figure.iter().find(is_line).unwrap();
    let Shape::Drawn { stroke: Some(stroke), .. } = group.shapes[0] else { panic!("{group:?}") };
    (stroke, group.classes.iter().any(|class| class.ends_with("receded") || *class == "faded"))
}

#[test]
fn value_iteration_shows_what_each_edge_is_worth_and_marks_the_best() {
    let sample = Sample::run(EIGHT, Options::of(Method::Value));
    let game = &sample.trace.game;
    for number in 0..4 {
        let (values, figure) =
            (sample.trace.step(number).after.values, sample.scene(number, LAPTOP).0.figure);
        let worth = |edge| game.weight(edge) + &(game.discount(edge) * &values[game.target(edge)]);
        let next = sample.trace.step(number + 1).after.values;
        let mut thick = Vec::new();
        for edge in game.edges() {
            let (stroke, is_pale) = line_of(&figure, edge);
            assert_ne!(stroke.ink, Ink::Fault);
            let said = read_out(&figure, Subject::Edge(edge));
            assert!(
                said.split("; ").any(|word| word == Notation::Fractions.text(&worth(edge))),
                "{said}"
            );
            if stroke.width > 4.0 {
                assert!(worth(edge) == next[game.source(edge)] && !is_pale);
                thick.push(game.source(edge));
            }
        }
        thick.sort();
        assert!(thick.into_iter().eq(game.vertices()));
        assert!(figure.iter().all(|group| group.classes[0] != "band"));
    }
}

#[test]
fn strategy_improvement_shows_the_strategy_the_reply_and_each_gain() {
    let sample = Sample::run(FIGURE_1, Options::of(Method::Strategy));
    let figure = sample.scene(1, LAPTOP).0.figure;
    let [at_a, at_b, b_to_a] = [0, 1, 2].map(EdgeId::new);
    let inks = [at_b, at_a, b_to_a].map(|edge| line_of(&figure, edge).0.ink);
    assert_eq!(inks, [Ink::Plain, Ink::Sharp, Ink::Offset]);
    // With a = 2 and b = 0, the edge b → a is worth 1.
    assert_eq!(read_out(&figure, Subject::Edge(b_to_a)), "0; gains 1");
    assert_eq!(
        read_out(&sample.scene(2, LAPTOP).0.figure, Subject::Edge(b_to_a)),
        "0; switched; gains 1"
    );
}

#[test]
fn on_any_board_the_profitable_switches_are_never_pale_and_the_greatest_gain_is_named() {
    for (vertices, seed) in [(8, 1), (14, 2), (40, 3)] {
        let sample =
            Sample::run(&dpg::write(&random::small(vertices, seed)), Options::of(Method::Strategy));
        let step = sample.trace.step(1);
        assert_eq!(step.kind(), Kind::Evaluate);
        let best = step
            .after
            .violated()
            .into_iter()
            .min_by_key(|&edge| &step.after.offsets[edge])
            .unwrap();
        for screen in [LAPTOP, PHONE, PROJECTOR] {
            let (scene, view) = sample.scene(1, screen);
            assert_legible(&scene.figure, view.window(), view.em());
            assert!(read_out(&scene.figure, Subject::Edge(best)).contains("gains "));
            for edge in step.after.violated() {
                let (stroke, is_pale) = line_of(&scene.figure, edge);
                assert!(stroke.width > 4.0 && stroke.ink == Ink::Offset && !is_pale);
            }
        }
    }
}

#[test]
fn fractions_are_stacked_where_there_is_room_and_long_ones_give_way_in_a_crowd() {
    let ring = |count: usize| {
        let line = |v| format!("max v{v}\nv{v} -> v{} 13305/592\n", (v - 9) % count + 10);
        Sample::new(&format!("discount 0\n{}", (10..10 + count).map(line).collect::<String>()))
    };
    let v10 = Subject::Vertex(VertexId::new(0));
    let said = |sample: Sample| said_of(&sample.scene(0, LAPTOP).0.figure, v10).join(" ");
    assert_eq!(said(Sample::new("discount 0\nmax v12\nv12 -> v12 -305/592")), "v₁₂ − 305 592");
    assert_eq!(said(ring(12)), "v₁₀ ≈22.47");
}

/// The relative luminance of a colour of the page, as WCAG defines it.
fn luminance(name: &str, is_dark: bool) -> f64 {
    let sheet = include_str!("../../../../www/styles/ink.css");
    let hex = sheet.split(&format!("--{name}: #")).nth(1 + usize::from(is_dark)).unwrap();
    let channel =
        |at: usize| match f64::from(u8::from_str_radix(&hex[at..at + 2], 16).unwrap()) / 255.0 {
            low @ ..=0.04045 => low / 12.92,
            high => ((high + 0.055) / 1.055).powf(2.4),
        };
    0.2126 * channel(0) + 0.7152 * channel(2) + 0.0722 * channel(4)
}

#[test]
fn all_words_keep_their_contrast_in_both_themes_even_on_faded_edges() {
    let crowded = dpg::write(&random::small(14, 2));
    for (text, method) in
        [EIGHT, &crowded].into_iter().flat_map(|text| Method::stepped().map(move |m| (text, m)))
    {
        let sample = Sample::run(text, Options::of(method));
        for (number, spotlight) in [(0, Some(&[][..])), (1, None), (2, None)] {
            let step = sample.trace.step(number);
            let overlay = Overlay { spotlight, ..Overlay::of_step(&sample.trace, &step) };
            let content = Content::new(
                &sample.draft,
                Appearance { overlay: Some(&overlay), ..Appearance::plain(Notation::Fractions) },
            );
            let view = Framing { geometry: &sample.geometry, content: &content }.whole(PROJECTOR);
            for group in Scene::new(&sample.geometry, &content, view, &[]).figure {
                let ground = match group.shapes[0] {
                    Shape::Drawn { fill: Some(fill), .. } => fill.name(),
                    _ => "desk",
                };
                for (_, text, _) in words(&vec![group.clone()]) {
                    assert!(!group.classes.contains(&"faded"), "{text:?}");
                    for is_dark in [false, true] {
                        let [a, b] =
                            [text.ink.name(), ground].map(|name| luminance(name, is_dark) + 0.05);
                        assert!(a.max(b) / a.min(b) >= 4.5, "{text:?} on {ground}");
                    }
                }
            }
        }
    }
}
