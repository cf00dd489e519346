//! Where a formula may break across lines: between terms, unless a term might not fit by itself.

use super::tree::{Formula, closing};

/// The most characters of a bracket, of words, or over or under a fraction's bar, that stay whole.
const WHOLE: usize = 24;
/// A letter or a short number is not left alone at the end of a line.
const LONELY: usize = 3;

/// A stretch of a formula that stays on one line, unless it [is long](Formula::is_long).
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct LinePiece {
    pub follows_space: bool,
    pub formula: Formula,
}

impl Formula {
    pub fn line_pieces(&self) -> Vec<LinePiece> {
        let mut atoms = Vec::new();
        self.flatten(&mut atoms);
        let mut pieces: Vec<(bool, Vec<Self>)> = Vec::new();
        for atom in atoms {
            let Some((_, piece)) = pieces.last_mut() else {
                pieces.push((false, vec![atom]));
                continue;
            };
            let last = &piece[piece.len() - 1];
            let is_lonely = piece.len() == 1 && !last.has_room_before() && last.width() <= LONELY;
            let begins_term =
                atom.has_room_before() && !matches!(atom, Self::Arrow(_) | Self::Infix('/'));
            if begins_term && !is_lonely
                || *last == Self::Infix(',')
                || last.is_long()
                || atom.is_long()
            {
                let follows_space = last.has_room_after() || atom.has_room_before();
                pieces.push((follows_space, vec![atom]));
            } else {
                piece.push(atom);
            }
        }
        let piece = |(follows_space, atoms)| LinePiece { follows_space, formula: Self::row(atoms) };
        pieces.into_iter().map(piece).collect()
    }

    /// Whether this is a name, a number or words so long that a line must be free to break inside.
    pub fn is_long(&self) -> bool {
        const LONGEST_NAME: usize = 12;
        match self {
            Self::Name(name) => name.chars().count() > LONGEST_NAME,
            Self::Word(words) => words.chars().count() > WHOLE,
            Self::Number { above, below, .. } => {
                above.len().max(below.as_ref().map_or(0, String::len)) > WHOLE
            }
            _ => false,
        }
    }

    /// Takes apart the rows, and all else that is too wide to stay whole.
    fn flatten(&self, atoms: &mut Vec<Self>) {
        // A fraction has a line to itself, and its type is small.
        let overhangs = |part: &Self| part.width() > 3 * WHOLE / 2;
        match self {
            Self::Row(parts) => parts.iter().for_each(|part| part.flatten(atoms)),
            Self::Bracketed(open, inner) if inner.width() > WHOLE => {
                atoms.push(Self::Mark(*open));
                inner.flatten(atoms);
                atoms.push(Self::Mark(closing(*open)));
            }
            Self::Quotient(above, below) if overhangs(above) || overhangs(below) => {
                above.flatten(atoms);
                atoms.push(Self::Mark('/'));
                below.flatten(atoms);
            }
            Self::Power(base, power) if overhangs(base) => {
                base.flatten(atoms);
                let last = atoms.pop().unwrap_or(Self::Row(Vec::new()));
                atoms.push(Self::Power(last.into(), power.clone()));
            }
            _ => atoms.push(self.clone()),
        }
    }
}
