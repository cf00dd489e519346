//! What a graph alone does not say about a game. A file may state these rules, and a caller may
//! overrule it.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::scan::{ARROWS, is_blank};
use crate::game::{Convention, Problem, quote};

/// The rules by which a game is read. Each is `None` unless it is stated.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct GameRules {
    /// The shared discount, as it was typed. A discount stated in the file goes into the draft
    /// instead.
    pub discount: Option<String>,
    pub payoff: Option<Payoff>,
    pub parity: Option<Convention>,
    pub stuck: Option<StuckRule>,
    /// Whether Max's vertices are Min's, and Min's are Max's.
    pub swapped: Option<bool>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Payoff {
    Discounted,
    Mean,
}

/// What happens at a vertex with no move.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum StuckRule {
    Loops,
    /// The vertex's owner loses. This applies only to parity games.
    Loses,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum RuleKey {
    Discount,
    Payoff,
    Parity,
    Stuck,
    Owners,
}

impl RuleKey {
    pub const ALL: [Self; 5] =
        [Self::Discount, Self::Payoff, Self::Parity, Self::Stuck, Self::Owners];

    pub fn word(self) -> &'static str {
        ["discount", "payoff", "parity", "stuck", "owners"][self as usize]
    }

    /// The two values of each rule but the discount.
    fn values(self) -> [&'static str; 2] {
        match self {
            Self::Discount => ["", ""],
            Self::Payoff => ["discounted", "mean"],
            Self::Parity => ["max", "min"],
            Self::Stuck => ["loops", "loses"],
            Self::Owners => ["kept", "swapped"],
        }
    }

    pub fn of(word: &str) -> Option<Self> {
        const SYMBOLS: [&str; 6] = ["λ", "γ", "lambda", "gamma", "\\lambda", "\\gamma"];
        let symbol = SYMBOLS.iter().any(|symbol| word.eq_ignore_ascii_case(symbol));
        let named = Self::ALL.into_iter().find(|key| word.eq_ignore_ascii_case(key.word()));
        named.or(symbol.then_some(Self::Discount))
    }
}

impl GameRules {
    pub fn stuck(rule: StuckRule) -> Self {
        Self { stuck: Some(rule), ..Self::default() }
    }

    pub fn payoff(payoff: Payoff) -> Self {
        Self { payoff: Some(payoff), ..Self::default() }
    }

    /// The rules that ask for the discounted game at this discount, whatever a file asks for.
    pub fn discount(typed: &str) -> Self {
        Self { discount: Some(typed.into()), ..Self::payoff(Payoff::Discounted) }
    }

    /// These rules, with those of `other` filling in any that are not stated.
    pub fn or(&self, other: &Self) -> Self {
        Self {
            discount: self.discount.as_ref().or(other.discount.as_ref()).cloned(),
            payoff: self.payoff.or(other.payoff),
            parity: self.parity.or(other.parity),
            stuck: self.stuck.or(other.stuck),
            swapped: self.swapped.or(other.swapped),
        }
    }

    pub(super) fn set(&mut self, key: RuleKey, value: &str) -> Result<(), Problem> {
        let [first, second] = key.values();
        let is_second = value.eq_ignore_ascii_case(second);
        if key != RuleKey::Discount && !is_second && !value.eq_ignore_ascii_case(first) {
            let cause = format!("{} is no value of `{}`.", quote(value), key.word());
            return Err(Problem::new(cause, format!("Write `{first}` or `{second}`.")));
        }
        let pick = usize::from(is_second);
        match key {
            RuleKey::Discount => self.discount = Some(value.into()),
            RuleKey::Payoff => self.payoff = Some([Payoff::Discounted, Payoff::Mean][pick]),
            RuleKey::Parity => self.parity = Some([Convention::Max, Convention::Min][pick]),
            RuleKey::Stuck => self.stuck = Some([StuckRule::Loops, StuckRule::Loses][pick]),
            RuleKey::Owners => self.swapped = Some(is_second),
        }
        Ok(())
    }

    /// A rule's value as a file spells it.
    pub(super) fn get(&self, key: RuleKey) -> Option<&str> {
        let is_second = match key {
            RuleKey::Discount => return self.discount.as_deref(),
            RuleKey::Payoff => self.payoff? == Payoff::Mean,
            RuleKey::Parity => self.parity? == Convention::Min,
            RuleKey::Stuck => self.stuck? == StuckRule::Loses,
            RuleKey::Owners => self.swapped?,
        };
        Some(key.values()[usize::from(is_second)])
    }

    /// Whether a rule has the value that holds when nothing is said.
    pub(super) fn is_usual(&self, key: RuleKey) -> bool {
        !matches!(key, RuleKey::Discount | RuleKey::Stuck) && self.get(key) == Some(key.values()[0])
    }
}

/// The rule that a line begins with, and where in the line its value begins. The line may be
/// `discount 0.9`, `λ = 0.9`, `Discount factor: 0.9` or, from a spreadsheet, `"gamma";0,9`.
pub(super) fn rule_at_head(line: &str) -> Option<(RuleKey, usize)> {
    let word =
        |text: &str| text.find(|c: char| !c.is_alphabetic() && c != '\\').unwrap_or(text.len());
    let head = line.trim_start_matches(|c| is_blank(c) || c == '"');
    let (key, mut rest) = (RuleKey::of(&head[..word(head)])?, &head[word(head)..]);
    if !rest.starts_with(|c| is_blank(c) || "\":=,;".contains(c)) {
        return None;
    }
    // In `discount factor 0.9` and `discount λ = 0.9`, the second word only repeats the first.
    for _ in 0..2 {
        let next = rest.trim_start_matches(is_blank);
        let (second, after) = next.split_at(word(next));
        let is_symbol = RuleKey::of(second) == Some(key)
            && (after.starts_with(" =") || after.trim_start().starts_with(':'));
        if key == RuleKey::Discount && (is_symbol || second.eq_ignore_ascii_case("factor")) {
            rest = after;
        }
    }
    let rest =
        rest.strip_prefix('"').filter(|_| line.trim_start().starts_with('"')).unwrap_or(rest);
    let rest = rest.trim_start_matches(|c| is_blank(c) || ":=,;".contains(c));
    let is_edge = ARROWS.iter().any(|arrow| rest.starts_with(arrow));
    (!is_edge).then_some((key, line.len() - rest.len()))
}

/// Works like [`rule_at_head`], but gives the value's whole range, and only if the value is one
/// word of the right kind. So a title that begins with a rule's name stays a title.
pub(super) fn rule_line(line: &str) -> Option<(RuleKey, Range<usize>)> {
    let (key, start) = rule_at_head(line)?;
    let start = start + usize::from(line[start..].starts_with('"'));
    let rest = line[start..].split(['#', '"', ';', '\t']).next()?;
    let value = rest.trim_end_matches(|c| is_blank(c) || c == ',');
    let fits = match key {
        RuleKey::Discount => {
            let is_numeral = |c: char| c.is_ascii_digit() || ".,/-−+eE%λ=".contains(c);
            !value.is_empty() && value.chars().all(is_numeral)
                || value.eq_ignore_ascii_case("lambda")
        }
        _ => key.values().iter().any(|known| value.eq_ignore_ascii_case(known)),
    };
    fits.then_some((key, start..start + value.len()))
}
