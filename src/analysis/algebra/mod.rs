//! Linear algebra as it is done on paper, with every line kept.
//!
//! This module shares no arithmetic with the solver. Only [`edges`] knows what an edge is worth,
//! and only [`order`] knows what shape a basis has.

pub(crate) mod edges;
mod expression;
mod linear;
mod order;
mod substitution;

pub(crate) use expression::{Equation, Expression, Sign};
pub(crate) use linear::{LinearForm, Unknown};
pub(crate) use order::substitution_order;
pub(crate) use substitution::{Deduction, SolvedBasis};
