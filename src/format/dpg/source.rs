//! Changes a `.dpg` text in place. Only the statements concerned are written anew, so comments,
//! the order of lines, and lines that make no sense yet all stay as the user typed them.

use super::edit::Edit;
use super::line::{self, EdgeLine, Statement, VertexLine};
use super::punctuation::Usage;
use super::token::Word;
use crate::format::lines;
use crate::game::{EdgeId, Marks, Owner};

/// A text as statements, each between what comes before and after it on its line.
pub(crate) struct Source<'t>(Vec<SourceLine<'t>>);

struct SourceLine<'t> {
    text: &'t str,
    before: &'t str,
    original: Option<Statement<'t>>,
    statement: Option<Statement<'t>>,
    after: &'t str,
}

impl<'t> Source<'t> {
    pub fn new(text: &'t str) -> Self {
        let (usage, mut all) = (Usage::of(text), Vec::new());
        for (_, text) in lines(text) {
            let line::Line { statement, others, span, .. } = line::parse(text, 0, &usage);
            let (before, after) = (&text[..span.start], &text[span.end..]);
            // A list of vertices is written anew, with a line for each.
            let original = statement.clone().filter(|_| others.is_empty());
            let statements = [statement]
                .into_iter()
                .chain(others.into_iter().map(|other| Some(Statement::Vertex(other))));
            for statement in statements {
                all.push(SourceLine {
                    text,
                    before,
                    original: original.clone(),
                    statement,
                    after: "",
                });
            }
            all.last_mut().into_iter().for_each(|last| last.after = after);
        }
        Self(all)
    }

