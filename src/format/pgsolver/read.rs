//! From PGSolver's text to a graph and its priorities.

use foldhash::HashMap;

use super::name::{name_length, title};
use crate::format::rules::{GameRules, RuleKey, rule_line};
use crate::format::scan::{QUOTES, is_blank, line_length, skip_blanks};
use crate::format::unchecked::Unchecked;
use crate::game::{
    Draft, DraftEdge, DraftVertex, Entry, Goal, Marks, Player, Problem, Span, Subject, VertexId,
    quote,
};
use crate::number::Fraction;

const FORM: &str = "Write a vertex as `id priority owner successor,successor \"name\";`, \
                    with whole numbers from 0. The name is optional.";

const GENERALISED: &str = "generalized-parity";

pub(in crate::format) fn is_statement(line: &str) -> bool {
    let mut reader = PgSolverReader::new(line);
    let is_rule = rule_line(line).is_some_and(|(key, _)| key != RuleKey::Discount)
        && line.trim_end().ends_with(';');
    let keyword =
        ["parity", "paritysol", "start", GENERALISED].iter().any(|word| reader.keyword(word));
    // A comma after the priority is refused later, for its true reason.
    let mut number = |at| (at == 2 && reader.sign(b',')) | reader.number("number").is_ok();
    is_rule || (0..if keyword { 1 } else { 3 }).all(&mut number)
}

pub(in crate::format) fn read(text: &str) -> Unchecked {
    let mut reader = PgSolverReader::new(text);
    while reader.at < text.len() && reader.draft.problems.len() < Draft::MOST_PROBLEMS {
        let start = reader.at;
        if reader.keyword("paritysol") {
            let cause = "This is the solution of a parity game, not a game.";
            let mend = "Open the game itself, which begins with `parity`.";
            return Unchecked::refused(Problem::new(cause, mend).at(start..reader.end));
        }
        if let Err(problem) = reader.statement() {
            if reader.is_other_kind {
                return Unchecked::refused(problem);
            }
            reader.draft.report(problem);
            reader.recover(start);
        }
        if let Some(problem) = reader.oversize() {
            return Unchecked::refused(problem);
        }
    }
    let complete = reader.at == text.len();
    reader.link(complete);
    let PgSolverReader { draft, priorities, rules, .. } = reader;
    Unchecked { draft, goal: Some(Goal::Parity(priorities)), rules, is_partial: !complete }
}

#[derive(Default)]
struct PgSolverReader<'t> {
    text: &'t str,
    /// The start of the next token, and the end of the last.
    at: usize,
    end: usize,
    draft: Draft,
    rules: GameRules,
    priorities: Vec<u64>,
    /// A header below some vertices. It begins a second game if an id then comes again.
    late_header: Option<Span>,
    /// Whether the last problem is that the text is no single parity game, which ends the reading.
    is_other_kind: bool,
    has_semicolons: bool,
    ids: HashMap<u64, VertexId>,
    /// Successors wait here until every vertex is known.
    moves: Vec<(VertexId, u64, Span)>,
}

impl<'t> PgSolverReader<'t> {
    fn new(text: &'t str) -> Self {
        Self { text, at: skip_blanks(text, 0), ..Self::default() }
    }

