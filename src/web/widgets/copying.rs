//! Copies formulas as one line of text. Browsers would put each sign on a line of its own, and
//! leave out a fraction's bar.

use js_sys::{Function, Reflect};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{ClipboardEvent, Node};
use yew::prelude::*;

use crate::web::browser::{use_listener, window};

#[hook]
pub(crate) fn use_formula_copying() {
    use_listener(None, "copy", |event: &Event| {
        let (mut text, mut has_formula) = (String::new(), false);
        selected().inspect(|node| gather(node, &mut text, &mut has_formula));
        let clipboard = event.dyn_ref::<ClipboardEvent>().and_then(ClipboardEvent::clipboard_data);
        if has_formula
            && clipboard.is_some_and(|data| data.set_data("text/plain", text.trim()).is_ok())
        {
            event.prevent_default();
        }
    });
}

/// A copy of what is selected.
fn selected() -> Option<Node> {
    let call = |object: &JsValue, method: &str| {
        let method: Function = Reflect::get(object, &method.into()).ok()?.dyn_into().ok()?;
        method.call1(object, &0.into()).ok()
    };
    let range = call(&call(&window(), "getSelection")?, "getRangeAt")?;
    call(&range, "cloneContents")?.dyn_into().ok()
}

fn gather(node: &Node, text: &mut String, has_formula: &mut bool) {
    text.extend(node.node_value());
    for child in std::iter::successors(node.first_child(), Node::next_sibling) {
        gather(&child, text, has_formula);
    }
    match &*node.node_name() {
        "mi" | "mn" | "mo" => *has_formula = true,
        "TD" | "TH" => text.push('\t'),
        "P" | "TR" | "LI" | "DIV" | "SUMMARY" | "H2" | "H3" if !text.ends_with('\n') => {
            text.push('\n');
        }
        _ => {}
    }
}
