//! The bottom bar: the step buttons and the timeline.

use yew::prelude::*;

use super::pane_switch::pane_switch;
use super::timeline::Timeline;
use crate::app::playback::{PlaybackAction, SPEEDS};
use crate::app::view::{Layout, ViewAction};
use crate::app::{Action, Activity};
use crate::web::AppProps;
use crate::web::lambda::symbol_switch;
use crate::web::widgets::{Icon, icon, icon_button, optional, select};

pub(crate) fn playback_bar(props @ AppProps { app, sender }: &AppProps) -> Html {
    let (layout, shows_steps) = (app.view.layout(), app.shows_steps());
    let other_way = app.other_way();
    if !shows_steps && other_way.is_none() && layout != Layout::Presenting {
        return html! {};
    }
    let timeline =
        html! { <Timeline session={app.session.clone()} {layout} sender={sender.clone()} /> };
    let ahead =
        if app.view.shows_ahead() { "Hide the steps to come" } else { "Show the steps to come" };
    html! {
        <footer>
            { pane_switch(props) }
            { optional(shows_steps.then(|| transport(props))) }
            { optional((shows_steps && !app.session.shows_game_as_given()).then_some(timeline)) }
            if layout == Layout::Presenting {
                <div class="cluster presenter">
                    { optional((shows_steps && app.session.runs().count() == 1).then(|| symbol_switch(props))) }
                    { optional(shows_steps.then(|| icon_button(ahead, Icon::EYE, Some(sender.of(ViewAction::ToggleAhead))))) }
                    { icon_button("Stop presenting", Icon::CLOSE, Some(sender.of(Action::Present(false)))) }
                </div>
            } else if let Some(other) = other_way {
                <button class="bare other-way wide-only" onclick={sender.of(other)}>
                    { if other == Activity::YourMove { "Try it myself" } else { "Watch the solver" } }
                </button>
            }
        </footer>
    }
}

fn transport(AppProps { app, sender }: &AppProps) -> Html {
    let (step, last) = (app.session.step(), app.session.last_step());
    let is_as_given = app.session.shows_game_as_given();
    let has_previous = step > 0 || app.session.can_show_game_as_given() && !is_as_given;
    let has_next = step < last || is_as_given && app.session.shown().is_some();
    let on = |action| has_next.then(|| sender.of(action));
    let speed = app
        .playback
        .speed()
        .map(|speed| select("Speed", SPEEDS, speed, sender.with(PlaybackAction::Speed)));
    html! {
        <div class="cluster transport" role="group" aria-label="Steps">
            { icon_button("First step", Icon::FIRST, (step > 0).then(|| sender.of(PlaybackAction::First))) }
            { icon_button("Previous step", Icon::PREVIOUS, has_previous.then(|| sender.of(PlaybackAction::Previous))) }
            <button class="play" disabled={last == 0} onclick={sender.of(PlaybackAction::PlayOrPause)}>
                { if app.playback.is_playing() { "Pause" } else { "Play" } }
            </button>
            <button class="primary" disabled={!has_next} onclick={on(PlaybackAction::Next)}>
                { "Next step" }
                { icon(Icon::NEXT) }
            </button>
            { icon_button("Last step", Icon::LAST, on(PlaybackAction::Last)) }
            { optional(speed) }
        </div>
    }
}
