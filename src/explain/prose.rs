//! Text with vertices, edges and numbers in it, which the page and the command each set in their
//! own way.

use std::cell::LazyCell;
use std::cmp::Ordering;

use crate::game::{EdgeId, Game, VertexId};
use crate::number::{Formula, Fraction, Fragment, Ingredient, Notation, read_formulas};

/// Fills the `{}` of a template with vertices, edges, numbers, counts or other prose. Signs between
/// them, as in `{} ≥ {} + {}·{}`, make a formula.
macro_rules! say {
    ($template:literal $(, $argument:expr)* $(,)?) => {
        $crate::explain::Prose::fill($template, vec![$($argument.into()),*])
    };
}
pub(crate) use say;

#[derive(Clone, Debug, PartialEq)]
enum Piece {
    /// Words of a template, whose signs can be part of a formula.
    Words(String),
    /// Words from elsewhere, which stay as they are.
    Verbatim(String),
    Formula(Formula),
    Vertex(VertexId),
    /// A vertex that stands for its value.
    Value(VertexId),
    Edge(EdgeId),
    /// The name of the action that an edge stands for.
    Action(EdgeId),
    Number(Fraction),
    /// Two numbers, with the sign of their order between them.
    Comparison(Fraction, Fraction),
    /// A number in a product or a quotient, where a fraction, a minus or `≈` needs brackets.
    Operand(Fraction),
    Objective,
    /// The short name of an edge's offset.
    Offset(EdgeId),
    /// The tiny amount by which an edge is loosened to break ties.
    Loosening(EdgeId),
}

/// A sentence or a formula. Names are looked up last, so they can never be taken for markup.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Prose(Vec<Piece>);

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Table {
    pub head: &'static [&'static str],
    pub rows: Vec<Vec<Prose>>,
}

impl Prose {
    /// Fills the `{}` of a template with the arguments, for [`say`].
    pub fn fill(template: &'static str, arguments: Vec<Prose>) -> Self {
        debug_assert_eq!(template.matches("{}").count(), arguments.len(), "{template}");
        let mut arguments = arguments.into_iter();
        let mut pieces = Vec::new();
        for words in template.split("{}") {
            pieces.extend((!words.is_empty()).then(|| Piece::Words(words.into())));
            pieces.extend(arguments.next().into_iter().flat_map(|argument| argument.0));
        }
        Self(pieces)
    }

    /// The parts that are not empty, with `separator` between them.
    pub fn join<T: Into<Prose>>(parts: impl IntoIterator<Item = T>, separator: &str) -> Self {
        let parts = parts.into_iter().map(|part| part.into().0).filter(|part| !part.is_empty());
        Self(parts.collect::<Vec<_>>().join(&Piece::Words(separator.into())))
    }

    pub fn value(vertex: VertexId) -> Self {
        Self(vec![Piece::Value(vertex)])
    }

    pub fn action(edge: EdgeId) -> Self {
        Self(vec![Piece::Action(edge)])
    }

    /// A comparison such as `1 > 1/2`, written so that rounding does not hide the order.
    pub fn comparison(left: &Fraction, right: &Fraction) -> Self {
        Self(vec![Piece::Comparison(left.clone(), right.clone())])
    }

    /// Words that stand for a number in a formula, such as "sum of the values".
    pub fn quantity(words: &'static str) -> Self {
        Formula::Word(words.into()).into()
    }

    /// The objective's symbol.
    pub fn objective() -> Self {
        Self(vec![Piece::Objective])
    }

    /// The name of an edge's offset, such as `s₃` for the third edge.
    pub fn offset(edge: EdgeId) -> Self {
        Self(vec![Piece::Offset(edge)])
    }

    /// The name of an edge's loosening, such as `ε₃` for the third edge.
    pub fn loosening(edge: EdgeId) -> Self {
        Self(vec![Piece::Loosening(edge)])
    }

