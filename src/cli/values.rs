//! The values that flags take. Each is spelled as JSON spells it.

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::format::Payoff;
use crate::game::{Convention, Player};
use crate::number::Notation;
use crate::solve::{FirstCorner, Lp, Method, Order};

pub(super) fn method(
    methods: impl Iterator<Item = Method>,
) -> impl TypedValueParser<Value = Method> {
    one_of(methods.map(|method| (method, method.definition().summary)))
}

pub(super) fn lp() -> impl TypedValueParser<Value = Lp> {
    one_of([
        (Lp::Network, "Our own simplex on trees, one pivot at a time"),
        (Lp::Minilp, "The minilp crate as a black box, one whole program at a time"),
    ])
}

pub(super) fn order() -> impl TypedValueParser<Value = Order> {
    one_of([
        (Order::PivotFirst, "Pivot to the optimum of the objective before switching"),
        (Order::SwitchFirst, "Switch whenever that lowers the objective"),
    ])
}

pub(super) fn first_corner() -> impl TypedValueParser<Value = FirstCorner> {
    let any = "Begin at the edges marked `corner`, or else at a corner that is found silently";
    let repair = "Begin at the strategy's own edges, and show each repair on the way to a corner";
    one_of([(FirstCorner::Any, any), (FirstCorner::Repair, repair)])
}

pub(super) fn player() -> impl TypedValueParser<Value = Player> {
    one_of([(Player::Max, ""), (Player::Min, "")])
}

pub(super) fn payoff() -> impl TypedValueParser<Value = Payoff> {
    one_of([
        (Payoff::Discounted, "The discounted sum of the weights"),
        (Payoff::Mean, "The mean of the weights in the long run"),
    ])
}

pub(super) fn convention() -> impl TypedValueParser<Value = Convention> {
    one_of([
        (Convention::Max, "The highest, as in PGSolver and Oink"),
        (Convention::Min, "The lowest, as in many courses"),
    ])
}

pub(super) fn notation() -> impl TypedValueParser<Value = Notation> {
    let fractions =
        "Fractions, with the long ones rounded, or written as decimals where that is exact";
    one_of([
        (Notation::Fractions, fractions),
        (Notation::WholeFractions, "Fractions, however long"),
        (Notation::Decimals, "Decimals, rounded where they are long"),
    ])
}

/// A parser that accepts one of these values. Each comes with its line of help, which may be empty.
fn one_of<T: Serialize + DeserializeOwned + Clone + Send + Sync + 'static>(
    values: impl IntoIterator<Item = (T, &'static str)>,
) -> impl TypedValueParser<Value = T> {
    let possible = |(value, help): (T, &'static str)| {
        let spelling = serde_json::to_value(value).ok()?.as_str()?.to_owned();
        let alias = (spelling == "strategy").then_some("policy");
        let value = PossibleValue::new(&*spelling.leak()).aliases(alias);
        Some(if help.is_empty() { value } else { value.help(help) })
    };
    PossibleValuesParser::new(values.into_iter().filter_map(possible))
        .try_map(|spelling| serde_json::from_value(spelling.into()))
}
