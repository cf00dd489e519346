//! What to draw next. The draft's problems speak of lines of text, which someone who only draws has
//! never seen, so those that a gesture can mend are told here as gestures.

use super::action::EditorAction;
use super::changes::GameChange;
use crate::format::Report;
use crate::game::{Entry, Problem, ProblemKind, Subject, VertexId, quote};
use crate::session::Document;

/// One thing to do on the board.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct DrawingTask {
    /// The words of the task. Anything between backticks is the user's own text.
    pub text: String,
    pub subject: Option<Subject>,
    /// The label and the action of a button that does the task, or begins it.
    pub offer: Option<(&'static str, EditorAction)>,
    /// The chance vertex whose odds are to be made to add up.
    pub uneven: Option<VertexId>,
}

/// What keeps a drawing from being a game.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct DrawingAdvice {
    pub tasks: Vec<DrawingTask>,
    /// The problems that only the Text tab can mend.
    pub in_text: Vec<(Report, Option<Subject>)>,
}

impl DrawingAdvice {
    pub fn on(document: &Document) -> Self {
        if !document.is_drawable() {
            return Self { tasks: Vec::new(), in_text: document.reports() };
        }
        let mut advice = Self { tasks: Vec::from_iter(dead_ends(document)), in_text: Vec::new() };
        for (problem, report) in document.draft.problems.iter().zip(document.reports()) {
            match task(document, problem) {
                Some(task) => advice.tasks.push(task),
                None if problem.is_dead_end() => {}
                None => advice.in_text.push(report),
            }
        }
        advice
    }
}

/// One task for all the vertices with no move.
fn dead_ends(document: &Document) -> Option<DrawingTask> {
    const MOST_NAMED: usize = 4;
    let stuck = document.dead_ends();
    let mut names: Vec<_> =
        stuck.iter().take(MOST_NAMED).map(|&v| quote(&document.name(v))).collect();
    let last = match stuck.len() - names.len() {
        0 => names.pop()?,
        more => format!("{more} more"),
    };
    let (which, offer) = match names.is_empty() {
        true => (last, "Give it a loop"),
        false => (format!("each of {} and {last}", names.join(", ")), "Give each a loop"),
    };
    Some(DrawingTask {
        text: format!(
            "Draw an edge out of {which}. Drag from the vertex's rim to another vertex, or back to \
             itself for a loop."
        ),
        subject: Some(Subject::Vertex(stuck[0])),
        // A chance vertex with only a loop would draw for ever.
        offer: (!stuck.iter().any(|&vertex| document.is_chance(vertex)))
            .then_some((offer, EditorAction::Change(GameChange::LoopDeadEnds))),
        uneven: None,
    })
}

fn task(document: &Document, problem: &Problem) -> Option<DrawingTask> {
    let Problem { cause, mend, subject, span, .. } = problem;
    let draft = &document.draft;
    let is_bad = |entry: &Entry| entry.number().is_none();
    let (text, offer) = match *subject {
        None if draft.vertices.is_empty() && span.is_none() => {
            ("Add the first vertex: pick Max or Min, and then a spot on the board.".into(), None)
        }
        None if document.discount_problem().is_some_and(|own| own.cause == *cause) => {
            (format!("{cause} {mend} The button λ opens it."), None)
        }
        None => return None,
        Some(Subject::Vertex(vertex)) if draft.vertices[vertex].owner.is_none() => {
            let name = quote(&document.name(vertex));
            (format!("Choose whether {name} belongs to Max or to Min."), Some("Edit the vertex"))
        }
        Some(Subject::Vertex(vertex)) if document.is_chance(vertex) && !problem.is_dead_end() => {
            let uneven = (problem.kind == ProblemKind::UnevenOdds).then_some(vertex);
            let text = if uneven.is_some() { cause.clone() } else { format!("{cause} {mend}") };
            return Some(DrawingTask { text, subject: *subject, offer: None, uneven });
        }
        Some(Subject::Vertex(_)) => return None,
        Some(Subject::Edge(id)) => {
            let edge = &draft.edges[id];
            let [source, target] = [edge.source, edge.target].map(|v| quote(&document.name(v)));
            if is_bad(&edge.weight) || edge.discount.as_ref().is_some_and(is_bad) {
                (format!("On {source} → {target}: {cause} {mend}"), Some("Edit the edge"))
            } else if edge.shares_discount() && draft.discount.is_none() {
                ("Set a discount, such as 1/2, with the button λ.".into(), None)
            } else {
                return None;
            }
        }
    };
    let offer = offer.zip(subject.map(EditorAction::Inspect));
    Some(DrawingTask { text, subject: *subject, offer, uneven: None })
}