    /// A number with the brackets that it needs in a product: `2`, `(1/2)` or `(−2)`.
    pub fn operand(number: &Fraction) -> Self {
        Self(vec![Piece::Operand(number.clone())])
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// One sentence after another.
    pub fn paragraph(sentences: impl IntoIterator<Item = Prose>) -> Self {
        Self::join(sentences, " ")
    }

    /// Values with their vertices, such as "a = 2 and b = 1".
    pub fn valuation(values: &[Fraction]) -> Self {
        Self::list(
            values
                .iter()
                .enumerate()
                .map(|(v, x)| say!("{} = {}", Self::value(VertexId::new(v)), x)),
        )
    }

    /// Values as a point, such as "(2, 1)".
    pub fn point(values: &[Fraction]) -> Self {
        say!("({})", Self::join(values, ", "))
    }

    /// All these edges, however many there are, such as "a → a, b → a".
    pub fn edges(edges: &[EdgeId]) -> Self {
        Self::join(edges.iter().copied(), ", ")
    }

    /// A count with its noun, such as "1 pivot" or "3 pivots".
    pub fn count(count: usize, one: &'static str, many: &'static str) -> Self {
        say!("{} {}", count, if count == 1 { one } else { many })
    }

    /// A list such as "a, b and c", or "a, b, c and 5 others" where that would be long.
    pub fn list<T: Into<Prose>>(items: impl IntoIterator<Item = T>) -> Self {
        const LONGEST: usize = 4;
        let mut items: Vec<Prose> = items.into_iter().map(Into::into).collect();
        if items.len() > LONGEST {
            let rest = items.split_off(LONGEST - 1).len();
            items.push(say!("{} others", rest));
        }
        let last = items.pop();
        Self::join([Self::join(items, ", "), last.unwrap_or_default()], " and ")
    }
}

impl From<VertexId> for Prose {
    fn from(vertex: VertexId) -> Self {
        Self(vec![Piece::Vertex(vertex)])
    }
}

impl From<EdgeId> for Prose {
    fn from(edge: EdgeId) -> Self {
        Self(vec![Piece::Edge(edge)])
    }
}

impl From<&Fraction> for Prose {
    fn from(number: &Fraction) -> Self {
        Self(vec![Piece::Number(number.clone())])
    }
}

impl From<usize> for Prose {
    fn from(count: usize) -> Self {
        Self(vec![Piece::Words(count.to_string())])
    }
}

impl From<String> for Prose {
    fn from(words: String) -> Self {
        Self(vec![Piece::Verbatim(words)])
    }
}

impl From<Formula> for Prose {
    fn from(formula: Formula) -> Self {
        Self(vec![Piece::Formula(formula)])
    }
}

impl From<&'static str> for Prose {
    fn from(words: &'static str) -> Self {
        Self(vec![Piece::Words(words.into())])
    }
}

/// What it takes to read prose out: the game's names, and a way to write numbers.
#[derive(Clone, Copy)]
pub(crate) struct ProsePrinter<'g> {
    pub game: &'g Game,
    pub notation: Notation,
}

impl<'g> ProsePrinter<'g> {
    /// The command's printer, which writes every fraction in full.
    pub fn exact(game: &'g Game) -> Self {
        Self { game, notation: Notation::WholeFractions }
    }

