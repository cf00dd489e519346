//! The keyboard's shortcuts.

use web_sys::Element;
use yew::prelude::*;

use super::hooks::use_listener;
use crate::app::{Focus, KeyPress};
use crate::web::AppProps;

#[hook]
pub(crate) fn use_keys(props: &AppProps) {
    let (app, sender) = (props.latest(), props.sender.clone());
    use_listener(None, "keydown", move |event: &KeyboardEvent| {
        // A control has handled the key already: the Enter that closes an editor must not open it
        // again.
        if event.default_prevented() {
            return;
        }
        let target = event.target_dyn_into::<Element>();
        let is = |selector| target.as_ref().is_some_and(|t| t.matches(selector) == Ok(true));
        let focus = if is("textarea") {
            Focus::TextArea
        } else if is("select:not([data-clicked]), .slider, .game-field") {
            Focus::Field
        } else if is("input:not([type=checkbox], [type=range], [readonly])") {
            Focus::OtherField
        } else if is("#board") {
            Focus::Board
        } else if is(":is(button, summary, [type=checkbox]):not([data-clicked])") {
            Focus::Button
        } else {
            Focus::Page
        };
        let focus = app.get().focus_for_keys(focus, is(".editor *"));
        let command = event.ctrl_key() || event.meta_key();
        let key = KeyPress { name: &event.key(), command, shift: event.shift_key(), focus };
        if let Some(action) = app.get().action_of(key).filter(|_| !event.alt_key()) {
            event.prevent_default();
            sender.send(action);
        }
    });
    // A clicked control keeps the focus, but the space bar should then play and the arrows step.
    use_listener(None, "pointerdown", |event: &PointerEvent| {
        let pressed = event.target_dyn_into::<Element>();
        if let Some(Ok(Some(button))) = pressed.map(|t| t.closest("button, summary, input, select"))
        {
            let _ = button.set_attribute("data-clicked", "");
        }
    });
    use_listener(None, "focusout", |event: &FocusEvent| {
        let _ = event.target_dyn_into::<Element>().map(|t| t.remove_attribute("data-clicked"));
    });
}
