//! From a table's rows to a draft.

use super::assumptions::say_how_it_is_read;
use super::cells::{Rows, TableCell, needs_apostrophe};
use super::ends::EndingRows;
use super::header::{Column, Header, header_of};
use super::numbers::DecimalMarks;
use super::process::{ActionRows, OutcomeRow};
use super::states::{doubt_names_that_look_alike, stay_at_terminal_states};
use crate::format::lines;
use crate::format::names::Names;
use crate::format::rules::{GameRules, RuleKey, rule_line};
use crate::format::unchecked::Unchecked;
use crate::game::{Draft, DraftEdge, DraftVertex, Entry, Owner, Problem, Span, VertexId, quote};
use crate::number::Fraction;

pub(in crate::format) fn read(text: &str) -> Unchecked {
    let header = match header_of(text) {
        Ok(header) if header.has(Column::Weight) => header,
        Ok(header) => {
            let cause = "The table has no column `weight` or `reward`.";
            return Unchecked::refused(
                Problem::new(cause, "Add one, or give it that name.").at(header.span),
            );
        }
        Err(problem) => return Unchecked::refused(problem),
    };
    let mut reader = TableReader::new(&header);
    let rules = reader.rules(&text[..header.span.start]);
    let (mut rows, mut cells) = (Rows::new(text, header.span.end, header.separator), Vec::new());
    while rows.next_into(&mut cells) {
        let Draft { vertices, edges, problems, .. } = &reader.draft;
        let outcomes = reader.process.as_ref().map_or(0, ActionRows::outcomes);
        let chances = if outcomes > edges.len() { edges.len() } else { 0 };
        if let Some(problem) = Draft::oversize(vertices.len() + chances, edges.len() + outcomes) {
            return Unchecked::refused(problem);
        } else if problems.len() >= Draft::MOST_PROBLEMS {
            return Unchecked { draft: reader.draft, is_partial: true, ..Unchecked::default() };
        }
        if let Err(problem) = reader.row(&mut cells) {
            reader.draft.report(problem);
        }
    }
    if let Some(span) = rows.unclosed {
        let mend = "End the cell with another `\"`.";
        reader.draft.report(Problem::new("This quotation mark is never closed.", mend).at(span));
    }
    if reader.draft.vertices.is_empty() && reader.draft.problems.is_empty() {
        let problem = Problem::new("The table is empty.", "Add its rows below the header.");
        reader.draft.report(problem.at(header.span.clone()));
    }
    // A row that was not read leaves states with no move and odds that do not add up.
    let is_partial = !reader.draft.problems.is_empty();
    Unchecked { draft: reader.finish(text, is_partial), goal: None, rules, is_partial }
}

struct TableReader<'h, 't> {
    header: &'h Header<'t>,
    draft: Draft,
    ids: Names<'t>,
    /// The vertices in the order of their first rows. Until it has a row, a vertex has no owner.
    order: Vec<VertexId>,
    /// The states whose row has no action.
    terminal: Vec<VertexId>,
    ends: EndingRows,
    marks: DecimalMarks,
    in_percent: bool,
    usual_owner: Owner,
    /// The actions of a decision process, or `None` if the table is an edge list.
    process: Option<ActionRows<'t>>,
}

impl<'h, 't> TableReader<'h, 't> {
    fn new(header: &'h Header<'t>) -> Self {
        let mut draft = Draft::default();
        say_how_it_is_read(header, &mut draft);
        let has_owners = header.has(Column::Owner);
        let is_process =
            header.has(Column::Action) || header.has(Column::Probability) && !has_owners;
        if header.has(Column::Done) && !is_process {
            draft
                .assume(format!("The column {} is passed over.", quote(header.name(Column::Done))));
        }
        Self {
            header,
            draft,
            ids: Names::default(),
            order: Vec::new(),
            terminal: Vec::new(),
            ends: EndingRows::default(),
            marks: DecimalMarks::default(),
            in_percent: header.name(Column::Probability).contains('%'),
            usual_owner: if header.has_costs() && !has_owners { Owner::Min } else { Owner::Max },
            process: is_process.then(ActionRows::default),
        }
    }

    /// Reads the rules in the lines above the header. All other lines there are titles.
    fn rules(&mut self, above: &str) -> GameRules {
        let mut rules = GameRules::default();
        for (start, line) in lines(above) {
            let Some((key, place)) = rule_line(line) else { continue };
            let span = start + place.start..start + place.end;
            let cell = TableCell { text: line[place].into(), span };
            if key == RuleKey::Discount {
                let discount = self.marks.entry(Entry::discount_or_open, &cell, &mut self.draft);
                self.draft.discount = Some(discount);
            } else {
                self.draft.problems.extend(rules.set(key, &cell.text).err());
            }
        }
        rules
    }

