//! Shows problems at their place in the text.

use std::fmt;

use unicode_width::UnicodeWidthStr;

use crate::game::{Problem, Span};

/// Why a text is no game. It prints each problem with its line, the culprit and a mend.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ReadError {
    reports: Vec<Report>,
    omitted: usize,
}

impl ReadError {
    pub(crate) fn new(text: &str, problems: &[Problem]) -> Self {
        const MOST: usize = 100;
        let lines = Lines::new(text);
        let reports = problems.iter().take(MOST).map(|problem| lines.report(problem)).collect();
        Self { reports, omitted: problems.len().saturating_sub(MOST) }
    }
}

impl fmt::Display for ReadError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut blocks: Vec<_> = self.reports.iter().map(Report::to_string).collect();
        if self.omitted > 0 {
            blocks.push(format!("…and {} more.", self.omitted));
        }
        f.write_str(&blocks.join("\n\n"))
    }
}

impl std::error::Error for ReadError {}

/// A problem, with a copy of the text around it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Report {
    pub excerpt: Option<Excerpt>,
    pub cause: String,
    pub mend: String,
}

/// A line, or of a long one the part around the culprit.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Excerpt {
    /// From 1.
    pub line: usize,
    pub before: String,
    pub culprit: String,
    pub after: String,
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Some(Excerpt { line, before, culprit, after }) = &self.excerpt else {
            return write!(f, "{}\n  {}", self.cause, self.mend);
        };
        writeln!(f, "line {line}: {}", self.cause)?;
        writeln!(f, "    {before}{culprit}{after}")?;
        writeln!(f, "    {}{}", " ".repeat(before.width()), "^".repeat(culprit.width().max(1)))?;
        write!(f, "  {}", self.mend)
    }
}

/// A text's lines, for looking up places.
pub(crate) struct Lines<'t>(Vec<(usize, &'t str)>);

impl<'t> Lines<'t> {
    pub fn new(text: &'t str) -> Self {
        Self(super::lines(text).collect())
    }

    /// The line that holds this byte: its index, its start and its text.
    pub fn at(&self, byte: usize) -> Option<(usize, usize, &'t str)> {
        let index = self.0.partition_point(|&(start, _)| start <= byte).checked_sub(1)?;
        let (start, text) = self.0[index];
        Some((index, start, text))
    }

    pub fn report(&self, problem: &Problem) -> Report {
        let excerpt = problem.span.as_ref().and_then(|span| self.excerpt(span));
        Report { excerpt, cause: problem.cause.clone(), mend: problem.mend.clone() }
    }

    fn excerpt(&self, span: &Span) -> Option<Excerpt> {
        const CONTEXT: usize = 50;
        let (index, start, text) = self.at(span.start)?;
        let (before, rest) = text.split_at_checked((span.start - start).min(text.len()))?;
        let (culprit, after) = rest.split_at_checked(span.len().min(rest.len()))?;
        let shown = |c: char| if c.is_control() { ' ' } else { c };
        let head = |text: &str| {
            let cut = text.chars().nth(CONTEXT).map(|_| '…');
            text.chars().take(CONTEXT).map(shown).chain(cut).collect::<String>()
        };
        let reversed = |text: &str| text.chars().rev().collect::<String>();
        Some(Excerpt {
            line: index + 1,
            before: reversed(&head(&reversed(before))),
            culprit: head(culprit),
            after: head(after),
        })
    }
}