    /// Reads one statement, which ends with `;` or else with its line.
    fn statement(&mut self) -> Result<(), Problem> {
        let (start, vertices) = (self.at, self.priorities.len());
        let is_word = self.rest().starts_with(char::is_alphabetic);
        let rule = is_word.then(|| rule_line(&self.rest()[..line_length(self.rest())])).flatten();
        if let Some((key, value)) = rule.filter(|(key, _)| *key != RuleKey::Discount) {
            self.rules.set(key, &self.rest()[value.clone()])?;
            self.advance(value.end);
        } else if self.keyword(GENERALISED) {
            return Err(self.generalised(start..self.end));
        } else if self.keyword("parity") {
            self.late_header = (vertices > 0).then_some(start..self.end);
            // Tools disagree on what the header counts, and every vertex is solved anyway.
            if !(self.rest().starts_with(';') || self.on_new_line() && self.vertex_follows()) {
                self.number("number")?;
            }
        } else if self.keyword("start") {
            self.number("number")?;
        } else if !self.rest().starts_with(';') {
            self.vertex()?;
        }
        if self.sign(b';') {
            self.has_semicolons |= self.priorities.len() > vertices;
        } else if self.at < self.text.len() && !self.on_new_line() {
            let span = self.culprit();
            let cause = format!("{} is out of place.", quote(&self.text[span.clone()]));
            return Err(Problem::new(cause, FORM).at(span));
        } else if self.at == self.text.len() && self.has_semicolons {
            let doubt = Problem::new(
                "The last line has no `;`, unlike others.",
                "Check that the file is not cut short.",
            );
            self.draft.doubt(doubt.at(self.end..self.end));
        }
        Ok(())
    }

    /// Whether an id, a priority and an owner come next.
    fn vertex_follows(&self) -> bool {
        let mut words =
            self.rest()[..line_length(self.rest())].split(is_blank).filter(|word| !word.is_empty());
        let is_number = |word: &str| word.bytes().all(|byte| byte.is_ascii_digit());
        words.by_ref().take(2).all(is_number)
            && words.next().is_some_and(|word| word.starts_with(['0', '1']))
    }

    fn generalised(&mut self, span: Span) -> Problem {
        self.is_other_kind = true;
        let cause = "This is a generalised parity game, with several priorities at each vertex.";
        let mend =
            "sharpedge solves games with one. Keep one of them, and begin the file with `parity`.";
        Problem::new(cause, mend).at(span)
    }

    fn vertex(&mut self) -> Result<(), Problem> {
        let (id, span) = self.number("id")?;
        let vertex = VertexId::new(self.draft.vertices.len());
        let first = *self.ids.entry(id).or_insert(vertex);
        if let Some(header) = self.late_header.clone().filter(|_| first != vertex) {
            self.is_other_kind = true;
            let problem =
                Problem::new("A second game begins here.", "Give each game a file of its own.");
            return Err(problem.at(header));
        } else if first != vertex {
            let cause = format!("The vertex `{id}` is declared twice.");
            let mend = "Keep one declaration, or give one vertex another id.";
            return Err(Problem::new(cause, mend).at(span).about(Subject::Vertex(first)));
        }
        let name = id.to_string();
        self.draft.vertices.push(DraftVertex { name, owner: None, position: None, span });
        self.priorities.push(0);
        self.priorities[vertex] = self.number("priority")?.0;
        if self.rest().starts_with(',') {
            return Err(self.generalised(self.at..self.at + 1));
        }
        let owner = match self.number("owner")? {
            (0, _) => Player::Max,
            (1, _) => Player::Min,
            (other, span) => {
                let cause = format!("The owner `{other}` is no player.");
                return Err(Problem::new(cause, "Write 0 for Even or 1 for Odd.").at(span));
            }
        };
        let is_over = self.rest().is_empty() || self.on_new_line() && self.vertex_follows();
        let mut more = !is_over && !self.rest().starts_with(|c| c == ';' || QUOTES.contains(&c));
        while more {
            let (target, span) = self.number("successor")?;
            self.moves.push((vertex, target, span));
            more = self.sign(b',') && self.oversize().is_none();
        }
        // The owner is set only now, so that a vertex whose moves cannot be read is not said to
        // have none.
        self.draft.vertices[vertex].owner = Some(owner.into());
        self.name(vertex)
    }

    /// Reads a name, if one comes next, as the vertex's title.
    fn name(&mut self, vertex: VertexId) -> Result<(), Problem> {
        let is_bare = !self.rest().starts_with(QUOTES);
        if is_bare && self.on_new_line() {
            return Ok(());
        }
        let Some(length) = name_length(self.rest()) else {
            let problem = Problem::new(
                "This quotation mark is never closed.",
                "End the name with another `\"`.",
            );
            return Err(problem.at(self.at..self.at + line_length(self.rest())));
        };
        if length > 0 {
            let title = title(&self.rest()[..length]);
            if title != self.draft.vertices[vertex].name
                && DraftVertex::name_problem(&title).is_none()
            {
                self.draft.set_title(vertex, &title);
            }
            self.advance(length);
        }
        Ok(())
    }

