//! Tells a text's format by its content.

use super::scan::{ARROWS, skip_blanks};
use super::{dot, dpg, lines, pgsolver, table, trace};
use crate::game::Problem;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Syntax {
    Dpg,
    Dot,
    PgSolver,
    Table,
    /// What `trace --json` prints.
    Trace,
}

impl Syntax {
    pub fn name(self) -> &'static str {
        match self {
            Self::Dpg => ".dpg",
            Self::Dot => "DOT",
            Self::PgSolver => "PGSolver",
            Self::Table => "CSV",
            Self::Trace => "JSON",
        }
    }
}

/// Tells a text's format. The first line that some format knows decides, so a stray title spoils
/// only its own line. But a table's title may look like anything, so a table's header overrules
/// what stands above it.
pub(crate) fn detect(text: &str) -> Option<Syntax> {
    const MOST_LINES: usize = 20;
    if trace::is_trace(text) {
        return Some(Syntax::Trace);
    }
    let mut found = None;
    for (_, line) in lines(&text[skip_blanks(text, 0)..]).take(MOST_LINES) {
        if found.is_none() && (line.starts_with("HOA:") || line.starts_with("mpg ")) {
            return None;
        } else if dot::is_header(line) {
            found = found.or(Some(Syntax::Dot));
        } else if pgsolver::is_statement(line) {
            found = found.or(Some(Syntax::PgSolver));
        } else if dpg::is_statement(line) {
            found = found.or(Some(Syntax::Dpg));
        }
        if found.is_some()
            && (line.contains('{') || ARROWS.iter().any(|arrow| line.contains(arrow)))
        {
            return found;
        }
    }
    let is_table = table::has_header(text, found.is_none());
    if is_table {
        Some(Syntax::Table)
    } else {
        found.or(table::has_rows(text).then_some(Syntax::Table))
    }
}

/// What is wrong with a text in no format of ours, if it is clearly in some other.
pub(super) fn foreign(text: &str) -> Option<Problem> {
    const KINDS: [(&str, &[&str], &str); 5] = [
        ("JSON", &["{", "["], OURS),
        ("XML or HTML", &["<svg", "<?xml", "<!", "<html", "<graphml"], OURS),
        ("a PDF", &["%PDF"], OURS),
        (
            "an automaton in the HOA format",
            &["HOA:"],
            "If it describes a parity game, turn it into PGSolver's format first, as the tools \
             hoa2pg and Knor do.",
        ),
        (
            "a mean-payoff game in another tool's `mpg` format",
            &["mpg "],
            "Write it as a table with the header `from,to,weight,owner`, and ask for its mean payoff.",
        ),
    ];
    let start = skip_blanks(text, 0);
    let begins = |marks: &[&str]| marks.iter().any(|mark| text[start..].starts_with(mark));
    let (kind, _, mend) = KINDS.iter().find(|(_, marks, _)| begins(marks))?;
    let cause = format!("This is {kind}, and holds no game that sharpedge can read.");
    Some(Problem::new(cause, *mend).at(start..start))
}

pub(super) const OURS: &str =
    "Use a .dpg, DOT, PGSolver or CSV file, or a figure that was exported with its link.";

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_content_tells_the_format() {
        for (format, texts) in [
            (Syntax::Dpg, &["# digraph {\nmax a", "graph -> a 1", "0 -> 1 2", "parity->1 2"][..]),
            (
                Syntax::Dpg,
                &["from -> to 1", "max from to", "max a # x,from,to", "# from,to\nmax a"],
            ),
            (Syntax::Dot, &["digraph{a->b}", "/* max a\n*/ STRICT\ndigraph {", "Title\ngraph g {"]),
            (Syntax::Dot, &["digraph {\nsource, target\n}"]),
            (Syntax::PgSolver, &["parity 3;", "# max a\n0 1 0 0 \"a -> b\";", "Start 0;"]),
            (Syntax::PgSolver, &["payoff mean;\nparity 3;", "0\t1\t0\t0\n1\t1\t0\t0"]),
            (Syntax::Table, &["Max profit\nFrom;To", "Graph of it\nfrom,to", "a,b,1\nb,a,2"]),
        ] {
            for text in texts {
                assert_eq!(detect(text), Some(format), "{text}");
            }
        }
    }
}
