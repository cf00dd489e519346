//! The button λ, and what it opens: the discount's field and slider, and the switch to a symbol.

use yew::prelude::*;

use super::fields::game_field;
use super::slider::NumberSlider;
use crate::app::editor::{EditorAction, GameChange, SlidNumber};
use crate::app::playback::PlaybackAction;
use crate::game::Entry;
use crate::web::AppProps;
use crate::web::lambda::symbol_switch;

pub(super) fn discount_button(AppProps { app, sender }: &AppProps) -> Html {
    let (document, notation) = (app.session.document(), app.session.notation());
    let stepped = app.session.findings().game().and_then(|game| game.shared_discount());
    let setting = match (&document.draft.discount, stepped) {
        (Some(Entry::Open(sample)), _) => format!(" at {}", notation.text(sample)),
        _ if !document.typed_discount.is_empty() => format!(" = {}", document.typed_discount),
        (_, Some(lambda)) => format!(" = {}", notation.text(lambda)),
        _ => String::new(),
    };
    html! {
        <button
            class="discount"
            aria-expanded={app.editor.inspects_discount().to_string()}
            onclick={sender.of(EditorAction::ToggleDiscount)}
        >
            <span>
                { "Discount " }
                <span class={classes!("setting", document.discount_problem().map(|_| "fault"))}>
                    <var>{ "λ" }</var>
                    { setting }
                </span>
            </span>
        </button>
    }
}

pub(super) fn discount_fields(props @ AppProps { app, sender }: &AppProps) -> Html {
    let (document, number) = (app.session.document(), SlidNumber::Discount);
    let is_before_end = app.session.step() < app.session.last_step() && app.shows_steps();
    html! {
        <>
            if app.is_drawing() {
                <label>
                    <span class="spoken">{ "Discount of the game" }</span>
                    { game_field(&document.typed_discount, "2/3 or 0.9", sender, GameChange::GameDiscount) }
                </label>
                <NumberSlider label="Slide the discount" {number} slider={app.editor.slider(number, document)} sender={sender.clone()} />
            }
            <div class="cluster extras">
                { symbol_switch(props) }
                if app.is_drawing() && document.has_own_discounts() {
                    <button class="link" title="Some edges have a discount of their own" onclick={sender.of(GameChange::DropOwnDiscounts)}>
                        { "Use this one for all edges" }
                    </button>
                } else if app.is_drawing() {
                    // The button keeps its place while it is idle, so that the slider does not move
                    // in a drag.
                    <button class={classes!("link", (!is_before_end).then_some("idle"))} onclick={sender.of(PlaybackAction::Last)}>
                        { "Show the solution" }
                    </button>
                }
            </div>
        </>
    }
}