    pub fn text(&self) -> String {
        let write = |line: &SourceLine<'_>| match &line.statement {
            same if *same == line.original => Some(format!("{}\n", line.text)),
            Some(statement) => Some(format!("{}{statement}{}\n", line.before, line.after)),
            None => None,
        };
        self.0.iter().filter_map(write).collect()
    }

    /// The game's discount as it was typed.
    pub fn typed_discount(&self) -> Option<String> {
        self.0.iter().find_map(|line| match &line.statement {
            Some(Statement::Discount(word)) => Some(word.text.to_string()),
            _ => None,
        })
    }

    /// An edge's weight and its own discount as they were typed.
    pub fn typed_numbers(&mut self, edge: EdgeId) -> Option<(String, Option<String>)> {
        let line = self.edges().nth(edge.index())?;
        Some((line.weight.text.to_string(), line.discount.as_ref().map(|d| d.text.to_string())))
    }

    /// Carries out an edit. Odds that were equal stay so when draws come and go.
    pub fn apply(&mut self, edit: &Edit) {
        let fair = match edit {
            Edit::AddEdges(_) | Edit::DeleteEdge(_) | Edit::DeleteVertices(_) => {
                self.fair_vertices()
            }
            _ => Vec::new(),
        };
        self.rewrite(edit);
        for name in &fair {
            self.equal_odds(name);
        }
    }

    fn rewrite(&mut self, edit: &Edit) {
        match edit {
            Edit::AddVertex { name, owner, position } => {
                let (name, position) = (Word::new(name), Some(position_words(*position)));
                self.insert(Statement::Vertex(VertexLine {
                    owner: *owner,
                    name,
                    position,
                    title: None,
                }));
            }
            Edit::Place(places) => {
                for (name, position) in places {
                    self.with_vertex(name, |line| line.position = Some(position_words(*position)));
                }
            }
            Edit::Rename { from, to } => {
                self.with_vertex(from, |line| line.name = Word::new(to));
                let ends = self.edges().flat_map(|line| [&mut line.source, &mut line.target]);
                for end in ends.filter(|end| end.text == *from) {
                    *end = Word::new(to);
                }
            }
            Edit::SetOwner { name, owner } => self.set_owner(name, *owner),
            Edit::Duplicate(copies) => self.duplicate(copies),
            Edit::DeleteVertices(names) => {
                let is_doomed = |word: &Word<'_>| names.iter().any(|name| word.text == *name);
                self.delete(|statement| match statement {
                    Statement::Vertex(line) => is_doomed(&line.name),
                    Statement::Edge(line) => is_doomed(&line.source) || is_doomed(&line.target),
                    _ => false,
                });
            }
            Edit::AddEdges(edges) => {
                for (source, target) in edges {
                    let odds = self.odds_left(source);
                    self.insert(Statement::Edge(EdgeLine {
                        source: Word::new(source),
                        target: Word::new(target),
                        is_draw: odds.is_some(),
                        weight: odds.unwrap_or(Word::new(0)),
                        ..EdgeLine::default()
                    }));
                }
            }
            Edit::SetWeight(edge, text) => self.with_edge(*edge, |e| e.weight = Word::new(text)),
            Edit::EqualOdds(name) => self.equal_odds(name),
            Edit::AddUpOdds(name, kept) => self.add_up_odds(name, *kept),
            Edit::SetDiscount(edge, text) => {
                self.with_edge(*edge, |line| line.discount = text.as_ref().map(Word::new));
            }
            Edit::SetMarks(edge, marks) => self.set_marks(*edge, *marks),
            Edit::DeleteEdge(edge) => {
                let mut numbers = 0..;
                self.delete(|statement| {
                    matches!(statement, Statement::Edge(_)) && numbers.next() == Some(edge.index())
                });
            }
            Edit::SetGameDiscount(text) => {
                let new = Statement::Discount(Word::new(text));
                let old = self.statements().find(|old| matches!(old, Statement::Discount(_)));
                match old {
                    Some(old) => *old = new,
                    None => self.insert(new),
                }
            }
            Edit::DropOwnDiscounts => self.edges().for_each(|line| line.discount = None),
            Edit::DropCornerMarks => self.edges().for_each(|line| line.marks.corner = false),
        }
    }

    fn duplicate(&mut self, copies: &[(String, String, [f64; 2])]) {
        let copy_of = |word: &Word<'_>| copies.iter().find(|(name, ..)| word.text == *name);
        let copy = |statement: &mut Statement<'t>| match statement.clone() {
            Statement::Vertex(mut line) => {
                let (_, name, position) = copy_of(&line.name)?;
                (line.name, line.position) = (Word::new(name), Some(position_words(*position)));
                Some(Statement::Vertex(line))
            }
            Statement::Edge(mut line) => {
                line.source = Word::new(&copy_of(&line.source)?.1);
                line.target = copy_of(&line.target).map_or(line.target, |copy| Word::new(&copy.1));
                Some(Statement::Edge(line))
            }
            _ => None,
        };
        for statement in self.statements().filter_map(copy).collect::<Vec<_>>() {
            self.insert(statement);
        }
    }

    /// Gives a vertex to an owner. A vertex that only edges name gets its declaration this way.
    fn set_owner(&mut self, name: &str, owner: Owner) {
        self.convert_edges(name, owner == Owner::Chance);
        let mut declared = false;
        self.with_vertex(name, |line| (line.owner, declared) = (owner, true));
        if !declared {
            self.insert(Statement::Vertex(VertexLine {
                owner,
                name: Word::new(name),
                position: None,
                title: None,
            }));
        }
    }

    fn set_marks(&mut self, edge: EdgeId, marks: Marks) {
        let source = self.edges().nth(edge.index()).map(|line| line.source.text.clone());
        let siblings = self.edges().filter(|line| Some(&line.source.text) == source.as_ref());
        for line in siblings {
            line.marks.start &= !marks.start;
        }
        self.with_edge(edge, |line| line.marks = marks);
    }

    /// Inserts a statement after the last of its kind, or else before those that usually follow it.
    fn insert(&mut self, statement: Statement<'t>) {
        let rank = |statement: &Statement<'_>| match statement {
            Statement::Version(_) => 0,
            Statement::Discount(_) | Statement::Payoff(_) => 1,
            Statement::Vertex(_) => 2,
            Statement::Edge(_) => 3,
        };
        let order =
            |line: &SourceLine<'_>| Some(rank(line.statement.as_ref()?).cmp(&rank(&statement)));
        let last_alike = self.0.iter().rposition(|line| order(line).is_some_and(|o| o.is_eq()));
        let first_later = self.0.iter().position(|line| order(line).is_some_and(|o| o.is_gt()));
        let at = last_alike.map(|at| at + 1).or(first_later).unwrap_or(self.0.len());
        let statement = Some(statement);
        self.0
            .insert(at, SourceLine { text: "", before: "", original: None, statement, after: "" });
    }

    fn delete(&mut self, mut doomed: impl FnMut(&Statement<'_>) -> bool) {
        for line in &mut self.0 {
            line.statement.take_if(|statement| doomed(statement));
        }
    }

    fn with_vertex(&mut self, name: &str, mut change: impl FnMut(&mut VertexLine<'t>)) {
        for statement in self.statements() {
            match statement {
                Statement::Vertex(line) if line.name.text == name => change(line),
                _ => {}
            }
        }
    }

    fn with_edge(&mut self, edge: EdgeId, change: impl FnOnce(&mut EdgeLine<'t>)) {
        self.edges().nth(edge.index()).map(change);
    }

    pub(super) fn edges(&mut self) -> impl Iterator<Item = &mut EdgeLine<'t>> {
        self.statements().filter_map(|statement| match statement {
            Statement::Edge(line) => Some(line),
            _ => None,
        })
    }

    pub(super) fn statements(&mut self) -> impl Iterator<Item = &mut Statement<'t>> {
        self.0.iter_mut().filter_map(|line| line.statement.as_mut())
    }
}

fn position_words(position: [f64; 2]) -> [Word<'static>; 2] {
    position.map(|x| Word::new(x.clamp(-super::FARTHEST, super::FARTHEST).round() as i64))
}
