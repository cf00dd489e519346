use kurbo::{Point, Size, Vec2};

use super::state::BoardAction;
use crate::app::App;
use crate::app::editor::{Gesture, Touch};
use crate::app::playback::PlaybackAction;
use crate::game::{EdgeId, Subject};

#[test]
fn two_fingers_zoom_around_their_middle() {
    let mut app = App::figure_1();
    let finger = |id, x| Touch { id, at: Point::new(x, 500.0), coarse: true, ..Touch::default() };
    let (zoom, middle) =
        (app.board.camera().viewport.zoom, app.board.camera().to_board(Point::new(200.0, 500.0)));
    app.apply(Gesture::Down(finger(1, 150.0)));
    app.apply(Gesture::Down(finger(2, 250.0)));
    app.apply(Gesture::Move(finger(1, 100.0)));
    app.apply(Gesture::Move(finger(2, 300.0)));
    assert!((app.board.camera().viewport.zoom / zoom - 2.0).abs() < 1e-9);
    assert!(app.board.camera().to_board(Point::new(200.0, 500.0)).distance(middle) < 1e-9);
}

#[test]
fn a_neighbourhood_numbers_parallel_edges_as_the_file_does() {
    let others: String = (0..200).map(|k| format!("max v{k}\nv{k} -> v{k} 0\n")).collect();
    let game = "discount 1/2\nmax a\na -> v0 3\na -> v0 7 discount 1/3";
    let mut app = App::new(&format!("{game}\n{others}"));
    app.do_jobs();
    let title = |edge| app.board.scene().title(Subject::Edge(EdgeId::new(edge))).unwrap();
    assert_eq!(title(0), "a →₁ v0, weight 3, discount 1/2");
    assert_eq!(title(1), "a →₂ v0, weight 7, discount 1/3, chosen");
}

#[test]
fn a_neighbourhood_names_actions_and_a_parity_games_players() {
    let states: String =
        (0..200).map(|k| format!("max v{k}\nv{k} -> v{k} 0 action idle\n")).collect();
    let mut app = App::new(&format!("discount 1/2\n{states}v0 -> v1 3 action sell"));
    app.do_jobs();
    let title = app.board.scene().title(Subject::Edge(EdgeId::new(1))).unwrap();
    assert!(title.contains("action sell"), "{title}");

    let ring: String = (0..200).map(|k| format!("{k} {k} 0 {};\n", (k + 1) % 200)).collect();
    let mut app = App::new(&ring);
    app.do_jobs();
    assert_eq!([app.board.legend()[0].0, app.board.legend()[1].0], ["Even", "Odd"]);
}

/// A long ladder on a phone, at its first pivot.
fn ladder() -> App {
    let rung = |v: usize| {
        format!(
            "max v{v} at {} 0\nv{v} -> v{} {}\nv{v} -> v{v} {}\n",
            200 * v,
            (v + 1).min(19),
            v % 7,
            v % 5
        )
    };
    let mut app = App::new(&format!("discount 1/2\n{}", (0..20).map(rung).collect::<String>()));
    app.apply(BoardAction::Resize(Size::new(390.0, 300.0)));
    while app.session.shown().unwrap().step.made().is_none_or(|made| made.exchange().is_none()) {
        assert!(app.session.step() < app.session.last_step());
        app.apply(PlaybackAction::Next);
    }
    app
}

#[test]
fn the_camera_follows_the_step_until_it_is_taken() {
    let mut app = ladder();
    let close = app.board.camera().viewport;
    app.apply(BoardAction::ShowWhole);
    assert!(app.board.camera().viewport.zoom < close.zoom / 2.0 && !app.board.has_lost_step());
    app.apply(PlaybackAction::Previous);
    app.apply(PlaybackAction::Next);
    assert!(app.board.camera().viewport.zoom > 0.7 * close.zoom);

    app.apply(BoardAction::Pan(Vec2::new(0.0, 900.0)));
    let taken = app.board.camera().viewport;
    app.apply(PlaybackAction::Previous);
    app.apply(PlaybackAction::Next);
    assert!(app.board.camera().viewport == taken && app.board.has_lost_step());
    app.apply(BoardAction::Fit);
    assert_eq!(app.board.camera().viewport, close);
}

#[test]
fn a_step_keeps_the_geometry_and_the_camera_keeps_the_content() {
    let mut app = ladder();
    let before = app.board.main().clone();
    app.apply(BoardAction::Zoom(1.5, None));
    assert!(app.board.main().content == before.content && app.board.main().scene != before.scene);
    app.apply(PlaybackAction::Previous);
    assert!(
        app.board.main().geometry == before.geometry && app.board.main().content != before.content
    );
}

#[test]
fn moving_one_vertex_of_a_drawing_in_inches_leaves_the_others_in_place() {
    let dot = r#"digraph { node [player=0]; edge [weight=1, discount=0.5]
        a [pos="0,0"]; b [pos="1,0"]; c [pos="1,1"]; a -> b -> c -> a }"#;
    let mut app = App::new(dot);
    let before = app.session.document().positions.clone().unwrap();
    assert!(before[0].distance(before[1]) > 200.0);
    app.drag(&[(0.0, 0.0), (-40.0, 0.0), (-50.0, 0.0)]);
    let after = app.session.document().positions.clone().unwrap();
    assert!(after[0].x < -30.0 && after[1..] == before[1..]);
}
