//! Games as text: decoding, the file formats, and problems shown at their place.

mod decode;
mod detect;
pub(crate) mod dot;
pub(crate) mod dpg;
mod from_str;
pub(crate) mod json;
mod json_stats;
pub(crate) mod link;
mod names;
pub(crate) mod pgsolver;
pub(crate) mod practice;
mod reading;
mod report;
mod restate;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod rule_tests;
mod rules;
mod scan;
mod settle;
pub(crate) mod sweep_json;
mod symbolic_json;
pub(crate) mod table;
mod terms;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod text;
mod trace;
mod unchecked;
pub(crate) mod unpack;
pub(crate) mod work;

pub(crate) use decode::decode;
pub(crate) use detect::Syntax;
pub(crate) use reading::{Reading, read, read_with};
pub(crate) use report::Report;
pub use report::{ReadError, ReadProblem};
pub(crate) use restate::restated;
pub(crate) use rules::{GameRules, Payoff, StuckRule};
pub(crate) use scan::{ARROWS, QUOTES, lines};
pub(crate) use terms::AnswerTerms;
pub(crate) use text::FileText;
