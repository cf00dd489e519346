//! The table of inequations, with the step's numbers put in.

use yew::prelude::*;

use crate::app::board::BoardAction;
use crate::app::editor::EditorAction;
use crate::explain::listed::{EdgeRole, ListedEdges};
use crate::explain::symbolic::open_row;
use crate::explain::{InequationRow, MeanRow, Prose, ProsePrinter, inequation_row, mean_rows, say};
use crate::game::{EdgeId, Subject, VertexId};
use crate::number::Notation;
use crate::session::{Shared, ShownStep, StepFormulas};
use crate::web::Sender;
use crate::web::lambda::open_offset_cell;
use crate::web::widgets::{offset_cell, prose};

#[derive(PartialEq, Properties)]
pub(crate) struct InequationsProps {
    pub shown: Shared<ShownStep>,
    pub notation: Notation,
    pub lit: Option<Subject>,
    pub sender: Sender,
    /// Functions of λ, in place of the numbers.
    #[prop_or_default]
    pub formulas: Option<Shared<StepFormulas>>,
    /// The vertex whose edges alone are listed.
    #[prop_or_default]
    pub vertex: Option<VertexId>,
    /// Whether the table has a wide pane to itself.
    #[prop_or_default]
    pub roomy: bool,
}

/// How a row is fitted into its pane, as no formula may wrap.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum RowShape {
    OneLine,
    /// The numbers stand under the inequation.
    TwoLines,
    /// The numbers stand under the inequation, and the edge has no column, since its inequation
    /// names both ends.
    Unnamed,
}

#[component]
pub(crate) fn InequationsTab(props: &InequationsProps) -> Html {
    let InequationsProps { shown, notation, lit, sender, formulas, vertex, roomy } = props;
    let shows_all = use_state_eq(|| false);
    let printer = shown.printer(*notation);
    let mut listed = ListedEdges::new(printer.game, &shown.step, *vertex, *shows_all);
    if let Some(Subject::Edge(edge)) = *lit {
        let is_left_out = vertex.is_none()
            && printer.game.has_edge(edge)
            && !printer.game.is_draw(edge)
            && !listed.has(edge);
        listed.others.extend(is_left_out.then_some(edge));
    }
    let rows_of = |edges: &[EdgeId]| -> Vec<_> {
        let rows = edges.iter().map(|&edge| inequation_row(printer.game, &shown.step.after, edge));
        rows.map(|row| if formulas.is_some() { open_row(printer.game, row) } else { row }).collect()
    };
    let groups = [rows_of(&listed.leading), rows_of(&listed.others)];
    let shape = match formulas {
        Some(_) if printer.game.vertices().len() > 3 && !roomy => RowShape::Unnamed,
        Some(_) => RowShape::TwoLines,
        None => RowShape::fitting(printer, &groups, *roomy),
    };
    let body = |rows: Vec<InequationRow>| {
        let line = |row: InequationRow| table_row(props, listed.role(row.edge), row, shape);
        html! { if !rows.is_empty() { <tbody>{ for rows.into_iter().map(line) }</tbody> } }
    };
    html! {
        <>
            if let Some(vertex) = *vertex {
                <p class="narrowed">
                    { prose(printer, say!("Only the edges from and to {}. ", vertex)) }
                    <button class="link" onclick={sender.of(EditorAction::Deselect)}>
                        { "Show all edges" }
                    </button>
                </p>
            }
            <table class="inequations">
                <thead>
                    <tr>
                        if shape < RowShape::Unnamed { <th>{ "Edge" }</th> }
                        <th>{ "Inequation" }</th>
                        if shape == RowShape::OneLine { <th>{ "Here" }</th> }
                        <th>{ "Offset" }</th>
                        <th class="flag">{ "Basis" }</th>
                        <th class="flag">{ prose(printer, "σ") }</th>
                    </tr>
                </thead>
                { for groups.map(body) }
            </table>
            { means(props, listed.hidden == 0) }
            if listed.hidden > 0 {
                <button onclick={move |_| shows_all.set(true)}>
                    { format!("Show the other {} inequations", listed.hidden) }
                </button>
            }
        </>
    }
}