    fn row(&mut self, cells: &mut Vec<TableCell<'t>>) -> Result<(), Problem> {
        let header = self.header;
        let Some(span) = self.extent(cells)? else { return Ok(()) };
        let absent = TableCell { span: span.end..span.end, ..TableCell::default() };
        cells.resize(header.cells.len(), absent.clone());
        for place in [Column::From, Column::To, Column::Action]
            .map(|c| header.place(c))
            .into_iter()
            .flatten()
        {
            let name = &mut cells[place].text;
            if name.strip_prefix('\'').is_some_and(needs_apostrophe) {
                name.to_mut().remove(0);
            }
        }
        let cell = |column| header.place(column).map_or(&absent, |place| &cells[place]);
        let (from, to, weight) = (cell(Column::From), cell(Column::To), cell(Column::Weight));
        if to.is_empty() && ["total", "sum"].iter().any(|word| from.text.eq_ignore_ascii_case(word))
        {
            self.draft.assume("The row of totals is passed over.");
            return Ok(());
        } else if !header.span.is_empty() && weight.text == header.name(Column::Weight) {
            let mend = "Keep one game in a file, or remove this row if the table goes on.";
            return Err(Problem::new("A second header begins here.", mend).at(span));
        }
        let source = self.vertex(from, Column::From)?;
        let owner = self.owner(source, cell(Column::Owner))?;
        let odds = cell(Column::Probability);
        let is_bare = [to, cell(Column::Action), odds].iter().all(|cell| cell.is_empty());
        if is_bare && matches!(&*weight.text, "" | "0") {
            self.terminal.push(source);
            return Ok(());
        }
        let target = self.vertex(to, Column::To)?;
        let own = Some(cell(Column::Discount)).filter(|cell| !cell.is_empty());
        let discount =
            own.map(|cell| self.marks.entry(Entry::discount_or_open, cell, &mut self.draft));
        if self.process.is_none() {
            let is_draw = owner == Owner::Chance || !odds.is_empty();
            if owner == Owner::Chance && !matches!(&*weight.text, "" | "0") {
                let mend = "Write its odds in a column `probability`, and leave its weight empty.";
                return Err(Problem::new("A draw has no weight.", mend).at(weight.span.clone()));
            }
            let weight = if is_draw { self.probability(odds) } else { self.weight(weight) };
            let edge = DraftEdge::new(source, target, Fraction::ZERO);
            self.draft.edges.push(DraftEdge { weight, is_draw, discount, span, ..edge });
            return Ok(());
        }
        let probability = match header.has(Column::Probability) {
            true => self.probability(odds),
            false => Entry::Good(Fraction::ONE),
        };
        // A Markov chain has one action at each state.
        let only = TableCell { text: "go".into(), span: span.clone() };
        let action = if header.has(Column::Action) { cell(Column::Action) } else { &only };
        let (state, next, reward) = (source, target, self.weight(weight));
        let row = OutcomeRow { state, action, next, probability, reward, discount, span };
        let process = self.process.get_or_insert_default();
        if header.has(Column::Done) {
            self.ends.note(&row, process.outcomes(), cell(Column::Done))?;
        }
        process.add(&mut self.draft, row);
        Ok(())
    }

