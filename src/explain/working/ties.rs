//! How ties are broken: as in a game whose edges are loosened by tiny amounts.

use std::collections::BTreeSet;

use super::dictionary::Dictionary;
use super::lines::{Premise, WorkedLine, WorkedPart};
use super::title::PartTitle;
use crate::analysis::algebra::{Equation, Expression, LinearForm, Sign, Unknown};
use crate::explain::{MoveMaker, Prose, say};
use crate::game::EdgeId;
use crate::solve::{Blocker, Move, Switch, Trace};

/// What decides between equally good moves at a step.
pub(super) struct Ties {
    pub maker: MoveMaker,
    /// The basis of the run's first corner. The other edges are loosened.
    first_corner: Vec<EdgeId>,
}

impl Ties {
    pub fn at(trace: &Trace, number: usize, maker: MoveMaker) -> Self {
        let moves = &trace.record.moves[..number];
        let finds_corner = |made: &Move| matches!(made, Move::Repair(_) | Move::Lp(_));
        let until = moves.iter().rposition(finds_corner).map_or(0, |last| last + 1);
        let mut position = trace.record.first.clone();
        moves[..until].iter().for_each(|made| position.apply(made));
        Self { maker, first_corner: position.basis }
    }

    /// The ratios of the tied edges in the loosened game. The winner comes first.
    pub fn among_blockers(&self, dictionary: &Dictionary<'_>, tied: &[&Blocker]) -> WorkedPart {
        let ratio = |blocker: &&Blocker| {
            let ratio = self.loosened(dictionary, blocker.edge).over(&blocker.rate);
            (blocker.edge, Equation::of(ratio).tidied())
        };
        let ratios: Vec<_> = tied.iter().map(ratio).collect();
        let results: Vec<_> = ratios.iter().map(|(_, ratio)| ratio.result()).collect();
        let verdict = say!(
            "Compare the factors of the earliest ε, then of the next: by {}, {} has the least ratio.",
            Prose::list(deciding(&results[0], &results[1..]).map(Prose::loosening)),
            tied[0].edge
        );
        self.part(dictionary, ratios, &[tied[0].edge], "ratios", verdict)
    }

    /// The offsets of both edges of each stale switch in the loosened game, if they decide it.
    pub fn among_offsets(
        &self,
        dictionary: &Dictionary<'_>,
        switches: &[Switch],
    ) -> Option<WorkedPart> {
        let offset = |edge| (edge, Equation::of(self.loosened(dictionary, edge)).tidied());
        let pair = |&Switch { at, to }: &Switch| [dictionary.at.strategy[at], to].map(offset);
        let offsets: Vec<_> = switches.iter().flat_map(pair).collect();
        let decides =
            self.maker == MoveMaker::Solver && offsets[0].1.result() != offsets[1].1.result();
        let taken: Vec<_> = switches.iter().map(|switch| switch.to).collect();
        let verdict = say!(
            "Compare the factors of the earliest ε, then of the next: the smaller offset wins, so σ \
             takes {}.",
            Prose::list(taken.iter().copied())
        );
        decides.then(|| self.part(dictionary, offsets, &taken, "offsets", verdict))
    }

    fn part(
        &self,
        dictionary: &Dictionary<'_>,
        loosened: Vec<(EdgeId, Equation)>,
        winners: &[EdgeId],
        what: &'static str,
        verdict: Prose,
    ) -> WorkedPart {
        let premise = Premise::everywhere(dictionary.at);
        let outside =
            loosened.iter().map(|(edge, _)| *edge).filter(|&e| !dictionary.at.in_basis(e));
        let offsets =
            premise.lines(outside.map(|e| WorkedLine::of(e).formula(dictionary.offset(e))));
        let line = |(edge, equation)| {
            WorkedLine::of(edge).formula(equation).chosen(winners.contains(&edge))
        };
        let passages = [
            say!(
                "So that it never goes in circles, the solver loosens each edge outside the run's \
                 first corner by a tiny ε of its own, an earlier edge by far more than a later one. \
                 Write the tied offsets in those of the basis."
            )
            .into(),
            offsets,
            say!(
                "Put −ε for each basis offset that is loosened, and 0 for the others. Add the \
                 edge's own ε, if it has one. The {} become:",
                what
            )
            .into(),
            premise.lines(loosened.into_iter().map(line)),
            verdict.into(),
        ];
        WorkedPart::new(PartTitle::Tie, passages)
    }

    /// An edge's offset at this basis of the loosened game.
    fn loosened(&self, dictionary: &Dictionary<'_>, edge: EdgeId) -> Expression {
        if dictionary.at.in_basis(edge) {
            return Expression::total([]);
        }
        let epsilon = |edge: EdgeId| {
            self.first_corner.binary_search(&edge).is_err().then(|| Unknown::Loosening(edge).into())
        };
        let at_its_bound = |unknown| match unknown {
            Unknown::Offset(edge) => Some(Expression::sum(epsilon(edge).map(|e| (Sign::Minus, e)))),
            _ => None,
        };
        let inherited = dictionary.offset(edge).last().with(&at_its_bound);
        (&Expression::total([inherited].into_iter().chain(epsilon(edge))).collected()).into()
    }
}

/// The last ε that has to be looked at to tell the winner from all the others.
fn deciding(winner: &LinearForm, others: &[LinearForm]) -> Option<EdgeId> {
    let first_difference = |other: &LinearForm| {
        let unknowns: BTreeSet<_> = winner.terms().chain(other.terms()).map(|(u, _)| u).collect();
        unknowns.into_iter().find(|&unknown| winner.factor(unknown) != other.factor(unknown))
    };
    match others.iter().filter_map(first_difference).max()? {
        Unknown::Loosening(edge) => Some(edge),
        _ => None,
    }
}
