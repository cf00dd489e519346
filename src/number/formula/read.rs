//! Finds the formulas in what an author wrote: a lesson's text, or the template of a sentence.
//!
//! Reading never changes the text. What is not plainly a formula stays words.

use super::tree::{Formula, RELATIONS, closing, split_index};
use crate::number::answer::{LOWERED, RAISED};

/// Brackets that are nested more deeply stay words.
const DEEPEST: usize = 12;
/// Words that are set upright in a formula.
const UPRIGHT: [&str; 5] = ["max", "min", "val", "offset", "weight"];
/// The article "a" never stands before these words, so an `a` before them is a vertex.
const AFTER_A_NAME: &str = "and or is has was with to in at by for from can too also now then \
    rises falls stays moves takes gets pays belongs";

/// What a sentence is made from.
pub(crate) enum Ingredient<'t> {
    /// Text in which formulas are looked for.
    Authored(&'t str),
    /// Text that stays words, whatever it holds.
    Verbatim(&'t str),
    /// A name or a number, which joins the signs around it.
    Operand(Formula),
}

/// A stretch of a sentence that is ready to be printed.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Fragment {
    Words(String),
    Formula(Formula),
}

/// Splits a sentence into words and formulas. `is_name` says whether a word names a vertex.
pub(crate) fn read_formulas<'t>(
    ingredients: impl IntoIterator<Item = Ingredient<'t>>,
    is_name: &dyn Fn(&str) -> bool,
) -> Vec<Fragment> {
    let mut lexemes = Vec::new();
    for ingredient in ingredients {
        match ingredient {
            Ingredient::Authored(text) => split(text, &mut lexemes),
            Ingredient::Verbatim(text) => lexemes.push(Lexeme::Other(text)),
            Ingredient::Operand(formula) => lexemes.push(Lexeme::Operand(formula)),
        }
    }
    let (mut fragments, mut at) = (Vec::new(), 0);
    while let Some(lexeme) = lexemes.get(at) {
        let mut reader = MathReader { lexemes: &lexemes, is_name, at, depth: 0, is_certain: false };
        if let Some(formula) = reader.chain().filter(|_| reader.is_certain) {
            fragments.push(Fragment::Formula(formula));
            at = reader.at;
            continue;
        }
        let mut buffer = [0; 4];
        let text = match lexeme {
            Lexeme::Word(text) | Lexeme::Numeral(text) | Lexeme::Other(text) => text,
            Lexeme::Sign(sign) => &*sign.encode_utf8(&mut buffer),
            Lexeme::Operand(_) => unreachable!("an operand is a formula by itself"),
        };
        match fragments.last_mut() {
            Some(Fragment::Words(words)) => words.push_str(text),
            _ => fragments.push(Fragment::Words(text.into())),
        }
        at += 1;
    }
    fragments
}

#[derive(PartialEq)]
enum Lexeme<'t> {
    Word(&'t str),
    Numeral(&'t str),
    /// Any other character, a space included.
    Sign(char),
    Other(&'t str),
    Operand(Formula),
}

fn split<'t>(mut text: &'t str, lexemes: &mut Vec<Lexeme<'t>>) {
    let in_word = |c: char| c.is_alphabetic() || c.is_ascii_digit() || c == '_';
    let digits = |text: &str| text.bytes().take_while(u8::is_ascii_digit).count();
    while let Some(first) = text.chars().next() {
        let (after, mut end) = (&text[first.len_utf8()..], first.len_utf8());
        let word = after.find(|c| !in_word(c)).unwrap_or(after.len());
        lexemes.push(if first.is_ascii_digit() {
            end = digits(text);
            end +=
                text[end..].strip_prefix('.').map(digits).filter(|&n| n > 0).map_or(0, |n| n + 1);
            Lexeme::Numeral(&text[..end])
        } else if first.is_alphabetic() {
            end += word;
            Lexeme::Word(&text[..end])
        } else if "'’-".contains(first) {
            // The `s` of "Max's" is no letter of a formula.
            end += word;
            Lexeme::Other(&text[..end])
        } else {
            Lexeme::Sign(first)
        });
        text = &text[end..];
    }
}

/// A parser for formulas. Each of its rules either consumes what it reads, or consumes nothing.
struct MathReader<'a, 't> {
    lexemes: &'a [Lexeme<'t>],
    is_name: &'a dyn Fn(&str) -> bool,
    at: usize,
    depth: usize,
    /// Whether what was read is a formula, and not just a count or the article "a".
    is_certain: bool,
}

