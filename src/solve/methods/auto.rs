//! The quickest way that we know: strategy improvement mixed with sweeps of value iteration.

use super::definition::{Definition, MethodName};
use super::strategy;
use crate::solve::fast;
use crate::solve::options::Method;

pub(super) const DEFINITION: Definition = Definition {
    name: MethodName { full: "Auto", short: "Auto" },
    summary: "The quickest way to the certified answer",
    mixes: Some([Method::Strategy, Method::Value]),
    heeds_lp: false,
    heeds_improver: false,
    propose: fast::quickest,
    ..strategy::DEFINITION
};
