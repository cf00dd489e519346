//! Check by hand: any edges or any valuation, with any joint strategy.

use crate::analysis::probe::{self, Standing};
use crate::explain::own_equations::slip_from_solution;
use crate::explain::working::first_slip;
use crate::explain::{Prose, advice, say};
use crate::game::{EdgeId, Game, VertexId};
use crate::number::{Fraction, Notation, NumberError};
use crate::solve::{Basis, Position, Snapshot, Trace};

/// What the user has put forward.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Probe {
    position: Position,
    /// The values as they were typed. If there are any, the basis follows from them, and not the
    /// other way round.
    typed: Option<Vec<String>>,
    /// The edges that the user has ticked, if any. A slip is then looked for among them.
    ticked: Option<Vec<EdgeId>>,
    /// Whether the user has picked an edge of σ. Until then, σ takes the best edges at typed values.
    has_own_strategy: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum CheckAction {
    ToggleBasis(EdgeId),
    Choose(EdgeId),
    Type(VertexId, String),
}

/// A probe, and what it amounts to.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Check {
    pub position: Position,
    /// The text of each vertex's field.
    pub fields: Vec<String>,
    pub state: Option<Snapshot>,
    pub is_corner: bool,
    /// Whether the values are the game's.
    pub is_value: bool,
    /// What the check found, in a word or two.
    pub finding: &'static str,
    pub verdict: Prose,
    /// Where typed values that are no corner go wrong: in the equations of the basis that the user
    /// has ticked, or else in the game's own.
    pub slip: Option<(EdgeId, Prose)>,
}

impl Probe {
    pub fn at(position: Position) -> Self {
        Self { position, ticked: None, typed: None, has_own_strategy: false }
    }

    pub fn check(self, trace: &Trace, notation: Notation) -> Check {
        let (Self { position, typed, ticked, has_own_strategy }, game, h) =
            (self, &trace.game, &trace.h);
        let read = |(vertex, text): (VertexId, &String)| {
            // A chance vertex's value follows from the others.
            if game.is_chance(vertex) {
                return Ok(Fraction::ZERO);
            }
            let fault = |error: NumberError| {
                say!("The value of {} is no number that can be read. {}", vertex, error.mend())
            };
            Fraction::from_answer(text).map_err(|error| ("no valuation", fault(error)))
        };
        let state = match &typed {
            Some(typed) => (game.vertices().zip(typed).map(read).collect::<Result<_, _>>())
                .map(|values| probe::of_values(h, values, &position.strategy))
                .map(|at| match has_own_strategy {
                    true => at,
                    false => probe::of_values(h, at.values, &h.greedy(&at.offsets, &at.strategy)),
                }),
            None => {
                probe::of_edges(h, position.clone()).map_err(|fault| advice::verdict(h, Err(fault)))
            }
        };
        let (finding, verdict) =
            state.as_ref().map_or_else(Clone::clone, |at| advice::verdict(h, Ok(at)));
        let state = state.ok();
        let value = |v: VertexId| {
            state.as_ref().map(|at| notation.in_full(&at.values[v])).unwrap_or_default()
        };
        let standing = state.as_ref().map(|at| probe::standing(h, at));
        let is_corner = matches!(standing, Some(Standing::Corner | Standing::Value));
        let values = state.as_ref().filter(|_| typed.is_some() && !is_corner).map(|at| &at.values);
        let slip =
            values.and_then(|values| match ticked.filter(|edges| Basis::new(h, edges).is_ok()) {
                Some(basis) => first_slip(game, &basis, values),
                None => slip_from_solution(game, values),
            });
        Check {
            slip,
            position: state.as_ref().map_or(position, Snapshot::position),
            fields: typed.unwrap_or_else(|| game.vertices().map(value).collect()),
            is_corner,
            is_value: standing == Some(Standing::Value),
            state,
            finding,
            verdict,
        }
    }
}

impl Check {
    /// The probe after an action. `old` is the one that gave this check, if the user made any.
    pub(super) fn changed(self, action: CheckAction, old: Option<Probe>, game: &Game) -> Probe {
        let Self { mut position, mut fields, .. } = self;
        let has_own_strategy = matches!(action, CheckAction::Choose(_))
            || old.as_ref().is_some_and(|old| old.has_own_strategy);
        let (old_typed, mut ticked) = old.map(|old| (old.typed, old.ticked)).unwrap_or_default();
        let typed = match action {
            CheckAction::ToggleBasis(edge) => {
                match position.basis.binary_search(&edge) {
                    Ok(place) => _ = position.basis.remove(place),
                    Err(place) => position.basis.insert(place, edge),
                }
                ticked = Some(position.basis.clone());
                None
            }
            CheckAction::Choose(edge) => {
                position.strategy[game.source(edge)] = edge;
                old_typed
            }
            CheckAction::Type(vertex, text) => {
                fields[vertex] = text;
                Some(fields)
            }
        };
        Probe { position, typed, ticked, has_own_strategy }
    }
}
