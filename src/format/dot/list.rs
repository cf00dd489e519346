//! The grammar of attribute lists.

use super::attribute::{self, AttributeOf, Setting};
use super::label::{EdgeLabel, WordsFrom, numbers};
use super::markup;
use super::parse::DotParser;
use super::title::is_generated;
use super::token::{DotToken, TokenKind};
use crate::format::rules::RuleKey;
use crate::game::{Problem, quote};

const ATTRIBUTE: &str = "Write attributes as `[weight=1.5, discount=0.9]`, \
                         and put a value with other signs or spaces in quotes.";

impl DotParser<'_> {
    /// Reads any number of `[…]` into `self.settings`.
    pub fn attributes(&mut self, place: AttributeOf) {
        self.settings.clear();
        while let Some(open) = self.cursor.take_if(TokenKind::Sign('[')) {
            while !self.cursor.sign(']') {
                if self.cursor.sign(',') || self.cursor.sign(';') {
                    continue;
                }
                let key = self.cursor.take_if(TokenKind::Id);
                let read = match (&key, self.cursor.next.kind) {
                    (Some(key), TokenKind::Sign('=')) => {
                        self.cursor.take();
                        self.value(place, key)
                    }
                    // This looks like the next statement, so it is read as that.
                    (_, TokenKind::End | TokenKind::Arrow | TokenKind::Sign('[' | '{' | '}')) => {
                        if let Some(key) = &key {
                            self.cursor.seek(key.span.start);
                        }
                        let problem = Problem::new("This `[` is never closed.", "End it with `]`.");
                        return self.report(problem.at(open.span));
                    }
                    (Some(key), _) => {
                        let cause = format!("{} is no attribute with a value.", quote(&key.text));
                        Err(Problem::new(cause, ATTRIBUTE).at(key.span.clone()))
                    }
                    (None, _) => {
                        let problem = self.cursor.expected("an attribute", ATTRIBUTE);
                        self.cursor.take();
                        Err(problem)
                    }
                };
                if let Err(problem) = read {
                    self.report(problem);
                    self.cursor.skip_line(&[',', ';', ']', '}']);
                }
            }
        }
    }

    /// Reads what follows `key=`.
    pub fn value(&mut self, place: AttributeOf, key: &DotToken<'_>) -> Result<(), Problem> {
        let value = self.cursor.id("a value", ATTRIBUTE)?;
        let rule = (place == AttributeOf::Graph).then(|| RuleKey::of(&key.text)).flatten();
        if let Some(rule) = rule.filter(|&rule| rule != RuleKey::Discount) {
            if let Err(problem) = self.graph.rules.set(rule, value.text.trim()) {
                self.report(problem.at(value.span.clone()));
            }
            return Ok(());
        }
        let (setting, problem) = attribute::read(place, &key.text, &value.text);
        if let Some(problem) = problem {
            self.report(problem.at(value.span.clone()));
        }
        if let Some(setting) = setting {
            if matches!(
                setting,
                Setting::Weight(_)
                    | Setting::Discount(_)
                    | Setting::Probability(_)
                    | Setting::EdgeLabel(EdgeLabel::Number(_))
            ) {
                self.graph.draft.typed.note(value.text.trim());
            }
            self.note_label(&setting, &value);
            self.graph.witness(place, &setting, key.span.start..value.span.end);
            match (place, setting) {
                (AttributeOf::Graph, Setting::Discount(discount)) => {
                    self.graph.draft.discount = discount;
                }
                (_, setting) => self.settings.push(setting),
            }
        } else if let Some(meant) = attribute::meant_by(&key.text) {
            let cause = format!("The attribute {} is passed over.", quote(&key.text));
            let doubt = Problem::new(cause, format!("If you meant `{meant}`, write that."));
            self.graph.draft.doubt(doubt.at(key.span.clone()));
        }
        Ok(())
    }

    /// Keeps the words of a label, and notes how a number among them is spelled.
    fn note_label(&mut self, setting: &Setting, value: &DotToken<'_>) {
        let (from, has_words) = match setting {
            Setting::EdgeLabel(EdgeLabel::Number(_)) => (WordsFrom::Label, false),
            Setting::EdgeLabel(_) => (WordsFrom::Label, !is_generated(&value.text)),
            Setting::VertexLabel(_) => (WordsFrom::Label, true),
            Setting::SideLabel(_) => (WordsFrom::SideLabel, true),
            _ => return,
        };
        let words = has_words.then(|| markup::words(&value.text, self.cursor.lexer.is_html(value)));
        if let (Setting::EdgeLabel(EdgeLabel::Holds(_) | EdgeLabel::Odds(_)), Some(words)) =
            (setting, &words)
        {
            numbers(words).for_each(|(numeral, _)| self.graph.draft.typed.note(numeral));
        }
        self.settings.push(Setting::Words(from, words.map(Into::into)));
    }
}
