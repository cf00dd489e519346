//! What is done about a table's states once all its rows are read.

use std::borrow::Cow;

use crate::format::names::Names;
use crate::game::{Draft, DraftEdge, Problem, VertexId, quote};
use crate::number::Fraction;

/// Gives a loop to each of these states that has no other row, and returns how many there are.
pub(super) fn stay_at_terminal_states(draft: &mut Draft, mut states: Vec<VertexId>) -> usize {
    let mut has_move = vec![false; draft.vertices.len()];
    for edge in &draft.edges {
        has_move[edge.source] = true;
    }
    states.retain(|&state| !std::mem::replace(&mut has_move[state], true));
    for &state in &states {
        let span = draft.vertices[state].span.clone();
        // Such a loop is worth 0 at any discount, so it takes that of any edge.
        let discount = draft.edges.first().and_then(|edge| edge.discount.clone());
        draft.edges.push(DraftEdge {
            span,
            discount,
            ..DraftEdge::new(state, state, Fraction::ZERO)
        });
    }
    if !states.is_empty() {
        let names = draft.listed(&states);
        draft.assume(format!(
            "A row with no move is an end: the play stays at {names}, and pays 0."
        ));
    }
    states.len()
}

/// Warns of two names that differ only slightly. A table declares nothing, so a slip in a name
/// makes a new vertex, and a spreadsheet may itself capitalise a first letter.
pub(super) fn doubt_names_that_look_alike(draft: &mut Draft) {
    let mut seen = Names::default();
    let alike = draft.vertex_ids().find_map(|vertex| {
        let look = look_of(&draft.vertices[vertex].name);
        let earlier = seen.get(&look);
        seen.insert(Cow::Owned(look), vertex);
        Some((&draft.vertices[earlier?], &draft.vertices[vertex]))
    });
    if let Some((first, second)) = alike {
        let cause = format!(
            "{} and {} are taken for two vertices.",
            quote(&first.name),
            quote(&second.name)
        );
        draft.doubt(
            Problem::new(cause, "If they are one, spell them alike.").at(second.span.clone()),
        );
    }
}

/// A name in lower case, with no full stop at its end, and with ASCII for full-width letters.
fn look_of(name: &str) -> String {
    let narrow = |c: char| match c {
        '！'..='～' => char::from((c as u32 - 0xfee0) as u8),
        _ => c,
    };
    name.trim_end_matches('.').chars().map(narrow).collect::<String>().to_lowercase()
}
