//! The page's entry point, and its frame.

use std::process::ExitCode;

use yew::prelude::*;

use super::sender::{AppProps, Sender};
use crate::app::App;
use crate::app::lessons::LessonAction;
use crate::app::playback::PlaybackAction;
use crate::app::view::{BoardPlace, Layout, ViewAction};
use crate::format::work::Mode;
use crate::web::board::{BoardPane, board_legend, compare};
use crate::web::browser::{
    crash, is_first_visit, saved_theme, use_display, use_focus_rescue, use_interval, use_keys,
    use_worker, window, worker,
};
use crate::web::editor::toolbar;
use crate::web::experiments::ExperimentsPane;
use crate::web::playback::playback_bar;
use crate::web::storage::{browser_games, use_drop_and_paste, use_saving};
use crate::web::view::{banner, header, large_pane, panel, side};
use crate::web::widgets::{optional, use_formula_copying};

/// Starts the page or, where there is no window, the worker.
pub fn main() -> ExitCode {
    match web_sys::window().and_then(|window| window.document()?.get_element_by_id("page")) {
        Some(root) => {
            crash::install();
            yew::Renderer::<AppFrame>::with_root(root).render();
        }
        None => worker::serve(),
    }
    ExitCode::SUCCESS
}

#[component]
fn AppFrame() -> Html {
    use_formula_copying();
    let games = use_mut_ref(browser_games);
    let app = use_reducer_eq(|| {
        let left = games.borrow().resume();
        if let Some((work, _)) = &left {
            crash::remember(&work.text);
        }
        let mut app = App::starting(left, &window().location().href().unwrap_or_default());
        app.apply(ViewAction::SetTheme(saved_theme()));
        if let Some(place) = games.borrow().unfinished_lesson() {
            app.apply(LessonAction::Offer(place));
        }
        if is_first_visit() {
            app.apply(ViewAction::Welcome);
        }
        app
    });
    let props = AppProps { sender: Sender(app.dispatcher()), app };
    let AppProps { app, sender } = &props;
    use_keys(&props);
    use_drop_and_paste(sender);
    use_worker(app.job(), sender);
    use_worker(app.experiments.job(), sender);
    let saving = use_saving(&props, &games);
    use_display(&props);
    use_interval(app.playback.interval(), sender.of(PlaybackAction::Tick));
    let node = use_node_ref();
    use_focus_rescue(&node);
    let layout = match app.view.layout() {
        Layout::Whole => None,
        Layout::Presenting => Some("presenting"),
        Layout::Embedded => Some("embedded"),
    };
    let board_place = match app.view.large_pane().board_place(&app.session) {
        BoardPlace::Large => None,
        BoardPlace::Aside => Some("board-aside"),
        BoardPlace::Away => Some("board-away"),
    };
    let lesson = app.lessons.current().is_some().then_some("in-lesson");
    let ahead = (!app.view.shows_ahead()).then_some("hides-ahead");
    let asking = app.asks_for_prediction().then_some("asking");
    html! {
        <div class={classes!("app", layout, lesson, ahead, asking)} ref={node}>
            <div class="top">
                { header(&props, &saving) }
                { optional(saving.trouble.map(|why| html! { <p class="unsaved" role="alert">{ why.to_string() }</p> })) }
                { banner(&props) }
            </div>
            if app.experiments.is_shown() {
                <ExperimentsPane experiments={app.experiments.clone()} sender={sender.clone()} />
            } else if let Mode::Compare(comparison) = app.session.mode() {
                { compare(&props, comparison) }
            } else {
                <main class={board_place}>
                    <section class="workspace" aria-label="Game">
                        { toolbar(&props) }
                        <BoardPane ..props.clone() />
                        { board_legend(&props) }
                    </section>
                    if app.view.layout() == Layout::Presenting {
                        { large_pane(&props) }
                        { side(&props) }
                    } else {
                        { panel(&props) }
                    }
                </main>
            }
            { playback_bar(&props) }
        </div>
    }
}
