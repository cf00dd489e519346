//! Functions of λ on the board, in place of its numbers.

use super::content::Content;
use super::numeral::{Numeral, Stacked};
use crate::analysis::sweep::SweepPiece;
use crate::analysis::symbolic::OpenStep;
use crate::game::{Draft, EdgeId, Entry, Game};
use crate::number::{Quotient, RationalFunction};
use crate::render::figure::Ink;

/// The most characters of a label. A longer function has `…` for a part, and is whole in the panel.
const LONGEST: usize = 32;

#[derive(Debug)]
pub(crate) struct Formulas {
    values: Vec<FormulaLabel>,
    /// Each edge's offset, unless it is sharp for every λ. A piece of a sweep has no offsets.
    offsets: Vec<Option<FormulaLabel>>,
    caption: String,
    /// The optimal moves, if this is a piece of a sweep.
    pub best_moves: Option<Vec<EdgeId>>,
}

#[derive(Debug)]
struct FormulaLabel {
    whole: String,
    shown: Numeral,
    /// Whether `…` stands for a part of the form on one line.
    is_cut: bool,
}

impl Formulas {
    pub fn of_step(step: &OpenStep) -> Self {
        let offset =
            |offset: &RationalFunction| (!offset.is_zero()).then(|| FormulaLabel::new(offset));
        Self {
            values: step.values.iter().map(FormulaLabel::new).collect(),
            offsets: step.offsets.iter().map(offset).collect(),
            caption: "discount λ".into(),
            best_moves: None,
        }
    }

    pub fn of_piece(game: &Game, piece: &SweepPiece, range: &str) -> Self {
        Self {
            values: piece.values().iter().map(FormulaLabel::new).collect(),
            offsets: Vec::new(),
            caption: format!("for {range}"),
            best_moves: Some(game.vertices().filter_map(|v| piece.best_move(game, v)).collect()),
        }
    }
}

impl FormulaLabel {
    fn new(function: &RationalFunction) -> Self {
        let fits = |text: &String| text.chars().count() <= LONGEST;
        let Quotient { is_negative, above, below } = function.quotient();
        let (whole, cut) =
            (function.to_string(), below.as_ref().map(|below| format!("(…)/({below})")));
        let text = [whole.clone()].into_iter().chain(cut).find(fits).unwrap_or("(…)".into());
        let below = below.filter(|below| fits(below) && fits(&above));
        let stacked = below.map(|below| Stacked { is_negative, above, below });
        Self { is_cut: text != whole, whole, shown: Numeral { text, stacked } }
    }
}

impl Content {
    /// Calls the discount λ, in a picture that has no number that depends on it.
    pub fn leave_discount_open(&mut self) {
        self.caption = Some("discount λ".into());
    }

    /// Puts the functions in place of the numbers. The lines keep their styles, which are those at the game's own discount.
    pub fn show_formulas(&mut self, draft: &Draft, formulas: &Formulas, shows_offsets: bool) {
        for (vertex, value) in self.vertices.iter_mut().zip(&formulas.values) {
            // A piece is about its moves, so a value that is not whole would only be in the way.
            let is_shown = formulas.best_moves.is_none() || !value.is_cut;
            (vertex.value, vertex.moved) = (is_shown.then(|| value.shown.clone()), None);
            vertex.title.extend([", value in λ: ", &value.whole]);
        }
        let shows_offsets = shows_offsets && self.shows_offsets;
        self.edges.iter_mut().for_each(|edge| edge.badge = None);
        for (edge, offset) in self.edges.iter_mut().zip(&formulas.offsets).filter(|_| shows_offsets)
        {
            edge.badge = offset.as_ref().map(|offset| ("offset ", offset.shown.clone()));
            edge.title.extend(offset.iter().flat_map(|offset| [", offset in λ: ", &offset.whole]));
        }
        // An edge's own discount now matters even where it is the same number as the game's.
        for (edge, data) in self.edges.iter_mut().zip(&draft.edges) {
            let own = data.discount.as_ref().and_then(Entry::number);
            edge.discount = edge.discount.take().or(own.map(|own| (own.to_string(), Ink::Plain)));
        }
        for change in &mut self.changes {
            (change.detail, change.gain) = (None, None);
        }
        if self.caption.is_some() || formulas.best_moves.is_some() {
            self.caption = Some(formulas.caption.clone());
        }
    }
}
