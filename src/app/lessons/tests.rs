use proptest::prelude::*;

use super::action::LessonAction;
use crate::analysis::by_hand::Choice;
use crate::app::manual::ManualAction;
use crate::app::{Action, App};
use crate::format::work::Mode;
use crate::game::EdgeId;
use crate::lesson::{self, Reply, ReplyKind};
use crate::session::open_work;
use crate::testing::*;

fn turn(app: &mut App, page: usize) {
    while app.lessons.current().unwrap().page < page {
        app.apply(LessonAction::NextPage);
    }
}

/// Tries every edge or word, or one wrong number, and then gives the solver's reply.
fn play_to_the_end(app: &mut App) -> usize {
    let (pages, mut refused) = (app.lessons.current().unwrap().lesson.pages.len(), 0);
    for page in 0..pages {
        turn(app, page);
        app.do_jobs();
        if app.lessons.pending_question().is_some() {
            let replies = match app
                .lessons
                .reply_kind(&app.session)
                .unwrap_or_else(|| panic!("page {page} does not fit"))
            {
                ReplyKind::Number => vec![Reply::Text("12345".into())],
                ReplyKind::Edge => (0..app.session.document().draft.edges.len())
                    .map(|e| Reply::Edge(EdgeId::new(e)))
                    .collect(),
                ReplyKind::Word(words) => {
                    words.into_iter().map(|word| Reply::Text(word.into())).collect()
                }
            };
            let posed = app.lessons.posed(&app.session).unwrap();
            refused += replies.iter().filter(|reply| posed.mark(reply).is_err()).count();
            app.apply(LessonAction::ShowMe);
            assert_eq!(app.lessons.pending_question(), None, "page {page}");
        }
    }
    refused
}

#[test]
fn every_question_of_every_lesson_fits_its_step() {
    for text in lesson::BUILT_IN {
        assert_eq!(open_work(text, &Default::default()).err(), None);
        let mut app = App::figure_1();
        app.apply(LessonAction::begin(text));
        assert!(play_to_the_end(&mut app) >= 3, "{}", lesson::title(text));
    }
}

#[test]
fn version_1_of_a_lesson_asks_what_it_always_did() {
    let mut app = App::starting(None, include_str!("../../../tests/frozen/v1-lesson-link.txt"));
    let text = include_str!("../../../tests/frozen/v1.lesson");
    assert_eq!(app.work().lesson, open_work(text, &Default::default()).unwrap().0.lesson);
    let text = |text: &str| Some(Reply::Text(text.into()));
    let edge = |number| Some(Reply::Edge(EdgeId::new(number)));
    let mut answers = ["1", "1", "2", "2", "1", "1"].map(text).to_vec();
    answers.extend([
        edge(0),
        edge(1),
        text("1/2"),
        edge(2),
        text("repair"),
        None,
        None,
        text("Odd"),
    ]);
    for (page, answer) in answers.into_iter().enumerate() {
        turn(&mut app, page);
        app.do_jobs();
        assert_eq!(
            app.lessons.posed(&app.session).and_then(|posed| posed.solution()),
            answer,
            "page {page}"
        );
    }
}

#[test]
fn a_link_opens_a_lesson_or_a_quiz_at_its_page() {
    let mut sharpened = App::new(NOT_SHARP);
    sharpened.apply(Action::Sharpen(Some(1)));
    for (mut app, begin) in [
        (App::figure_1(), LessonAction::begin(lesson::BUILT_IN[10])),
        (App::figure_1(), LessonAction::QUIZ),
        (sharpened, LessonAction::QUIZ),
    ] {
        app.apply(begin);
        app.do_jobs();
        turn(&mut app, 1);
        let mut student = App::starting(None, &app.link("").unwrap());
        student.do_jobs();
        let page = |app: App| app.lessons.current().unwrap().current().paragraphs.clone();
        assert_eq!(page(student), page(app));
    }
}

#[test]
fn a_quiz_asks_for_a_number_only_where_the_board_is_exact() {
    let first_page = |discount: &str| {
        let game = "max a\nmax b\na -> a 52000\na -> b 75000\nb -> b 31000\nb -> a 28500";
        let mut app = App::new(&format!("discount {discount}\n{game}"));
        app.apply(LessonAction::QUIZ);
        let is_rounded = format!("{:?}", app.board.scene().figure).contains('≈');
        (app.lessons.reply_kind(&app.session) == Some(ReplyKind::Number), is_rounded)
    };
    assert_eq!(first_page("0.953"), (true, false));
    assert_eq!(first_page("0.953217689114357"), (false, true));
}

#[test]
fn a_lesson_that_is_left_can_be_resumed() {
    let mut app = App::figure_1();
    app.apply(LessonAction::begin(lesson::BUILT_IN[1]));
    turn(&mut app, 2);
    app.apply(Action::SetMode(Mode::Manual));
    assert_eq!(app.lessons.current(), None);
    app.apply(LessonAction::Resume);
    assert_eq!((app.session.mode(), app.lessons.current().unwrap().page), (Mode::Watch, 2));
}

#[test]
fn neither_a_quiz_nor_a_lesson_costs_the_user_s_moves() {
    for begin in [LessonAction::QUIZ, LessonAction::begin(lesson::BUILT_IN[0])] {
        let mut app = App::figure_1();
        app.apply(Action::SetMode(Mode::Manual));
        app.apply(ManualAction::Choose(Choice::Leave(EdgeId::new(1))));
        app.apply(begin);
        app.apply(LessonAction::Close);
        assert_eq!((app.session.mode(), app.values()), (Mode::Manual, "[2, 1]".into()));
    }
}

#[test]
fn page_down_shows_each_answer_and_turns_each_page() {
    let mut app = App::figure_1();
    app.apply(LessonAction::begin(lesson::BUILT_IN[0]));
    let mut press = |action| {
        app.apply(action);
        (app.lessons.current().unwrap().page, app.lessons.pending_question().is_some())
    };
    let keys = [Action::Forward, Action::Forward, Action::Forward, Action::Back];
    assert_eq!(keys.map(&mut press), [(1, true), (1, false), (2, true), (1, true)]);
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn any_game_has_a_quiz(text in tied_game(5)) {
        let mut app = App::new(&text);
        app.apply(LessonAction::QUIZ);
        prop_assert!(play_to_the_end(&mut app) >= 1);
    }
}
