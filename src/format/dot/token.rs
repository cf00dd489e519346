//! The tokens of DOT. They borrow from the text, unless an escape or a `+` changes them.

use std::borrow::Cow;

use crate::format::scan::{ARROWS, QUOTES, is_blank, skip_blanks};
use crate::game::{Problem, Span};

const MINUSES: [char; 5] = ['-', '−', '–', '‐', '‑'];

/// Which bytes always continue a word.
const IN_WORD: [bool; 256] = {
    let (mut table, mut byte) = ([false; 256], 0u8);
    while byte.is_ascii() {
        table[byte as usize] = byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'.');
        byte += 1;
    }
    table
};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum TokenKind {
    /// A name, a number or a string.
    Id,
    Keyword(Keyword),
    Arrow,
    /// The sign `--` of an undirected edge.
    Dashes,
    /// Any other character.
    Sign(char),
    #[default]
    End,
}

impl TokenKind {
    fn of_word(word: &str) -> Self {
        Keyword::of(word).map_or(Self::Id, Self::Keyword)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Keyword {
    Strict,
    Digraph,
    Graph,
    Subgraph,
    Node,
    Edge,
}

impl Keyword {
    #[inline]
    pub fn of(word: &str) -> Option<Self> {
        let (name, keyword) = match (word.bytes().next()?.to_ascii_lowercase(), word.len()) {
            (b's', 6) => ("strict", Self::Strict),
            (b'd', 7) => ("digraph", Self::Digraph),
            (b'g', 5) => ("graph", Self::Graph),
            (b's', 8) => ("subgraph", Self::Subgraph),
            (b'n', 4) => ("node", Self::Node),
            (b'e', 4) => ("edge", Self::Edge),
            _ => return None,
        };
        word.eq_ignore_ascii_case(name).then_some(keyword)
    }
}

#[derive(Clone, Debug, Default)]
pub(super) struct DotToken<'t> {
    pub kind: TokenKind,
    pub text: Cow<'t, str>,
    pub span: Span,
}

#[derive(Default)]
pub(super) struct Lexer<'t> {
    text: &'t str,
    at: usize,
    /// Whether a value is being read. Only there does a comma between digits belong to the number.
    after_equals: bool,
    /// The place of the first string that spans several lines. If a quotation mark is missing, this
    /// is nearly always the string that lacks it.
    first_multiline: Option<usize>,
    /// What ended the tokens before the end of the text.
    pub unclosed: Option<Problem>,
}

impl<'t> Lexer<'t> {
    pub fn new(text: &'t str) -> Self {
        Self { text, ..Self::default() }
    }

    pub fn seek(&mut self, at: usize) {
        (self.at, self.after_equals) = (at, false);
    }

    /// Reads the next token. Most are a sign or a word in ASCII, after at most one space, and take
    /// a short cut.
    #[inline]
    pub fn token(&mut self) -> DotToken<'t> {
        let bytes = self.text.as_bytes();
        let start = self.at + usize::from(matches!(bytes.get(self.at), Some(b' ' | b'\n')));
        let (kind, length) = match bytes[start..] {
            [sign @ (b'=' | b',' | b';' | b'[' | b']'), ..] => (TokenKind::Sign(sign.into()), 1),
            [b'-', b'>', ..] => (TokenKind::Arrow, 2),
            _ => match plain_word(&bytes[start..]) {
                Some(length) => (TokenKind::of_word(&self.text[start..start + length]), length),
                None => return self.any_token(),
            },
        };
        (self.at, self.after_equals) = (start + length, kind == TokenKind::Sign('='));
        DotToken { kind, text: self.text[start..self.at].into(), span: start..self.at }
    }

    fn any_token(&mut self) -> DotToken<'t> {
        let start = skip_blanks(self.text, self.at);
        let rest = &self.text[start..];
        let plain = |kind, length: usize| DotToken {
            kind,
            text: rest[..length].into(),
            span: start..start + length,
        };
        let token = match rest.chars().next() {
            None => plain(TokenKind::End, 0),
            Some(sign @ ('=' | ',' | ';' | '[' | ']' | '{' | '}')) => {
                plain(TokenKind::Sign(sign), 1)
            }
            Some(first) => match word_length(rest, self.after_equals) {
                0 if opens_string(first) => self.strings(start),
                0 if rest.starts_with("/*") => self.never_closed(start, "comment", "*/"),
                0 if rest.starts_with("--") => plain(TokenKind::Dashes, 2),
                0 => match ARROWS.iter().find(|arrow| rest.starts_with(**arrow)) {
                    Some(arrow) => plain(TokenKind::Arrow, arrow.len()),
                    None => plain(TokenKind::Sign(first), first.len_utf8()),
                },
                length => plain(TokenKind::of_word(&rest[..length]), length),
            },
        };
        (self.at, self.after_equals) = (token.span.end, token.kind == TokenKind::Sign('='));
        token
    }

    /// Whether a token stood in `<…>`, and not in quotes.
    pub fn is_html(&self, token: &DotToken<'_>) -> bool {
        self.text[token.span.start..].starts_with('<')
    }

    /// A string, and those that `+` joins to it.
    fn strings(&mut self, start: usize) -> DotToken<'t> {
        let (mut text, mut at) = (Cow::Borrowed(""), start);
        loop {
            let rest = &self.text[at..];
            let is_html = rest.starts_with('<');
            let Some((part, length)) = (if is_html { html(rest) } else { quoted(rest) }) else {
                return match is_html {
                    true => self.never_closed(at, "`<`", ">"),
                    false => self.never_closed(self.first_multiline.unwrap_or(at), "string", "\""),
                };
            };
            if !is_html && part.contains(['\n', '\r']) {
                self.first_multiline.get_or_insert(at);
            }
            text += part;
            let (end, plus) = (at + length, skip_blanks(self.text, at + length));
            let next = self.text[plus..].starts_with('+').then(|| skip_blanks(self.text, plus + 1));
            match next.filter(|&next| self.text[next..].starts_with(opens_string)) {
                Some(next) => at = next,
                None => return DotToken { kind: TokenKind::Id, text, span: start..end },
            }
        }
    }

    fn never_closed(&mut self, start: usize, what: &str, closer: &str) -> DotToken<'t> {
        let end = self.text.len();
        let cause = format!("This {what} is never closed.");
        self.unclosed =
            Some(Problem::new(cause, format!("End it with `{closer}`.")).at(start..end));
        DotToken { span: end..end, ..DotToken::default() }
    }
}

