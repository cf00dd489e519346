//! The inspector: the form for the selected vertex or edge, or for the discount. It has a place of
//! its own beside the board, so it never covers what it changes.

use super::context::EditorContext;
use super::pointer::Pointer;
use super::slider::Slider;
use super::state::{Caret, Editor, SlidNumber};
use crate::format::dpg::Source;
use crate::format::work::Mode;
use crate::game::{EdgeId, Marks, Owner, Problem, ProblemKind, Subject, VertexId};
use crate::session::Document;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Inspector {
    pub form: InspectorForm,
    /// Where the caret goes in the first field, while that field waits for the focus.
    pub caret: Option<Caret>,
    pub problem: Option<Problem>,
    /// The chance vertex that is selected, or whose draw is, if its odds do not add up.
    pub uneven: Option<VertexId>,
    /// The subject's value or offset in full, if the board has to round it.
    pub whole: Option<String>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum InspectorForm {
    Vertex(VertexForm),
    Edge(EdgeForm),
    /// The form in Your move, which offers the two things to do with this edge.
    Move(EdgeId),
    /// The form for a group of this many vertices.
    Group(usize),
    Discount,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct VertexForm {
    pub name: String,
    pub owner: Option<Owner>,
}

/// The inspector's form for an edge, with its numbers as they were typed.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct EdgeForm {
    pub id: EdgeId,
    pub slider: Option<Slider>,
    pub title: String,
    pub is_draw: bool,
    /// The weight or, for a draw, the probability.
    pub weight: String,
    /// The edge's own discount, which is empty if the edge takes the game's.
    pub discount: String,
    pub game_discount: String,
    pub marks: Marks,
}

impl Inspector {
    fn of(form: InspectorForm) -> Self {
        Self { form, caret: None, problem: None, uneven: None, whole: None }
    }
}

impl Editor {
    pub fn inspector(&self, context: EditorContext<'_>) -> Option<Inspector> {
        if self.inspects_discount && context.offers_discount() {
            let problem = context.session.document().discount_problem();
            return Some(Inspector { problem, ..Inspector::of(InspectorForm::Discount) });
        }
        let Some(selection) = &self.selection else { return self.group_inspector(context) };
        let (subject, draft) = (selection.subject, &context.session.document().draft);
        let picture = &context.board.boards()[0].picture;
        let refused = selection.refused_name.clone();
        let at = context.session.shown().map(|shown| &shown.step.after);
        let (form, number) = match subject {
            _ if picture.annotations.checked.is_some() || !draft.has(subject) => return None,
            Subject::Edge(edge) if context.session.mode() == Mode::Manual => {
                if draft.edges[edge].is_draw {
                    return None;
                }
                (InspectorForm::Move(edge), None)
            }
            _ if !context.is_drawing() => return None,
            Subject::Vertex(vertex) => {
                let name = refused
                    .as_ref()
                    .map_or(context.session.document().name(vertex), |r| r.0.clone());
                let form = VertexForm { name, owner: draft.vertices[vertex].owner };
                (InspectorForm::Vertex(form), at.map(|at| ("Value", &at.values[vertex])))
            }
            Subject::Edge(edge) => {
                let document = context.session.document();
                let form =
                    edge_form(document, edge, self.slider(SlidNumber::Weight(edge), document))?;
                let at = at.filter(|_| !form.is_draw);
                (InspectorForm::Edge(form), at.map(|at| ("Offset", &at.offsets[edge])))
            }
        };
        let vertex = match subject {
            Subject::Vertex(vertex) => vertex,
            Subject::Edge(edge) => draft.edges[edge].source,
        };
        // Buttons take the place of the words that say how to mend uneven odds.
        let uneven = draft.uneven_odds(vertex).map(|problem| Problem::new(&problem.cause, ""));
        let own = draft.problems_of(subject).find(|own| own.kind != ProblemKind::UnevenOdds);
        Some(Inspector {
            form,
            uneven: uneven.is_some().then_some(vertex),
            caret: selection.caret,
            problem: refused.map(|r| r.1).or(own.cloned()).or(uneven),
            // The full number is hidden while sliding, or it would come and go with each stop.
            whole: number.filter(|_| !self.is_sliding()).and_then(|(what, x)| {
                Some(format!("{what}: {}", context.session.notation().write(x).whole?))
            }),
        })
    }

    fn group_inspector(&self, context: EditorContext<'_>) -> Option<Inspector> {
        let is_boxing = matches!(self.pointer, Pointer::Boxing { .. });
        (self.has_group() && context.is_drawing() && !is_boxing)
            .then(|| Inspector::of(InspectorForm::Group(self.group.vertices.len())))
    }
}

fn edge_form(document: &Document, id: EdgeId, slider: Option<Slider>) -> Option<EdgeForm> {
    let edge = &document.draft.edges[id];
    let (weight, discount) = Source::new(document.source.as_ref()?).typed_numbers(id)?;
    Some(EdgeForm {
        id,
        slider,
        title: format!("{} → {}", document.name(edge.source), document.name(edge.target)),
        is_draw: edge.is_draw,
        weight,
        discount: discount.unwrap_or_default(),
        game_discount: document.typed_discount.clone(),
        marks: edge.marks,
    })
}
