//! Opens a file that is picked, dropped or pasted.

use js_sys::Uint8Array;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{ClipboardEvent, DataTransfer, Element, File, HtmlInputElement};
use yew::prelude::*;

use super::autosave::browser_games;
use crate::session::{Faults, LARGEST_FILE};
use crate::web::Sender;
use crate::web::browser::use_listener;

#[derive(PartialEq, Properties)]
pub(super) struct FilePickerProps {
    pub node: NodeRef,
    pub on_pick: Callback<File>,
}

/// The hidden field through which the browser asks for a file.
#[component]
pub(super) fn FilePicker(FilePickerProps { node, on_pick }: &FilePickerProps) -> Html {
    let on_pick = on_pick.clone();
    let onchange = move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        if let Some(file) = input.files().and_then(|files| files.get(0)) {
            on_pick.emit(file);
        }
        // The field is cleared, or picking the same file again would fire no `change` event.
        input.set_value("");
    };
    html! { <input type="file" hidden=true ref={node} {onchange} /> }
}

/// A button's handler that has this picker ask for a file.
pub(super) fn pick_file(picker: &NodeRef) -> Callback<MouseEvent> {
    let picker = picker.clone();
    Callback::from(move |_| _ = picker.cast::<HtmlInputElement>().map(|input| input.click()))
}

pub(super) async fn bytes_of(file: &File) -> Result<Vec<u8>, Faults> {
    if file.size() > LARGEST_FILE as f64 {
        return Err(Faults::too_large());
    }
    let bytes = JsFuture::from(file.array_buffer()).await;
    let bytes =
        bytes.map_err(|_| Faults::message("The browser could not read it. Is it a folder?"))?;
    Ok(Uint8Array::new(&bytes).to_vec())
}

/// Reads a file and opens it. `left_out` names the files that came with it.
pub(super) fn open_file(file: File, left_out: Vec<String>, sender: &Sender) {
    let sender = sender.clone();
    spawn_local(async move {
        let bytes = bytes_of(&file).await;
        sender.send(browser_games().take_file(file.name(), bytes, left_out));
    });
}

/// Opens whatever is dropped on the page, or pasted outside a field.
#[hook]
pub(crate) fn use_drop_and_paste(sender: &Sender) {
    let take = |sender: Sender| {
        move |event: &Event, data: Option<DataTransfer>| {
            let in_field = event
                .target_dyn_into::<Element>()
                .is_some_and(|t| t.matches("input, textarea") == Ok(true));
            let text = data.as_ref().and_then(|data| data.get_data("text/plain").ok());
            let files = data.and_then(|data| data.files());
            let mut files =
                files.iter().flat_map(|all| (0..all.length()).filter_map(|k| all.get(k)));
            match (files.next(), text.filter(|text| !text.is_empty() && !in_field)) {
                (Some(file), _) => {
                    open_file(file, files.map(|other| other.name()).collect(), &sender);
                }
                (None, Some(text)) => {
                    let name = "Pasted text".into();
                    sender.send(browser_games().take_file(name, Ok(text.into_bytes()), Vec::new()));
                }
                (None, None) => return,
            }
            event.prevent_default();
        }
    };
    let (dropped, pasted) = (take(sender.clone()), take(sender.clone()));
    use_listener(None, "dragover", Event::prevent_default);
    use_listener(None, "drop", move |event: &DragEvent| dropped(event, event.data_transfer()));
    use_listener(None, "paste", move |event: &ClipboardEvent| {
        pasted(event, event.clipboard_data());
    });
}