fn opens_string(c: char) -> bool {
    c == '<' || QUOTES.contains(&c)
}

/// [`word_length`] for a word in ASCII that plainly ends.
#[inline]
fn plain_word(bytes: &[u8]) -> Option<usize> {
    let sign = usize::from(matches!(bytes, [b'-', b'0'..=b'9', ..]));
    let length = sign + bytes[sign..].iter().position(|&byte| !IN_WORD[usize::from(byte)])?;
    let ends = matches!(bytes[length..], [b' ' | b'=' | b']' | b';', ..] | [b',', b' ', ..]);
    (length > 0 && ends).then_some(length)
}

/// The bytes in the bare name or number at the head of `text`.
///
/// All that clings to a number is part of it, so `1e-05`, `2/3` and `1x` are never read as less.
fn word_length(text: &str, is_value: bool) -> usize {
    let bytes = text.as_bytes();
    let digit_at = |at: usize| bytes.get(at).is_some_and(|&b| b.is_ascii_digit() || b == b'.');
    let unsigned = text.strip_prefix(MINUSES).or(text.strip_prefix('+')).unwrap_or(text);
    let sign = text.len() - unsigned.len();
    let numeric = digit_at(sign);
    let mut at = if numeric { sign } else { 0 };
    loop {
        while bytes.get(at).is_some_and(|&b| IN_WORD[usize::from(b)]) {
            at += 1;
        }
        let Some(c) = text[at..].chars().next() else { return at };
        let in_number = numeric && digit_at(at + c.len_utf8());
        let belongs = match c {
            '-' | '+' => in_number && text[..at].ends_with(['e', 'E']),
            '/' => in_number,
            ',' => in_number && is_value,
            _ if c.is_ascii() || is_blank(c) || QUOTES.contains(&c) => false,
            _ => !ARROWS.iter().any(|arrow| text[at..].starts_with(arrow)),
        };
        if !belongs {
            return at;
        }
        at += c.len_utf8();
    }
}

/// The text in the quotes at the head of `text`, and how many bytes it all takes. As in Graphviz,
/// a backslash escapes only a quotation mark or a line end, and `\\` stays two characters.
fn quoted(text: &str) -> Option<(Cow<'_, str>, usize)> {
    let mut chars = text.char_indices();
    let opener = chars.next()?.1;
    let (mut inside, mut from) = (Cow::Borrowed(""), opener.len_utf8());
    while let Some((at, c)) = chars.next() {
        if c == '"' || opener != '"' && QUOTES.contains(&c) {
            inside += &text[from..at];
            return Some((inside, at + c.len_utf8()));
        }
        if c == '\\' {
            let dropped = match chars.next()?.1 {
                '"' => 1,
                '\r' if text[at + 2..].starts_with('\n') => 3,
                '\n' | '\r' => 2,
                _ => continue,
            };
            inside += &text[from..at];
            from = at + dropped;
        }
    }
    None
}

fn html(text: &str) -> Option<(Cow<'_, str>, usize)> {
    let mut depth = 0;
    let end = text.bytes().position(|byte| {
        depth += isize::from(byte == b'<') - isize::from(byte == b'>');
        depth == 0
    })?;
    Some((text[1..end].into(), end + 1))
}
