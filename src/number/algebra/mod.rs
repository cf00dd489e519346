//! Exact algebra in one unknown, the discount λ: polynomials, their quotients, and their roots.

mod algebraic;
mod closed_form;
mod divisors;
mod function;
mod isolate;
mod polynomial;
mod sturm;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod typeset;

pub(crate) use algebraic::Algebraic;
pub use function::RationalFunction;
pub(crate) use polynomial::Polynomial;
pub(crate) use sturm::SturmChain;
pub(crate) use typeset::Quotient;
