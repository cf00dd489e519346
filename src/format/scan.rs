//! What the formats' lexers share: blanks, comments, and the signs that word processors put in.

pub(crate) const ARROWS: [&str; 6] = ["->", "→", "⟶", "−>", "–>", "—>"];
pub(crate) const QUOTES: [char; 4] = ['"', '“', '”', '„'];

/// Whether a character is a space of any width, or an invisible one that comes with pasted text.
pub(super) fn is_blank(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}' | '\u{2060}' | '\u{1a}')
}

/// The bytes before the first line end.
pub(super) fn line_length(text: &str) -> usize {
    text.bytes().position(|byte| matches!(byte, b'\n' | b'\r')).unwrap_or(text.len())
}

/// The first byte from `at` on that is outside blanks and comments. An unclosed `/*` does not begin
/// a comment.
pub(super) fn skip_blanks(text: &str, mut at: usize) -> usize {
    loop {
        at += match text.as_bytes()[at..] {
            [b' ' | b'\t' | b'\n' | b'\r', ..] => 1,
            [b'#', ..] | [b'/', b'/', ..] => line_length(&text[at..]),
            [b'/', b'*', ..] => match text[at + 2..].find("*/") {
                Some(length) => length + 4,
                None => return at,
            },
            [b'!'..=b'~', ..] => return at,
            _ => match text[at..].chars().next() {
                Some(c) if is_blank(c) => c.len_utf8(),
                _ => return at,
            },
        };
    }
}

/// The lines of a text, whatever ends them, each with the byte at which it starts.
pub(crate) fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let mut start = 0;
    std::iter::from_fn(move || {
        let rest = text.get(start..).filter(|rest| !rest.is_empty())?;
        let length = line_length(rest);
        let line = (start, &rest[..length]);
        start += length + if rest[length..].starts_with("\r\n") { 2 } else { 1 };
        Some(line)
    })
}
