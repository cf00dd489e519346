//! What is left of the page if the wasm panics: the user's game, to take away.

use std::cell::RefCell;

use super::download::blob_url;
use super::hooks::{document, window};
use crate::app::App;
use crate::format::FileText;

thread_local! {
    static LAST_TEXT: RefCell<FileText> = RefCell::new("".into());
}

pub(crate) fn remember(text: &FileText) {
    LAST_TEXT.set(text.clone());
}

/// Installs the panic hook. Yew cannot be trusted after a panic, so the hook fills in plain
/// elements that `index.html` holds.
pub(crate) fn install() {
    let afresh = App::starting(None, "").link("").unwrap_or_default();
    yew::set_custom_panic_hook(Box::new(move |panic| {
        let text = LAST_TEXT
            .with(|text| text.try_borrow().map(|text| text.clone()).unwrap_or_else(|_| "".into()));
        let part = |id| document().get_element_by_id(id);
        let set = |id, attribute, value: &str| {
            _ = part(id).map(|part| part.set_attribute(attribute, value));
        };
        part("crash-game").inspect(|field| field.set_text_content(Some(&text)));
        part("crash-cause").inspect(|line| line.set_text_content(Some(&panic.to_string())));
        set("crash-save", "href", &blob_url(text.as_bytes(), "text/plain").unwrap_or_default());
        // A changed query makes the browser load the page anew, and the link to Figure 1 keeps it
        // from opening the game that crashed.
        let query = if window().location().search().is_ok_and(|query| query.is_empty()) {
            "?"
        } else {
            "?afresh"
        };
        set("crash-restart", "href", &format!("{query}{afresh}"));
        set("page", "hidden", "");
        let _ = part("crash").map(|crash| crash.remove_attribute("hidden"));
    }));
}
