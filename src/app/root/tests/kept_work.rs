//! No single action destroys what someone made, unless Undo brings it back.

use proptest::prelude::*;

use super::any_action;
use crate::analysis::by_hand::Choice;
use crate::analysis::exercise::Recipe;
use crate::app::editor::{EditorAction, GameChange, SlidNumber, Tool};
use crate::app::exercises::ExerciseAction;
use crate::app::lessons::LessonAction;
use crate::app::manual::{ManualAction, PredictAction};
use crate::app::playback::PlaybackAction;
use crate::app::storage::StorageAction;
use crate::app::storage::testing::{BrowserTab, MemoryStore};
use crate::app::view::Banner;
use crate::app::{Action, App, Focus, KeyPress};
use crate::format::practice::Guess;
use crate::format::work::{Mode, SavedWork};
use crate::game::{EdgeId, Owner, Subject, VertexId};
use crate::lesson::{BUILT_IN, Tally};
use crate::session::Import;
use crate::testing::*;

fn tab_after(actions: impl IntoIterator<Item = Action>) -> BrowserTab {
    let mut tab = BrowserTab::open(&MemoryStore::default());
    for action in actions {
        tab.apply(action).unwrap();
    }
    tab
}

fn file(name: &str, text: &str) -> Action {
    Banner::Opening(Import::new(name.into(), text.as_bytes())).into()
}

/// How many replies, right, wrong or shown, a work has on record.
fn tries(work: &SavedWork) -> usize {
    let all = work.practice.iter().flat_map(|practice| &practice.predictions);
    all.map(|made| made.misses.len() + usize::from(made.settled.is_some())).sum()
}

fn finished_exercise() -> BrowserTab {
    let mut tab = tab_after([ExerciseAction::Find(Recipe::default()).into()]);
    while tab.0.asks_for_prediction() {
        tab.apply(PredictAction::ShowMe).unwrap();
    }
    tab
}

#[test]
fn a_finished_attempt_outlasts_a_quiz_another_try_and_an_edit() {
    let watch = Action::SetMode(Mode::Watch);
    let cases: [Vec<Action>; 5] = [
        vec![LessonAction::QUIZ.into()],
        vec![LessonAction::QUIZ.into(), watch.clone()],
        vec![ManualAction::StartOver.into(), PredictAction::ShowMe.into()],
        vec![watch.clone(), GameChange::GameDiscount("1/3".into()).into()],
        vec![watch, Action::Sharpen(Some(1))],
    ];
    for actions in cases {
        let mut tab = finished_exercise();
        let attempt = tab.0.work().practice;
        for action in actions.clone() {
            tab.apply(action).unwrap();
        }
        assert!(tab.saved().iter().any(|work| work.practice == attempt), "{actions:?}");
    }
}

#[test]
fn undo_leads_from_another_try_back_to_the_finished_one() {
    let mut tab = finished_exercise();
    let attempt = tab.0.work();
    tab.apply(ManualAction::StartOver).unwrap();
    assert_eq!(tries(&tab.0.work()), 0);
    tab.apply(Action::Undo).unwrap();
    assert_eq!(tab.0.work(), attempt);
}

#[test]
fn undo_and_redo_forget_no_miss() {
    let mut app = App::figure_1();
    app.apply(Action::SetMode(Mode::Manual));
    app.apply(PredictAction::Enable(true));
    for edge in [2, 1] {
        app.apply(ManualAction::Choose(Choice::Leave(EdgeId::new(edge))));
    }
    app.apply(PredictAction::Reply(Guess::Edge(EdgeId::new(0))));
    app.apply(PredictAction::Reply(Guess::Numbers(vec!["1/2".into()])));
    let tally = |app: &App| Tally::of(app.session.practice().unwrap(), app.session.last_step());
    let before = tally(&app);
    assert_eq!((before.at_once, before.after_a_miss), (2, 1));
    app.apply(Action::Undo);
    app.apply(Action::Redo);
    assert_eq!(tally(&app), before);
}

