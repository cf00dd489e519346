//! The working of a step, folded until it is wanted.

use std::collections::BTreeMap;

use yew::prelude::*;

use crate::app::board::BoardAction;
use crate::explain::working::{
    AlignedRow, Cell, Passage, WorkedLine, WorkedLines, WorkedPart, working,
};
use crate::explain::{Prose, ProsePrinter};
use crate::game::EdgeId;
use crate::number::Notation;
use crate::render::output::working_tex::working_tex;
use crate::session::{Shared, ShownStep};
use crate::web::Sender;
use crate::web::browser::{copy, download};
use crate::web::widgets::prose;

/// On more vertices than this, the working opens as a list of its parts.
const ALL_OPEN: usize = 4;
/// On more vertices than this, long sums are cut short until they are asked for.
const ALL_TERMS: usize = 6;

#[derive(PartialEq, Properties)]
pub(crate) struct WorkingProps {
    pub shown: Shared<ShownStep>,
    pub notation: Notation,
    pub sender: Sender,
    /// Whether the working is shown at once, and not behind "Show the working".
    #[prop_or_default]
    pub unfolded: bool,
    /// One part that is shown in place of the whole working, without its title.
    #[prop_or_default]
    pub page: Option<Shared<WorkedPart>>,
}

#[component]
pub(crate) fn WorkingView(
    WorkingProps { shown, notation, sender, unfolded, page }: &WorkingProps,
) -> Html {
    let folds = use_state(BTreeMap::new);
    let painter = WorkingPainter { printer: shown.printer(*notation), sender, folds: &folds };
    let is_open = *unfolded || painter.is_open("", false);
    let parts = use_memo((shown.clone(), is_open), |(shown, is_open)| {
        if *is_open { working(&shown.trace, &shown.step) } else { Vec::new() }
    });
    if let Some(part) = page {
        return html! { <div class="working">{ painter.passages(part, &format!("{:?}", part.title)) }</div> };
    }
    let is_small = shown.step.after.values.len() <= ALL_OPEN;
    let contents = html! {
        if is_open {
            { for parts.iter().map(|part| painter.part(part, "", is_small)) }
            <CopyLatex shown={shown.clone()} notation={*notation} />
        }
    };
    if *unfolded {
        return html! { <section class="working" aria-label="The working">{ contents }</section> };
    }
    html! {
        <details class="working" open={is_open}>
            <summary onclick={painter.toggle("", is_open)}>
                { if is_open { "Hide the working" } else { "Show the working" } }
            </summary>
            { contents }
        </details>
    }
}

#[derive(PartialEq, Properties)]
pub(crate) struct PartsProps {
    /// The parts to show, which may be about any step of the game in view.
    pub parts: Shared<Vec<WorkedPart>>,
    /// What the fold is called.
    pub fold: &'static str,
    pub unfolded: bool,
    pub shown: Shared<ShownStep>,
    pub notation: Notation,
    pub sender: Sender,
}

/// Some parts of a working, as the answer to a question. Other parts begin with fresh folds.
#[component]
pub(crate) fn PartsView(
    PartsProps { parts, fold, unfolded, shown, notation, sender }: &PartsProps,
) -> Html {
    let folds = use_state(BTreeMap::new);
    let set = folds.setter();
    use_effect_with(parts.clone(), move |_| set.set(BTreeMap::new()));
    let painter = WorkingPainter { printer: shown.printer(*notation), sender, folds: &folds };
    let is_open = painter.is_open("", *unfolded);
    html! {
        if !parts.is_empty() {
            <details class="working" open={is_open}>
                <summary onclick={painter.toggle("", is_open)}>{ *fold }</summary>
                if is_open { { for parts.iter().map(|part| painter.part(part, "", true)) } }
            </details>
        }
    }
}

struct WorkingPainter<'a> {
    printer: ProsePrinter<'a>,
    sender: &'a Sender,
    /// What the user has opened or closed, by the titles that lead to it. So a part stays open
    /// from one pivot to the next.
    folds: &'a UseStateHandle<BTreeMap<String, bool>>,
}

