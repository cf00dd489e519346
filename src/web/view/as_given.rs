//! The head of the side panel, while a mean-payoff or parity game is shown as itself.

use yew::prelude::*;

use crate::app::playback::PlaybackAction;
use crate::explain::game_as_given;
use crate::web::AppProps;

pub(super) fn as_given_story(AppProps { app, sender }: &AppProps) -> Html {
    let Some(game) = &app.session.document().original else { return html! {} };
    let (badge, sentence) = (format!("{} game", game.goal.name()), game_as_given(&game.goal));
    html! {
        <div class="story">
            <div class="story-head">
                <p class="heading"><span class="badge">{ badge }</span></p>
            </div>
            <p id="step" tabindex="-1" class="sentence" aria-live="polite" aria-atomic="true">{ sentence }</p>
            if app.session.shown().is_some() {
                <p>
                    <button class="link" onclick={sender.of(PlaybackAction::To(0))}>
                        { "Reduce it to a discounted game" }
                    </button>
                </p>
            } else {
                <p class="quiet">{ app.session.run().status.why_no_steps() }</p>
            }
        </div>
    }
}

/// The way back from the steps of a reduction.
pub(super) fn reduced_notice(AppProps { app, sender }: &AppProps) -> Html {
    html! {
        if app.session.can_show_game_as_given() {
            <p class="quiet">
                { "These are steps of the reduced game. " }
                <button class="link" onclick={sender.of(PlaybackAction::ToGameAsGiven)}>
                    { "Show the game itself" }
                </button>
            </p>
        }
    }
}
