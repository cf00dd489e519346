//! A table's numbers. One such as `1,250` or `1.250` is read by how the others mark their decimals.

use super::cells::TableCell;
use crate::game::{Draft, Entry, Problem, Span, quote};
use crate::number::NumberError;

/// The place of the first number that was seen with each kind of decimal mark.
#[derive(Default)]
pub(super) struct DecimalMarks {
    sure_comma: Option<Span>,
    unsure_comma: Option<Span>,
    unsure_point: Option<Span>,
}

impl DecimalMarks {
    pub fn entry(
        &mut self,
        read: fn(&str) -> (Entry, Option<Problem>),
        cell: &TableCell<'_>,
        draft: &mut Draft,
    ) -> Entry {
        let text = &*cell.text;
        let mark = text.bytes().position(|byte| matches!(byte, b'.' | b','));
        let is_comma = mark.is_some_and(|at| text.as_bytes()[at] == b',');
        let is_unsure = mark.is_some_and(|at| may_mark_thousands(&text[..at], &text[at + 1..]));
        match (is_comma, is_unsure) {
            (true, false) => _ = self.sure_comma.get_or_insert(cell.span.clone()),
            (true, true) => _ = self.unsure_comma.get_or_insert(cell.span.clone()),
            (false, true) => _ = self.unsure_point.get_or_insert(cell.span.clone()),
            (false, false) => {}
        }
        let pointed = is_comma.then(|| text.replacen(',', ".", 1));
        let pointed = pointed.as_deref().unwrap_or(text);
        draft.typed.note(pointed.trim_end_matches('%'));
        let (entry, problem) = read(pointed);
        if let Some(problem) = problem {
            draft.report(
                read(text).1.filter(|_| !is_unsure).unwrap_or(problem).at(cell.span.clone()),
            );
        }
        entry
    }

    /// The problem of a number whose comma or point the other numbers leave ambiguous.
    pub fn problem(self, text: &str) -> Option<Problem> {
        let shown = |span: &Span| quote(text[span.clone()].trim_matches('"'));
        let Some(comma) = self.sure_comma else {
            let (span, error) = (self.unsure_comma?, NumberError::AmbiguousComma);
            let cause = format!("The number {} {error}.", shown(&span));
            return Some(Problem::new(cause, error.mend()).at(span));
        };
        let span = self.unsure_point?;
        let (number, comma) = (shown(&span), shown(&comma));
        let cause = format!(
            "The number {number} is ambiguous: {comma} has a decimal comma, so this point may mark \
             thousands."
        );
        Some(
            Problem::new(cause, "Leave out the marks for thousands, and use one for decimals.")
                .at(span),
        )
    }
}

fn may_mark_thousands(before: &str, after: &str) -> bool {
    let whole = before.trim_start_matches(['-', '−', '+']);
    after.len() == 3
        && after.bytes().all(|byte| byte.is_ascii_digit())
        && (1..=3).contains(&whole.len())
        && !whole.starts_with('0')
}