impl WorkingPainter<'_> {
    fn is_open(&self, path: &str, at_first: bool) -> bool {
        self.folds.get(path).copied().unwrap_or(at_first)
    }

    fn toggle(&self, path: &str, is_open: bool) -> Callback<MouseEvent> {
        let (folds, path) = (self.folds.clone(), path.to_owned());
        Callback::from(move |event: MouseEvent| {
            event.prevent_default();
            let mut changed = (*folds).clone();
            changed.insert(path.clone(), !is_open);
            folds.set(changed);
        })
    }

    fn part(&self, part: &WorkedPart, parent: &str, at_first: bool) -> Html {
        let path = format!("{parent}/{:?}", part.title);
        let is_open = self.is_open(&path, at_first);
        html! {
            <details open={is_open}>
                <summary onclick={self.toggle(&path, is_open)}>{ part.title.to_string() }</summary>
                if is_open { { self.passages(part, &path) } }
            </details>
        }
    }

    fn passages(&self, part: &WorkedPart, path: &str) -> Html {
        let passage = |(place, passage): (usize, &Passage)| match passage {
            Passage::Words(words) => html! { <p>{ prose(self.printer, words.clone()) }</p> },
            Passage::Lines(lines) => self.lines(lines, &format!("{path}/{place}")),
            Passage::Aside(aside) => self.part(aside, path, false),
        };
        part.passages.iter().enumerate().map(passage).collect()
    }

    fn lines(&self, block: &WorkedLines, path: &str) -> Html {
        let (is_whole, excerpt) = (self.is_open(path, false), block.excerpt());
        let is_cut = self.printer.game.vertices().len() > ALL_TERMS;
        let more = match block.lines.len() {
            count if count > excerpt.len() => Some(format!("Show all {count} lines")),
            _ if is_cut && excerpt.iter().any(|line| line.is_long()) => {
                Some("Show every term".into())
            }
            _ => None,
        };
        let shown = if is_whole { block.lines.iter().collect() } else { excerpt };
        let is_table = !block.head.is_empty();
        let heading = |name: &Prose| html! { <th>{ prose(self.printer, name.clone()) }</th> };
        html! {
            <div class="worked">
                <table class={classes!((!is_table).then_some("lines"))}>
                    if is_table { <thead><tr>{ for block.head.iter().map(heading) }</tr></thead> }
                    <tbody>{ for shown.into_iter().map(|line| self.line(line, is_table, is_cut && !is_whole)) }</tbody>
                </table>
                if let Some(more) = more {
                    <button class="link" onclick={self.toggle(path, is_whole)}>
                        { if is_whole { "Show less".into() } else { more } }
                    </button>
                }
            </div>
        }
    }

    fn line(&self, line: &WorkedLine, is_table: bool, is_brief: bool) -> Html {
        let set = |words| prose(self.printer, words);
        let sides = |sides: Vec<Prose>| -> Html {
            sides
                .into_iter()
                .map(|side| html! { <><span class="side-of">{ set(side) }</span>{ " " }</> })
                .collect()
        };
        let row = |cells: Html| {
            html! {
                <tr
                    class={classes!(line.is_chosen.then_some("chosen"))}
                    onpointerenter={self.sender.of(light(&line.edges))}
                    onpointerleave={self.sender.of(light(&[]))}
                >
                    { cells }
                </tr>
            }
        };
        if is_table {
            let cell = |cell: &Cell| html! { <td>{ sides(cell.pieces(is_brief)) }</td> };
            return row(
                html! { <><td>{ set(line.label.clone()) }</td>{ for line.cells.iter().map(cell) }</> },
            );
        }
        let aligned = |AlignedRow { label, left, sides: later, remark }| {
            let colspan = left.is_none().then_some("2");
            row(html! {
                <>
                    <td class={classes!("line-label", label.is_empty().then_some("bare"))}>{ set(label) }{ " " }</td>
                    if let Some(left) = left { <td class="left-side">{ set(left) }{ " " }</td> }
                    <td class="later-sides" {colspan}>
                        { sides(later) }
                        if !remark.is_empty() { <span class="comment">{ set(remark) }</span> }
                    </td>
                </>
            })
        };
        line.aligned_rows(is_brief).into_iter().map(aligned).collect()
    }
}

fn light(edges: &[EdgeId]) -> BoardAction {
    BoardAction::HighlightEdges(edges.to_vec())
}

#[derive(PartialEq, Properties)]
struct CopyLatexProps {
    shown: Shared<ShownStep>,
    notation: Notation,
}

/// A button that copies the working as LaTeX. Where the page may not use the clipboard, the text is
/// downloaded instead.
#[component]
fn CopyLatex(CopyLatexProps { shown, notation }: &CopyLatexProps) -> Html {
    let outcome = use_state(|| None::<(Shared<ShownStep>, &'static str)>);
    let told = outcome.as_ref().filter(|(of, _)| of == shown).map(|(_, words)| *words);
    let (shown, notation) = (shown.clone(), *notation);
    let onclick = move |_| {
        let text = working_tex(shown.printer(notation), &working(&shown.trace, &shown.step));
        let (outcome, shown) = (outcome.clone(), shown.clone());
        wasm_bindgen_futures::spawn_local(async move {
            let is_copied = copy(&text).await;
            if !is_copied {
                download("working.tex", text.as_bytes());
            }
            outcome.set(Some((shown, if is_copied { "Copied." } else { "Saved as working.tex." })));
        });
    };
    html! {
        <p class="copy">
            <button class="link" {onclick}>{ "Copy as LaTeX" }</button>
            { " " }
            <span role="status">{ told }</span>
        </p>
    }
}
