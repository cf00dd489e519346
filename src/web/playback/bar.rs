//! The bottom bar: the step buttons, the timeline, and how the run is made.

use yew::prelude::*;

use super::options::run_options;
use super::pane_switch::pane_switch;
use super::timeline::Timeline;
use crate::app::Action;
use crate::app::playback::{Playback, PlaybackAction, SPEEDS};
use crate::app::view::{LargePane, Layout};
use crate::session::Session;
use crate::web::browser::use_interval;
use crate::web::widgets::{Icon, icon, icon_button, select};
use crate::web::{AppProps, Sender};

pub(crate) fn playback_bar(AppProps { app, sender }: &AppProps) -> Html {
    html! {
        <PlaybackBar
            session={app.session.clone()}
            playback={app.playback}
            is_held={app.is_held()}
            layout={app.view.layout()}
            panes={app.view.panes().to_vec()}
            large_pane={app.view.large_pane()}
            sender={sender.clone()}
        />
    }
}

#[derive(PartialEq, Properties)]
struct PlaybackProps {
    session: Session,
    playback: Playback,
    is_held: bool,
    layout: Layout,
    panes: Vec<LargePane>,
    large_pane: LargePane,
    sender: Sender,
}

#[component]
fn PlaybackBar(
    PlaybackProps { session, playback, is_held, layout, panes, large_pane, sender }: &PlaybackProps,
) -> Html {
    let (free, last) = (!is_held, session.last_step());
    use_interval(playback.interval(), sender.of(PlaybackAction::Tick));
    let back = |transport| (free && session.step() > 0).then(|| sender.of(transport));
    let on = |transport| (free && session.step() < last).then(|| sender.of(transport));
    html! {
        <footer>
            { pane_switch(panes, *large_pane, sender) }
            <div class="cluster transport" role="group" aria-label="Steps">
                { icon_button("First step", Icon::FIRST, back(PlaybackAction::First)) }
                { icon_button("Previous step", Icon::PREVIOUS, back(PlaybackAction::Previous)) }
                <button
                    class="play"
                    disabled={!free || last == 0}
                    onclick={sender.of(PlaybackAction::PlayOrPause)}
                >
                    { if playback.is_playing() { "Pause" } else { "Play" } }
                </button>
                { select("Speed", SPEEDS, playback.speed(), sender.with(PlaybackAction::Speed)) }
                <button
                    class="primary"
                    disabled={!free || session.step() >= last}
                    onclick={on(PlaybackAction::Next)}
                >
                    { "Next step" }
                    { icon(Icon::NEXT) }
                </button>
                { icon_button("Last step", Icon::LAST, on(PlaybackAction::Last)) }
            </div>
            <Timeline session={session.clone()} is_held={*is_held} layout={*layout} sender={sender.clone()} />
            if *layout == Layout::Presenting {
                <div class="stop-presenting">
                    { icon_button("Stop presenting", Icon::CLOSE, Some(sender.of(Action::Present(false)))) }
                </div>
            } else {
                { run_options(session, sender) }
            }
        </footer>
    }
}