    /// The words and the formulas of some prose, ready for any printer.
    pub fn fragments(self, prose: &Prose) -> Vec<Fragment> {
        use Ingredient::{Authored, Operand, Verbatim};
        let (game, letter) = (self.game, LazyCell::new(|| self.offset_letter()));
        let number = |number| Formula::from(self.notation.write(number));
        let indexed =
            |letter, edge: &EdgeId| Formula::Indexed(letter, (edge.index() + 1).to_string());
        let action = |edge| Operand(Formula::Name(game.action(edge).unwrap_or_default().into()));
        let mut all = Vec::new();
        for piece in &prose.0 {
            match piece {
                Piece::Words(words) => all.push(Authored(words)),
                Piece::Verbatim(words) => all.push(Verbatim(words)),
                Piece::Formula(formula) => all.push(Operand(formula.clone())),
                Piece::Vertex(vertex) => all.push(Operand(self.name(*vertex))),
                Piece::Value(vertex) => all.push(Operand(self.value(*vertex))),
                Piece::Edge(edge) => {
                    all.push(Operand(self.edge(*edge)));
                    // A number tells parallel edges apart, but the reader knows them by their actions.
                    if game.action(*edge).is_some() && game.parallel_rank(*edge).is_some() {
                        all.extend([Authored(" ("), action(*edge), Authored(")")]);
                    }
                }
                Piece::Action(edge) => all.push(action(*edge)),
                Piece::Number(x) => all.push(Operand(number(x))),
                Piece::Comparison(left, right) => all.extend(self.comparison(left, right)),
                Piece::Operand(x) => all.push(Operand(match number(x) {
                    plain @ Formula::Number { is_negative: false, below: None, .. } => plain,
                    other => other.bracketed(),
                })),
                Piece::Objective => all.push(Operand(Formula::Objective)),
                Piece::Offset(edge) => all.push(Operand(indexed(*letter, edge))),
                Piece::Loosening(edge) => all.push(Operand(indexed('ε', edge))),
            }
        }
        read_formulas(all, &|_| false)
    }

    fn name(self, vertex: VertexId) -> Formula {
        Formula::Name(self.game.name(vertex).into())
    }

    fn value(self, vertex: VertexId) -> Formula {
        let name = self.game.name(vertex);
        // Such names go inside `val(…)`, or `3 = 5` would seem to be about numbers, and `low/wait`
        // to be a quotient.
        match name.starts_with(|c: char| !c.is_alphabetic()) || name.contains('/') {
            true => Formula::row([Formula::Word("val".into()), self.name(vertex).bracketed()]),
            false => self.name(vertex),
        }
    }

    fn edge(self, edge: EdgeId) -> Formula {
        let rank = self.game.parallel_rank(edge).map(|rank| rank.to_string()).unwrap_or_default();
        let [source, target] =
            [self.game.source(edge), self.game.target(edge)].map(|end| self.name(end));
        Formula::row([source, Formula::Arrow(rank), target])
    }

    /// A comparison such as `1 > 1/2`, or `both ≈0.67` for equal numbers that are rounded.
    fn comparison(self, left: &Fraction, right: &Fraction) -> Vec<Ingredient<'static>> {
        let side = |one, other| Formula::from(self.notation.write_beside(one, other));
        let (first, second) = (side(left, right), side(right, left));
        let relation = match left.cmp(right) {
            Ordering::Equal if matches!(first, Formula::Rounded { .. }) => {
                return vec![Ingredient::Authored("both "), Ingredient::Operand(first)];
            }
            Ordering::Less => '<',
            Ordering::Equal => '=',
            Ordering::Greater => '>',
        };
        vec![Ingredient::Operand(first.infix(relation, second))]
    }

    /// The letter for offsets: the usual `s` for slack, unless vertices have names such as `s1`.
    fn offset_letter(self) -> char {
        let is_taken = |letter: char| {
            let mut names = self.game.vertices().map(|vertex| self.game.name(vertex));
            names.any(|name| {
                name.strip_prefix(letter).is_some_and(|rest| rest.starts_with(char::is_numeric))
            })
        };
        "szoδ".chars().find(|&letter| !is_taken(letter)).unwrap_or('s')
    }

    /// Prose as text for a terminal or JSON, where a minus is a hyphen.
    pub fn plain(self, prose: &Prose) -> String {
        plain_text(&self.fragments(prose), '-')
    }

    pub fn typeset(self, prose: &Prose) -> String {
        plain_text(&self.fragments(prose), '−')
    }
}

/// Joins fragments into text, with `minus` as the sign of a negative number.
pub(super) fn plain_text(fragments: &[Fragment], minus: char) -> String {
    let text = |fragment: &Fragment| match fragment {
        Fragment::Words(words) => words.clone(),
        Fragment::Formula(formula) => formula.text(minus),
    };
    fragments.iter().map(text).collect()
}
