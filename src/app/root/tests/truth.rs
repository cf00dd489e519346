//! Tests that the page makes no false claim.

use kurbo::Size;

use crate::analysis::exercise::Recipe;
use crate::app::board::BoardAction;
use crate::app::exercises::ExerciseAction;
use crate::app::lessons::LessonAction;
use crate::app::manual::CheckAction;
use crate::app::storage::StorageAction;
use crate::app::view::{Banner, Tab, ViewAction};
use crate::app::{Action, Activity, App};
use crate::format::GameRules;
use crate::format::work::{LambdaView, Mode, SweepChoice};
use crate::game::{EdgeId, VertexId};
use crate::session::{Import, SheetFile};
use crate::testing::*;

#[test]
fn a_wrong_value_is_blamed_on_its_own_vertex_unless_a_basis_was_ticked() {
    let blamed = |ticks: &[usize]| {
        let mut app = App::figure_1();
        app.apply(Action::SetMode(Mode::Manual));
        app.apply(ViewAction::SetTab(Tab::Check));
        for &edge in ticks {
            app.apply(CheckAction::ToggleBasis(EdgeId::new(edge)));
        }
        for (vertex, value) in ["3", "1"].into_iter().enumerate() {
            app.apply(CheckAction::Type(VertexId::new(vertex), value.into()));
        }
        game(FIGURE_1).edge_name(app.check().unwrap().slip.unwrap().0)
    };
    assert_eq!(blamed(&[]), "a → a");
    assert_eq!(blamed(&[1, 1]), "b → b");
}

#[test]
fn a_quiz_shows_the_numbers_that_it_asks_about() {
    let mut app = App::figure_1();
    app.apply(Action::SetLambda(LambdaView { symbolic: Some(true), sweep: None }));
    app.apply(LessonAction::QUIZ);
    assert!(!app.session.is_symbolic());
    app.apply(LessonAction::Close);
    assert!(app.session.is_symbolic());
}

#[test]
fn a_clicker_turns_the_pieces_of_the_sweep() {
    let mut app = App::new("discount 1/4\nmax a\nmax b\na -> a 1\na -> b 0\nb -> b 2\n");
    app.apply(Action::SetLambda(LambdaView {
        symbolic: None,
        sweep: Some(SweepChoice::default()),
    }));
    app.do_jobs();
    let pieces = [Action::Forward, Action::Forward, Action::Back].map(|action| {
        app.apply(action);
        app.session.sweep_in_view().unwrap().piece
    });
    assert_eq!(pieces, [Some(1), Some(1), Some(0)]);
}

#[test]
fn the_form_keeps_a_sheet_s_seed_for_its_key() {
    let mut app = App::figure_1();
    app.apply(ExerciseAction::Open(5));
    app.apply(ExerciseAction::Download(SheetFile {
        is_key: false,
        is_latex: true,
        page: String::new(),
    }));
    app.apply(ExerciseAction::Close);
    app.apply(ExerciseAction::Open(6));
    assert_eq!(app.exercises.typed_seed(), "5");
    app.apply(ExerciseAction::Find(Recipe::default()));
    app.do_jobs();
    app.apply(ExerciseAction::Open(7));
    assert_eq!(app.exercises.typed_seed(), "5");
}

#[test]
fn a_table_with_bad_odds_opens_with_its_own_graph_and_the_discount_that_was_given() {
    let table = "state,action,next,probability,reward\ns,go,s,0.5,1\ns,go,t,0.4,1\nt,stay,t,1,0\n";
    let mut app = App::figure_1();
    let import = Import::new("odds.csv".into(), table.as_bytes());
    app.apply(Banner::Opening(import.with(&GameRules::discount("0.8"))));
    app.do_jobs();
    let Some(Banner::Unreadable(_, faults)) = app.view.banner().cloned() else { panic!() };
    assert_eq!(faults.count, 1);
    app.apply(StorageAction::OpenFaulty(import.name, faults.text.unwrap()));
    let draft = &app.session.document().draft;
    assert_eq!((draft.vertices.len(), draft.edges.len(), draft.problems.len()), (3, 4, 1));
    assert_eq!(
        draft.discount.as_ref().and_then(|entry| entry.number()),
        Some(&"4/5".parse().unwrap())
    );
}

#[test]
fn the_right_values_typed_by_hand_have_the_objective_0() {
    let mut app = App::figure_1();
    app.apply(Activity::CheckByHand);
    let mut found = |a: &str| {
        for (vertex, value) in [a, "1"].into_iter().enumerate() {
            app.apply(CheckAction::Type(VertexId::new(vertex), value.into()));
        }
        let check = app.check().unwrap();
        (check.is_value, check.finding, check.state.unwrap().objective.is_zero())
    };
    assert_eq!(found("1.9"), (false, "not the value", false));
    assert_eq!(found("2"), (true, "the game's value", true));
}

#[test]
fn a_board_that_shrinks_keeps_a_whole_drawing_in_view() {
    let mut app = App::figure_1();
    app.apply(BoardAction::HoldStill);
    app.apply(BoardAction::Resize(Size::new(200.0, 150.0)));
    let mut places = app.session.document().positions.iter().flatten();
    assert!(places.all(|&place| app.board.camera().shows(place)));
}
