use kurbo::Point;

use crate::app::editor::GameChange;
use crate::app::playback::PlaybackAction;
use crate::app::storage::StorageAction;
use crate::app::{Action, App};

const PARITY: &str = "parity 2;\n0 2 0 1,2;\n1 1 1 0,1;\n2 3 1 0;\n";
const MEAN_PAYOFF: &str = r#"digraph { a [player=0, weight=1, pos="0,0"]; b [player=1, weight=-2, pos="2,1"]
    a -> b; b -> a; a -> a }"#;

/// Where the board draws the vertices.
fn drawn(app: &App) -> Vec<Point> {
    app.board.main().picture.document.positions.clone().unwrap()
}

/// The game, solved and with its first vertex dragged, and where its vertices were before.
fn rearranged(text: &str) -> (App, Vec<Point>) {
    let mut app = App::new(text);
    app.do_jobs();
    app.apply(PlaybackAction::Last);
    let before = drawn(&app);
    app.drag(&[before[0].into(), (before[0].x - 70.0, before[0].y + 50.0)]);
    (app, before)
}

#[test]
fn a_game_that_is_reduced_keeps_its_text_and_its_answer_while_it_is_rearranged() {
    for text in [PARITY, MEAN_PAYOFF] {
        let (mut app, before) = rearranged(text);
        assert_eq!(drawn(&app), [&[before[0] + (-70.0, 50.0)], &before[1..]].concat());
        assert_eq!(
            (app.text(), app.job(), app.session.step()),
            (text, None, app.session.last_step())
        );
        app.press(&["a", "d", "Delete"]);
        app.apply(Action::Undo);
        assert_eq!((drawn(&app), app.history.can_undo()), (before, false));
    }
}

#[test]
fn the_arrangement_goes_into_links_and_into_the_reduced_game() {
    let (mut app, _) = rearranged(PARITY);
    let arranged = drawn(&app);
    let mut linked = App::starting(None, &app.link("").unwrap());
    assert_eq!((linked.text(), drawn(&linked)), (PARITY, arranged.clone()));
    linked.do_jobs();
    assert_eq!(drawn(&linked), arranged);
    app.apply(StorageAction::TakeReduced);
    assert_eq!((drawn(&app), app.work().positions.len()), (arranged, 0));
}

#[test]
fn the_arrangement_outlasts_typing() {
    let (mut app, _) = rearranged(PARITY);
    let arranged = drawn(&app);
    for line in ["3 ", "3 4 0 0;"] {
        app.apply(GameChange::Text(format!("{}{line}", PARITY.replace("parity 2", "parity 3"))));
    }
    app.do_jobs();
    assert_eq!(drawn(&app)[..3], arranged);
}