/// The equations of the chance vertices: all of them, or those next to the selected vertex.
fn means(
    InequationsProps { shown, notation, formulas, vertex, .. }: &InequationsProps,
    is_shown: bool,
) -> Html {
    let printer = shown.printer(*notation);
    let is_wanted = |row: &MeanRow| {
        let joins = |edge| {
            vertex.is_none_or(|v| {
                v == row.vertex
                    || v == printer.game.source(edge) && row.vertex == printer.game.target(edge)
            })
        };
        is_shown && printer.game.edges().any(joins)
    };
    let rows: Vec<_> =
        mean_rows(printer.game, &shown.step.after).into_iter().filter(is_wanted).collect();
    let line = |MeanRow { vertex, equation, .. }| {
        let value = formulas.is_none().then(|| say!(" = {}", &shown.step.after.values[vertex]));
        html! { <li class="math">{ prose(printer, Prose::join([equation].into_iter().chain(value), "")) }</li> }
    };
    html! {
        if !rows.is_empty() {
            <p class="quiet">{ "A chance vertex has no inequation. It is the mean of its successors:" }</p>
            <ul class="means">{ for rows.into_iter().map(line) }</ul>
        }
    }
}

fn table_row(
    props: &InequationsProps,
    role: Option<EdgeRole>,
    row: InequationRow,
    shape: RowShape,
) -> Html {
    let InequationsProps { shown, notation, lit, sender, formulas, .. } = props;
    let (printer, subject) = (shown.printer(*notation), Some(Subject::Edge(row.edge)));
    let mark = |holds: bool, label: &'static str| {
        holds.then(|| html! { <span class="dot" role="img" aria-label={label} /> })
    };
    let word = role.map(EdgeRole::word);
    let tag = word.map(|word| html! { <span class="role">{ word }</span> });
    let (inequation, here) = (prose(printer, row.inequation), prose(printer, row.here));
    html! {
        <tr
            class={classes!(
                row.in_basis.then_some("in-basis"),
                (*lit == subject).then_some("lit"),
                word.map(|_| "changed"),
                word,
            )}
            onpointerenter={sender.of(BoardAction::Highlight(subject))}
            onpointerleave={sender.of(BoardAction::Highlight(None))}
        >
            if shape < RowShape::Unnamed { <td>{ prose(printer, row.edge) }{ tag.clone() }</td> }
            if shape == RowShape::OneLine {
                <td class="math">{ inequation }</td>
                <td class="math">{ here }</td>
            } else {
                <td class="math">
                    { tag.filter(|_| shape == RowShape::Unnamed) }
                    { inequation }
                    <span class="under">{ here }</span>
                </td>
            }
            if let Some(formulas) = formulas {
                { open_offset_cell(&formulas.step.offsets[row.edge], row.offset.is_negative()) }
            } else {
                { offset_cell(printer, &row.offset) }
            }
            <td class="flag">{ mark(row.in_basis, "in the basis") }</td>
            <td class="flag">{ mark(row.in_strategy, "in σ") }</td>
        </tr>
    }
}

impl RowShape {
    /// The shape that fits, judged by the characters in the widest cell of each column.
    fn fitting(printer: ProsePrinter<'_>, groups: &[Vec<InequationRow>], roomy: bool) -> Self {
        let room = if roomy { 60 } else { 34 };
        let widest = |cell: fn(&InequationRow) -> Prose| {
            let widths =
                groups.iter().flatten().map(|row| printer.typeset(&cell(row)).chars().count());
            widths.max().unwrap_or(0)
        };
        let edge = widest(|row| row.edge.into());
        let inequation = widest(|row| row.inequation.clone());
        let here = widest(|row| row.here.clone());
        if edge + inequation + here <= room {
            Self::OneLine
        } else if edge + inequation.max(here) <= room {
            Self::TwoLines
        } else {
            Self::Unnamed
        }
    }
}
