//! Check by hand: any edges or any valuation, with any joint strategy.

use crate::analysis::probe::{self, Standing};
use crate::explain::working::first_slip;
use crate::explain::{Prose, advice, say};
use crate::game::{EdgeId, Game, VertexId};
use crate::number::{Fraction, Notation, NumberError};
use crate::solve::{Basis, Position, Snapshot, Trace};

/// What the user has put forward.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Probe {
    position: Position,
    /// The values as typed. With these, the basis follows from them, and not the other way round.
    typed: Option<Vec<String>>,
    /// The edges that were ticked before any value was typed. A slip is looked for among them.
    ticked: Vec<EdgeId>,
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
    /// In a word or two.
    pub finding: &'static str,
    pub verdict: Prose,
    /// Where typed values that are no corner first break the equations of the ticked basis.
    pub slip: Option<(EdgeId, Prose)>,
}

impl Probe {
    pub fn at(position: Position) -> Self {
        Self { ticked: position.basis.clone(), position, typed: None }
    }

    pub fn check(self, trace: &Trace, notation: Notation) -> Check {
        let (Self { position, typed, ticked }, game, h) = (self, &trace.game, &trace.h);
        let read = |(vertex, text): (VertexId, &String)| {
            // Its value follows from the others.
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
                .map(|values| probe::of_values(h, values, &position.strategy)),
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
        let may_slip = typed.is_some() && !is_corner && Basis::new(h, &ticked).is_ok();
        let slip = state
            .as_ref()
            .filter(|_| may_slip)
            .and_then(|at| first_slip(game, &ticked, &at.values));
        Check {
            slip,
            position: state.as_ref().map_or(position, Snapshot::position),
            fields: typed.unwrap_or_else(|| game.vertices().map(value).collect()),
            is_corner,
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
        let earlier = old.as_ref().map_or(&position.basis, |probe| &probe.ticked).clone();
        let typed = match action {
            CheckAction::ToggleBasis(edge) => {
                match position.basis.binary_search(&edge) {
                    Ok(place) => _ = position.basis.remove(place),
                    Err(place) => position.basis.insert(place, edge),
                }
                None
            }
            CheckAction::Choose(edge) => {
                position.strategy[game.source(edge)] = edge;
                old.and_then(|probe| probe.typed)
            }
            CheckAction::Type(vertex, text) => {
                fields[vertex] = text;
                Some(fields)
            }
        };
        let ticked = if typed.is_some() { earlier } else { position.basis.clone() };
        Probe { position, typed, ticked }
    }
}
