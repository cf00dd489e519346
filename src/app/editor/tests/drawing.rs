use insta::assert_snapshot;

use crate::app::editor::EditorAction;
use crate::app::editor::Tool;
use crate::app::editor::{GameChange, Gesture};
use crate::app::editor::{Inspector, InspectorForm};
use crate::app::playback::PlaybackAction;
use crate::app::storage::StorageAction;
use crate::app::{Action, App};
use crate::game::{Marks, Owner};
use crate::session::RunStatus;
use crate::testing::*;

#[test]
fn figure_1_is_drawn_from_nothing() {
    let mut app = App::figure_1();
    app.apply(StorageAction::Clear);
    app.apply(EditorAction::SetTool(Tool::Vertex(Owner::Min)));
    app.drag(&[(300.0, 0.0)]);
    app.apply(EditorAction::SetTool(Tool::Vertex(Owner::Max)));
    app.drag(&[(0.0, 0.0)]);
    app.drag(&[(300.0, -28.0), (300.0, -90.0), (300.0, 0.0)]);
    app.apply(GameChange::Weight("1".into()));
    assert_eq!(app.session.run().status, RunStatus::Unfinished);
    app.apply(EditorAction::SetTool(Tool::Edge));
    for point in [(0.0, 0.0), (0.0, 0.0), (0.0, 0.0), (300.0, 0.0)] {
        app.drag(&[point]);
    }
    assert_snapshot!(app.text(), @r"
    discount 1/2
    min a at 300 0
    max b at 0 0
    a -> a 1
    b -> b 0
    b -> a 0
    ");
    assert_eq!(app.values(), "[0, 0]");
    app.apply(PlaybackAction::Next);
    assert_eq!(app.values(), "[2, 1]");
}

#[test]
fn gestures_keep_comments_and_lines_that_make_no_sense() {
    let text = "# mine\ndiscount 0.50\n  MAX a at 0 0  # first\nwhat now\na→a 1,5 oops # loop\n";
    let mut app = App::new(text);
    app.drag(&[(0.0, 0.0)]);
    app.apply(GameChange::Name("x y".into()));
    assert_snapshot!(app.text(), @r#"
    # mine
    discount 0.50
      max "x y" at 0 0  # first
    what now
    "x y" -> "x y" 1,5 oops # loop
    "#);
}

#[test]
fn a_bad_number_stays_as_typed_and_is_marked() {
    let mut app = App::figure_1();
    app.pick_edge(0);
    for typed in ["", "2/", "1 # 2", "start", "\"", "a -> b"] {
        app.apply(GameChange::Weight(typed.into()));
        let Inspector { form: InspectorForm::Edge(form), problem, .. } =
            app.editor.inspector(app.editor_context()).unwrap()
        else {
            panic!("the edge's editor has closed");
        };
        assert_eq!((&*form.weight, form.marks.start), (typed, true));
        assert!(problem.unwrap().cause.contains("weight"));
    }
    app.apply(Action::Undo);
    assert_eq!(app.text(), FIGURE_1);
}

#[test]
fn a_name_that_is_taken_is_held_back() {
    let mut app = App::figure_1();
    app.drag(&[(0.0, 0.0)]);
    app.apply(GameChange::Name("a".into()));
    assert_eq!(app.text(), FIGURE_1);
    assert!(app.editor.inspector(app.editor_context()).unwrap().problem.is_some());
    app.apply(GameChange::Name("ab".into()));
    assert!(app.text().contains("ab -> a 0"));
}

#[test]
fn a_drag_is_one_change_and_keeps_the_step() {
    let mut app = App::figure_1();
    app.apply(PlaybackAction::Next);
    app.drag(&[(0.0, 0.0), (20.0, 20.0), (40.0, 90.0)]);
    assert!(app.text().contains("max b at 40 90"));
    assert_eq!(app.session.step(), 1);
    app.apply(Action::Undo);
    assert!(!app.history.can_undo());
}

#[test]
fn a_start_mark_replaces_the_one_at_its_vertex() {
    let mut app = App::figure_1();
    app.pick_edge(2);
    app.apply(GameChange::Marks(Marks { start: true, corner: true }));
    assert!(app.text().ends_with("b -> b 0 corner\nb -> a 0 start corner\n"));
}

#[test]
fn outdated_corner_marks_give_a_notice_and_stepping_goes_on() {
    let mut app = App::new(&format!("{FIGURE_1}max c\nc -> a 5\n"));
    assert!(app.session.shown().unwrap().ignored_marks().is_some());
    app.apply(PlaybackAction::Last);
    assert_eq!(app.values(), "[2, 1, 6]");
}

#[test]
fn the_cursor_stays_on_its_edge_when_undo_renumbers_the_edges() {
    let mut app = App::figure_1();
    app.pick_edge(0);
    app.apply(GameChange::Delete);
    app.press(&["ArrowDown"; 3]);
    assert!(app.editor.spoken(app.editor_context()).contains("b → b"));
    app.apply(Action::Undo);
    app.press(&["Delete"]);
    assert!(app.text().contains("a -> a") && !app.text().contains("b -> b"));
}

#[test]
fn the_cursor_goes_with_its_edge_and_does_not_pass_to_the_next() {
    let twins = "discount 1/2\nmax a\na -> a 1\na -> a 1\na -> a 2\n";
    let ways: [Action; 2] =
        [GameChange::Delete.into(), GameChange::Text(twins.replacen("a -> a 1\n", "", 1)).into()];
    for removal in ways {
        let mut app = App::new(twins);
        app.press(&["ArrowDown", "ArrowDown", "Enter"]);
        app.apply(removal);
        app.press(&["Delete"]);
        assert!(app.text().ends_with("\na -> a 1\na -> a 2\n"));
        assert_eq!(app.session.document().draft.edges.len(), 2);
    }
}

#[test]
fn a_drag_ends_where_it_was_when_the_pointer_moves_with_no_button_down() {
    let mut app = App::figure_1();
    app.apply(Gesture::Down(app.mouse((0.0, 0.0))));
    app.apply(Gesture::Hover(app.mouse((90.0, 90.0))));
    assert_eq!((app.text(), app.editor.selected()), (FIGURE_1, None));
    app.apply(Gesture::Down(app.mouse((0.0, 0.0))));
    app.apply(Gesture::Move(app.mouse((40.0, 50.0))));
    for point in [(90.0, 90.0), (120.0, 120.0)] {
        app.apply(Gesture::Hover(app.mouse(point)));
    }
    assert!(app.text().contains("max b at 40 50"));
    assert!(app.editor.dragged(app.board.camera(), app.session.document()).is_empty());
}
