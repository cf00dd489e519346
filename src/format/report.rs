//! Shows problems at their place in the text.

use std::fmt;

use serde::{Deserialize, Serialize};
use unicode_width::UnicodeWidthStr;

use crate::game::{Draft, Problem, ProblemKind, Span};

/// The most problems that are shown, since nobody would read more.
const MOST_SHOWN: usize = 100;

/// Why a text is not a game. It prints each problem with its line, the culprit and a mend.
///
/// ```
/// let error = "discount 1/2 \n max a \n a -> a one".parse::<sharpedge::Game>().unwrap_err();
/// assert!(error.to_string().starts_with("line 3: The weight `one` is not a number."));
///
/// let [problem] = error.problems() else { panic!() };
/// assert_eq!((problem.line(), problem.kind()), (Some(3), sharpedge::ProblemKind::BadNumber));
/// assert_eq!(problem.cause(), "The weight `one` is not a number.");
/// assert!(problem.to_string().ends_with(problem.mend()));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ReadError {
    problems: Vec<ReadProblem>,
    /// How many more problems were found than are kept.
    omitted: usize,
}

/// One problem in a text. It prints as it does in a [`ReadError`], which has an example.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ReadProblem {
    kind: ProblemKind,
    report: Report,
}

impl ReadError {
    pub(crate) fn new(text: &str, problems: &[Problem]) -> Self {
        // A file of a million dead ends must not fill the memory with their excerpts.
        let omitted = problems.len().saturating_sub(Draft::MOST_PROBLEMS);
        let problems = &problems[..problems.len() - omitted];
        let lines = Lines::holding(text, problems);
        let placed =
            |problem: &Problem| ReadProblem { kind: problem.kind, report: lines.report(problem) };
        Self { problems: problems.iter().map(placed).collect(), omitted }
    }

    /// The problems in the order of the text. There is at least one. The first 10,000 are kept,
    /// and the first 100 are printed.
    pub fn problems(&self) -> &[ReadProblem] {
        &self.problems
    }
}

impl ReadProblem {
    /// What sort of fault the problem is.
    pub fn kind(&self) -> ProblemKind {
        self.kind
    }

    /// The number of the problem's line, from 1. A problem of the whole file has none.
    pub fn line(&self) -> Option<usize> {
        self.report.excerpt.as_ref().map(|excerpt| excerpt.line)
    }

    /// What is wrong, in English. The wording may change between releases.
    pub fn cause(&self) -> &str {
        &self.report.cause
    }

    /// The way to mend the problem, in English. It is empty if the cause says it all.
    pub fn mend(&self) -> &str {
        &self.report.mend
    }
}

impl fmt::Display for ReadProblem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.report.fmt(f)
    }
}

impl fmt::Display for ReadError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut blocks: Vec<_> =
            self.problems.iter().take(MOST_SHOWN).map(ToString::to_string).collect();
        let omitted = self.problems.len() - blocks.len() + self.omitted;
        if omitted > 0 {
            let at_least =
                if self.problems.len() < Draft::MOST_PROBLEMS { "" } else { "at least " };
            blocks.push(format!("…and {at_least}{omitted} more."));
        }
        f.write_str(&blocks.join("\n\n"))
    }
}

impl std::error::Error for ReadError {}

/// A problem, with a copy of the text around it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Report {
    pub excerpt: Option<Excerpt>,
    pub cause: String,
    pub mend: String,
}

/// A problem's line, or the part of a long line that is around the culprit.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Excerpt {
    /// The line's number, from 1.
    pub line: usize,
    pub before: String,
    pub culprit: String,
    pub after: String,
}

impl Report {
    /// The first problems of a text: as many as anyone would read.
    pub fn first(text: &str, problems: &[Problem]) -> Vec<Self> {
        let shown = &problems[..problems.len().min(MOST_SHOWN)];
        let lines = Lines::holding(text, shown);
        shown.iter().map(|problem| lines.report(problem)).collect()
    }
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

/// The lines that hold some problems, and no others, since a large file has millions.
struct Lines<'t>(Vec<(usize, usize, &'t str)>);

impl<'t> Lines<'t> {
    fn holding(text: &'t str, problems: &[Problem]) -> Self {
        let mut places: Vec<_> = problems.iter().flat_map(|p| &p.span).map(|s| s.start).collect();
        places.sort_unstable();
        let numbered = super::lines(text).enumerate().map(|(k, (start, line))| (k, start, line));
        let mut lines = numbered.peekable();
        let mut kept = Vec::new();
        for place in places {
            let reached = std::iter::from_fn(|| lines.next_if(|&(_, start, _)| start <= place));
            kept.extend(reached.last());
        }
        Self(kept)
    }

    /// The line that holds this byte: its index, its start and its text.
    fn at(&self, byte: usize) -> Option<(usize, usize, &'t str)> {
        let reached = self.0.partition_point(|&(_, start, _)| start <= byte);
        self.0[..reached].last().copied()
    }

    fn report(&self, problem: &Problem) -> Report {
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
        let reversed = |text: &str| text.chars().rev().take(CONTEXT + 1).collect::<String>();
        Some(Excerpt {
            line: index + 1,
            before: reversed(&head(&reversed(before))),
            culprit: head(culprit),
            after: head(after),
        })
    }
}