    fn number(&mut self, what: &str) -> Result<(u64, Span), Problem> {
        let span = self.at..self.at + self.word().len();
        let word = &self.text[span.clone()];
        if let Ok(number) = word.parse() {
            self.advance(word.len());
            return Ok((number, span));
        }
        Err(if word.is_empty() {
            let place = if self.end == 0 || self.text[..self.end].ends_with(';') {
                self.culprit()
            } else {
                self.end..self.end
            };
            Problem::new(format!("The {what} is missing."), FORM).at(place)
        } else if word.bytes().all(|byte| byte.is_ascii_digit()) {
            let cause = format!("The {what} {} is past the limit of 2⁶⁴ − 1.", quote(word));
            Problem::new(cause, "Use smaller numbers, in the same order.").at(span)
        } else {
            Problem::new(format!("{} is no {what}.", quote(word)), FORM).at(span)
        })
    }

    fn keyword(&mut self, keyword: &str) -> bool {
        let found = self.word().eq_ignore_ascii_case(keyword);
        if found {
            self.advance(keyword.len());
        }
        found
    }

    fn sign(&mut self, sign: u8) -> bool {
        let found = self.rest().as_bytes().first() == Some(&sign);
        if found {
            self.advance(1);
        }
        found
    }

    fn word(&self) -> &'t str {
        let rest = self.rest();
        let digits = rest.bytes().take_while(u8::is_ascii_digit).count();
        let ends = |c| matches!(c, ',' | ';' | '#') || is_blank(c) || QUOTES.contains(&c);
        &rest[..rest[digits..].find(ends).map_or(rest.len(), |more| digits + more)]
    }

    /// The next word, or else the next sign.
    fn culprit(&self) -> Span {
        let sign = self.rest().chars().next().map_or(0, char::len_utf8);
        self.at..self.at + self.word().len().max(sign)
    }

    fn rest(&self) -> &'t str {
        &self.text[self.at..]
    }

    fn advance(&mut self, length: usize) {
        self.end = self.at + length;
        self.at = skip_blanks(self.text, self.end);
    }

    fn on_new_line(&self) -> bool {
        self.text[self.end..self.at].contains(['\n', '\r'])
    }

    /// Goes on at the next line, or after the `;` of a statement that began at `start`.
    fn recover(&mut self, start: usize) {
        if self.at > start && self.on_new_line() {
            return;
        }
        let (mut quoted, rest) = (false, self.rest());
        let end = rest.bytes().position(|byte| {
            quoted ^= byte == b'"';
            matches!(byte, b'\n' | b'\r') || byte == b';' && !quoted
        });
        self.advance(end.map_or(rest.len(), |end| end + 1));
    }

    fn oversize(&self) -> Option<Problem> {
        Draft::oversize(self.draft.vertices.len(), self.moves.len())
    }

    fn link(&mut self, complete: bool) {
        self.draft.edges.reserve_exact(self.moves.len());
        for (source, id, span) in std::mem::take(&mut self.moves) {
            let target = *self.ids.entry(id).or_insert_with(|| {
                let vertex = VertexId::new(self.draft.vertices.len());
                let (name, span) = (id.to_string(), span.clone());
                if complete {
                    let cause = format!("The vertex `{id}` is not declared.");
                    let problem = Problem::new(cause, "Give it a line, or correct the successor.");
                    self.draft.report(problem.at(span.clone()).about(Subject::Vertex(vertex)));
                }
                self.draft.vertices.push(DraftVertex { name, owner: None, position: None, span });
                vertex
            });
            let (weight, marks) = (Entry::Good(Fraction::ZERO), Marks::default());
            self.draft.edges.push(DraftEdge {
                is_draw: false,
                source,
                target,
                weight,
                discount: None,
                marks,
                span,
            });
        }
    }
}
