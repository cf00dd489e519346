//! The foot of My games, which says where the games are kept and offers a file of them all.

use wasm_bindgen_futures::spawn_local;
use web_sys::File;
use yew::prelude::*;

use super::autosave::browser_games;
use super::open::{FilePicker, bytes_of, pick_file};
use crate::web::browser::{download, persistence};
use crate::web::widgets::message;

#[derive(PartialEq, Properties)]
pub(super) struct BackupProps {
    pub has_games: bool,
    pub on_restored: Callback<()>,
}

#[component]
pub(super) fn Backup(BackupProps { has_games, on_restored }: &BackupProps) -> Html {
    let (is_kept, outcome) = (use_state_eq(|| false), use_state_eq(|| None));
    let picker = use_node_ref();
    let set = is_kept.setter();
    use_effect_with((), |()| spawn_local(async move { set.set(persistence::is_granted().await) }));
    let (set, on_restored) = (outcome.setter(), on_restored.clone());
    let on_pick = move |file: File| {
        let (set, on_restored) = (set.clone(), on_restored.clone());
        spawn_local(async move {
            set.set(Some(restore(&file).await));
            on_restored.emit(());
        });
    };
    let save = |_| download("sharpedge-games.json", browser_games().backup().as_bytes());
    let risk = match *is_kept {
        true => "It has agreed to keep them until you clear its data.",
        false => "It may clear them: Safari does after a week without a visit.",
    };
    html! {
        <div class="backup">
            <p class="quiet">
                { "Each game that you draw, change or open from a file is saved here, in this browser and nowhere else. " }
                { risk }
            </p>
            <div class="cluster">
                if *has_games { <button onclick={save}>{ "Save all to a file" }</button> }
                <button title="Add the games of such a file to these" onclick={pick_file(&picker)}>{ "Restore…" }</button>
                <FilePicker node={picker} {on_pick} />
            </div>
            if let Some(Ok(said) | Err(said)) = &*outcome {
                <p role="status" class={matches!(*outcome, Some(Err(_))).then_some("fault")}>{ message(said) }</p>
            }
        </div>
    }
}

async fn restore(file: &File) -> Result<String, String> {
    // A file that cannot be read is treated as empty, and so is refused as a backup.
    let restored = browser_games().restore(&bytes_of(file).await.unwrap_or_default());
    let restored =
        restored.map_err(|fault| format!("{} was not restored. {fault}", file.name()))?;
    if restored.added > 0 {
        persistence::ask();
    }
    Ok(restored.to_string())
}
