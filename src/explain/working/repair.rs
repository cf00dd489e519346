//! The working of a repair: a violated edge enters, and the cheapest way to mend it leaves.

use super::corner;
use super::dictionary::Dictionary;
use super::lines::{Premise, WorkedLine, WorkedPart};
use super::title::PartTitle;
use crate::analysis::algebra::{Equation, Expression, Unknown};
use crate::explain::{Prose, say};
use crate::game::{EdgeId, Game};
use crate::number::Fraction;
use crate::solve::{Exchange, Snapshot};

pub(super) fn parts(
    game: &Game,
    exchange: Exchange,
    before: &Snapshot,
    after: &Snapshot,
) -> Vec<WorkedPart> {
    let dictionary = Dictionary::new(game, before);
    let aim = say!("No multiplier is negative, and the repair will keep it so.");
    let mut parts = dictionary.parts(None, aim);
    parts.extend([
        cheapest_mend(&dictionary, exchange),
        corner::values(game, after, PartTitle::NewValues),
        corner::offsets(game, after, &[exchange.leaves], PartTitle::NewOffsets),
    ]);
    parts
}

fn cheapest_mend(dictionary: &Dictionary<'_>, Exchange { enters, leaves }: Exchange) -> WorkedPart {
    let (at, offset) = (dictionary.at, dictionary.offset(enters));
    let rates = offset.result();
    let mend = |&edge: &EdgeId| {
        let rate = Some(rates.factor(Unknown::Offset(edge))).filter(Fraction::is_positive)?;
        Some((&dictionary.multiplier(edge) / &rate, edge, rate))
    };
    let mut mends: Vec<_> = at.basis.iter().filter_map(mend).collect();
    mends.sort();
    let is_tied = matches!(&mends[..], [first, second, ..] if first.0 == second.0);
    let row = |(_, edge, rate): &(Fraction, EdgeId, Fraction)| {
        let multiplier = dictionary.multiplier(*edge);
        let ratio = Equation::of(Expression::from(&multiplier).over(rate)).tidied();
        WorkedLine::of(*edge).words(&multiplier).words(rate).formula(ratio).chosen(*edge == leaves)
    };
    let which = if at.violated().len() > 1 { "the earliest" } else { "the only" };
    let premise = Premise::everywhere(at);
    let head = vec![say!("Could leave"), say!("Multiplier"), say!("Factor"), say!("Ratio")];
    let passages = [
        say!("{} is {} violated edge, so it enters. Put the values into its offset.", enters, which)
            .into(),
        premise.lines([WorkedLine::of(enters).formula(offset)]),
        say!(
            "A basis offset with a positive factor can lift {} to 0. Its multiplier divided by that \
             factor is what the objective pays for each unit of the lift.",
            Prose::offset(enters)
        )
        .into(),
        premise.table(head, mends.iter().map(row).collect()),
        say!(
            "The least ratio wins{}: {} leaves.",
            if is_tied { ", and of equals the earliest edge" } else { "" },
            leaves
        )
        .into(),
    ];
    WorkedPart::new(PartTitle::MakingRoom, passages)
}
