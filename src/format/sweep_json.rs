//! A sweep as JSON.

use serde::Serialize;

use super::json::Object;
use super::terms::AnswerTerms;
use crate::analysis::sweep::{Piecewise, SweepPiece};
use crate::explain::sweep::breakpoint_name;
use crate::game::{EdgeId, Game};
use crate::number::{Algebraic, Fraction, Polynomial};

pub(crate) fn sweep<'g>(game: &'g Game, sweep: &'g Piecewise) -> impl Serialize + use<'g> {
    #[derive(Serialize)]
    struct Document<P, B, M> {
        pieces: Vec<P>,
        breakpoints: Vec<B>,
        #[serde(skip_serializing_if = "Option::is_none")]
        means: Option<M>,
    }
    let terms = AnswerTerms::of(game);
    let named = |(number, point)| breakpoint(point, breakpoint_name(sweep, number).full());
    Document {
        pieces: sweep.pieces.iter().map(|one| piece(game, &terms, one)).collect(),
        breakpoints: sweep.breakpoints.iter().enumerate().map(named).collect(),
        means: sweep.means(game).map(|means| {
            Object(terms.vertices.into_iter().map(move |v| (game.name(v), means[v].clone())))
        }),
    }
}

fn piece<'g>(
    game: &'g Game,
    terms: &AnswerTerms<'g>,
    piece: &'g SweepPiece,
) -> impl Serialize + use<'g> {
    #[derive(Serialize)]
    struct Piece<V, S> {
        values: V,
        strategy: S,
        /// The strategy by edge number, which tells parallel edges apart.
        strategy_edges: Vec<Option<EdgeId>>,
    }
    Piece {
        values: Object(
            terms.vertices.clone().into_iter().map(|v| (game.name(v), &piece.values()[v])),
        ),
        strategy: Object(terms.moves(piece.strategy()).into_iter()),
        strategy_edges: terms.edges(piece.strategy()),
    }
}

fn breakpoint(point: &Algebraic, text: String) -> impl Serialize {
    #[derive(Serialize)]
    struct Root<'r> {
        low: &'r Fraction,
        high: &'r Fraction,
        polynomial: &'r Polynomial,
        text: String,
    }
    Root { low: point.low(), high: point.high(), polynomial: point.polynomial(), text }
}
