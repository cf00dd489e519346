//! The list under My games.

use kurbo::Size;
use wasm_bindgen::JsCast;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::autosave::Saving;
use super::backup::Backup;
use crate::app::storage::{SavedGame, StorageAction};
use crate::app::view::Banner;
use crate::format::work::SavedWork;
use crate::render::thumbnail;
use crate::session::Document;
use crate::web::Sender;
use crate::web::browser::{focus_in, is_lost, window};
use crate::web::widgets::{Icon, figure, icon_button};

#[derive(PartialEq, Properties)]
pub(crate) struct SavedProps {
    pub saving: Saving,
    pub sender: Sender,
}

/// The list of saved games. It reads the storage each time that it is drawn, so it includes what
/// other tabs have saved.
#[component]
pub(crate) fn SavedList(SavedProps { saving, sender }: &SavedProps) -> Html {
    let (redraw, retry) = (use_force_update(), saving.retry.clone());
    let changed = Callback::from(move |()| {
        retry.emit(());
        redraw.force_update();
    });
    let list = saving.games.borrow().list();
    let has_games = !list.is_empty();
    let line = |game: SavedGame| {
        let key = game.key.clone();
        html! { <SavedLine {key} {game} saving={saving.clone()} sender={sender.clone()} changed={&changed} /> }
    };
    html! {
        <>
            <ul class="saved" aria-label="My games">{ for list.into_iter().map(line) }</ul>
            <Backup {has_games} on_restored={&changed} />
        </>
    }
}

#[derive(PartialEq, Properties)]
struct SavedLineProps {
    game: SavedGame,
    saving: Saving,
    sender: Sender,
    changed: Callback<()>,
}

#[component]
fn SavedLine(SavedLineProps { game, saving, sender, changed }: &SavedLineProps) -> Html {
    let (node, is_renaming) = (use_node_ref(), use_state_eq(|| None::<bool>));
    use_effect_with((node.clone(), *is_renaming), |(node, is_renaming)| match is_renaming {
        Some(true) => {
            _ = focus_in(node, "input")
                .map(|field| field.unchecked_into::<HtmlInputElement>().select());
        }
        Some(false) if is_lost() => _ = focus_in(node, "[aria-label=Rename]"),
        _ => {}
    });
    let work = game.work.as_ref().map(|(work, _)| work.clone());
    let preview = use_memo(work, |work| work.as_ref().map(preview));
    let rename = {
        let (games, key, changed) = (saving.games.clone(), game.key.clone(), changed.clone());
        let set = is_renaming.setter();
        sender.maybe(move |event: Event| {
            let typed = event.target_unchecked_into::<HtmlInputElement>().value();
            let renamed = games.borrow().rename(&key, &typed);
            set.set(Some(false));
            changed.emit(());
            renamed.err().map(|why| Banner::Note(why.to_string()))
        })
    };
    let delete = {
        let (games, key, changed) = (saving.games.clone(), game.key.clone(), changed.clone());
        let question = format!("Delete “{}” for good?", game.name);
        Callback::from(move |_| {
            if window().confirm_with_message(&question) == Ok(true) {
                games.borrow().delete(&key);
                changed.emit(());
            }
        })
    };
    let onclick = game.work.clone().map(|opened| sender.of(StorageAction::Open(opened.into())));
    let (picture, about) = (*preview).clone().unzip();
    let when = js_sys::Date::new(&game.changed.into());
    let when = String::from(when.to_locale_date_string("default", &js_sys::Object::new()));
    let set = is_renaming.setter();
    let begin = game.work.as_ref().map(|_| Callback::from(move |_| set.set(Some(true))));
    let on_key = rename.clone();
    let onkeydown = move |event: KeyboardEvent| {
        if event.key() == "Enter" {
            event.prevent_default();
            on_key.emit(event.into());
        }
    };
    html! {
        <li ref={node}>
            if *is_renaming == Some(true) {
                { picture }
                <input type="text" aria-label="Name of the game" value={game.name.clone()} {onkeydown} onblur={rename.reform(Event::from)} />
            } else {
                <button class="item" disabled={onclick.is_none()} {onclick}>
                    { picture }
                    <span>{ &game.name }<small>{ about.map(|about| format!("{about} · {when}")) }</small></span>
                </button>
                { icon_button("Rename", Icon::PENCIL, begin) }
                { icon_button("Delete", Icon::BIN, Some(delete)) }
            }
        </li>
    }
}

/// A saved game's small picture, and a few words about it.
fn preview(work: &SavedWork) -> (Html, String) {
    const SIZE: Size = Size::new(56.0, 42.0);
    let document = Document::arranged(work.text.clone(), &work.positions);
    let shapes =
        thumbnail(&document.draft, document.positions.as_deref().unwrap_or_default(), SIZE);
    let picture = html! {
        <svg class="thumbnail" viewBox={format!("0 0 {} {}", SIZE.width, SIZE.height)} aria-hidden="true">
            { for shapes.iter().map(figure::shape) }
        </svg>
    };
    let moves = match work.moves.as_ref().map_or(0, |path| path.choices.len()) {
        0 => String::new(),
        1 => ", with 1 move of yours".into(),
        count => format!(", with {count} moves of yours"),
    };
    (picture, document.summary() + &moves)
}
