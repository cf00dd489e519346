use insta::assert_snapshot;

use crate::app::editor::scale::SliderScale;
use crate::app::editor::{EditorAction, Gesture, SlidNumber, Touch};
use crate::app::playback::PlaybackAction;
use crate::app::{Action, App};
use crate::game::{EdgeId, Subject};
use crate::number::Fraction;
use crate::testing::*;

/// Max takes 1 now, or 1 for ever from the next move on. That is better once λ passes 1/2.
const PATIENCE: &str = "discount 1/4\nmax a at 0 0\nmax b at 300 0\nmax c at 0 300\n\
                        a -> c 1\na -> b 0\nb -> b 1\nc -> c 0\n";

fn loop_at_a() -> SlidNumber {
    SlidNumber::Weight(EdgeId::new(0))
}

fn slide_to(app: &mut App, number: SlidNumber, text: &str) {
    for place in 0..app.editor.slider(number, app.session.document()).unwrap().stops {
        app.apply(EditorAction::Slide(number, place));
        if app.editor.slider(number, app.session.document()).unwrap().text == text {
            return;
        }
    }
    panic!("there is no stop at {text}");
}

fn weight_stops(typed: &str, usual: i64) -> Vec<String> {
    SliderScale::of_weight(typed, &typed.parse().unwrap(), &Fraction::new(usual, 1)).stops
}

#[test]
fn the_stops_are_round_and_spelled_as_the_author_spells() {
    let discount =
        |typed: &str| SliderScale::of_discount(typed, &typed.parse().unwrap()).stops.join(" ");
    assert_snapshot!(discount("2/7"), @"0 1/20 1/10 3/20 1/5 1/4 2/7 3/10 1/3 7/20 2/5 9/20 1/2 11/20 3/5 13/20 2/3 7/10 3/4 4/5 17/20 9/10 19/20 99/100");
    assert_snapshot!(discount("0.90"), @"0.0 0.05 0.1 0.15 0.2 0.25 0.3 0.35 0.4 0.45 0.5 0.55 0.6 0.65 0.7 0.75 0.8 0.85 0.90 0.95 0.98 0.99");
    assert_snapshot!(weight_stops("1", 1).join(" "), @"-4 -3 -2 -1 0 1 2 3 4 5 6");
    assert_snapshot!(weight_stops("2/3", 1).join(" "), @"-4/3 -1 -2/3 -1/3 0 1/3 2/3 1 4/3 5/3 2 7/3 8/3");
    assert_snapshot!(weight_stops("0.36", 1)[18..24].join(" "), @"0.25 0.3 0.35 0.36 0.4 0.45");
    assert_snapshot!(weight_stops("0", 700)[19..22].join(" "), @"-50 0 50");
}

#[test]
fn any_weight_has_a_scale_of_rising_numbers() {
    for typed in ["0", "-0.0", "1e300", "-1e-300", "123456789/987654323", "1,5", "−7"] {
        let stops = weight_stops(typed, 0);
        let numbers: Vec<Fraction> = stops.iter().map(|stop| stop.parse().unwrap()).collect();
        assert!((11..=42).contains(&stops.len()) && numbers.is_sorted(), "{typed}");
        assert!(stops.contains(&typed.into()));
    }
}

#[test]
fn the_last_step_stays_the_last_and_a_drag_is_one_undo() {
    let mut app = App::new(PATIENCE);
    app.apply(PlaybackAction::Last);
    for (discount, values, edge) in [("2/5", "[1, 5/3, 0]", 0), ("3/4", "[3, 4, 0]", 1)] {
        slide_to(&mut app, SlidNumber::Discount, discount);
        assert_eq!((app.values(), app.session.step()), (values.into(), app.session.last_step()));
        assert_eq!(app.session.shown().unwrap().step.after.strategy[0], EdgeId::new(edge));
    }
    assert!(app.editor.is_sliding());
    app.apply(EditorAction::EndSlide);
    slide_to(&mut app, SlidNumber::Discount, "9/10");
    app.apply(EditorAction::EndSlide);
    app.apply(Action::Undo);
    assert_eq!(app.text(), PATIENCE.replace("1/4", "3/4"));
    app.apply(Action::Undo);
    assert_eq!((app.text(), app.history.can_undo()), (PATIENCE, false));
}