#[test]
fn a_field_that_is_not_the_game_s_keeps_ctrl_z_and_opening_a_file_keeps_redo() {
    let mut tab = tab_after([GameChange::GameDiscount("1/3".into()).into(), Action::Undo]);
    let key = |focus| KeyPress { name: "z", command: true, shift: false, focus };
    assert_eq!(tab.0.action_of(key(Focus::OtherField)), None);
    assert_eq!(tab.0.action_of(key(Focus::Field)), Some(Action::Undo));
    tab.apply(file("other.dpg", NOT_SHARP)).unwrap();
    tab.apply(Action::Redo).unwrap();
    assert!(tab.0.text().contains("discount 1/3"));
}

#[test]
fn a_game_pasted_over_the_text_is_saved_apart_and_a_joined_line_is_not() {
    let mut tab =
        tab_after([file("mine.dpg", FIGURE_1), GameChange::Text(NOT_SHARP.into()).into()]);
    assert_eq!(
        (tab.names(), tab.texts()),
        (vec!["Game 1".into(), "mine.dpg".into()], vec![NOT_SHARP.into(), FIGURE_1.into()])
    );
    tab.apply(GameChange::Text(NOT_SHARP.trim().replacen('\n', "", 1))).unwrap();
    assert_eq!(tab.texts().len(), 2);
}

#[test]
fn a_refused_name_leaves_the_one_from_before_the_typing() {
    let mut app = App::new("discount 1/2\nmax shop\nmin home\nshop -> home 1\nhome -> shop 0\n");
    app.apply(EditorAction::Inspect(Subject::Vertex(VertexId::new(0))));
    for typed in ["h", "ho", "hom", "home"] {
        app.apply(GameChange::Name(typed.into()));
    }
    app.apply(Action::Dismiss);
    assert_eq!(app.session.document().name(VertexId::new(0)), "shop");
}

#[test]
fn a_lesson_s_place_and_the_game_from_before_it_survive_a_reload_and_a_closed_tab() {
    let games = MemoryStore::default();
    let mut tab = BrowserTab::open(&games);
    let example = StorageAction::Example("Not sharp", NOT_SHARP.into());
    for action in [
        example.into(),
        LessonAction::begin(BUILT_IN[0]).into(),
        Action::from(LessonAction::NextPage),
    ] {
        tab.apply(action).unwrap();
    }
    tab.reload();
    for mut tab in [BrowserTab::open(&games), tab] {
        assert_eq!(tab.0.lessons.current().map(|open| open.page), Some(1));
        tab.apply(LessonAction::Close).unwrap();
        assert_eq!(tab.0.text(), NOT_SHARP);
    }
    let later = BrowserTab::open(&games).0;
    assert_eq!(
        (later.lessons.current(), later.lessons.unfinished().map(|left| left.page)),
        (None, Some(1))
    );
}

#[test]
fn undo_after_a_slider_returns_to_the_step_that_was_in_view() {
    let slide = EditorAction::Slide(SlidNumber::Discount, 3);
    let tab = tab_after([
        PlaybackAction::Last.into(),
        slide.into(),
        EditorAction::EndSlide.into(),
        Action::Undo,
    ]);
    assert_eq!((tab.0.session.step(), tab.0.values()), (2, "[2, 1]".into()));
}

#[test]
fn page_down_gives_an_answer_only_while_presenting() {
    let key = KeyPress { name: "PageDown", command: false, shift: false, focus: Focus::Page };
    for begin in [Action::from(ExerciseAction::Find(Recipe::default())), LessonAction::QUIZ.into()]
    {
        let mut app = tab_after([begin]).0;
        assert_eq!(app.action_of(key), None);
        app.apply(Action::Present(true));
        assert_eq!(app.action_of(key), Some(Action::Forward));
    }
}

#[test]
fn a_second_dropped_file_is_named() {
    let mut tab = tab_after([]);
    tab.apply(tab.1.take_file("one.dpg".into(), Ok(NOT_SHARP.into()), vec!["two.dpg".into()]))
        .unwrap();
    assert!(matches!(tab.0.view.banner(), Some(Banner::Note(note)) if note.contains("two.dpg")));
}

