//! What the page asks about a file, and says that it has assumed. Each shows only when it applies.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::app::editor::{GameChange, USUAL_DISCOUNT, discount_answer};
use crate::format::{GameRules, Payoff};
use crate::game::{Convention, Problem};
use crate::session::{AnswerKind, FixableFaults, Notice, SolvedGame};
use crate::web::widgets::{fault, message, segmented};
use crate::web::{AppProps, Sender};

fn offer(words: &str, class: &'static str, rules: GameRules, choose: &Callback<GameRules>) -> Html {
    html! {
        <button type="button" {class} onclick={choose.reform(move |_| rules.clone())}>{ words }</button>
    }
}

/// Writes rules into the text of the game on the board.
pub(super) fn restate(sender: &Sender) -> Callback<GameRules> {
    sender.with(GameChange::Rules)
}

fn mean_payoff_link(words: &str, choose: &Callback<GameRules>) -> Html {
    offer(words, "link", GameRules::payoff(Payoff::Mean), choose)
}

/// The question for a missing discount, and the buttons for what else a rule would mend.
pub(crate) fn mends(fixable: FixableFaults, choose: Callback<GameRules>) -> Html {
    let ways = fixable.ways();
    html! {
        <>
            if !ways.is_empty() {
                <div class="cluster">
                    { for ways.into_iter().map(|(words, rules)| offer(words, "", rules, &choose)) }
                </div>
            } else if fixable.lacks_discount {
                <DiscountQuestion {choose} />
            }
        </>
    }
}

#[derive(PartialEq, Properties)]
struct DiscountQuestionProps {
    choose: Callback<GameRules>,
}

#[component]
fn DiscountQuestion(DiscountQuestionProps { choose }: &DiscountQuestionProps) -> Html {
    let (field, problem) = (use_node_ref(), use_state(|| None::<Problem>));
    let onsubmit = {
        let (field, problem, choose) = (field.clone(), problem.clone(), choose.clone());
        move |event: SubmitEvent| {
            event.prevent_default();
            let typed =
                field.cast::<HtmlInputElement>().map(|field| field.value()).unwrap_or_default();
            match discount_answer(&typed) {
                Ok(rules) => choose.emit(rules),
                Err(found) => problem.set(Some(found)),
            }
        }
    };
    html! {
        <form class="discount-question" {onsubmit}>
            <div class="cluster">
                <label>
                    { "Discount" }
                    <input type="text" ref={field} placeholder={USUAL_DISCOUNT} autocomplete="off" spellcheck="false" />
                </label>
                <button type="submit">{ "Use this discount" }</button>
            </div>
            { problem.as_ref().map(fault) }
            <p class="quiet">
                { "Or " }
                { offer("leave λ open", "link", GameRules::discount("λ"), choose) }
                { ", or " }
                { mean_payoff_link("ask for the mean payoff", choose) }
                { "." }
            </p>
        </form>
    }
}

/// What was assumed about the game's text.
pub(crate) fn notices(AppProps { app, sender }: &AppProps) -> Html {
    let (all, choose) = (&app.session.assumed().notices, restate(sender));
    let item = |Notice { text, other_way }: &Notice| {
        let button = other_way.clone().map(|(words, rules)| offer(&words, "link", rules, &choose));
        html! { <li>{ message(text) }{ " " }{ button }</li> }
    };
    html! {
        if !all.is_empty() {
            <details class="assumed" open=true>
                <summary>{ "How the file was read" }</summary>
                <ul>{ for all.iter().map(item) }</ul>
            </details>
        }
    }
}

/// Above the answer to a parity game: which priority decides.
pub(crate) fn convention_switch(AppProps { app, sender }: &AppProps) -> Html {
    let Some(current) = app.session.assumed().convention else { return html! {} };
    let choices = [(Convention::Max, html! { "Highest" }), (Convention::Min, html! { "Lowest" })];
    let choose =
        restate(sender).reform(|parity| GameRules { parity: Some(parity), ..GameRules::default() });
    html! {
        <div class="cluster convention">
            { "The recurring priority that decides" }
            { segmented("Parity convention", choices, Some(current), choose) }
        </div>
    }
}

/// Below an answer: what else the game can be asked for.
pub(crate) fn other_goals(AppProps { app, sender }: &AppProps, solved: &SolvedGame) -> Html {
    let choose = restate(sender);
    match solved.kind() {
        AnswerKind::Winners => html! {
            <p>{ mean_payoff_link("Take the priorities for weights, and find the mean payoff", &choose) }</p>
        },
        AnswerKind::Means if app.session.assumed().asks_for_mean => html! {
            <p>{ offer("Stop asking for the mean payoff", "link", GameRules::payoff(Payoff::Discounted), &choose) }</p>
        },
        AnswerKind::Values | AnswerKind::Floats if !app.is_drawing() => {
            at_a_discount("Solve it at another discount", sender)
        }
        _ => html! {},
    }
}

/// The question for a discount, folded away under these words.
pub(crate) fn at_a_discount(words: &'static str, sender: &Sender) -> Html {
    html! {
        <details class="assumed">
            <summary>{ words }</summary>
            <DiscountQuestion choose={restate(sender)} />
        </details>
    }
}
