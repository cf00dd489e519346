//! Where a vertex's name ends. Tools escape nothing, so a name may hold quotes and bare backslashes.

use crate::format::scan::{QUOTES, is_blank};

/// The bytes of the name at the head of `text`, or `None` if its quotes are never closed.
pub(super) fn name_length(text: &str) -> Option<usize> {
    let Some(inside) = text.strip_prefix(QUOTES) else {
        let is_name = text.starts_with(|c: char| c.is_alphabetic() || c == '\'');
        let word = text.find(|c| c == ';' || is_blank(c)).unwrap_or(text.len());
        return Some(if is_name { word } else { 0 });
    };
    let (straight, mut first_bare) = (text.starts_with('"'), None);
    let on_line = inside.char_indices().take_while(|&(_, c)| !matches!(c, '\n' | '\r'));
    for (at, c) in on_line.filter(|&(_, c)| c == '"' || !straight && QUOTES.contains(&c)) {
        let after = &inside[at + c.len_utf8()..];
        let next = after.trim_start_matches(|c| is_blank(c) && !matches!(c, '\n' | '\r'));
        let is_escaped = inside[..at].ends_with('\\');
        let is_comment = ["#", "//", "/*"].iter().any(|mark| next.starts_with(mark));
        if next.is_empty() || next.starts_with([';', '\n', '\r']) || is_comment && !is_escaped {
            return Some(text.len() - after.len());
        }
        first_bare = first_bare.or((!is_escaped).then_some(text.len() - after.len()));
    }
    first_bare
}

/// The words of a name that [`name_length`] has measured: without its quotes, and on one line.
pub(super) fn title(name: &str) -> String {
    let inside = name.strip_prefix(QUOTES).and_then(|rest| rest.strip_suffix(QUOTES));
    let inside = inside.or_else(|| name.strip_prefix('\'')?.strip_suffix('\''));
    inside.unwrap_or(name).replace("\\\"", "\"").replace(char::is_control, " ")
}