#[test]
fn a_file_is_saved_once_and_keeps_the_name_that_it_is_given() {
    let mut tab = tab_after([(); 3].map(|()| file("shop.dpg", NOT_SHARP)));
    assert_eq!(tab.names(), ["shop.dpg"]);
    tab.1.rename(&tab.1.list()[0].key, " Week 3 ").unwrap();
    tab.apply(GameChange::GameDiscount("1/3".into())).unwrap();
    assert_eq!(tab.names(), ["Week 3"]);
    tab.apply(file("Week 3", FIGURE_1)).unwrap();
    assert_eq!(tab.names(), ["Week 3 (2)", "Week 3"]);
}

#[test]
fn a_click_beside_an_inspector_adds_no_vertex() {
    let mut app = App::figure_1();
    app.apply(EditorAction::SetTool(Tool::Vertex(Owner::Max)));
    app.pick_edge(0);
    app.drag(&[(150.0, 300.0)]);
    assert_eq!((app.editor.selected(), app.text()), (None, FIGURE_1));
}

/// Any action or, as `None`, a reload.
fn any_deed() -> impl Strategy<Value = Option<Action>> {
    let others: Vec<Action> = vec![
        ExerciseAction::Find(Recipe { steps: 2, ..Recipe::default() }).into(),
        PredictAction::Enable(true).into(),
        PredictAction::Enable(false).into(),
        PredictAction::Reply(Guess::Move(Choice::Leave(EdgeId::new(0)))).into(),
        PredictAction::ShowMe.into(),
        PredictAction::ShowMe.into(),
        ManualAction::StartOver.into(),
        ManualAction::LetSolverFinish.into(),
        Action::SetMode(Mode::Manual),
        Action::Undo,
        Action::Redo,
        StorageAction::Clear.into(),
        StorageAction::Example("Not sharp", NOT_SHARP.into()).into(),
        file("figure.dpg", FIGURE_1),
        LessonAction::QUIZ.into(),
    ];
    prop_oneof![
        8 => any_action().prop_map(Some),
        8 => prop::sample::select(others).prop_map(Some),
        1 => Just(None),
    ]
}

/// What someone made: the text, the moves by hand, and the number of tries.
fn made(work: &SavedWork) -> (String, Vec<Choice>, usize) {
    let moves = work.moves.iter().flat_map(|path| path.choices.clone()).collect();
    (work.text.to_string(), moves, tries(work))
}

fn holds(work: &SavedWork, (text, moves, count): &(String, Vec<Choice>, usize)) -> bool {
    let now = made(work);
    now.0 == *text && now.1.starts_with(moves) && now.2 >= *count
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn what_was_saved_stays_saved_or_comes_back_with_undo(deeds in prop::collection::vec(any_deed(), 50)) {
        let mut tab = tab_after([]);
        for deed in deeds {
            let (before, in_view) = (tab.saved(), made(&tab.0.work()));
            match deed.clone() {
                Some(action) => tab.apply(action).unwrap(),
                None => {
                    tab.reload();
                    prop_assert_eq!(&made(&tab.0.work()), &in_view);
                    tab.apply(Action::EndTyping).unwrap();
                }
            }
            // Undo itself is taken back by Redo.
            let mut undone = tab.0.clone();
            undone.apply(if deed == Some(Action::Undo) || deed == Some(ManualAction::TakeBack.into()) { Action::Redo } else { Action::Undo });
            let after = tab.saved();
            // A run of keystrokes or a drag is one change, and Undo returns to its start.
            let goes_on = matches!(deed, Some(Action::Editor(_))) && tab.0.history.is_typing();
            for old in before {
                let is_saved = after.iter().any(|work| holds(work, &made(&old)));
                prop_assert!(is_saved || goes_on || holds(&undone.work(), &made(&old)), "{deed:?} lost {old:?}");
                let is_on_record = after.iter().any(|work| tries(work) >= tries(&old));
                prop_assert!(is_on_record, "{deed:?} lost the tries of {old:?}");
            }
        }
    }
}
