mod kept_work;
mod lambda;
mod truth;

use kurbo::Point;
use proptest::prelude::*;

use super::action::Action;
use super::state::App;
use crate::app::editor::{BoardKey, EditorAction, GameChange, Gesture, SlidNumber, Tool, Touch};
use crate::app::lessons::LessonAction;
use crate::app::manual::ManualAction;
use crate::app::playback::PlaybackAction;
use crate::app::storage::StorageAction;
use crate::app::view::{Tab, ViewAction};
use crate::format::work::{Comparison, Mode};
use crate::game::{EdgeId, Marks, Owner};
use crate::session::{Awaited, JobMessage};
use crate::solve::{FirstCorner, Lp, Options, Setback};
use crate::testing::*;

#[test]
fn a_worker_that_dies_costs_only_the_black_box() {
    let mut app = App::figure_1();
    app.apply(Action::SetOptions(Options { lp: Lp::Minilp, ..Options::default() }));
    app.apply(Action::Receive(app.job().unwrap(), JobMessage::Lost.into()));
    app.apply(PlaybackAction::Last);
    assert_eq!(app.values(), "[2, 1]");
    let setback = app.session.shown().unwrap().trace.record.setback;
    assert_eq!(setback, Some((0, Setback::BlackBoxFailed)));
}

#[test]
fn an_answer_about_an_earlier_game_is_dropped() {
    let mut app = App::figure_1();
    app.apply(ViewAction::SetTab(Tab::Facts));
    let job = app.job().unwrap();
    app.apply(StorageAction::Example("", NOT_SHARP.into()));
    app.apply(Action::Receive(job.clone(), job.run_quietly().into()));
    assert_eq!(app.session.findings().facts(), Awaited::Waiting);
}

fn any_action() -> impl Strategy<Value = Action> {
    let place = |(id, x, y): (i32, u8, u8)| Touch {
        id,
        at: Point::new(232.5 + 43.5 * f64::from(x), 200.0 + 50.0 * f64::from(y)),
        shift: (x + y) % 4 == 0,
        ..Touch::default()
    };
    let touch = (prop::sample::select(vec![1, 1, 1, 2]), 0..11u8, 0..5u8).prop_map(place);
    let gestures: Vec<fn(Touch) -> Gesture> =
        vec![Gesture::Down, Gesture::Move, Gesture::Up, Gesture::DoubleClick, Gesture::Hover];
    let fields: Vec<fn(String) -> GameChange> =
        vec![GameChange::Name, GameChange::Weight, GameChange::Discount, GameChange::GameDiscount];
    let buttons: Vec<Action> = vec![
        Action::Undo,
        Action::Redo,
        EditorAction::SetTool(Tool::Edge).into(),
        EditorAction::SetTool(Tool::Vertex(Owner::Min)).into(),
        Action::SetOptions(Options { first_corner: FirstCorner::Repair, ..Options::default() }),
        Action::SetOptions(Options { lp: Lp::Minilp, ..Options::default() }),
        Action::SetMode(Mode::Watch),
        Action::SetMode(Mode::Watch),
        Action::SetMode(Mode::Manual),
        Action::SetMode(Mode::Compare(Comparison::Methods)),
        Action::Sharpen(Some(1)),
        Action::Sharpen(None),
        LessonAction::Close.into(),
        ManualAction::Hint.into(),
        ManualAction::LetSolverFinish.into(),
        ManualAction::TakeBack.into(),
        ManualAction::GoToCorner(0).into(),
        GameChange::Delete.into(),
        GameChange::AddLoop.into(),
        GameChange::Owner(Owner::Max).into(),
        GameChange::Marks(Marks { start: true, corner: true }).into(),
        GameChange::Tidy.into(),
        BoardKey::Next.into(),
        BoardKey::Add(Owner::Max).into(),
        BoardKey::Link.into(),
        BoardKey::Loop.into(),
        BoardKey::Select.into(),
        BoardKey::SelectAll.into(),
        BoardKey::Duplicate.into(),
        EditorAction::Slide(SlidNumber::Discount, 3).into(),
        EditorAction::Slide(SlidNumber::Weight(EdgeId::new(2)), 0).into(),
        EditorAction::EndSlide.into(),
        BoardKey::Delete.into(),
        LessonAction::QUIZ.into(),
        LessonAction::begin(crate::lesson::BUILT_IN[7]).into(),
        LessonAction::Resume.into(),
        Action::Forward,
        Action::Present(true),
        Action::Escape,
        LessonAction::ShowMe.into(),
        LessonAction::NextPage.into(),
        PlaybackAction::Next.into(),
        PlaybackAction::Last.into(),
    ];
    prop_oneof![
        8 => (prop::sample::select(gestures), touch).prop_map(|(kind, at)| kind(at).into()),
        2 => (prop::sample::select(fields), "[ab0-2/ #\"-]{0,3}").prop_map(|(f, s)| f(s).into()),
        4 => prop::sample::select(buttons),
        1 => tied_game(3).prop_map(|text| GameChange::Text(text.replace("max v1", "")).into()),
    ]
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn undoing_everything_gives_back_the_start(actions in prop::collection::vec(any_action(), 80)) {
        let mut app = App::figure_1();
        for action in actions {
            app.apply(action);
            app.do_jobs();
            let _drawn = (app.editor.inspector(app.editor_context()), app.editor.pointer_shapes(app.editor_context()), app.session.document().reports());
        }
        while app.history.can_undo() {
            // Another game comes back in its own mode, and in Your move Undo takes back moves.
            app.apply(Action::SetMode(Mode::Watch));
            app.apply(Action::Undo);
        }
        prop_assert_eq!(app.text(), FIGURE_1);
    }
}
