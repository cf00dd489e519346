//! The inspector, a small form beside the selected vertex or edge: what it holds, and where it stands.

use kurbo::{Point, Rect, Size};

use super::context::EditorContext;
use super::pointer::Pointer;
use super::slider::Slider;
use super::state::{Caret, Editor, SlidNumber};
use crate::app::board::DrawnBoard;
use crate::format::dpg::Source;
use crate::format::work::Mode;
use crate::game::{EdgeId, Marks, Owner, Problem, ProblemKind, Subject, VertexId};
use crate::session::Document;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Inspector {
    pub form: InspectorForm,
    /// Set until its first field has taken the keyboard, if it is to take it.
    pub caret: Option<Caret>,
    pub problem: Option<Problem>,
    /// The chance vertex that is selected, or whose draw is, if its odds do not add up.
    pub uneven: Option<VertexId>,
    /// The subject's value or offset, whole, where the board has to round it.
    pub whole: Option<String>,
    /// On the screen: the middle of its top side or, if `above`, of its bottom side.
    pub anchor: Point,
    pub above: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum InspectorForm {
    Vertex(VertexForm),
    Edge(EdgeForm),
    /// In Your move: the two things to do with this edge.
    Move(EdgeId),
    /// For so many vertices that are selected together.
    Group(usize),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct VertexForm {
    pub name: String,
    pub owner: Option<Owner>,
}

/// Numbers are as they were typed.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct EdgeForm {
    pub id: EdgeId,
    pub slider: Option<Slider>,
    pub title: String,
    pub is_draw: bool,
    /// Of a draw, its probability.
    pub weight: String,
    /// Empty if the edge takes the game's.
    pub discount: String,
    pub game_discount: String,
    pub marks: Marks,
}

/// The room that the inspector needs, in pixels. Its width is set to match in the style sheet.
const SIZE: Size = Size::new(304.0, 160.0);

impl Editor {
    pub fn inspector(&self, context: EditorContext<'_>) -> Option<Inspector> {
        let Some(selection) = &self.selection else { return self.group_inspector(context) };
        let (subject, draft) = (selection.subject, &context.session.document().draft);
        let DrawnBoard { picture, scene, .. } = &context.board.boards()[0];
        let area = context.board.camera().to_screen() * scene.area(subject)?;
        let refused = selection.refused_name.clone();
        let at = context.session.shown().map(|shown| &shown.step.after);
        let (form, number) = match subject {
            _ if picture.annotations.checked.is_some() => return None,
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
        let view = context.board.camera().viewport.size;
        let (over, under) = (area.y0, view.height - area.y1);
        // Loops mostly stand above their vertex, so its inspector goes below where it can.
        let above = match subject {
            Subject::Vertex(_) => under < SIZE.height && over > under,
            Subject::Edge(_) => over > SIZE.height || over > under,
        };
        let half = (SIZE.width / 2.0 + 6.0).min(view.width / 2.0);
        let y = if above { area.y0 - 10.0 } else { area.y1 + 10.0 };
        let anchor =
            Point::new(area.center().x.clamp(half, view.width - half), y.clamp(0.0, view.height));
        let held = self.slide.as_ref().and_then(|slide| slide.inspector_place);
        let (anchor, above) = held.unwrap_or((anchor, above));
        let vertex = match subject {
            Subject::Vertex(vertex) => vertex,
            Subject::Edge(edge) => draft.edges[edge].source,
        };
        // Buttons stand in for the words that say how to mend it.
        let uneven = draft.uneven_odds(vertex).map(|problem| Problem::new(&problem.cause, ""));
        let own = draft.problems_of(subject).find(|own| own.kind != ProblemKind::UnevenOdds);
        Some(Inspector {
            form,
            uneven: uneven.is_some().then_some(vertex),
            caret: selection.caret,
            problem: refused.map(|r| r.1).or(own.cloned()).or(uneven),
            // It would come and go with each stop of a slider.
            whole: number.filter(|_| held.is_none()).and_then(|(what, x)| {
                Some(format!("{what}: {}", context.session.notation().write(x).whole?))
            }),
            anchor,
            above,
        })
    }

    /// It stands at the board's top or foot, where it hides no vertex that might be picked next.
    fn group_inspector(&self, context: EditorContext<'_>) -> Option<Inspector> {
        const HEIGHT: f64 = 90.0;
        let is_dragging = matches!(self.pointer, Pointer::Moving { .. } | Pointer::Boxing { .. });
        if !self.has_group() || !context.is_drawing() || is_dragging {
            return None;
        }
        let camera = context.board.camera();
        let view = camera.viewport.size;
        let hidden_at = |y: f64| {
            let area =
                Rect::from_center_size((view.width / 2.0, y), (SIZE.width + 60.0, 2.0 * HEIGHT));
            let places = context.session.document().positions.iter().flatten();
            places.filter(|&&place| area.contains(camera.to_screen() * place)).count()
        };
        let above = hidden_at(view.height) < hidden_at(0.0);
        Some(Inspector {
            form: InspectorForm::Group(self.group.vertices.len()),
            caret: None,
            problem: None,
            uneven: None,
            whole: None,
            anchor: Point::new(view.width / 2.0, if above { view.height - 6.0 } else { 6.0 }),
            above,
        })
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
