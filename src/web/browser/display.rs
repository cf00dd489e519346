//! The page in the browser's window: the theme, and full screen.

use gloo_events::EventListener;
use yew::prelude::*;

use super::hooks::{document, use_listener, window};
use super::local_storage::local_storage;
use crate::app::Action;
use crate::app::storage::Store;
use crate::app::view::{Layout, Theme};
use crate::web::AppProps;

const THEME: &str = "sharpedge.theme";
const VISITED: &str = "sharpedge.visited";

pub(crate) fn saved_theme() -> Theme {
    local_storage().get(THEME).and_then(|json| serde_json::from_str(&json).ok()).unwrap_or_default()
}

/// Whether this is a first visit. A visit counts once the user has gone on from the welcome.
pub(crate) fn is_first_visit() -> bool {
    local_storage().get(VISITED).is_none()
}

#[hook]
pub(crate) fn use_display(props: &AppProps) {
    use_effect_with(props.app.view.welcomes(), |&welcomes| {
        if !welcomes {
            // If the visit cannot be stored, the welcome comes again, which does no harm.
            let _ = local_storage().set(VISITED, "1");
        }
    });
    use_effect_with(props.app.view.theme(), |&theme| {
        let _ = local_storage().set(THEME, &serde_json::to_string(&theme).unwrap_or_default());
        let system = window().match_media("(prefers-color-scheme: dark)").ok().flatten();
        let asked = system.clone();
        let paint = move || {
            let dark = theme == Theme::Dark
                || theme == Theme::System && asked.as_ref().is_some_and(|s| s.matches());
            let _ = document()
                .document_element()
                .map(|root| root.toggle_attribute_with_force("data-dark", dark));
        };
        paint();
        let listener = system.map(|system| EventListener::new(&system, "change", move |_| paint()));
        move || drop(listener)
    });
    use_effect_with(props.app.view.layout() == Layout::Presenting, |&presenting| {
        // Where full screen is missing or refused, presenting fills the window instead.
        match document().document_element() {
            Some(root) if presenting && document().fullscreen_enabled() => {
                _ = root.request_fullscreen();
            }
            _ if document().fullscreen_element().is_some() => document().exit_fullscreen(),
            _ => {}
        }
    });
    let sender = props.sender.clone();
    use_listener(None, "fullscreenchange", move |_: &Event| {
        if document().fullscreen_element().is_none() {
            sender.send(Action::Present(false));
        }
    });
}