    /// The place of a row, unless it is empty, a comment, or the rule under a Markdown header.
    fn extent(&self, cells: &[TableCell<'t>]) -> Result<Option<Span>, Problem> {
        let mut filled = cells.iter().filter(|cell| !cell.is_empty());
        let (Some(first), last) = (filled.next(), filled.next_back()) else { return Ok(None) };
        let is_rule =
            |cell: &TableCell<'_>| cell.text.bytes().all(|byte| matches!(byte, b'-' | b':'));
        let is_remark = first.text.starts_with("# ") || first.text.starts_with("```");
        if is_remark && (last.is_none() || cells.len() != self.header.cells.len())
            || cells.iter().all(is_rule)
        {
            return Ok(None);
        }
        let mut extra = cells.iter().skip(self.header.cells.len()).filter(|cell| !cell.is_empty());
        if let Some(cell) = extra.next() {
            let cause =
                format!("{} stands in a column that the header does not have.", quote(&cell.text));
            let mend =
                "Name the column. Put a decimal comma, or a name with a separator, in quotes.";
            return Err(Problem::new(cause, mend).at(cell.span.clone()));
        }
        Ok(Some(first.span.start..last.unwrap_or(first).span.end))
    }

    fn weight(&mut self, cell: &TableCell<'_>) -> Entry {
        self.marks.entry(Entry::weight, cell, &mut self.draft)
    }

    fn probability(&mut self, cell: &TableCell<'_>) -> Entry {
        match self.marks.entry(Entry::probability, cell, &mut self.draft) {
            Entry::Good(odds) if self.in_percent && !cell.text.ends_with('%') => {
                Entry::Good(odds / &100.into())
            }
            entry => entry,
        }
    }

    fn vertex(&mut self, cell: &TableCell<'t>, column: Column) -> Result<VertexId, Problem> {
        if let Some(id) = self.ids.get(&cell.text) {
            return Ok(id);
        } else if cell.is_empty() {
            let name = Some(self.header.name(column)).filter(|name| !name.is_empty());
            let cause = format!("The cell for {} is empty.", name.map_or("a vertex".into(), quote));
            return Err(Problem::new(cause, "Fill it in every row.").at(cell.span.clone()));
        } else if let Some(problem) = DraftVertex::name_problem(&cell.text) {
            return Err(problem.at(cell.span.clone()));
        }
        let (id, span) = (VertexId::new(self.draft.vertices.len()), cell.span.clone());
        let name = cell.text.to_string();
        self.draft.vertices.push(DraftVertex { name, owner: None, position: None, span });
        self.ids.insert(cell.text.clone(), id);
        Ok(id)
    }

    /// Reads a vertex's owner from a cell. An empty cell keeps the owner that an earlier row gave.
    fn owner(&mut self, vertex: VertexId, cell: &TableCell<'_>) -> Result<Owner, Problem> {
        const WORDS: [(Owner, &[&str]); 3] = [
            (Owner::Max, &["max", "maximiser", "maximizer", "even", "0"]),
            (Owner::Min, &["min", "minimiser", "minimizer", "odd", "1"]),
            (Owner::Chance, &["chance", "random", "nature", "-1"]),
        ];
        let known = self.draft.vertices[vertex].owner;
        let names = |words: &[&str]| words.iter().any(|word| cell.text.eq_ignore_ascii_case(word));
        let refuse = |cause: String, mend| Err(Problem::new(cause, mend).at(cell.span.clone()));
        let owner = match cell.is_empty() {
            true => Some(known.unwrap_or(self.usual_owner)),
            false => WORDS.iter().find(|(_, words)| names(words)).map(|(owner, _)| *owner),
        };
        let Some(owner) = owner.filter(|&owner| owner != Owner::Chance || self.process.is_none())
        else {
            return refuse(format!("{} is no player.", quote(&cell.text)), "Write `max` or `min`.");
        };
        if let Some(known) = known.filter(|&known| known != owner) {
            let name = quote(&self.draft.vertices[vertex].name);
            let cause = format!("By an earlier row, {name} belongs to {}.", known.name());
            return refuse(cause, "Give a vertex the same owner in all its rows.");
        }
        if known.is_none() {
            self.draft.vertices[vertex].owner = Some(owner);
            self.order.push(vertex);
            if cell.text.starts_with(['0', '1']) {
                self.draft.assume("The owner 0 is taken for Max, and 1 for Min.");
            }
        }
        Ok(owner)
    }

    fn finish(self, text: &str, is_partial: bool) -> Draft {
        let Self {
            mut draft,
            mut order,
            mut terminal,
            marks,
            usual_owner,
            mut process,
            ids,
            ends,
            ..
        } = self;
        drop(ids);
        if let Some(process) = process.as_mut().filter(|_| !is_partial) {
            terminal.extend(ends.finish(&mut draft, process));
        }
        draft.problems.extend(marks.problem(text));
        order.extend(draft.vertex_ids().filter(|&vertex| draft.vertices[vertex].owner.is_none()));
        let renumbered = draft.keep_vertices(&order);
        for vertex in &mut draft.vertices {
            vertex.owner.get_or_insert(usual_owner);
        }
        doubt_names_that_look_alike(&mut draft);
        let stays =
            stay_at_terminal_states(&mut draft, terminal.iter().map(|&v| renumbered[v]).collect());
        if let Some(process) = process {
            process.finish(&mut draft, &renumbered, is_partial);
            draft.actions.resize(draft.actions.len() + stays, Some(Draft::STAY.into()));
        }
        if draft.discount.is_none() {
            draft.share_common_discount();
        }
        draft
    }
}
