//! The words of a `.dpg` line.

use std::borrow::Cow;
use std::fmt;

use crate::format::scan::{ARROWS, QUOTES, is_blank};
use crate::game::Span;

/// A name, a number or a keyword. It prints in quotes if it needs them.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Word<'t> {
    pub text: Cow<'t, str>,
    pub span: Span,
}

impl<'t> Word<'t> {
    /// A word that is not from a text.
    pub fn new(text: impl ToString) -> Self {
        Self { text: text.to_string().into(), span: 0..0 }
    }

    /// Whether the word stood in no quotes.
    pub fn is_bare(&self) -> bool {
        self.span.len() == self.text.len()
    }

    pub fn has_punctuation(&self) -> bool {
        self.text.bytes().any(|byte| matches!(byte, b',' | b';' | b':' | b'='))
    }

    /// Some of the bytes of a bare word.
    pub fn part(&self, bytes: Span) -> Self {
        let span = self.span.start + bytes.start..self.span.start + bytes.end;
        Self { text: self.text[bytes].to_owned().into(), span }
    }

    pub fn is(&self, keyword: &str) -> bool {
        self.text.eq_ignore_ascii_case(keyword)
    }
}

impl fmt::Display for Word<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // Bare, such a name could be taken for a list, or for one with a colon after it.
        let is_list = self.text.ends_with([',', ';', ':']) || self.text.starts_with([':', '=']);
        if !self.text.is_empty() && !is_list && bare_length(&self.text) == self.text.len() {
            return f.write_str(&self.text);
        }
        let escaped = self.text.replace('\\', r"\\").replace('"', "\\\"");
        write!(f, "\"{}\"", escaped.replace(['\n', '\r'], " "))
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Token<'t> {
    Word(Word<'t>),
    Arrow(Span),
    /// A quotation mark that is never closed, and all that follows it.
    Unclosed(Span),
}

impl Token<'_> {
    pub fn span(&self) -> Span {
        match self {
            Self::Word(Word { span, .. }) | Self::Arrow(span) | Self::Unclosed(span) => {
                span.clone()
            }
        }
    }
}

/// The tokens of a line that starts at byte `start` of its text, up to any comment.
pub(super) fn tokens(line: &str, start: usize) -> impl Iterator<Item = Token<'_>> {
    let mut rest = line;
    std::iter::from_fn(move || {
        rest = rest.strip_prefix(' ').unwrap_or(rest);
        if let Some(length) = plain_length(rest) {
            let (at, word) = (start + line.len() - rest.len(), &rest[..length]);
            rest = &rest[length..];
            return Some(Token::Word(Word { text: word.into(), span: at..at + length }));
        }
        rest = rest.trim_start_matches(is_blank);
        let at = start + line.len() - rest.len();
        let first = rest.chars().next().filter(|&c| c != '#')?;
        let token = if let Some(arrow) = ARROWS.iter().find(|arrow| rest.starts_with(**arrow)) {
            Token::Arrow(at..at + arrow.len())
        } else if QUOTES.contains(&first) {
            match quoted(rest) {
                Some((text, length)) => {
                    Token::Word(Word { text: text.into(), span: at..at + length })
                }
                None => Token::Unclosed(at..at + rest.len()),
            }
        } else {
            let length = bare_length(rest);
            Token::Word(Word { text: rest[..length].into(), span: at..at + length })
        };
        rest = &rest[token.span().len()..];
        Some(token)
    })
}

/// A short cut to [`bare_length`], for a name or number in ASCII that a space or the line ends.
fn plain_length(text: &str) -> Option<usize> {
    let is_plain = |byte: &u8| byte.is_ascii_alphanumeric() || matches!(byte, b'-'..=b'/' | b'_');
    let length = text.bytes().take_while(is_plain).count();
    (length > 0 && matches!(text.as_bytes().get(length), None | Some(b' '))).then_some(length)
}

fn bare_length(text: &str) -> usize {
    let ends = |&(at, c): &(usize, char)| {
        !c.is_ascii_alphanumeric()
            && (is_blank(c)
                || c == '#'
                || QUOTES.contains(&c)
                || ARROWS.iter().any(|arrow| text[at..].starts_with(arrow)))
    };
    text.char_indices().find(ends).map_or(text.len(), |(at, _)| at)
}

/// The text between the quotes at the head of `text`, and how many bytes it all takes.
fn quoted(text: &str) -> Option<(String, usize)> {
    let mut chars = text.char_indices().peekable();
    let straight = chars.next()?.1 == '"';
    let mut inside = String::new();
    while let Some((at, c)) = chars.next() {
        if c == '"' || !straight && QUOTES.contains(&c) {
            return Some((inside, at + c.len_utf8()));
        }
        let escaped = chars.next_if(|&(_, next)| c == '\\' && matches!(next, '\\' | '"'));
        inside.push(escaped.map_or(c, |(_, next)| next));
    }
    None
}