impl MathReader<'_, '_> {
    fn attempt<T>(&mut self, rule: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let before = (self.at, self.depth, self.is_certain);
        let read = rule(self);
        if read.is_none() {
            (self.at, self.depth, self.is_certain) = before;
        }
        read
    }

    fn sign_at(&self, at: usize) -> Option<char> {
        if let Lexeme::Sign(sign) = self.lexemes.get(at)? { Some(*sign) } else { None }
    }

    fn take(&mut self, signs: &[char]) -> Option<char> {
        self.sign_at(self.at).filter(|sign| signs.contains(sign)).inspect(|_| self.at += 1)
    }

    /// Takes digits that stand above or below the line, and gives them in ASCII.
    fn small_digits(&mut self, forms: &str) -> String {
        let digit = |sign: char| {
            forms.chars().zip('0'..='9').find(|pair| pair.0 == sign).map(|pair| pair.1)
        };
        let digits: String = (self.at..).map_while(|at| digit(self.sign_at(at)?)).collect();
        self.at += digits.len();
        digits
    }

    /// Terms with spaced signs between them. A sentence may begin with a later side, as `= 1 + 2`.
    fn chain(&mut self) -> Option<Formula> {
        let leads = self.at == 0 && self.sign_at(0).is_some_and(|sign| RELATIONS.contains(&sign));
        let mut parts = if leads { self.attempt(Self::link)? } else { self.term()? };
        while let Some(link) =
            self.attempt(|reader| reader.take(&[' ']).and_then(|_| reader.link()))
        {
            parts.extend(link);
        }
        // `a ≈0.67`, and not `a = ≈0.67`.
        for at in (1..parts.len()).rev() {
            let is_whole_side = parts[at - 1] == Formula::Infix('=')
                && parts.get(at + 1).is_none_or(Formula::is_relation);
            if let (Some(Formula::Rounded { is_side, .. }), true) =
                (parts.get_mut(at), is_whole_side)
            {
                *is_side = true;
                parts.remove(at - 1);
            }
        }
        Some(Formula::row(parts))
    }

    /// A sign, a space and a term.
    fn link(&mut self) -> Option<Vec<Formula>> {
        let sign =
            match self.take(&RELATIONS).or_else(|| self.take(&['+', '−', '/', '·', '×', '→']))?
            {
                '→' => Formula::Arrow(self.small_digits(LOWERED)),
                sign => Formula::Infix(sign),
            };
        self.take(&[' '])?;
        self.is_certain = true;
        Some([sign].into_iter().chain(self.term()?).collect())
    }

    /// Reads a term, such as `−1/2·a`.
    fn term(&mut self) -> Option<Vec<Formula>> {
        self.attempt(|reader| {
            let mut parts = Vec::from_iter(reader.take(&['−']).map(Formula::Mark));
            parts.push(reader.factor()?);
            while let Some(factor) =
                reader.attempt(|reader| reader.take(&['·']).and_then(|_| reader.factor()))
            {
                parts.extend([Formula::Mark('·'), factor]);
            }
            reader.is_certain |= parts.len() > 1;
            Some(parts)
        })
    }

