//! The grammar of one `.dpg` line, in both directions.

use std::fmt;

use super::punctuation::Usage;
use super::token::{Token, Word, tokens};
use crate::format::rules::{RuleKey, rule_at_head};
use crate::game::{Marks, Owner, Problem, Span, quote};

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Statement<'t> {
    Version(Word<'t>),
    Discount(Word<'t>),
    Payoff(Word<'t>),
    Vertex(VertexLine<'t>),
    Edge(EdgeLine<'t>),
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct VertexLine<'t> {
    pub owner: Owner,
    pub name: Word<'t>,
    pub position: Option<[Word<'t>; 2]>,
    /// What the vertex is called, where its name is only an id.
    pub title: Option<Word<'t>>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct EdgeLine<'t> {
    pub source: Word<'t>,
    pub target: Word<'t>,
    /// The edge's weight or, if it is a draw, its probability.
    pub weight: Word<'t>,
    /// Whether `probability` stands before that number.
    pub is_draw: bool,
    pub discount: Option<Word<'t>>,
    pub action: Option<Word<'t>>,
    /// What the board calls the edge.
    pub title: Option<Word<'t>>,
    pub marks: Marks,
}

/// As much of a line as makes sense, and what is wrong with the rest.
pub(super) struct Line<'t> {
    pub statement: Option<Statement<'t>>,
    /// The further vertices of a line such as `max a b c`.
    pub others: Vec<VertexLine<'t>>,
    /// Where the statement stands. Any comment, and anything unread, comes after it.
    pub span: Span,
    pub problem: Option<Problem>,
}

const VERTEX_FORM: &str = "Write vertices as `max a`, `max a b c` or `max a at 0 100`. \
                           Put a name with spaces in quotes.";
const EDGE_FORM: &str = "Write an edge as `a -> b 3`. After the weight may come \
                         `discount 1/2`, `action NAME`, `named WORDS`, `start` and `corner`, each once.";
const DRAW_FORM: &str = "An edge has a weight or a probability, never both. Write a player's edge \
                         as `a -> coin 3`, and a draw as `coin -> b probability 1/2`.";
const ANY_FORM: &str = "Write `max NAME`, `min NAME`, `NAME -> NAME WEIGHT` or `discount NUMBER`. \
                        Put a name with spaces in quotes, and `#` before a comment.";
/// What may follow an edge's target, other than its weight.
const EDGE_KEYWORDS: [&str; 7] =
    ["weight", "probability", "discount", "action", "named", "start", "corner"];

/// Reads a line that starts at byte `start` of its text.
pub(super) fn parse<'t>(line: &'t str, start: usize, usage: &Usage<'t>) -> Line<'t> {
    // No statement is this long, and of the rest only its end matters.
    const MOST_TOKENS: usize = 100_000;
    let mut all = tokens(line, start);
    let mut found = Vec::with_capacity(8);
    found.extend(all.by_ref().take(MOST_TOKENS));
    found.extend(all.last());
    let first = found.first().map_or(start, |token| token.span().start);
    let last = found.last().map_or(start, |token| token.span().end);
    let is_edge = matches!(found.get(1), Some(Token::Arrow(_)));
    let rule =
        (!is_edge && !line[first - start..].starts_with('"')).then(|| rule_at_head(line)).flatten();
    let rule = rule.filter(|&(key, value)| {
        matches!(key, RuleKey::Discount | RuleKey::Payoff) && !line[..value].contains([',', ';'])
    });
    if let Some((key, value)) = rule {
        let text = key.word().into();
        let rest = line[value..].trim_end().trim_end_matches(';');
        found = vec![Token::Word(Word { text, span: first..first + key.word().len() })];
        found.extend(tokens(rest, start + value).take(MOST_TOKENS));
    } else if found.iter().any(|token| matches!(token, Token::Word(word) if word.has_punctuation()))
    {
        found = usage.plain(found);
    }
    found.reverse();
    let mut parser = LineParser { tokens: found, others: Vec::new(), end: first };
    let (statement, form) = match parser.statement() {
        Some((statement, form)) => (Some(statement), form),
        None => (None, ANY_FORM),
    };
    let shown = |span: &Span| quote(&line[span.start - start..span.end - start]);
    let problem = match (parser.tokens.first(), parser.tokens.last()) {
        (Some(Token::Unclosed(span)), _) => Some(
            Problem::new("This quotation mark is never closed.", "End the name with another `\"`.")
                .at(span.clone()),
        ),
        _ if statement.is_none() && first < last => {
            let cause = format!("{} makes no sense here.", shown(&(first..last)));
            Some(Problem::new(cause, form).at(first..last))
        }
        (_, Some(next)) => {
            let span = next.span().start..last;
            Some(Problem::new(format!("{} is out of place.", shown(&span)), form).at(span))
        }
        _ => None,
    };
    // Punctuation at the end of a statement is part of it.
    let end = if statement.is_some() && problem.is_none() { last } else { parser.end };
    Line { statement, others: parser.others, span: first..end, problem }
}

struct LineParser<'t> {
    /// What is unread, with the next token last.
    tokens: Vec<Token<'t>>,
    others: Vec<VertexLine<'t>>,
    /// The end of what has been read.
    end: usize,
}

impl<'t> LineParser<'t> {
    /// Reads a statement, and gives it with the advice on how its kind is written. If there is no
    /// statement, nothing is read.
    fn statement(&mut self) -> Option<(Statement<'t>, &'static str)> {
        if let [.., Token::Word(_), Token::Arrow(_), Token::Word(_)] = self.tokens[..] {
            let edge = self.edge()?;
            let has_odds = edge.is_draw || self.next_is("probability");
            return Some((Statement::Edge(edge), if has_odds { DRAW_FORM } else { EDGE_FORM }));
        }
        if let Some([version]) = self.clause("dpg") {
            return Some((Statement::Version(version), "Write the version as `dpg 1`."));
        }
        if let Some([discount]) = self.clause("discount") {
            return Some((Statement::Discount(discount), "Write one number, as `discount 1/2`."));
        }
        if let Some([payoff]) = self.clause("payoff") {
            return Some((Statement::Payoff(payoff), "Write `payoff mean`."));
        }
        let owners = [Owner::Max, Owner::Min, Owner::Chance];
        let (owner, [name]) =
            owners.into_iter().find_map(|owner| Some((owner, self.clause(owner.keyword())?)))?;
        let first = self.vertex(owner, name);
        let is_list = first.position.is_none() && first.title.is_none();
        let has_arrow = self.tokens.iter().any(|token| matches!(token, Token::Arrow(_)));
        while is_list && !has_arrow && !self.next_is("at") && !self.next_is("named") {
            let Some(name) = self.word() else { break };
            self.others.push(VertexLine { owner, name, position: None, title: None });
        }
        Some((Statement::Vertex(first), VERTEX_FORM))
    }

    fn vertex(&mut self, owner: Owner, name: Word<'t>) -> VertexLine<'t> {
        let title = self.clause("named").map(|[title]| title);
        VertexLine { owner, name, title, position: self.clause("at") }
    }

    fn edge(&mut self) -> Option<EdgeLine<'t>> {
        let source = self.word()?;
        self.tokens.pop();
        let target = self.word()?;
        self.clause::<0>("weight");
        let is_draw = self.clause::<0>("probability").is_some();
        let missing = Word { span: self.end..self.end, ..Word::default() };
        let at_keyword = EDGE_KEYWORDS.iter().any(|word| self.next_is(word));
        let weight = if at_keyword { None } else { self.word() }.unwrap_or(missing);
        let mut edge = EdgeLine { source, target, weight, is_draw, ..EdgeLine::default() };
        loop {
            let unread = self.tokens.len();
            edge.discount = edge.discount.or_else(|| self.clause("discount").map(|[word]| word));
            if !is_draw {
                edge.action = edge.action.or_else(|| self.clause("action").map(|[word]| word));
            }
            edge.title = edge.title.or_else(|| self.clause("named").map(|[word]| word));
            edge.marks.start = edge.marks.start || self.clause::<0>("start").is_some();
            edge.marks.corner = edge.marks.corner || self.clause::<0>("corner").is_some();
            if self.tokens.len() == unread {
                return Some(edge);
            }
        }
    }

    /// Reads a keyword and the `N` words after it, or nothing.
    fn clause<const N: usize>(&mut self, keyword: &str) -> Option<[Word<'t>; N]> {
        let words = self.tokens.iter().rev().take_while(|token| matches!(token, Token::Word(_)));
        if !self.next_is(keyword) || words.take(N + 1).count() <= N {
            return None;
        }
        self.word();
        Some(std::array::from_fn(|_| self.word().unwrap_or_default()))
    }

    fn next_is(&self, keyword: &str) -> bool {
        // A keyword in quotes is a name, or a bad number.
        let bare = |word: &Word<'_>| word.span.len() == keyword.len();
        matches!(self.tokens.last(), Some(Token::Word(word)) if word.is(keyword) && bare(word))
    }

    fn word(&mut self) -> Option<Word<'t>> {
        match self.tokens.pop()? {
            Token::Word(word) => {
                self.end = word.span.end;
                Some(word)
            }
            other => {
                self.tokens.push(other);
                None
            }
        }
    }
}

impl fmt::Display for Statement<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Version(version) => write!(f, "dpg {version}"),
            Self::Discount(discount) => write!(f, "discount {discount}"),
            Self::Payoff(payoff) => write!(f, "payoff {payoff}"),
            Self::Vertex(VertexLine { owner, name, position, title }) => {
                write!(f, "{} {name}", owner.keyword())?;
                title.iter().try_for_each(|title| write!(f, " named {title}"))?;
                position.iter().try_for_each(|[x, y]| write!(f, " at {x} {y}"))
            }
            Self::Edge(line) => {
                let EdgeLine { source, target, weight, is_draw, discount, action, title, marks } =
                    line;
                write!(f, "{source} -> {target} ")?;
                f.write_str(if *is_draw { "probability " } else { "" })?;
                if EDGE_KEYWORDS.iter().any(|keyword| weight.is(keyword)) {
                    write!(f, "\"{}\"", weight.text)?;
                } else {
                    write!(f, "{weight}")?;
                }
                discount.iter().try_for_each(|discount| write!(f, " discount {discount}"))?;
                let mut actions = action.iter().filter(|_| !is_draw);
                actions.try_for_each(|action| write!(f, " action {action}"))?;
                title.iter().try_for_each(|title| write!(f, " named {title}"))?;
                f.write_str(if marks.start { " start" } else { "" })?;
                f.write_str(if marks.corner { " corner" } else { "" })
            }
        }
    }
}
