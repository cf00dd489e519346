//! The legend of a picture.

use crate::game::Goal;
use crate::lesson::Detail;
use crate::render::{MethodLook, legend};
use crate::session::{AnswerKind, Picture};

/// What each kind of line in the picture means.
pub(crate) fn legend_of(picture: &Picture) -> Vec<legend::LegendEntry> {
    let mut entries = players_legend(picture);
    entries.extend(picture.document.draft.has_chance().then(legend::chance));
    entries
}

/// The key to a part of a game that was solved whole.
pub(super) fn legend_of_answer(kind: AnswerKind, has_chance: bool) -> Vec<legend::LegendEntry> {
    let owners = match kind {
        AnswerKind::Values | AnswerKind::Floats => legend::owners(),
        AnswerKind::Means => legend::mean_owners(),
        AnswerKind::Winners => legend::parity_owners(),
    };
    owners.into_iter().chain([legend::best_move()]).chain(has_chance.then(legend::chance)).collect()
}

fn players_legend(picture: &Picture) -> Vec<legend::LegendEntry> {
    let Picture { document, shown, annotations, .. } = picture;
    if picture.formulas.as_ref().is_some_and(|formulas| formulas.best_moves.is_some()) {
        return owners_and(legend::best_move());
    }
    let at = match &annotations.checked {
        Some(checked) => checked.as_ref(),
        None => shown.as_ref().map(|shown| &shown.step.after),
    };
    let owners_as_given = match document.original.as_ref().map(|original| &original.goal) {
        None => legend::owners(),
        Some(Goal::Parity(_)) => legend::parity_owners(),
        Some(Goal::MeanPayoff(_) | Goal::EdgeMeanPayoff(_)) => legend::mean_owners(),
    };
    if let Some(regions) = &picture.regions {
        let answer =
            if regions.has_means() { legend::means().to_vec() } else { legend::winners().to_vec() };
        return owners_as_given.into_iter().chain(answer).collect();
    }
    let Some(at) = at else { return owners_as_given.into() };
    let mut entries = match annotations.detail {
        Detail::Original => return owners_as_given.into(),
        Detail::Graph => return legend::owners().into(),
        Detail::Strategy => return owners_and(legend::strategy()),
        Detail::Solution => return owners_and(legend::best_move()),
        Detail::Values => legend::offsets().into(),
        Detail::Basis => {
            return [owners_and(legend::strategy()), vec![legend::basis()]].concat();
        }
        Detail::Step | Detail::Corner | Detail::Position | Detail::BasisValues => {
            let is_alone = shown.as_ref().is_some_and(|shown| shown.trace.is_policy_iteration());
            legend::of_method(picture.look(), !is_alone)
        }
    };
    let shows_violated = picture.look() == MethodLook::Offsets && !at.violated().is_empty();
    entries.extend(shows_violated.then(legend::violated));
    let fading = picture.spotlight().filter(|(lit, _)| lit.len() < document.draft.edges.len());
    entries.extend(fading.map(|(_, meaning)| legend::faded(meaning)));
    entries
}

fn owners_and(entry: legend::LegendEntry) -> Vec<legend::LegendEntry> {
    legend::owners().into_iter().chain([entry]).collect()
}
