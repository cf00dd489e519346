//! The toolbar's λ: its field and its slider.

use yew::prelude::*;

use super::fields::game_field;
use super::rules::{mean_payoff_link, restate};
use super::slider::NumberSlider;
use crate::app::Action;
use crate::app::editor::{GameChange, SlidNumber};
use crate::app::playback::PlaybackAction;
use crate::format::work::{LambdaView, SweepChoice};
use crate::game::Entry;
use crate::web::AppProps;
use crate::web::widgets::{Menu, fault};

pub(super) fn discount_menu(props @ AppProps { app, .. }: &AppProps) -> Html {
    let document = app.session.document();
    let setting = match &document.draft.discount {
        Some(Entry::Open(sample)) => format!(" at {}", app.session.notation().text(sample)),
        _ => format!(" = {}", document.typed_discount),
    };
    let face = html! {
        <>
            { "Discount" }
            if !document.typed_discount.is_empty() {
                <span class={classes!("setting", document.discount_problem().map(|_| "fault"))}>
                    <var>{ "λ" }</var>
                    { setting }
                </span>
            }
        </>
    };
    html! { <Menu {face} class="discount"><DiscountSheet ..props.clone() /></Menu> }
}

/// A component, so that the slider's stops are worked out only while the menu is open.
#[component]
fn DiscountSheet(AppProps { app, sender }: &AppProps) -> Html {
    let (document, number) = (app.session.document(), SlidNumber::Discount);
    let slider = app.editor.slider(number, document);
    let sweep = |choice| {
        sender.of(Action::SetLambda(LambdaView { sweep: Some(choice), ..app.session.lambda() }))
    };
    html! {
        <>
            <div class="row">
                <label>
                    <span class="spoken">{ "Discount of the game" }</span>
                    { game_field(&document.typed_discount, "2/3 or 0.9", sender, GameChange::GameDiscount) }
                </label>
                <NumberSlider label="Slide the discount" {number} {slider} sender={sender.clone()} />
            </div>
            if let Some(problem) = document.discount_problem() {
                { fault(&problem) }
            } else if document.draft.is_open() && !document.has_own_discounts() {
                <p>{ "λ is left open. The slider picks the number at which the game is stepped." }</p>
            } else if document.has_own_discounts() {
                <p>{ "Some edges have a discount of their own." }</p>
                <button onclick={sender.of(GameChange::DropOwnDiscounts)}>
                    { "Use this one for all edges" }
                </button>
            } else {
                <p>{ "Every edge uses it. To give an edge its own, pick that edge." }</p>
            }
            if app.session.step() < app.session.last_step() && app.session.sweep_in_view().is_none() {
                <p>
                    { "To see the solution follow, " }
                    <button class="link" onclick={sender.of(PlaybackAction::Last)}>{ "go to the end of the run" }</button>
                    { "." }
                </p>
            }
            if document.game.is_some() && app.session.sweep_in_view().is_none() {
                <p><button class="link closes" onclick={sweep(SweepChoice::default())}>{ "Solve for every λ" }</button></p>
            }
            if document.game.is_some() {
                <p>{ mean_payoff_link("Solve for the mean payoff", &restate(sender)) }</p>
            }
        </>
    }
}
