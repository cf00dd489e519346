use super::action::ManualAction;
use super::state::Remark;
use crate::analysis::by_hand::Choice;
use crate::app::playback::PlaybackAction;
use crate::app::view::{Tab, ViewAction};
use crate::app::{Action, App};
use crate::format::work::Mode;
use crate::game::EdgeId;

#[test]
fn moves_by_hand_survive_a_look_at_the_solver() {
    let mut app = App::figure_1();
    app.apply(Action::SetMode(Mode::Manual));
    app.apply(ManualAction::Choose(Choice::Leave(EdgeId::new(2))));
    assert!(matches!(app.manual.remark(), Some(Remark::Objection(_))));
    app.apply(ManualAction::Choose(Choice::Leave(EdgeId::new(1))));
    app.apply(Action::SetMode(Mode::Watch));
    app.apply(Action::SetMode(Mode::Manual));
    assert_eq!(app.values(), "[2, 1]");
    app.apply(ManualAction::TakeBack);
    assert_eq!((app.values(), app.session.last_step()), ("[0, 0]".into(), 0));
}

#[test]
fn a_hint_stays_with_its_step() {
    let mut app = App::figure_1();
    app.apply(Action::SetMode(Mode::Manual));
    app.apply(ManualAction::Hint);
    assert!(app.manual.remark().is_some());
    app.apply(Action::SetMode(Mode::Watch));
    assert_eq!(app.manual.remark(), None);
}

#[test]
fn in_your_move_page_down_makes_the_solver_s_moves() {
    let mut app = App::figure_1();
    app.apply(Action::SetMode(Mode::Manual));
    app.apply(Action::Forward);
    assert_eq!((app.values(), app.session.last_step()), ("[2, 1]".into(), 1));
}

#[test]
fn moves_that_another_action_replaces_come_back() {
    let other_move = ManualAction::Choose(Choice::SwitchTo(EdgeId::new(2)));
    let cases: [(Vec<Action>, Action); 5] = [
        (vec![ManualAction::GoToCorner(0).into()], Action::Undo),
        (vec![PlaybackAction::First.into(), other_move.into()], Action::Undo),
        (vec![Action::Undo], Action::Redo),
        (vec![Action::SetMode(Mode::Watch), Action::Sharpen(Some(1))], Action::Sharpen(None)),
        (vec![Action::SetMode(Mode::Watch), Action::Sharpen(Some(1))], Action::Undo),
    ];
    for (slips, mend) in cases {
        let mut app = App::figure_1();
        app.apply(Action::SetMode(Mode::Manual));
        app.apply(ViewAction::SetTab(Tab::Polytope));
        app.apply(ManualAction::Choose(Choice::Leave(EdgeId::new(1))));
        let mine = app.work().moves;
        for slip in slips {
            app.apply(slip);
        }
        assert_ne!(app.work().moves, mine);
        app.apply(mend);
        assert_eq!((app.work().moves, app.session.sharpen()), (mine, None));
    }
}

#[test]
fn the_moves_of_a_link_are_taken_back_one_by_one() {
    let mut app = App::figure_1();
    app.apply(Action::SetMode(Mode::Manual));
    app.apply(ManualAction::LetSolverFinish);
    let mut reader = App::starting(None, &app.link("").unwrap());
    let mut after = |action| {
        reader.apply(action);
        reader.session.last_step()
    };
    let actions = [Action::Undo, Action::Undo, Action::Undo, Action::Redo, Action::Redo];
    assert_eq!(actions.map(&mut after), [1, 0, 0, 1, 2]);
}
