//! How runs are made, and how numbers are written.

use yew::prelude::*;

use crate::app::Action;
use crate::format::work::{Comparison, Mode};
use crate::game::Player;
use crate::number::Notation;
use crate::session::Session;
use crate::solve::{FirstCorner, Lp, Method, Options, Order};
use crate::web::Sender;
use crate::web::widgets::{Menu, checkbox, segmented, select};

const NOTATIONS: [(Option<Notation>, &str); 4] = [
    (None, "As typed"),
    (Some(Notation::Fractions), "Fractions"),
    (Some(Notation::WholeFractions), "Whole fractions"),
    (Some(Notation::Decimals), "Decimals"),
];

/// It stands in the bottom bar on a wide screen, and below the explanation on a narrow one.
pub(crate) fn run_options(session: &Session, sender: &Sender) -> Html {
    html! { <OptionControls session={session.clone()} sender={sender.clone()} /> }
}

#[derive(PartialEq, Properties)]
struct OptionsProps {
    session: Session,
    sender: Sender,
}

#[component]
fn OptionControls(OptionsProps { session, sender }: &OptionsProps) -> Html {
    let options = session.options();
    let orders = [(Order::PivotFirst, "Pivot first"), (Order::SwitchFirst, "Switch first")];
    let order =
        choice(options, sender, "Order", orders, options.order, |order, o| Options { order, ..o });
    let heeds_order = session.mode() != Mode::Compare(Comparison::Orders)
        && session.mode().runs(options, None).iter().any(|run| run.1.pivots());
    html! {
        <div class="options">
            <fieldset
                disabled={!heeds_order || session.document().is_too_large_to_step()}
            >
                { order }
            </fieldset>
            <div class="cluster">
                <Menu face={html! { "Method" }} class="method">
                    <MethodSheet session={session.clone()} sender={sender.clone()} />
                </Menu>
                { select("Numbers", NOTATIONS, session.chosen_notation(), sender.with(Action::SetNotation)) }
            </div>
        </div>
    }
}

#[component]
fn MethodSheet(OptionsProps { session, sender }: &OptionsProps) -> Html {
    let options = session.options();
    let game = session.document().game.as_deref();
    let methods = Method::stepped().map(|method| (method, method.names_in(game).short));
    let improvers = [(Player::Max, "Max's"), (Player::Min, "Min's")];
    let solvers = [(Lp::Network, "Our simplex"), (Lp::Minilp, "minilp, a black box")];
    let set_repairs = sender.with(move |repairs| {
        let first_corner = if repairs { FirstCorner::Repair } else { FirstCorner::Any };
        Action::SetOptions(Options { first_corner, ..options })
    });
    html! {
        <>
            { checkbox("Watch it find the first corner", options.first_corner == FirstCorner::Repair, set_repairs) }
            <fieldset disabled={session.mode() != Mode::Watch}>
                <legend>{ "What is improved" }</legend>
                { choice(options, sender, "Method", methods, options.method, |method, o| Options { method, ..o }) }
            </fieldset>
            <fieldset disabled={session.mode() == Mode::Manual}>
                <legend>{ "Whose strategy, in strategy improvement" }</legend>
                { choice(options, sender, "Player", improvers, options.improver, |improver, o| Options { improver, ..o }) }
            </fieldset>
            <fieldset disabled={session.mode() == Mode::Manual}>
                <legend>{ "What solves the linear programs" }</legend>
                { choice(options, sender, "LP solver", solvers, options.lp, |lp, o| Options { lp, ..o }) }
            </fieldset>
        </>
    }
}

fn choice<T: Copy + PartialEq + 'static>(
    options: Options,
    sender: &Sender,
    label: &'static str,
    choices: impl IntoIterator<Item = (T, &'static str)>,
    current: T,
    set: fn(T, Options) -> Options,
) -> Html {
    let choose = sender.with(move |chosen| Action::SetOptions(set(chosen, options)));
    let choices = choices.into_iter().map(|(choice, name)| (choice, html! { name }));
    segmented(label, choices, Some(current), choose)
}
