//! Formulas as prose, with the brackets that they need.

use std::cmp::Ordering;

use super::lines::{Cell, WorkedLine};
use crate::analysis::algebra::{Equation, Expression, Sign, Unknown};
use crate::explain::{Prose, say};

/// A brief formula has no more letters and numbers on one side than this, and then `⋯`.
const BRIEF: usize = 12;
/// A left side with no more letters and numbers than this has a column of its own.
const SHORT: usize = 4;

impl Equation {
    /// The pieces between which an equation is best broken, such as `b = 0 + 1/2·a`, `= 0 + 1/2·2`
    /// and `= 1`.
    pub fn sides(&self, is_brief: bool) -> Vec<Prose> {
        let mut sides = self.single_sides(is_brief);
        // A single letter is not left alone at the end of a line.
        if matches!(self.first, Expression::Unknown(_)) && sides.len() > 1 {
            let letter = sides.remove(0);
            sides[0] = say!("{} {}", letter, sides[0].clone());
        }
        sides
    }

    /// Each side of an equation with its relation, such as `b`, `= 0 + 1/2·a` and `= 1`.
    fn single_sides(&self, is_brief: bool) -> Vec<Prose> {
        let side = |side| written(side, &mut if is_brief { BRIEF } else { usize::MAX });
        let later = self.rest.iter().map(|(relation, expression)| match relation {
            Ordering::Less => say!("< {}", side(expression)),
            Ordering::Equal => say!("= {}", side(expression)),
            Ordering::Greater => say!("> {}", side(expression)),
        });
        std::iter::once(side(&self.first)).chain(later).collect()
    }

    fn has_short_left_side(&self) -> bool {
        let mut room = SHORT + 1;
        written(&self.first, &mut room);
        room > 0 && !self.rest.is_empty()
    }
}

/// One equation of a line. The rows of a block are aligned at their first equals signs.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct AlignedRow {
    pub label: Prose,
    /// The left side. One that is too long to be aligned is the first of `sides` instead.
    pub left: Option<Prose>,
    pub sides: Vec<Prose>,
    pub remark: Prose,
}

impl Cell {
    pub fn pieces(&self, is_brief: bool) -> Vec<Prose> {
        match self {
            Self::Words(words) => vec![words.clone()],
            Self::Formula(equation) => equation.sides(is_brief),
        }
    }
}

impl WorkedLine {
    /// A row for each equation of the line. Words before an equation are its label, and those after
    /// the last are a remark.
    pub fn aligned_rows(&self, is_brief: bool) -> Vec<AlignedRow> {
        let (mut rows, mut words) = (Vec::new(), self.label.clone());
        for cell in &self.cells {
            match cell {
                Cell::Words(more) => words = Prose::paragraph([words, more.clone()]),
                Cell::Formula(equation) => {
                    let mut sides = equation.single_sides(is_brief);
                    let left = equation.has_short_left_side().then(|| sides.remove(0));
                    rows.push(AlignedRow {
                        label: std::mem::take(&mut words),
                        left,
                        sides,
                        remark: Prose::default(),
                    });
                }
            }
        }
        match rows.last_mut() {
            Some(last) => last.remark = words,
            None => rows.push(AlignedRow { label: words, ..AlignedRow::default() }),
        }
        rows
    }

    /// Whether the line's brief form leaves terms out.
    pub fn is_long(&self) -> bool {
        self.cells.iter().any(|cell| cell.pieces(true) != cell.pieces(false))
    }
}

/// Writes an expression as prose. Each letter and number takes one from `room`.
fn written(expression: &Expression, room: &mut usize) -> Prose {
    if !matches!(expression, Expression::Sum(_)) {
        *room = room.saturating_sub(1);
    }
    match expression {
        Expression::Number(number) => number.into(),
        Expression::Unknown(Unknown::Value(vertex)) => Prose::value(*vertex),
        Expression::Unknown(Unknown::Offset(edge)) => Prose::offset(*edge),
        Expression::Unknown(Unknown::Loosening(edge)) => Prose::loosening(*edge),
        Expression::Unknown(Unknown::Objective) => Prose::objective(),
        Expression::Sum(terms) => sum(terms, room),
        Expression::Product(factor, inner) => say!("{}·{}", factor, operand(inner, room)),
        Expression::Quotient(inner, divisor) => {
            say!("{} / {}", operand(inner, room), Prose::operand(divisor))
        }
    }
}

fn operand(expression: &Expression, room: &mut usize) -> Prose {
    match expression {
        Expression::Number(number) => {
            *room = room.saturating_sub(1);
            Prose::operand(number)
        }
        Expression::Unknown(_) => written(expression, room),
        _ => say!("({})", written(expression, room)),
    }
}

fn sum(terms: &[(Sign, Expression)], room: &mut usize) -> Prose {
    let mut parts = Vec::new();
    for (sign, term) in terms {
        if *room == 0 && terms.len() > parts.len() + 1 && !parts.is_empty() {
            parts.push(say!(" + ⋯"));
            break;
        }
        let operator = match (parts.is_empty(), sign) {
            (true, Sign::Plus) => "",
            (true, Sign::Minus) => "−",
            (false, Sign::Plus) => " + ",
            (false, Sign::Minus) => " − ",
        };
        let needs_brackets = match term {
            Expression::Sum(_) => true,
            Expression::Number(first) | Expression::Product(first, _) => {
                first.is_negative() && !operator.is_empty()
            }
            Expression::Unknown(_) | Expression::Quotient(..) => false,
        };
        let term = written(term, room);
        parts.push(say!("{}{}", operator, if needs_brackets { say!("({})", term) } else { term }));
    }
    Prose::join(parts, "")
}
