//! The switch for λ as a symbol, and the sweep.

use crate::app::editor::GameChange;
use crate::app::playback::PlaybackAction;
use crate::app::{Action, App};
use crate::format::work::{Comparison, LambdaView, Mode, SavedWork, SweepChoice};
use crate::testing::FIGURE_1;

const OPEN: &str = include_str!("../../../../tests/frozen/v1-open.dpg");

fn sweeping(text: &str) -> App {
    let mut app = App::new(text);
    app.apply(Action::SetLambda(LambdaView {
        symbolic: None,
        sweep: Some(SweepChoice::default()),
    }));
    app.do_jobs();
    app
}

fn best_moves(app: &App) -> Option<Vec<usize>> {
    let moves = app.board.main().picture.formulas.as_ref()?.best_moves.as_ref()?;
    Some(moves.iter().map(|edge| edge.index()).collect())
}

#[test]
fn the_sweep_outlasts_a_change_of_the_discount_and_follows_it() {
    let mut app = sweeping(OPEN);
    for (discount, first_move) in [("0.1", 0), ("λ=0.9", 1)] {
        app.apply(GameChange::GameDiscount(discount.into()));
        assert_eq!((app.job(), best_moves(&app).unwrap()[0]), (None, first_move));
    }
    app.apply(GameChange::Text(OPEN.replace("c -> c 2", "c -> c 3")));
    assert!(app.job().is_some() && best_moves(&app).is_none());
    app.apply(PlaybackAction::Next);
    assert_eq!((app.job(), app.session.sweep_in_view()), (None, None));
}

#[test]
fn an_edge_that_is_given_the_same_number_as_its_own_discount_no_longer_takes_lambda() {
    let mut app = App::new(&FIGURE_1.replace("1/2", "λ"));
    let value_of_a = |app: &mut App| {
        app.apply(PlaybackAction::Next);
        app.session.formulas().unwrap().as_ref().unwrap().step.values[0].to_string()
    };
    assert_eq!(value_of_a(&mut app), "1/(1 − λ)");
    app.apply(GameChange::Text(app.text().replace("a -> a 1", "a -> a 1 discount 1/2")));
    assert_eq!(value_of_a(&mut app), "2");
    app.apply(Action::SetMode(Mode::Compare(Comparison::Methods)));
    assert!(app.session.formulas().is_none());
}

#[test]
fn a_link_and_saved_work_open_the_sweep_as_it_was() {
    let mut app = App::starting(None, include_str!("../../../../tests/frozen/v1-sweep-link.txt"));
    app.do_jobs();
    let sweep = Some(SweepChoice { scaled: true, piece: Some(1) });
    assert_eq!(app.session.lambda(), LambdaView { symbolic: Some(false), sweep });
    assert_eq!((app.session.step(), best_moves(&app)), (1, Some(vec![1, 2, 3])));

    let saved = include_str!("../../../../tests/frozen/v1-sweep-saved.json");
    let saved: serde_json::Value = serde_json::from_str(saved).unwrap();
    assert_eq!(serde_json::from_value::<SavedWork>(saved["work"].clone()).unwrap(), app.work());
}
