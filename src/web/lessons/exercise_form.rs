//! The dialog "New exercise".

use yew::prelude::*;

use crate::analysis::exercise::{MOST_ON_A_SHEET, NeededStep, Recipe};
use crate::app::exercises::{ExerciseAction, ExerciseForm};
use crate::session::SheetFile;
use crate::web::Sender;
use crate::web::browser::{download, focus_in, use_focus_return, use_worker, window};
use crate::web::widgets::{Icon, icon_button, optional, select, typed};

/// A random seed that is short enough to read out in a lecture.
pub(super) fn random_seed() -> u64 {
    (js_sys::Math::random() * 1e5) as u64
}

#[derive(Clone, PartialEq, Properties)]
pub(crate) struct ExerciseFormProps {
    pub form: ExerciseForm,
    pub sender: Sender,
}

/// Runs the search for exercises, downloads its files, and shows the dialog while that is open.
#[component]
pub(crate) fn ExerciseSearch(
    props @ ExerciseFormProps { form, sender }: &ExerciseFormProps,
) -> Html {
    use_worker(form.job(), sender);
    use_effect_with(form.file().cloned(), |file| {
        if let Some((name, text)) = file.as_deref() {
            download(name, text.as_bytes());
        }
    });
    html! {
        if form.is_open() {
            <ExerciseDialog ..props.clone() />
        } else if form.job().is_some() {
            <div class="banner searching" role="status">
                <div><p>{ "Searching for an exercise…" }</p></div>
                { icon_button("Stop searching", Icon::CLOSE, Some(sender.of(ExerciseAction::Close))) }
            </div>
        }
    }
}

#[component]
fn ExerciseDialog(ExerciseFormProps { form, sender }: &ExerciseFormProps) -> Html {
    let node = use_node_ref();
    use_focus_return(&node);
    use_effect_with(node.clone(), |node| _ = focus_in(node, ".primary"));
    let recipe = form.recipe();
    let counts = |label,
                  range: std::ops::RangeInclusive<usize>,
                  now,
                  set: fn(usize) -> ExerciseAction| {
        html! { <label>{ label }{ select(label, range.map(|n| (n, n)), now, sender.with(set)) }</label> }
    };
    let kinds = NeededStep::ALL.map(|needs| (needs, format!("a {}", needs.kind().name())));
    let onsubmit = sender.with(|event: SubmitEvent| {
        event.prevent_default();
        ExerciseAction::Begin
    });
    let file = |label: &'static str, is_key, is_latex| {
        let onclick = sender.with(move |_| {
            let page = window().location().href().unwrap_or_default();
            ExerciseAction::Download(SheetFile { is_key, is_latex, page })
        });
        html! { <button {onclick}>{ label }</button> }
    };
    html! {
        <div class="banner new-exercise" role="dialog" aria-label="New exercise" ref={node}>
            <div>
                <h2>{ "New exercise" }</h2>
                <p class="quiet">
                    { "A game to work on paper, with kind numbers and no ties. The same seed gives the same game." }
                </p>
                <form {onsubmit}>
                    { counts("Vertices", Recipe::VERTICES, recipe.vertices, ExerciseAction::SetVertices) }
                    { counts("Steps", 1..=recipe.most_steps(), recipe.steps, ExerciseAction::SetSteps) }
                    <label>
                        { "Among them" }
                        { select("Among them", kinds, recipe.needs, sender.with(ExerciseAction::SetNeeds)) }
                    </label>
                    <label>
                        { "Seed" }
                        <input
                            type="text"
                            inputmode="numeric"
                            value={form.typed_seed().to_owned()}
                            oninput={sender.with(|event| ExerciseAction::TypeSeed(typed(event)))}
                        />
                    </label>
                    <button class="primary">{ "Begin" }</button>
                </form>
                <details>
                    <summary>{ "A sheet for a class, and its key" }</summary>
                    <div class="sheet-files">
                        { counts("Exercises", 1..=MOST_ON_A_SHEET, form.count(), ExerciseAction::SetCount) }
                        { file("Sheet to print", false, false) }
                        { file("Key to print", true, false) }
                        { file("Sheet in LaTeX", false, true) }
                        { file("Key in LaTeX", true, true) }
                    </div>
                </details>
                <p class="quiet" role="status">{ form.job().map(|_| "Searching… Close this to stop.") }</p>
                { optional(form.fault().map(|why| html! { <p class="fault" role="alert">{ why }</p> })) }
            </div>
            { icon_button("Close", Icon::CLOSE, Some(sender.of(ExerciseAction::Close))) }
        </div>
    }
}
