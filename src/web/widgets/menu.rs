//! A button that opens a sheet.

use web_sys::{Element, Node};
use yew::prelude::*;

use super::icons::{Icon, icon};
use crate::web::browser::{focus_in, is_in, use_listener};

/// Whether a sheet is open, and the handlers that change that.
struct Disclosure {
    open: bool,
    /// The click handler for the button, which must be the first button in the sheet's node.
    toggle: Callback<MouseEvent>,
    /// The click handler for the sheet, which closes it when a choice is made.
    close_on_choice: Callback<MouseEvent>,
}

/// Keeps whether a sheet is open. The sheet also closes on Escape, and on a click outside `node`.
#[hook]
fn use_disclosure(node: &NodeRef) -> Disclosure {
    let open = use_state_eq(|| false);
    let (menu, set) = (node.clone(), open.setter());
    use_listener(None, "pointerdown", move |event: &Event| {
        if !menu.get().is_some_and(|menu| menu.contains(event.target_dyn_into::<Node>().as_ref())) {
            set.set(false);
        }
    });
    let (menu, set) = (node.clone(), open.setter());
    let close = Callback::from(move |by_keyboard: bool| {
        if by_keyboard && is_in(&menu) {
            focus_in(&menu, "button");
        }
        set.set(false);
    });
    let on_escape = close.clone();
    use_listener(None, "keydown", move |event: &KeyboardEvent| {
        if event.key() == "Escape" {
            on_escape.emit(true);
        }
    });
    let close_on_choice = Callback::from(move |event: MouseEvent| {
        if let Ok(Some(_)) = event.target_unchecked_into::<Element>().closest(".item, .closes") {
            close.emit(event.detail() == 0);
        }
    });
    Disclosure { open: *open, toggle: Callback::from(move |_| open.set(!*open)), close_on_choice }
}

#[derive(PartialEq, Properties)]
pub(crate) struct MenuProps {
    pub face: Html,
    #[prop_or_default]
    pub class: Classes,
    /// The menu's contents. If they are a component, they are drawn only while the menu is open.
    pub children: Html,
}

#[component]
pub(crate) fn Menu(MenuProps { face, class, children }: &MenuProps) -> Html {
    let node = use_node_ref();
    let Disclosure { open, toggle, close_on_choice } = use_disclosure(&node);
    html! {
        <div class={classes!("menu", class.clone())} ref={node}>
            <button aria-expanded={open.to_string()} onclick={toggle}>
                { face.clone() }
                { icon(Icon::CARET) }
            </button>
            if open { <div class="sheet" onclick={close_on_choice}>{ children.clone() }</div> }
        </div>
    }
}
