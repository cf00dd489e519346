//! Messages under the top bar.

use web_sys::{Element, HtmlInputElement};
use yew::prelude::*;

use crate::app::KEYS;
use crate::app::storage::StorageAction;
use crate::app::view::{Banner, Theme, ViewAction};
use crate::session::{Faults, Import};
use crate::web::browser::{focus, use_focus_return};
use crate::web::editor::mends;
use crate::web::widgets::{Icon, icon_button, message, optional, report, segmented};
use crate::web::{AppProps, Sender};

pub(crate) fn banner(props @ AppProps { app, sender }: &AppProps) -> Html {
    let Some(banner) = app.view.banner() else { return html! {} };
    let select_all = |event: FocusEvent| event.target_unchecked_into::<HtmlInputElement>().select();
    let body = match banner {
        Banner::Note(text) => html! { <p>{ message(text) }</p> },
        Banner::Opening(import) => html! { <p>{ "Opening " }{ &import.name }{ "…" }</p> },
        Banner::Doubts(doubts) => html! {
            <>
                <p>{ "The file was opened, but it may not say what you meant." }</p>
                <ul class="problems" aria-label="Doubts about the file" tabindex="0">
                    { for doubts.iter().map(|one| html! { <li>{ report(one.clone()) }</li> }) }
                </ul>
            </>
        },
        Banner::Keys => return html! { <KeysAndTheme ..props.clone() /> },
        Banner::Unreadable(import, faults) => unreadable(props, import, faults),
        Banner::Link { url, copied, about } => html! {
            <>
                <p>{ if *copied { "Copied. " } else { "Copy this. " } }{ about }</p>
                <input
                    type="text"
                    readonly=true
                    aria-label="Link"
                    value={url.clone()}
                    onfocus={select_all}
                />
            </>
        },
    };
    html! { <div class="banner" role="alert"><div>{ body }</div>{ close_button(sender) }</div> }
}

fn close_button(sender: &Sender) -> Html {
    icon_button("Close", Icon::CLOSE, Some(sender.of(ViewAction::SetBanner(None))))
}

#[component]
fn KeysAndTheme(AppProps { app, sender }: &AppProps) -> Html {
    let node = use_node_ref();
    use_focus_return(&node);
    use_effect_with(node.clone(), |node| _ = node.cast::<Element>().inspect(focus));
    let key = |&(key, meaning): &(&'static str, &'static str)| {
        html! { <><dt>{ key }</dt><dd>{ meaning }</dd></> }
    };
    let group = |(title, keys): (&'static str, &[_])| {
        html! { <><h2>{ title }</h2><dl class="keys">{ for keys.iter().map(key) }</dl></> }
    };
    let themes = [(Theme::System, "As the system"), (Theme::Light, "Light"), (Theme::Dark, "Dark")];
    html! {
        <div class="banner" role="dialog" aria-label="Keys and theme" tabindex="-1" ref={node}>
            <div>
                <h2>{ "Theme" }</h2>
                { segmented("Theme", themes.map(|(theme, name)| (theme, html! { name })), Some(app.view.theme()), sender.with(ViewAction::SetTheme)) }
                { for KEYS.map(group) }
            </div>
            { close_button(sender) }
        </div>
    }
}

fn unreadable(AppProps { sender, .. }: &AppProps, import: &Import, faults: &Faults) -> Html {
    let again = import.clone();
    let mends =
        mends(faults.fixable, sender.with(move |rules| Banner::Opening(again.with(&rules))));
    if faults.only_lacks_discount() {
        return html! { <><p><strong>{ &import.name }</strong>{ " has no discount. Which should it have?" }</p>{ mends }</> };
    }
    let mend = faults.text.clone().map(|text| {
        html! {
            <button onclick={sender.of(StorageAction::OpenFaulty(import.name.clone(), text))}>
                { "Open it anyway, to mend it here" }
            </button>
        }
    });
    html! {
        <>
            <p>
                <strong>{ &import.name }{ " was not opened." }</strong>
                { " Your game is as it was. " }
                { import.note_on_others().as_deref().map(message) }
            </p>
            <ul class="problems" aria-label="Problems in the file" tabindex="0">
                { for faults.reports.iter().map(|one| html! { <li>{ report(one.clone()) }</li> }) }
                if faults.count > faults.reports.len() {
                    <li>{ format!("…and {} more.", faults.count - faults.reports.len()) }</li>
                }
            </ul>
            { mends }
            <div class="cluster">{ optional(mend) }</div>
        </>
    }
}
