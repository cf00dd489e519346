//! The grammar of DOT. After an error it goes on with the next attribute or statement.

use super::attribute::{AttributeOf, Setting};
use super::cursor::Cursor;
use super::graph::Graph;
use super::token::{DotToken, Keyword, TokenKind};
use crate::format::unchecked::Unchecked;
use crate::game::{Draft, Problem, Span, Subject, VertexId};

/// How deep subgraphs may nest, which bounds the recursion.
const DEEPEST: usize = 100;
/// How many edges may come from subgraphs and lists as ends, which multiply.
const MOST_IMPLIED: usize = 5_000_000;

const STATEMENT: &str = "Write a vertex as `a [player=0]` and an edge as `a -> b [weight=1]`. \
                         Put a name in quotes if it is a keyword or holds other signs.";

pub(in crate::format) fn is_header(line: &str) -> bool {
    let mut cursor = Cursor::new(line);
    let opens = matches!(
        cursor.take().kind,
        TokenKind::Keyword(Keyword::Strict | Keyword::Digraph | Keyword::Graph)
    );
    // In a `.dpg` edge, these words are names.
    while !matches!(cursor.next.kind, TokenKind::End | TokenKind::Arrow | TokenKind::Sign('{'))
        && opens
    {
        cursor.take();
    }
    opens && cursor.next.kind != TokenKind::Arrow
}

pub(in crate::format) fn read(text: &str) -> Unchecked {
    let mut parser = DotParser {
        cursor: Cursor::new(text),
        graph: Graph::default(),
        settings: Vec::new(),
        listed: Vec::new(),
        ends: Vec::new(),
        implied: 0,
        complete: true,
    };
    parser.file();
    if let Some(problem) = parser.cursor.lexer.unclosed.take() {
        parser.graph.draft.report(problem);
        parser.complete = false;
    }
    parser.graph.finish(parser.complete)
}

/// One end of an edge statement.
enum End {
    /// A range of `DotParser::listed`.
    List(Span),
    Subgraph(usize),
}

pub(super) struct DotParser<'t> {
    pub cursor: Cursor<'t>,
    pub graph: Graph<'t>,
    // These buffers are shared by all statements, so that reading one allocates nothing.
    pub settings: Vec<Setting>,
    listed: Vec<VertexId>,
    ends: Vec<(End, Span)>,
    implied: usize,
    complete: bool,
}

impl<'t> DotParser<'t> {
    fn file(&mut self) {
        use Keyword::*;
        let is_header =
            |kind| matches!(kind, TokenKind::Keyword(Strict | Digraph | Graph) | TokenKind::End);
        while !is_header(self.cursor.next.kind) {
            self.report(self.cursor.expected("`digraph`", "Put `//` before a comment."));
            self.cursor.take();
            self.cursor.skip_line(&[]);
        }
        self.graph.strict =
            self.cursor.take_if(TokenKind::Keyword(Strict)).map(|_| Default::default());
        if let Some(word) = self.cursor.take_if(TokenKind::Keyword(Graph)) {
            let cause = "The graph is undirected, but the moves of a game have a direction.";
            let problem = Problem::new(cause, "Write `digraph`, and each edge as `a -> b`.");
            return self.give_up(problem.at(word.span));
        }
        let directed = self.cursor.take_if(TokenKind::Keyword(Digraph)).is_some();
        self.cursor.take_if(TokenKind::Id);
        if !(directed && self.cursor.sign('{')) {
            let mend = "Begin with `digraph {` or `digraph \"any name\" {`.";
            self.report(self.cursor.expected(if directed { "`{`" } else { "`digraph`" }, mend));
            self.cursor.skip_line(&['{']);
            self.cursor.sign('{');
        }
        self.body();
        while self.cursor.sign(';') {}
        if self.cursor.next.kind != TokenKind::End && is_header(self.cursor.next.kind) {
            let problem =
                Problem::new("A second graph begins here.", "Give each game a file of its own.");
            self.give_up(problem.at(self.cursor.next.span.clone()));
        } else if self.cursor.next.kind != TokenKind::End {
            let mend = "A file holds one graph: remove what follows it, or a `}` that comes early.";
            self.give_up(self.cursor.expected("the end of the file", mend));
        }
    }

    /// The statements after a `{`, and the `}`.
    fn body(&mut self) {
        while !self.cursor.sign('}') {
            if self.cursor.next.kind == TokenKind::End {
                let mend = "Close each `{`, and check that the file is not cut short.";
                return self.report(self.cursor.expected("`}`", mend));
            }
            let (start, listed, ends) =
                (self.cursor.next.span.start, self.listed.len(), self.ends.len());
            if let Err(problem) = self.statement() {
                self.report(problem);
                if self.cursor.next.span.start == start {
                    self.cursor.take();
                }
                self.cursor.skip_line(&[';', '{', '}']);
            }
            self.listed.truncate(listed);
            self.ends.truncate(ends);
        }
    }

    fn statement(&mut self) -> Result<(), Problem> {
        let whole =
            if self.graph.scopes.depth() == 0 { AttributeOf::Graph } else { AttributeOf::Subgraph };
        let place = match self.cursor.next.kind {
            TokenKind::Sign(';') => {
                self.cursor.take();
                return Ok(());
            }
            TokenKind::Keyword(Keyword::Node) => AttributeOf::Vertex,
            TokenKind::Keyword(Keyword::Edge) => AttributeOf::Edge,
            TokenKind::Keyword(Keyword::Graph) => whole,
            _ => {
                let first = self.cursor.take_if(TokenKind::Id);
                return match first {
                    Some(key) if self.cursor.sign('=') => self.value(whole, &key),
                    first => self.vertices_or_edges(first),
                };
            }
        };
        self.cursor.take();
        if self.cursor.next.kind != TokenKind::Sign('[') {
            return Err(self.cursor.expected("`[`", STATEMENT));
        }
        self.attributes(place);
        for setting in &self.settings {
            self.graph.scopes.set_default(place, setting);
        }
        Ok(())
    }

