//! From `.dpg` text to a draft. Reading never fails: what is wrong becomes the draft's problems.

use super::line::{self, EdgeLine, Statement, VertexLine};
use super::punctuation::Usage;
use super::token::Word;
use crate::format::lines;
use crate::format::names::Names;
use crate::format::rules::{GameRules, RuleKey};
use crate::format::unchecked::Unchecked;
use crate::game::{
    Draft, DraftEdge, DraftVertex, EdgeId, Entry, Problem, ProblemKind, Span, Subject, VertexId,
    quote,
};
use crate::number::Fraction;

/// How far from the origin a vertex may stand.
pub(crate) const FARTHEST: f64 = 100_000.0;

#[cfg(test)]
pub(crate) fn read(text: &str) -> Draft {
    let mut draft = read_unchecked(text).draft;
    draft.problems.extend(draft.missing_discount(""));
    draft.checked_graph()
}

pub(in crate::format) fn read_unchecked(text: &str) -> Unchecked {
    let (mut reader, usage) = (DpgReader::default(), Usage::of(text));
    for (start, line) in lines(text) {
        if let Some(problem) =
            Draft::oversize(reader.draft.vertices.len(), reader.draft.edges.len())
        {
            return Unchecked::refused(problem);
        }
        let line = line::parse(line, start, &usage);
        let subject = match line.statement {
            Some(Statement::Version(version)) => {
                reader.version(&version);
                None
            }
            Some(Statement::Discount(discount)) => {
                reader.discount(&discount);
                None
            }
            Some(Statement::Payoff(payoff)) => {
                if let Err(problem) = reader.rules.set(RuleKey::Payoff, &payoff.text) {
                    reader.report(problem, &payoff, None);
                }
                None
            }
            Some(Statement::Vertex(vertex)) => Some(Subject::Vertex(reader.vertex(vertex))),
            Some(Statement::Edge(edge)) => Some(Subject::Edge(reader.edge(edge))),
            None => None,
        };
        for vertex in line.others {
            reader.vertex(vertex);
        }
        if let Some(span) = reader.second_game.take() {
            let problem =
                Problem::new("A second game begins here.", "Give each game a file of its own.");
            return Unchecked::refused(problem.at(span));
        }
        if let Some(problem) = line.problem {
            reader.draft.report(Problem { subject, ..problem });
        }
    }
    for (id, is_source, name) in std::mem::take(&mut reader.waiting) {
        let (vertex, edge) = (reader.endpoint(name), &mut reader.draft.edges[id]);
        *(if is_source { &mut edge.source } else { &mut edge.target }) = vertex;
    }
    Unchecked { draft: reader.draft, rules: reader.rules, ..Unchecked::default() }
}

fn title_problem(title: &str) -> Option<Problem> {
    match title.trim() {
        "" => Some(Problem::new("The title of this edge is blank.", "Leave `named` out.")),
        _ => DraftVertex::name_problem(title),
    }
}

pub(in crate::format) fn is_statement(line: &str) -> bool {
    line::parse(line, 0, &Usage::of(line)).statement.is_some()
}

/// Whether all of the line is a statement.
pub(in crate::format) fn is_whole(line: &str) -> bool {
    let line = line::parse(line, 0, &Usage::of(line));
    line.statement.is_some() && line.problem.is_none()
}

#[derive(Default)]
struct DpgReader<'t> {
    draft: Draft,
    rules: GameRules,
    ids: Names<'t>,
    /// A `dpg 1` below some edges. It begins a second game if what follows clashes with the first.
    late_version: Option<Span>,
    second_game: Option<Span>,
    /// Lines come in any order, so these ends of edges wait until every vertex is known.
    waiting: Vec<(EdgeId, bool, Word<'t>)>,
}

impl<'t> DpgReader<'t> {
    fn version(&mut self, version: &Word<'_>) {
        self.late_version = (!self.draft.edges.is_empty()).then(|| version.span.clone());
        if !version.is("1") {
            let cause = format!("This release cannot read version {}.", quote(&version.text));
            let mend = "Open the file with a newer sharpedge, or write `dpg 1`.";
            self.report(Problem::new(cause, mend), version, None);
        }
    }

    fn discount(&mut self, word: &Word<'_>) {
        if self.draft.discount.is_some() {
            self.second_game = self.late_version.clone();
            let mend = "Keep one `discount` line. An edge can have its own: \
                        `a -> b 3 discount 1/2`.";
            return self.report(Problem::new("The discount is set twice.", mend), word, None);
        }
        self.draft.discount = Some(self.entry(Entry::discount_or_open, word, None));
    }

