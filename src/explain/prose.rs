//! Text with vertices, edges and numbers in it, which each shell sets in its own way.

use std::cmp::Ordering;

use crate::game::{EdgeId, Game, VertexId};
use crate::number::{Fraction, Notation, Written};

/// Fills the `{}` of a template with vertices, edges, numbers, counts or other prose.
macro_rules! say {
    ($template:literal $(, $argument:expr)* $(,)?) => {
        $crate::explain::Prose::fill($template, vec![$($argument.into()),*])
    };
}
pub(crate) use say;

#[derive(Clone, Debug, PartialEq)]
enum Piece {
    Words(String),
    Vertex(VertexId),
    /// A vertex that stands for its value.
    Value(VertexId),
    Edge(EdgeId),
    /// The name of the action that an edge stands for.
    Action(EdgeId),
    Number(Fraction),
    /// A number, and the one that it is compared with.
    Compared(Fraction, Fraction),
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

/// A stretch of prose that is ready to be drawn.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Fragment {
    Words(String),
    /// A vertex or an edge.
    Name(String),
    Number(Written),
    /// The symbol f with σ below.
    Objective,
    /// A letter with a number below.
    Indexed(char, usize),
}

impl Prose {
    /// See [`say`].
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

    /// `1 > 1/2`, where rounding does not hide the order.
    pub fn comparison(left: &Fraction, right: &Fraction) -> Self {
        let relation = match left.cmp(right) {
            Ordering::Less => "<",
            Ordering::Equal => "=",
            Ordering::Greater => ">",
        };
        let side = |one: &Fraction, other: &Fraction| {
            Self(vec![Piece::Compared(one.clone(), other.clone())])
        };
        say!("{} {} {}", side(left, right), relation, side(right, left))
    }

    /// The objective's symbol.
    pub fn objective() -> Self {
        Self(vec![Piece::Objective])
    }

    /// `s₃` for the offset of the third edge.
    pub fn offset(edge: EdgeId) -> Self {
        Self(vec![Piece::Offset(edge)])
    }

    /// `ε₃` for the third edge.
    pub fn loosening(edge: EdgeId) -> Self {
        Self(vec![Piece::Loosening(edge)])
    }

    /// `2`, `(1/2)` or `(−2)`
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

    /// "a = 2 and b = 1"
    pub fn valuation(values: &[Fraction]) -> Self {
        Self::list(
            values
                .iter()
                .enumerate()
                .map(|(v, x)| say!("{} = {}", Self::value(VertexId::new(v)), x)),
        )
    }

    /// "(2, 1)"
    pub fn point(values: &[Fraction]) -> Self {
        say!("({})", Self::join(values, ", "))
    }

    /// "a → a, b → a", however many there are.
    pub fn edges(edges: &[EdgeId]) -> Self {
        Self::join(edges.iter().copied(), ", ")
    }

    /// "1 pivot" or "3 pivots"
    pub fn count(count: usize, one: &'static str, many: &'static str) -> Self {
        say!("{} {}", count, if count == 1 { one } else { many })
    }

    /// "a, b and c", or "a, b, c and 5 others" where that would be long.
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
        Self(vec![Piece::Words(words)])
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
    /// For the command: whole fractions.
    pub fn exact(game: &'g Game) -> Self {
        Self { game, notation: Notation::WholeFractions }
    }

    pub fn fragments(self, prose: &Prose) -> Vec<Fragment> {
        let letter = std::cell::LazyCell::new(|| self.offset_letter());
        let fragment = |piece: &Piece| match piece {
            Piece::Words(words) => Fragment::Words(words.clone()),
            Piece::Vertex(vertex) => Fragment::Name(self.game.name(*vertex).into()),
            Piece::Value(vertex) => Fragment::Name(match self.game.name(*vertex) {
                // Or `3 = 5` would seem to be about numbers, and `low/wait` to be a quotient.
                name if name.starts_with(|c: char| !c.is_alphabetic()) || name.contains('/') => {
                    format!("val({name})")
                }
                name => name.into(),
            }),
            Piece::Edge(edge) => Fragment::Name(self.edge_name(*edge)),
            Piece::Action(edge) => {
                Fragment::Name(self.game.action(*edge).unwrap_or_default().into())
            }
            Piece::Number(number) => Fragment::Number(self.notation.write(number)),
            Piece::Compared(number, other) => {
                Fragment::Number(self.notation.write_beside(number, other))
            }
            Piece::Operand(number) => {
                let mut written = self.notation.write(number);
                if number.is_negative() || written.text.contains(['/', '≈']) {
                    written.text = format!("({})", written.text);
                }
                written.whole = written.whole.map(|whole| format!("({whole})"));
                Fragment::Number(written)
            }
            Piece::Objective => Fragment::Objective,
            Piece::Offset(edge) => Fragment::Indexed(*letter, edge.index() + 1),
            Piece::Loosening(edge) => Fragment::Indexed('ε', edge.index() + 1),
        };
        let mut fragments: Vec<_> = prose.0.iter().map(fragment).collect();
        for at in 2..fragments.len() {
            // `a ≈0.67`, and not `a = ≈0.67`.
            if let [
                Fragment::Name(_),
                Fragment::Words(sign),
                Fragment::Number(Written { whole: Some(_), .. }),
            ] = &mut fragments[at - 2..=at]
            {
                *sign = sign.replace(" = ", "\u{a0}");
            }
        }
        if let [Fragment::Words(sign), Fragment::Number(Written { whole: Some(_), .. })] =
            &mut fragments[..]
        {
            *sign = sign.strip_prefix("= ").unwrap_or(sign).into();
        }
        fragments
    }

    /// A number tells parallel edges apart, but their actions are what the reader knows them by.
    fn edge_name(self, edge: EdgeId) -> String {
        let name = self.game.edge_name(edge);
        match self.game.action(edge).filter(|_| self.game.parallel_rank(edge).is_some()) {
            Some(action) => format!("{name} ({action})"),
            None => name,
        }
    }

    /// The usual `s` for slack, unless vertices have names such as `s1`.
    fn offset_letter(self) -> char {
        let is_taken = |letter: char| {
            let mut names = self.game.vertices().map(|vertex| self.game.name(vertex));
            names.any(|name| {
                name.strip_prefix(letter).is_some_and(|rest| rest.starts_with(char::is_numeric))
            })
        };
        "szoδ".chars().find(|&letter| !is_taken(letter)).unwrap_or('s')
    }

    /// For a terminal or JSON, where a minus is a hyphen.
    pub fn plain(self, prose: &Prose) -> String {
        self.text(prose, "-")
    }

    pub fn typeset(self, prose: &Prose) -> String {
        self.text(prose, "−")
    }

    fn text(self, prose: &Prose, minus: &str) -> String {
        let text = |fragment| match fragment {
            Fragment::Words(text) | Fragment::Name(text) => text,
            Fragment::Number(number) => number.text.replace('−', minus),
            Fragment::Objective => "f".into(),
            Fragment::Indexed(letter, index) => format!("{letter}{}", subscript(index)),
        };
        self.fragments(prose).into_iter().map(text).collect()
    }
}

/// Whether the name of a vertex or an edge should be allowed to break across lines.
pub(crate) fn is_long(name: &str) -> bool {
    name.chars().count() > 12
}

fn subscript(number: usize) -> String {
    let lower = |digit: char| char::from_u32('₀' as u32 + digit.to_digit(10)?);
    number.to_string().chars().filter_map(lower).collect()
}
