//! The commas, colons and equals signs that people type, as in `Max: a, b` and `a -> b: 1`.
//!
//! A name may hold these signs too, as `(0,1)` does. So a sign belongs to a name wherever the rest
//! of the text uses that name.

use std::borrow::Cow;
use std::cell::OnceCell;

use foldhash::HashSet;

use super::token::{Token, Word, tokens};
use crate::format::lines;

/// How a text uses its words. It is searched only when a line is in doubt.
pub(super) struct Usage<'t> {
    text: &'t str,
    /// The ends of edges, and the words that come second in other lines.
    words: OnceCell<[HashSet<Cow<'t, str>>; 2]>,
}

impl<'t> Usage<'t> {
    pub fn of(text: &'t str) -> Self {
        Self { text, words: OnceCell::new() }
    }

    fn words(&self) -> &[HashSet<Cow<'t, str>>; 2] {
        self.words.get_or_init(|| {
            let [mut ends, mut declared] = [HashSet::default(), HashSet::default()];
            for (_, line) in lines(self.text) {
                let mut tokens = tokens(line, 0);
                match [tokens.next(), tokens.next(), tokens.next()] {
                    [Some(Token::Word(from)), Some(Token::Arrow(_)), Some(Token::Word(to))] => {
                        ends.extend([from.text, to.text]);
                    }
                    [_, Some(Token::Word(name)), _] => _ = declared.insert(name.text),
                    _ => {}
                }
            }
            [ends, declared]
        })
    }

    fn is_end(&self, name: &str) -> bool {
        self.words()[0].contains(name)
    }

    /// The tokens of a line without their punctuation.
    pub fn plain(&self, tokens: Vec<Token<'t>>) -> Vec<Token<'t>> {
        let is_edge = matches!(tokens.get(1), Some(Token::Arrow(_)));
        let (count, mut plain) = (tokens.len(), Vec::with_capacity(tokens.len()));
        for (at, token) in tokens.into_iter().enumerate() {
            let follows = |keyword| matches!(plain.last(), Some(Token::Word(last)) if Word::is(last, keyword));
            match token {
                Token::Word(word) if word.is_bare() && word.has_punctuation() => {
                    match (is_edge, at) {
                        (true, 2) if self.words()[1].contains(&word.text) => {
                            plain.push(Token::Word(word));
                        }
                        (true, 2) => cut(&word, word.text.rfind(':'), &mut plain),
                        (true, 3..)
                            if !["action", "named", "discount"].into_iter().any(follows) =>
                        {
                            clause(&word, &mut plain);
                        }
                        (false, 0) => match word.text.find([':', '=']) {
                            Some(sign) => {
                                plain.push(Token::Word(word.part(0..sign)));
                                self.names(word.part(sign + 1..word.text.len()), false, &mut plain);
                            }
                            None => plain.push(Token::Word(word)),
                        },
                        (false, _) if !plain.iter().skip(2).any(is_clause) => {
                            self.names(word, count == 2, &mut plain);
                        }
                        _ => plain.push(Token::Word(word)),
                    }
                }
                token => plain.push(token),
            }
        }
        plain
    }

    /// The names in a word of a declaration. One that stands `alone` is split only for names in use.
    fn names(&self, word: Word<'t>, alone: bool, plain: &mut Vec<Token<'t>>) {
        let trimmed = word.text.trim_start_matches([':', '=']).trim_end_matches([',', ';']);
        let mut parts = trimmed.split(',');
        if self.is_end(&word.text)
            || alone && !parts.any(|part| self.is_end(part)) && !self.is_end(trimmed)
        {
            return plain.push(Token::Word(word));
        }
        let mut start = word.text.len() - word.text.trim_start_matches([':', '=']).len();
        let is_one = self.is_end(trimmed) || trimmed.starts_with(['(', '[']);
        for part in trimmed.split(|c| c == ',' && !is_one) {
            plain.extend(
                (!part.is_empty()).then(|| Token::Word(word.part(start..start + part.len()))),
            );
            start += part.len() + 1;
        }
    }
}

fn is_clause(token: &Token<'_>) -> bool {
    matches!(token, Token::Word(word) if word.is("at") || word.is("named"))
}

/// A word after an edge's target, such as `:`, `:3`, `3;` or `probability=1/2`.
fn clause<'t>(word: &Word<'t>, plain: &mut Vec<Token<'t>>) {
    let word = word.part(0..word.text.trim_end_matches([',', ';']).len());
    cut(
        &word,
        word.text
            .find([':', '='])
            .filter(|&at| at == 0 || word.text[..at].bytes().all(|b| b.is_ascii_alphabetic())),
        plain,
    );
}

/// The parts of a word before and after the sign at this byte.
fn cut<'t>(word: &Word<'t>, sign: Option<usize>, plain: &mut Vec<Token<'t>>) {
    let (length, sign) = (word.text.len(), sign.unwrap_or(word.text.len()));
    let parts =
        [0..sign, (sign + 1).min(length)..length].into_iter().filter(|part| !part.is_empty());
    plain.extend(parts.map(|part| Token::Word(word.part(part))));
}
