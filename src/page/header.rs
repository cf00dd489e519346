//! The top bar.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::hooks::window;
use super::storage::BrowserShelf;
use super::widgets::{Menu, icon, icon_button, segmented, typed};
use super::{View, files};
use crate::studio::examples::{self, Example};
use crate::studio::lab::LabAction;
use crate::studio::{Action, Change, Saved, Target};

const EXPORTS: [(&str, &[(Target, &str)]); 3] = [
    ("This step", &[(Target::Svg, "SVG"), (Target::Png, "PNG"), (Target::Tikz, "TikZ")]),
    (
        "Every step",
        &[
            (Target::Beamer, "Beamer frames"),
            (Target::Html, "Worked solution to print"),
            (Target::Json, "JSON"),
        ],
    ),
    ("The game", &[(Target::Dpg, "Game file (.dpg)"), (Target::Dot, "DOT")]),
];

pub(super) fn header(view @ View { studio, sender }: &View, shelf: &BrowserShelf) -> Html {
    let modes = studio.mode.choices().map(|(mode, name)| (Some(mode), html! { name }));
    let modes = modes.into_iter().chain([(None, html! { "Experiments" })]);
    let go =
        sender.with(|mode: Option<_>| mode.map_or(LabAction::Show(true).into(), Action::SetMode));
    let export = |target| {
        let View { studio, sender } = view.clone();
        move |_| files::export(&studio, target, &sender)
    };
    let group = |(title, targets): (&'static str, &[(Target, &'static str)])| {
        html! {
            <>
                <h2>{ title }</h2>
                { for targets.iter().map(|&(target, name)| html! { <button class="item" onclick={export(target)}>{ name }</button> }) }
            </>
        }
    };
    html! {
        <header>
            <h1>{ "sharp" }<span>{ "edge" }</span></h1>
            <Examples ..view.clone() />
            <Menu face={face("My games", "M3 2.5h10v11L8 10l-5 3.5z")} class="plain games">
                <SavedGames view={view.clone()} shelf={ShelfProp(shelf.clone())} />
            </Menu>
            <nav>{ segmented("Mode", modes, Some((!studio.lab.open).then_some(studio.mode)), go) }</nav>
            <div class="end">
                <OpenButton ..view.clone() />
                <Menu face={face("Export", "M8 2v8M4.5 6.5 8 10l3.5-3.5M2.5 13.5h11")} class="plain export">{ for EXPORTS.map(group) }</Menu>
                <button onclick={export(Target::Link)}>
                    { face("Copy link", "m6 10 4-4M7 4l1-1a3.5 3.5 0 0 1 5 5l-1 1M9 12l-1 1a3.5 3.5 0 0 1-5-5l1-1") }
                </button>
            </div>
        </header>
    }
}

/// A word, and the icon that stands for it where there is no room.
fn face(word: &'static str, path: &'static str) -> Html {
    html! { <>{ icon("line brief", path) }<span class="word">{ word }</span></> }
}

#[component]
fn OpenButton(View { sender, .. }: &View) -> Html {
    let (picker, sender) = (use_node_ref(), sender.clone());
    let onchange = move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        input
            .files()
            .and_then(|files| files.get(0))
            .into_iter()
            .for_each(|file| files::open(file, &sender));
        // Or picking the same file again would be no change.
        input.set_value("");
    };
    let input = picker.clone();
    html! {
        <>
            <button class="bare" title="Open a .dpg, DOT or PGSolver file. You can also drop or paste one."
                onclick={move |_| _ = input.cast::<HtmlInputElement>().map(|input| input.click())}>
                { face("Open", "M1.5 3.5h5L8 5h6.5v8h-13z") }
            </button>
            <input type="file" hidden=true ref={picker} {onchange} />
        </>
    }
}

#[component]
fn Examples(View { sender, .. }: &View) -> Html {
    let seed = use_state_eq(|| 3u64);
    let item = |example: &'static Example| {
        let seed = *seed;
        html! {
            <button class="item" onclick={sender.with(move |_| Change::Load(example.title, example.text(seed)))}>
                { example.title }<small>{ example.about }</small>
            </button>
        }
    };
    let set = seed.setter();
    let oninput = move |event| _ = typed(event).parse().map(|seed| set.set(seed));
    html! {
        <Menu face={html! { "Examples" }} class="plain">
            { for examples::ALL.iter().map(item) }
            <label class="seed">
                { "Seed" }<input type="number" min="0" value={seed.to_string()} {oninput} />
            </label>
        </Menu>
    }
}

struct ShelfProp(BrowserShelf);

impl PartialEq for ShelfProp {
    fn eq(&self, other: &Self) -> bool {
        BrowserShelf::ptr_eq(&self.0, &other.0)
    }
}

#[derive(PartialEq, Properties)]
struct SavedProps {
    view: View,
    shelf: ShelfProp,
}

/// It reads the storage each time that it is drawn, so it has what other tabs saved too.
#[component]
fn SavedGames(SavedProps { view, shelf: ShelfProp(shelf) }: &SavedProps) -> Html {
    let redraw = use_force_update();
    let line = |Saved { key, name, changed, work }| {
        let when = work.as_ref().map(|_| {
            String::from(
                js_sys::Date::new(&changed.into())
                    .to_locale_string("default", &js_sys::Object::new()),
            )
        });
        let onclick = work.map(|opened| view.sender.of(Action::Open(Box::new(opened))));
        let (shelf, redraw, question) =
            (shelf.clone(), redraw.clone(), format!("Delete “{name}” for good?"));
        let delete = Callback::from(move |_| {
            if window().confirm_with_message(&question) == Ok(true) {
                shelf.borrow().delete(&key);
                redraw.force_update();
            }
        });
        html! {
            <li>
                <button class="item" disabled={onclick.is_none()} {onclick}>{ name }<small>{ when }</small></button>
                { icon_button("Delete", icon("line", "m4 4 8 8M12 4l-8 8"), Some(delete)) }
            </li>
        }
    };
    html! {
        <>
            <ul aria-label="My games">{ for shelf.borrow().list().into_iter().map(line) }</ul>
            <p class="quiet">{ "Each game that you draw, change or open from a file is saved here, in this browser." }</p>
        </>
    }
}