    fn vertices_or_edges(&mut self, first: Option<DotToken<'t>>) -> Result<(), Problem> {
        let base = self.ends.len();
        self.end(first)?;
        while matches!(self.cursor.next.kind, TokenKind::Arrow | TokenKind::Dashes) {
            if self.cursor.next.kind == TokenKind::Dashes {
                self.report(self.cursor.expected("`->`", "Every move has a direction."));
            }
            self.cursor.take();
            let first = self.cursor.take_if(TokenKind::Id);
            self.end(first)?;
        }
        let known = self.graph.draft.problems.len();
        let mut subject = None;
        match &self.ends[base..] {
            [(End::List(list), _)] => {
                let list = list.clone();
                self.attributes(AttributeOf::Vertex);
                for &vertex in &self.listed[list] {
                    self.graph.describe(vertex, &self.settings);
                    subject.get_or_insert(Subject::Vertex(vertex));
                }
            }
            [_] => self.attributes(AttributeOf::Subgraph),
            _ => {
                self.attributes(AttributeOf::Edge);
                for at in base + 1..self.ends.len() {
                    subject = self.connect(at).or(subject);
                }
            }
        }
        for p in &mut self.graph.draft.problems[known..] {
            p.subject = subject;
        }
        Ok(())
    }

    /// Reads a subgraph, or a list of vertices that begins with `first`.
    fn end(&mut self, first: Option<DotToken<'t>>) -> Result<(), Problem> {
        let start = first.as_ref().unwrap_or(&self.cursor.next).span.start;
        let end = match first {
            Some(first) => self.list(first)?,
            None => self.subgraph()?,
        };
        self.ends.push((end, start..self.cursor.last.end.max(start)));
        Ok(())
    }

    fn list(&mut self, mut name: DotToken<'t>) -> Result<End, Problem> {
        let base = self.listed.len();
        loop {
            self.listed.push(self.graph.vertex(name));
            let Draft { vertices, edges, .. } = &self.graph.draft;
            if let Some(problem) = Draft::oversize(vertices.len(), edges.len() + self.listed.len())
            {
                self.give_up(problem);
            }
            // A port and a compass point only say where an edge is drawn.
            for _ in 0..2 {
                if self.cursor.sign(':') {
                    self.cursor.id("a port", STATEMENT)?;
                }
            }
            if !self.cursor.sign(',') {
                return Ok(End::List(base..self.listed.len()));
            }
            name = self.cursor.id("a vertex", STATEMENT)?;
        }
    }

    fn subgraph(&mut self) -> Result<End, Problem> {
        let keyword = self.cursor.take_if(TokenKind::Keyword(Keyword::Subgraph));
        let name = self.cursor.take_if(TokenKind::Id);
        if !self.cursor.sign('{') {
            let what = if keyword.is_some() { "`{`" } else { "a vertex" };
            return Err(self.cursor.expected(what, STATEMENT));
        }
        if self.graph.scopes.depth() == DEEPEST {
            let cause = format!("Subgraphs are nested past the limit of {DEEPEST}.");
            self.give_up(Problem::new(cause, "Flatten them.").at(self.cursor.last.clone()));
        }
        let number = self.graph.scopes.open(name.map(|name| name.text));
        self.body();
        self.graph.scopes.close();
        Ok(End::Subgraph(number))
    }

    /// Adds the edges into the end at `at` from the one before it, and returns the last.
    fn connect(&mut self, at: usize) -> Option<Subject> {
        let ((from, first), (to, second)) = (&self.ends[at - 1], &self.ends[at]);
        let span = first.start..second.end;
        let count = |end: &End| match end {
            End::List(list) => list.len(),
            End::Subgraph(number) => self.graph.scopes.members(*number).len(),
        };
        let members = |end: &End| match end {
            End::List(list) => self.listed[list.clone()].to_vec(),
            End::Subgraph(number) => self.graph.scopes.members(*number).iter().copied().collect(),
        };
        let pairs = count(from).saturating_mul(count(to));
        if let (End::List(from), End::List(to), 1) = (from, to, pairs) {
            let ends = (self.listed[from.start], self.listed[to.start]);
            return Some(Subject::Edge(self.graph.edge(ends, span, &self.settings)));
        }
        self.implied = self.implied.saturating_add(pairs);
        if self.implied > MOST_IMPLIED {
            let cause =
                format!("Subgraphs and lists imply edges past the limit of {MOST_IMPLIED}.");
            self.give_up(Problem::new(cause, "Write the edges one by one.").at(span));
            return None;
        }
        let (sources, targets) = (pairs > 0).then(|| (members(from), members(to)))?;
        let mut last = None;
        for source in sources {
            for &target in &targets {
                last = Some(self.graph.edge((source, target), span.clone(), &self.settings));
            }
        }
        last.map(Subject::Edge)
    }

    /// Records a problem, unless the tokens have ended early. All else that seems wrong would
    /// follow from that.
    pub fn report(&mut self, problem: Problem) {
        if self.complete && self.cursor.lexer.unclosed.is_none() {
            self.graph.draft.report(problem);
        }
        if self.graph.draft.problems.len() >= Draft::MOST_PROBLEMS {
            self.complete = false;
            self.cursor.stop();
        }
    }

    fn give_up(&mut self, problem: Problem) {
        self.report(problem);
        self.complete = false;
        self.cursor.stop();
    }
}