    fn vertex(&mut self, VertexLine { owner, name, position, title }: VertexLine<'t>) -> VertexId {
        if let Some(id) = self.ids.get(&name.text) {
            self.second_game = self.late_version.clone();
            let cause = format!("The vertex {} is declared twice.", quote(&name.text));
            let problem = Problem::new(cause, "Keep one declaration, or rename one vertex.");
            self.report(problem, &name, Some(Subject::Vertex(id)));
            return id;
        }
        let id = self.add_vertex(name);
        self.draft.vertices[id].owner = Some(owner);
        if let Some(title) = title {
            match DraftVertex::name_problem(&title.text) {
                Some(problem) => self.report(problem, &title, Some(Subject::Vertex(id))),
                None => self.draft.set_title(id, &title.text),
            }
        }
        self.draft.vertices[id].position =
            position.and_then(|[x, y]| Some([self.coordinate(&x, id)?, self.coordinate(&y, id)?]));
        id
    }

    fn coordinate(&mut self, word: &Word<'_>, vertex: VertexId) -> Option<f64> {
        let number = word.text.parse::<Fraction>().ok().map(|number| number.to_f64());
        let coordinate = number.filter(|number| number.abs() <= FARTHEST);
        if coordinate.is_none() {
            let cause = format!("{} is no coordinate.", quote(&word.text));
            let mend = format!("Write a number from -{FARTHEST} to {FARTHEST}.");
            self.report(Problem::new(cause, mend), word, Some(Subject::Vertex(vertex)));
        }
        coordinate
    }

    fn edge(&mut self, line: EdgeLine<'t>) -> EdgeId {
        let id = EdgeId::new(self.draft.edges.len());
        let subject = Some(Subject::Edge(id));
        let number = if line.is_draw { Entry::probability } else { Entry::weight };
        if let Some(action) = &line.action {
            self.action(id, action);
        }
        if let Some(title) = &line.title {
            match title_problem(&title.text) {
                Some(problem) => self.report(problem, title, subject),
                None => self.draft.set_edge_title(id, &title.text),
            }
        }
        let edge = DraftEdge {
            span: line.source.span.start..line.target.span.end,
            source: self.end(id, true, line.source),
            target: self.end(id, false, line.target),
            weight: self.entry(number, &line.weight, subject),
            is_draw: line.is_draw,
            discount: line.discount.map(|word| self.entry(Entry::discount_or_open, &word, subject)),
            marks: line.marks,
        };
        self.draft.edges.push(edge);
        id
    }

    fn action(&mut self, edge: EdgeId, name: &Word<'_>) {
        if let Some(problem) = Draft::action_problem(&name.text) {
            return self.report(problem, name, Some(Subject::Edge(edge)));
        }
        self.draft.actions.resize(edge.index(), None);
        self.draft.actions.push(Some(name.text.as_ref().into()));
    }

    /// The vertex at one end of an edge, or a stand-in if it is not declared yet.
    fn end(&mut self, edge: EdgeId, is_source: bool, name: Word<'t>) -> VertexId {
        self.ids.get(&name.text).unwrap_or_else(|| {
            self.waiting.push((edge, is_source, name));
            VertexId::new(0)
        })
    }

    fn endpoint(&mut self, name: Word<'t>) -> VertexId {
        if let Some(id) = self.ids.get(&name.text) {
            return id;
        }
        let id = self.add_vertex(name.clone());
        let cause = format!("The vertex {} is not declared.", quote(&name.text));
        let (max, min) = (quote(&format!("max {name}")), quote(&format!("min {name}")));
        let mend = format!("Give it an owner, with {max} or {min}, or correct the name.");
        self.report(
            Problem::new(cause, mend).of_kind(ProblemKind::NoOwner),
            &name,
            Some(Subject::Vertex(id)),
        );
        id
    }

    fn add_vertex(&mut self, name: Word<'t>) -> VertexId {
        let id = VertexId::new(self.draft.vertices.len());
        if let Some(problem) = DraftVertex::name_problem(&name.text) {
            self.report(problem, &name, Some(Subject::Vertex(id)));
        }
        let Word { text, span } = name;
        let name = text.to_string();
        self.draft.vertices.push(DraftVertex { name, owner: None, position: None, span });
        self.ids.insert(text, id);
        id
    }

    fn entry(
        &mut self,
        read: fn(&str) -> (Entry, Option<Problem>),
        word: &Word<'_>,
        subject: Option<Subject>,
    ) -> Entry {
        let (entry, problem) = read(&word.text);
        self.draft.typed.note(&word.text);
        if let Some(problem) = problem {
            self.report(problem, word, subject);
        }
        entry
    }

    fn report(&mut self, problem: Problem, culprit: &Word<'_>, subject: Option<Subject>) {
        self.draft.report(Problem { subject, ..problem.at(culprit.span.clone()) });
    }
}
