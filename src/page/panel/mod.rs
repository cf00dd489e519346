//! The side panel: what the step did, and tabs with the details.

mod inequations;
mod problems;
mod step;
mod text;

use yew::prelude::*;

use super::View;
use super::transport::run_options;
use crate::studio::{Action, Tab};
use inequations::Inequations;
use step::step;
use text::TextTab;

pub(super) fn panel(view @ View { studio, sender }: &View) -> Html {
    let tab = |(tab, name): (Tab, &'static str)| {
        html! {
            <button role="tab" aria-selected={(tab == studio.tab).to_string()}
                onclick={sender.of(Action::SetTab(tab))}>{ name }</button>
        }
    };
    let content = match (studio.tab, studio.stage.moment.clone()) {
        (Tab::Text, _) => {
            html! { <TextTab document={studio.document.clone()} sender={sender.clone()} /> }
        }
        (Tab::Inequations, Some(moment)) => html! {
            <Inequations {moment} notation={studio.notation} lit={studio.lit} sender={sender.clone()} />
        },
        (_, None) => html! { <p class="quiet">{ "This appears together with the steps." }</p> },
    };
    html! {
        <section class="panel" aria-label="Explanation">
            { step(view) }
            <div class="tabs" role="tablist">
                { for [(Tab::Inequations, "Inequations"), (Tab::Text, "Text")].map(tab) }
            </div>
            <div class="tab" role="tabpanel">{ content }</div>
            { run_options(view) }
        </section>
    }
}