#[test]
fn another_step_keeps_its_number_through_shorter_runs() {
    let mut app = App::figure_1();
    app.apply(PlaybackAction::Next);
    slide_to(&mut app, loop_at_a(), "0");
    assert_eq!(app.session.last_step(), 0);
    app.apply(EditorAction::EndSlide);
    slide_to(&mut app, loop_at_a(), "3");
    assert_eq!(
        (app.session.step(), app.session.last_step(), app.values()),
        (1, 2, "[6, 3]".into())
    );
}

#[test]
fn a_drag_that_comes_back_leaves_nothing_to_undo() {
    let mut app = App::figure_1();
    slide_to(&mut app, SlidNumber::Discount, "1/2");
    app.apply(EditorAction::EndSlide);
    assert_eq!((app.text(), app.history.can_undo()), (FIGURE_1, false));
}

#[test]
fn a_weight_goes_on_past_the_end_of_its_scale() {
    let mut app = App::figure_1();
    for weight in ["6", "18"] {
        app.apply(EditorAction::Slide(loop_at_a(), usize::MAX));
        app.apply(EditorAction::EndSlide);
        assert!(app.text().contains(&format!("a -> a {weight} ")), "{}", app.text());
    }
}

#[test]
fn a_mouse_scrubs_a_label_sideways_and_other_drags_from_it_pan() {
    let scrubbed = |coarse, by: (f64, f64)| {
        let mut app = App::figure_1();
        let label = app.board.scene().area(Subject::Edge(EdgeId::new(0))).unwrap().center();
        let down = Touch { coarse, ..app.mouse(label.into()) };
        let moved = |share: f64| Touch { at: down.at + (by.0 * share, by.1 * share), ..down };
        for gesture in [
            Gesture::Down(down),
            Gesture::Move(moved(0.5)),
            Gesture::Move(moved(1.0)),
            Gesture::Up(moved(1.0)),
        ] {
            app.apply(gesture);
        }
        assert!(!app.editor.is_sliding());
        let text = app.text().to_owned();
        app.apply(Action::Undo);
        assert_eq!(app.text(), FIGURE_1);
        text
    };
    assert_eq!(scrubbed(false, (48.0, 5.0)), FIGURE_1.replace("a -> a 1", "a -> a 5"));
    assert_eq!(scrubbed(false, (5.0, 48.0)), FIGURE_1);
    assert_eq!(scrubbed(true, (48.0, 5.0)), FIGURE_1);
}

#[test]
fn an_open_discount_stays_open_while_its_sample_slides() {
    let mut app = App::new(&PATIENCE.replace("1/4", "lambda"));
    app.apply(PlaybackAction::Last);
    slide_to(&mut app, SlidNumber::Discount, "lambda=3/4");
    assert_eq!((app.values(), app.session.is_symbolic()), ("[3, 4, 0]".into(), true));
    slide_to(&mut app, SlidNumber::Discount, "lambda");
    app.apply(EditorAction::EndSlide);
    assert!(!app.history.can_undo());
}

#[test]
fn a_field_takes_a_mixed_number_as_it_is_typed_and_its_slider_still_slides() {
    use crate::app::editor::GameChange;
    let mut app = App::figure_1();
    app.pick_edge(0);
    for typed in ["4½", "w = 4.5", "4 1/2"] {
        app.apply(GameChange::Weight(typed.into()));
        app.apply(PlaybackAction::Last);
        assert_eq!(app.values(), "[9, 9/2]", "{typed}");
    }
    assert!(
        SliderScale::of_discount("½", &Fraction::new(1, 2))
            .stops
            .iter()
            .all(|stop| !stop.contains('='))
    );
}
