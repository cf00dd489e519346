//! Exact fractions and functions of λ, and how they are read and written.

mod algebra;
mod answer;
mod decimal;
mod formula;
mod fraction;
mod kept;
mod linear;
mod notation;
mod parse;
mod small;
mod spell;
mod typed;

pub use algebra::RationalFunction;
pub(crate) use algebra::{Algebraic, Polynomial, Quotient, SturmChain};
pub(crate) use answer::without_name;
pub(crate) use decimal::Decimal;
pub(crate) use formula::{
    Formula, Fragment, Ingredient, LinePiece, closing, read_formulas, split_index,
};
pub use fraction::Fraction;
pub(crate) use linear::{LinearSystem, Scaled};
pub(crate) use notation::{Notation, Written};
pub use parse::NumberError;
pub(crate) use typed::TypedNumbers;
