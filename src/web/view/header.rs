//! The top bar.

use yew::prelude::*;

use super::activity_menu::activity_menu;
use crate::app::Action;
use crate::app::view::Banner;
use crate::web::AppProps;
use crate::web::lessons::{ExerciseSearch, learn_menu};
use crate::web::storage::{GamesMenu, Saving, share_menu};
use crate::web::widgets::GlossaryTip;

pub(crate) fn header(props @ AppProps { app, sender }: &AppProps, saving: &Saving) -> Html {
    html! {
        <>
            <header>
                <div class="cluster">
                    <h1>{ "sharp" }<span>{ "edge" }</span></h1>
                    <GamesMenu saving={saving.clone()} sender={sender.clone()} />
                    { learn_menu(props) }
                </div>
                { activity_menu(props) }
                <div class="cluster end">
                    { share_menu(props) }
                    <button class="bare wide-only" onclick={sender.of(Action::Present(true))}>{ "Present" }</button>
                    <button
                        class="bare square wide-only"
                        aria-label="Keys and theme"
                        title="Keys and theme"
                        onclick={sender.of(Banner::Keys)}
                    >
                        { "?" }
                    </button>
                </div>
            </header>
            <ExerciseSearch form={app.exercises.clone()} sender={sender.clone()} />
            <GlossaryTip step={app.session.step()} />
        </>
    }
}
