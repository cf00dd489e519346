//! The menu that names what is running. It holds what else can run, and the settings of the run.

use yew::prelude::*;

use crate::app::{Action, Activity};
use crate::game::Player;
use crate::solve::{FirstCorner, Lp, Options, Order};
use crate::web::AppProps;
use crate::web::widgets::{Menu, checkbox, segmented};

pub(super) fn activity_menu(props @ AppProps { app, .. }: &AppProps) -> Html {
    let name = app.name_of(app.activity());
    let face = html! {
        <>
            <span class="spoken">{ "Method: " }</span>
            <span class="wide-only">{ name.full }</span>
            <span class="narrow-only">{ name.short }</span>
        </>
    };
    html! { <Menu {face} class="activity"><ActivitySheet ..props.clone() /></Menu> }
}

#[component]
fn ActivitySheet(props @ AppProps { app, sender }: &AppProps) -> Html {
    let item = |activity: Activity| {
        let current = (activity == app.activity()).then_some("true");
        html! {
            <button class="item" aria-current={current} onclick={sender.of(activity)}>
                { app.name_of(activity).full }
            </button>
        }
    };
    let group = |group: Vec<Activity>| html! { <div class="items">{ for group.into_iter().map(item) }</div> };
    html! {
        <>
            <div>{ for app.activities().map(group) }</div>
            { settings(props) }
        </>
    }
}

fn settings(props @ AppProps { app, sender }: &AppProps) -> Html {
    let (options, heeded) = (app.session.options(), app.heeded_options());
    let orders = [(Order::PivotFirst, "Pivot first"), (Order::SwitchFirst, "Switch first")];
    let improvers = [(Player::Max, "Max's"), (Player::Min, "Min's")];
    let solvers = [(Lp::Network, "Our simplex"), (Lp::Minilp, "minilp, a black box")];
    let set_repairs = sender.with(move |repairs| {
        let first_corner = if repairs { FirstCorner::Repair } else { FirstCorner::Any };
        Action::SetOptions(Options { first_corner, ..options })
    });
    html! {
        if heeded != Default::default() {
            <div class="settings">
                if heeded.order {
                    { choice(props, "Where both would help", orders, options.order, |order, o| Options { order, ..o }) }
                }
                if heeded.improver {
                    { choice(props, "Whose strategy is improved", improvers, options.improver, |improver, o| Options { improver, ..o }) }
                }
                if heeded.lp {
                    { choice(props, "What solves the linear programs", solvers, options.lp, |lp, o| Options { lp, ..o }) }
                }
                if heeded.first_corner {
                    { checkbox("Watch it find the first corner", options.first_corner == FirstCorner::Repair, set_repairs) }
                }
            </div>
        }
    }
}

fn choice<T: Copy + PartialEq + 'static>(
    AppProps { app, sender }: &AppProps,
    label: &'static str,
    choices: [(T, &'static str); 2],
    current: T,
    set: fn(T, Options) -> Options,
) -> Html {
    let options = app.session.options();
    let choose = sender.with(move |chosen| Action::SetOptions(set(chosen, options)));
    let choices = choices.map(|(choice, name)| (choice, html! { name }));
    html! { <div><h2>{ label }</h2>{ segmented(label, choices, Some(current), choose) }</div> }
}
