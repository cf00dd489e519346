use insta::assert_snapshot;

use crate::app::editor::{DrawingAdvice, EditorAction, GameChange, Gesture, Touch};
use crate::app::storage::StorageAction;
use crate::app::{Action, App};
use crate::testing::*;

fn cleared() -> App {
    let mut app = App::figure_1();
    app.apply(StorageAction::Clear);
    app
}

fn advice(app: &App) -> String {
    let DrawingAdvice { tasks, in_text } = DrawingAdvice::on(app.session.document());
    let tasks = tasks.into_iter().map(|task| task.text);
    let faults = in_text.into_iter().map(|(report, _)| format!("In the text: {}", report.cause));
    tasks.chain(faults).collect::<Vec<_>>().join("\n")
}

#[test]
fn double_clicks_after_clear_add_one_vertex_each_and_open_nothing() {
    let mut app = cleared();
    for point in [(0.0, 0.0), (0.0, 120.0)] {
        app.drag(&[point]);
        app.drag(&[point]);
        app.apply(Gesture::DoubleClick(app.mouse(point)));
        assert_eq!(app.editor.selected(), None);
    }
    assert_eq!(app.text(), "discount 1/2\nmax a at 0 0\nmax b at 0 120\n");
    let later = Touch { time: 2000.0, ..app.mouse((0.0, 120.0)) };
    app.apply(Gesture::Down(later));
    app.apply(Gesture::Up(later));
    assert!(app.editor.selected().is_some());
}

#[test]
fn someone_who_draws_is_told_what_to_draw_next() {
    let mut app = cleared();
    assert_snapshot!(advice(&app), @"Add the first vertex: pick Max or Min, and then a spot on the board.");
    app.press(&["m", "n"]);
    assert_snapshot!(advice(&app), @"Draw an edge out of each of `a` and `b`. Drag from the vertex's rim to another vertex, or back to itself for a loop.");
    app.apply(GameChange::LoopDeadEnds);
    assert_eq!((advice(&app), app.values()), (String::new(), "[0, 0]".into()));
    app.pick_edge(1);
    app.apply(GameChange::Weight("x".into()));
    app.apply(GameChange::GameDiscount("1".into()));
    assert_snapshot!(advice(&app), @r"
    The discount `1` is out of range. Write a number that is at least 0 and less than 1, such as 0.9. The button λ opens it.
    On `b` → `b`: The weight `x` is not a number. Write an integer, a decimal or a fraction, such as -3, 0.9 or 2/3.
    ");
}

#[test]
fn what_no_gesture_can_mend_is_left_to_the_text() {
    let said = advice(&App::new("max a\na -> b 1\nwhat now\n"));
    assert!(
        said.contains("Set a discount") && said.contains("whether `b` belongs to Max"),
        "{said}"
    );
    assert_eq!(said.matches("In the text").count(), 1);
}

#[test]
fn a_new_edge_and_its_weight_are_one_undo() {
    let mut app = App::figure_1();
    let mut texts = Vec::new();
    for _ in 0..2 {
        texts.push(app.text().to_owned());
        app.drag(&[(300.0, 28.0), (150.0, 90.0), (0.0, 0.0)]);
        app.apply(EditorAction::FieldFocused);
        app.apply(GameChange::Weight("1".into()));
        app.apply(GameChange::Weight("12".into()));
    }
    assert!(app.text().ends_with("a -> b 12\na -> b 12\n"));
    while let Some(text) = texts.pop() {
        app.apply(Action::Undo);
        assert_eq!(app.text(), text);
    }
}

#[test]
fn keys_that_come_before_the_field_has_the_focus_go_into_it() {
    let mut app = App::figure_1();
    app.press(&[
        "ArrowDown",
        "l",
        "-",
        "1",
        "7",
        "Backspace",
        "/",
        "2",
        "Enter",
        "l",
        "3",
        "Enter",
    ]);
    assert_eq!(app.text(), format!("{FIGURE_1}a -> a -1/2\na -> a 3\n"));
    app.press(&["Enter", "b", "e", "d", "Enter"]);
    assert!(app.text().contains("min bed at 300 0"));
}
