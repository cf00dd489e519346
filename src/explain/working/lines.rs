//! What a working is made of: parts, which hold words, lines of formulas, and smaller parts.

use super::title::PartTitle;
use crate::analysis::algebra::Equation;
use crate::explain::Prose;
use crate::game::EdgeId;
use crate::number::Fraction;
use crate::solve::Snapshot;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct WorkedPart {
    pub title: PartTitle,
    pub passages: Vec<Passage>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Passage {
    Words(Prose),
    Lines(WorkedLines),
    /// A part that can be skipped. On the page it is a click away.
    Aside(WorkedPart),
}

/// Lines that hold under one premise.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct WorkedLines {
    /// The names of the columns, if the lines form a table. The first is that of the labels.
    pub head: Vec<Prose>,
    pub lines: Vec<WorkedLine>,
    pub premise: Premise,
}

/// Where some lines are true.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Premise {
    /// The joint strategy whose objective f is.
    pub strategy: Vec<EdgeId>,
    pub place: Locus,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Locus {
    /// The lines hold at every valuation that makes these edges sharp. With no edges, they hold
    /// everywhere.
    Sharp(Vec<EdgeId>),
    Values(Vec<Fraction>),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct WorkedLine {
    /// The edges that the line is about, which light up when it is pointed at.
    pub edges: Vec<EdgeId>,
    pub label: Prose,
    pub cells: Vec<Cell>,
    /// Whether the line is what the step picks, such as the winner of the ratio test.
    pub is_chosen: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Cell {
    Words(Prose),
    Formula(Equation),
}

impl WorkedPart {
    /// Makes a part, and leaves out the passages that have nothing in them.
    pub(super) fn new(title: PartTitle, passages: impl IntoIterator<Item = Passage>) -> Self {
        let has_content = |passage: &Passage| match passage {
            Passage::Words(words) => !words.is_empty(),
            Passage::Lines(lines) => !lines.lines.is_empty(),
            Passage::Aside(_) => true,
        };
        Self { title, passages: passages.into_iter().filter(has_content).collect() }
    }
}

impl From<Prose> for Passage {
    fn from(words: Prose) -> Self {
        Self::Words(words)
    }
}

impl From<WorkedPart> for Passage {
    fn from(part: WorkedPart) -> Self {
        Self::Aside(part)
    }
}

impl Premise {
    /// The premise of lines that hold at the values of a state.
    pub(super) fn at(state: &Snapshot) -> Self {
        Self { strategy: state.strategy.clone(), place: Locus::Values(state.values.clone()) }
    }

    /// The premise of lines that hold at every valuation, with the strategy of a state.
    pub(super) fn everywhere(state: &Snapshot) -> Self {
        Self { strategy: state.strategy.clone(), place: Locus::Sharp(Vec::new()) }
    }

    /// The premise of lines that hold all along the way on which an edge leaves the basis of a
    /// state.
    pub(super) fn leaving(state: &Snapshot, leaves: EdgeId) -> Self {
        let others = state.basis.iter().copied().filter(|&edge| edge != leaves);
        Self { strategy: state.strategy.clone(), place: Locus::Sharp(others.collect()) }
    }

    pub(super) fn lines(&self, lines: impl IntoIterator<Item = WorkedLine>) -> Passage {
        self.table(Vec::new(), lines.into_iter().collect())
    }

    pub(super) fn table(&self, head: Vec<Prose>, lines: Vec<WorkedLine>) -> Passage {
        Passage::Lines(WorkedLines { head, lines, premise: self.clone() })
    }
}

impl WorkedLines {
    /// The lines for a first look at a large game: the chosen ones and the first few, in their
    /// order.
    pub fn excerpt(&self) -> Vec<&WorkedLine> {
        const WHOLE: usize = 16;
        const FEW: usize = 6;
        if self.lines.len() <= WHOLE {
            return self.lines.iter().collect();
        }
        let chosen = self.lines.iter().filter(|line| line.is_chosen).count().min(FEW);
        let mut room = [FEW - chosen, chosen];
        let fits = |line: &&WorkedLine| {
            let room = &mut room[usize::from(line.is_chosen)];
            room.checked_sub(1).map(|left| *room = left).is_some()
        };
        self.lines.iter().filter(fits).collect()
    }
}

impl WorkedLine {
    /// A line that is labelled with its edge.
    pub(super) fn of(edge: EdgeId) -> Self {
        Self { label: edge.into(), ..Self::about(vec![edge]) }
    }

    pub(super) fn about(edges: Vec<EdgeId>) -> Self {
        Self { edges, label: Prose::default(), cells: Vec::new(), is_chosen: false }
    }

    pub(super) fn formula(mut self, equation: Equation) -> Self {
        self.cells.push(Cell::Formula(equation));
        self
    }

    pub(super) fn words(mut self, words: impl Into<Prose>) -> Self {
        self.cells.push(Cell::Words(words.into()));
        self
    }

    pub(super) fn chosen(self, is_chosen: bool) -> Self {
        Self { is_chosen, ..self }
    }
}