    /// Reads a factor, such as `2λ/(1 − λ)`.
    fn factor(&mut self) -> Option<Formula> {
        let run = Vec::from_iter(std::iter::from_fn(|| self.attempt(Self::power)));
        let above = (!run.is_empty()).then(|| Formula::row(run))?;
        let Some(below) = self.attempt(|reader| reader.take(&['/']).and_then(|_| reader.power()))
        else {
            return Some(above);
        };
        self.is_certain = true;
        Some(match (above, below) {
            (
                Formula::Number { is_negative, above, below: None },
                Formula::Number { is_negative: false, above: below, below: None },
            ) => Formula::Number { is_negative, above, below: Some(below) },
            (above, below) => above.over(below),
        })
    }

    fn power(&mut self) -> Option<Formula> {
        let (base, power) = (self.primary()?, self.small_digits(RAISED));
        self.is_certain |= !power.is_empty();
        Some(if power.is_empty() { base } else { Formula::Power(base.into(), power) })
    }

    fn primary(&mut self) -> Option<Formula> {
        let lexeme = self.lexemes.get(self.at)?;
        self.at += 1;
        match *lexeme {
            Lexeme::Operand(ref formula) => {
                self.is_certain = true;
                Some(formula.clone())
            }
            Lexeme::Numeral(digits) => Some(Formula::numeral(digits)),
            Lexeme::Word(word) => self.word(word),
            Lexeme::Sign('⋯') => Some(Formula::Mark('⋯')),
            // This `?` is a blank to fill in, and not the end of a question.
            Lexeme::Sign('?')
                if self
                    .sign_at(self.at.wrapping_sub(2))
                    .is_some_and(|sign| " ·".contains(sign)) =>
            {
                Some(Formula::Mark('?'))
            }
            Lexeme::Sign(open @ ('(' | '{' | '√')) if self.depth < DEEPEST => {
                self.depth += 1;
                let enclosed = self.enclosed(open)?;
                self.depth -= 1;
                Some(enclosed)
            }
            Lexeme::Sign(_) | Lexeme::Other(_) => None,
        }
    }

    /// What follows the sign of a root, or an opening bracket.
    fn enclosed(&mut self, open: char) -> Option<Formula> {
        if open == '√' {
            self.is_certain = true;
            return Some(Formula::Root(self.primary()?.into()));
        }
        let mut parts = vec![self.chain()?];
        while self.take(&[',']).is_some() {
            self.take(&[' '])?;
            parts.extend([Formula::Infix(','), self.chain()?]);
        }
        self.take(&[closing(open)])?;
        Some(Formula::Bracketed(open, Formula::row(parts).into()))
    }

    fn word(&mut self, word: &str) -> Option<Formula> {
        let (at, is_vertex) = (self.at - 1, (self.is_name)(word));
        let is_by_arrow =
            [at.wrapping_sub(2), at + 2].iter().any(|&at| self.sign_at(at) == Some('→'));
        let letter = word.parse::<char>().ok();
        if let Some(letter) = letter {
            let index = self.small_digits(LOWERED);
            if !index.is_empty() {
                self.is_certain = true;
                return Some(Formula::Indexed(letter, index));
            }
        } else if UPRIGHT.contains(&word) && !is_vertex && !is_by_arrow {
            return Some(Formula::Word(word.into()));
        }
        let is_symbol = letter.is_some() || split_index(word).is_some();
        let may_be_english = match (self.lexemes.get(at + 1), self.lexemes.get(at + 2)) {
            _ if !["a", "A", "I"].contains(&word) => false,
            (Some(Lexeme::Sign(' ')), Some(Lexeme::Word(next))) => {
                word == "I" || !AFTER_A_NAME.split_whitespace().any(|known| known == *next)
            }
            (next, _) => next == Some(&Lexeme::Sign(' ')),
        };
        self.is_certain |=
            ["λ", "σ", "ε", "f", "H"].contains(&word) || is_vertex && is_symbol && !may_be_english;
        (is_symbol || is_vertex || is_by_arrow).then(|| Formula::Name(word.into()))
    }
}
