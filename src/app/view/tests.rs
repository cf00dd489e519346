use kurbo::Vec2;

use super::banner::Banner;
use super::large_pane::LargePane;
use super::polytope::PolytopeAction;
use super::state::{Layout, PageView, ViewAction};
use super::tabs::Tab;
use crate::app::lessons::LessonAction;
use crate::app::{Action, Activity, App, Focus, KeyPress};
use crate::explain::working::{Passage, working};
use crate::format::work::{LessonPage, Mode, SavedWork};
use crate::session::Import;
use crate::testing::{FIGURE_1, NOT_SHARP};

#[test]
fn sharpening_a_reduced_game_keeps_its_facts_in_view() {
    let mut app = App::new("0 2 0 0,1;\n1 1 1 0,1;");
    app.do_jobs();
    app.apply(ViewAction::SetTab(Tab::Facts));
    app.apply(Action::Sharpen(Some(1)));
    app.do_jobs();
    assert_eq!((app.view.tab(), app.session.sharpened().is_some()), (Tab::Facts, true));
}

#[test]
fn a_mode_keeps_the_tab_that_the_user_picked_if_it_has_it() {
    let mut view = PageView::default();
    view.enter_mode(Mode::Manual);
    assert_eq!(view.tab(), Tab::Moves);
    view.handle(ViewAction::SetTab(Tab::Polytope));
    view.enter_mode(Mode::Watch);
    assert_eq!(view.tab(), Tab::Polytope);
}

#[test]
fn an_embedded_page_does_not_present() {
    let mut app = App::starting(None, "page.html?embed");
    app.apply(Action::Present(true));
    assert_eq!(app.view.layout(), Layout::Embedded);
}

fn press(app: &mut App, name: &str) {
    let key = KeyPress { name, command: false, shift: false, focus: Focus::Page };
    app.apply(key.action().unwrap());
}

#[test]
fn keys_change_the_large_pane_only_while_presenting() {
    let mut app = App::new(FIGURE_1);
    press(&mut app, "2");
    app.apply(Action::Present(true));
    assert_eq!(app.view.large_pane(), LargePane::Board);
    for (key, pane) in
        [("2", LargePane::Polytope), ("9", LargePane::Polytope), (".", LargePane::Inequations)]
    {
        press(&mut app, key);
        press(&mut app, "PageDown");
        assert_eq!(app.view.large_pane(), pane);
    }
    press(&mut app, "b");
    assert_eq!(app.view.large_pane(), LargePane::Algorithm);
    press(&mut app, "Escape");
    assert_eq!(app.view.large_pane(), LargePane::Board);
}

#[test]
fn a_lesson_shows_its_own_pane_and_offers_none_that_would_answer_its_question() {
    let mut app = App::new(FIGURE_1);
    let game = "@game\ndiscount 1/2\nmax a\nmin b\na -> b 1\nb -> a 0\n@end";
    let text = format!("@lesson 1\n{game}\n@tab polytope\nLook.\n@ask value a");
    app.apply(LessonAction::Open(LessonPage { text: Some(text.as_str().into()), page: 0 }));
    app.apply(Action::Present(true));
    assert_eq!(app.view.large_pane(), LargePane::Polytope);
    assert_eq!(app.view.panes(), [LargePane::Board, LargePane::Polytope]);
    press(&mut app, "PageDown");
    assert!(app.view.panes().contains(&LargePane::Inequations));
}

#[test]
fn a_turned_solid_stays_turned_until_the_graph_changes() {
    let mut app = App::new(NOT_SHARP);
    app.apply(ViewAction::SetTab(Tab::Polytope));
    app.apply(ViewAction::Polytope(PolytopeAction::Turn(Vec2::new(30.0, 0.0))));
    let turn = app.view.viewpoint().turn;
    let mut turn_after = |text: String| {
        app.session.open(SavedWork::of(text.as_str()));
        app.apply(Action::Dismiss);
        app.view.viewpoint().turn
    };
    assert!(turn.is_some());
    assert_eq!(turn_after(NOT_SHARP.replace("x -> y 1", "x -> y 2")), turn);
    assert_eq!(turn_after(NOT_SHARP.replace("x -> y 1", "x -> x 1")), None);
}

