//! Saves the user's work as it changes, and follows the link in the address bar.

use std::cell::RefCell;
use std::rc::Rc;

use gloo_events::EventListener;
use wasm_bindgen::JsValue;
use web_sys::Storage;
use yew::prelude::*;

use crate::app::storage::{NotSaved, SavedGames, StorageAction};
use crate::app::view::Layout;
use crate::format::work::SavedWork;
use crate::web::AppProps;
use crate::web::browser::{local_storage, persistence, use_when_still, window};

pub(crate) type BrowserGames = Rc<RefCell<SavedGames<Option<Storage>>>>;

pub(crate) fn browser_games() -> SavedGames<Option<Storage>> {
    SavedGames::new(local_storage(), window().session_storage().ok().flatten())
}

/// The browser's saved games, and how saving this tab's work has gone.
#[derive(Clone)]
pub(crate) struct Saving {
    pub games: BrowserGames,
    pub trouble: Option<NotSaved>,
    /// Saves again, for when room has been made.
    pub retry: Callback<()>,
}

impl PartialEq for Saving {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.games, &other.games) && self.trouble == other.trouble
    }
}

/// Saves the work whenever it changes.
#[hook]
pub(crate) fn use_saving(props: &AppProps, saved_games: &BrowserGames) -> Saving {
    let AppProps { app, sender } = props;
    let trouble = use_state_eq(|| None);
    let (set, games) = (trouble.setter(), saved_games.clone());
    let save = use_callback((), {
        let latest = props.latest();
        move |(), ()| {
            let app = latest.get();
            if app.view.layout() != Layout::Embedded {
                let (now, fresh_id) = (js_sys::Date::now(), (js_sys::Math::random() * 1e9) as u32);
                set.set(games.borrow_mut().save(app.tab_work(), now, fresh_id).err());
            }
        }
    });
    let saving = Saving { games: saved_games.clone(), trouble: *trouble, retry: save.clone() };
    let has_whole_game = trouble.is_none() && app.session.document().draft.problems.is_empty();
    let (asked, saved) = (use_mut_ref(|| false), saved_games.clone());
    let on_change = save.clone();
    // A drag of a slider is saved once, at its end.
    let settled = (!app.editor.is_sliding()).then(|| app.work());
    let first = use_memo((), |()| app.work());
    let is_embedded = app.view.layout() == Layout::Embedded;
    // A link left in the address would be opened again by a reload, over what came after.
    use_effect_with(settled.clone(), move |settled| {
        if !is_embedded && settled.as_ref().is_some_and(|work| *work != *first) {
            forget_fragment();
        }
    });
    // The number of the step is saved later than an edit, so as not to hold up its picture.
    let (on_step, step) = (save.clone(), settled.as_ref().map(|work| work.step));
    use_when_still(step, 50, move || {
        if step.is_some() {
            on_step.emit(());
        }
    });
    let edited = settled.map(|work| (SavedWork { step: 0, ..work }, app.storage.origin().clone()));
    use_effect_with(edited, move |edited| {
        if edited.is_none() {
            return;
        }
        on_change.emit(());
        // Firefox asks the user before it makes storage persistent, so the page waits until there
        // is something to lose.
        if has_whole_game && saved.borrow().has_saved() && !asked.replace(true) {
            persistence::ask();
        }
    });
    // A full storage is tried again whenever another tab changes it, since that may make room.
    let retry = save.clone();
    use_effect_with(*trouble == Some(NotSaved::Full), move |&is_full| {
        let listener =
            is_full.then(|| EventListener::new(&window(), "storage", move |_| retry.emit(())));
        move || drop(listener)
    });
    let sender = sender.clone();
    use_effect_with((), move |()| {
        let follow = move |_: &Event| sender.send(StorageAction::FollowLink(fragment()));
        let listeners = [
            EventListener::new(&window(), "hashchange", follow),
            // On a slow machine the last change may still be waiting for its effect.
            EventListener::new(&window(), "pagehide", move |_| save.emit(())),
        ];
        move || drop(listeners)
    });
    saving
}

fn fragment() -> String {
    window().location().hash().unwrap_or_default()
}

fn forget_fragment() {
    if let Some((page, _)) = window().location().href().unwrap_or_default().split_once('#') {
        let _ = window()
            .history()
            .map(|history| history.replace_state_with_url(&JsValue::NULL, "", Some(page)));
    }
}