#[test]
fn a_clicker_goes_through_the_parts_of_the_working_and_then_to_the_next_step() {
    let mut app = App::new(FIGURE_1);
    app.apply(Action::Present(true));
    press(&mut app, "5");
    let mut titles = Vec::new();
    while app.session.step() == 0 {
        titles.push(app.view.working().page().unwrap().title);
        press(&mut app, "PageDown");
    }
    let shown = app.session.shown().unwrap();
    let parts = working(&shown.trace, &shown.trace.step(0));
    let mut expected = Vec::new();
    for part in parts {
        expected.push(part.title);
        expected.extend(part.passages.iter().filter_map(|passage| match passage {
            Passage::Aside(aside) => Some(aside.title),
            _ => None,
        }));
    }
    titles.dedup();
    assert_eq!(titles, expected);
    press(&mut app, "PageDown");
    press(&mut app, "PageUp");
    assert_eq!((app.session.step(), app.view.working().place()), (1, 0));
}

/// What the audience sees.
fn in_view(app: &App) -> String {
    let lesson = app.lessons.current().map(|open| (open.page, open.is_answered()));
    format!("{:?}", (app.activity(), app.session.step(), lesson, app.view.working().place()))
}

#[test]
fn page_up_undoes_page_down_in_the_working_and_in_every_lesson() {
    let working = Action::from(ViewAction::ShowPane(LargePane::Working));
    let lessons = crate::lesson::BUILT_IN.map(|text| LessonAction::begin(text).into());
    for begin in [working].into_iter().chain(lessons) {
        let mut app = App::new(FIGURE_1);
        app.apply(Action::Present(true));
        app.apply(begin);
        app.do_jobs();
        let mut seen = vec![in_view(&app)];
        loop {
            press(&mut app, "PageDown");
            app.do_jobs();
            if seen.last() == Some(&in_view(&app)) {
                break;
            }
            seen.push(in_view(&app));
        }
        assert!(seen.len() > 3);
        for earlier in seen.iter().rev().skip(1) {
            press(&mut app, "PageUp");
            app.do_jobs();
            assert_eq!(&in_view(&app), earlier);
        }
    }
}

#[test]
fn a_clicker_s_third_button_goes_round_compare_and_the_sweep_at_the_same_step() {
    let mut app = App::new(FIGURE_1);
    app.apply(Action::Present(true));
    press(&mut app, "PageDown");
    let mut visited = Vec::new();
    while visited.len() < 2 || visited.first() != visited.last() {
        press(&mut app, ".");
        assert_eq!(app.session.step(), 1);
        visited.push((app.activity(), app.view.large_pane()));
    }
    for place in [(Activity::Compare, LargePane::Curves), (Activity::EveryLambda, LargePane::Sweep)]
    {
        assert!(visited.contains(&place), "{visited:?}");
    }
}

#[test]
fn a_projection_with_no_path_is_not_on_offer() {
    let loops: String = "abcd".chars().map(|v| format!("max {v}\n{v} -> {v} 1\n")).collect();
    let has_tab = |text: &str| App::new(text).view.tabs().0.contains(&Tab::Polytope);
    assert!(has_tab(FIGURE_1) && has_tab(include_str!("../../../www/examples/eight.dpg")));
    assert!(!has_tab(&format!("discount 1/2\n{loops}")));
}

#[test]
fn presenting_does_not_drop_a_file_that_is_being_opened() {
    let mut app = App::new(FIGURE_1);
    app.apply(Banner::Opening(Import::new("next.dpg".into(), NOT_SHARP.as_bytes())));
    app.apply(Action::Present(true));
    app.do_jobs();
    assert_eq!(app.text(), NOT_SHARP);
}
