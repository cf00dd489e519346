//! Marks a reply against the solver, exactly, and explains it.

use super::number_answer::NumberAnswer;
use super::question::{PosedQuestion, Question, Reply, ReplyKind};
use crate::analysis::lasso::Lasso;
use crate::explain::{Prose, say};
use crate::game::EdgeId;
use crate::number::Fraction;
use crate::reduce::side;
use crate::solve::{Exchange, Kind, Move, Simplex};

impl PosedQuestion<'_> {
    pub fn reply_kind(&self) -> ReplyKind {
        match self.question {
            Question::Leaves | Question::Enters | Question::Switch => ReplyKind::Edge,
            Question::Winner(_) => ReplyKind::Word(vec!["Even", "Odd"]),
            Question::Kind => {
                ReplyKind::Word(self.kinds().iter().map(|kind| kind.name()).collect())
            }
            _ => ReplyKind::Number,
        }
    }

    /// The solver's own reply, unless the question makes no sense at this step.
    pub fn solution(&self) -> Option<Reply> {
        Some(match self.question {
            Question::Leaves => Reply::Edge(self.next()?.exchange()?.leaves),
            Question::Enters => Reply::Edge(self.next()?.exchange()?.enters),
            Question::Switch => Reply::Edge(self.next()?.switches().first()?.to),
            Question::Kind => Reply::Text(self.next()?.kind().name().into()),
            Question::Winner(vertex) => {
                Reply::Text(side(*self.winners.get(vertex.index())?).into())
            }
            _ => Reply::Text(NumberAnswer::of(self)?.answer.to_string()),
        })
    }

    /// Marks a reply. `Ok` says why it is right, and `Err` why it is wrong and how to do better.
    pub fn mark(&self, reply: &Reply) -> Result<Prose, Prose> {
        let misfit = || say!("That is no reply to this question.");
        match (reply, self.reply_kind()) {
            (Reply::Edge(edge), ReplyKind::Edge) => self
                .mark_edge(*edge, self.next().ok_or_else(misfit)?)
                .map_err(|why| say!("No. {}", why)),
            (Reply::Text(word), ReplyKind::Word(_)) if Some(reply) == self.solution().as_ref() => {
                Ok(say!("It is {}. {}", word.clone(), self.why_the_word(word)))
            }
            (Reply::Text(word), ReplyKind::Word(_)) => Err(say!("No. {}", self.why_the_word(word))),
            (Reply::Text(text), ReplyKind::Number) => {
                NumberAnswer::of(self).ok_or_else(misfit)?.mark(text)
            }
            _ => Err(misfit()),
        }
    }

    /// The kinds of step that this run can take.
    fn kinds(&self) -> &'static [Kind] {
        (self.trace.options.definition().steps.kinds)(self.trace.options)
    }

    /// Marks a reply that is an edge. Any edge that the algorithm allows is right, even if the
    /// solver takes another.
    fn mark_edge(&self, edge: EdgeId, next: &Move) -> Result<Prose, Prose> {
        let at = &self.step.after;
        if at.is_draw(edge) {
            return Err(say!("{} is drawn by chance. Pick an edge of a player.", edge));
        }
        let (offset, chosen) = (&at.offsets[edge], at.strategy[self.trace.game.source(edge)]);
        let state = || self.trace.simplex(at);
        let reason = match (self.question, next) {
            (Question::Switch, _) if next.switches().iter().any(|switch| switch.to == edge) => {
                Ok(())
            }
            (Question::Switch, _) if edge == chosen => Err(say!("σ takes {} already.", edge)),
            (Question::Switch, Move::Switch(_)) if *offset < at.offsets[chosen] => Ok(()),
            (Question::Switch, Move::StaleSwitch(_)) if *offset == at.offsets[chosen] => Err(say!(
                "{} has the same offset as σ's edge, but the way on lies elsewhere. Try another such edge.",
                edge
            )),
            (Question::Switch, _) => Err(say!(
                "{} has offset {}, against {} for σ's edge {}. Look for a smaller one, or else an equal one.",
                edge,
                offset,
                &at.offsets[chosen],
                chosen
            )),
            (Question::Leaves, _) if !at.in_basis(edge) => {
                Err(say!("{} is not in the basis. The basis has a pale band.", edge))
            }
            (Question::Leaves, Move::Pivot(_)) => match &state().multipliers[edge] {
                multiplier if multiplier.is_negative() => Ok(()),
                multiplier => Err(say!(
                    "The multiplier of {} is {}: as it goes slack, the objective changes by that much \
                     for each unit of its offset. It has to fall.",
                    edge,
                    multiplier
                )),
            },
            (Question::Enters, _) if at.in_basis(edge) => {
                Err(say!("{} is in the basis already.", edge))
            }
            (Question::Enters, Move::Pivot(pivot)) => {
                let blockers = state().blockers(pivot.leaves);
                let nearest = blockers.iter().map(|blocker| &blocker.distance).min();
                match blockers.iter().find(|blocker| blocker.edge == edge) {
                    Some(blocker) if Some(&blocker.distance) == nearest => Ok(()),
                    Some(_) => Err(say!(
                        "The offset of {} does fall, but another edge's reaches 0 first.",
                        edge
                    )),
                    None => Err(say!(
                        "The offset of {} does not fall as {} goes slack, so it is not in the way.",
                        edge,
                        pivot.leaves
                    )),
                }
            }
            (Question::Enters, _) if offset.is_negative() => Ok(()),
            (Question::Enters, _) => {
                Err(say!("{} is not violated. A repair brings in an edge that is.", edge))
            }
            _ if self.solution() == Some(Reply::Edge(edge)) => Ok(()),
            (_, Move::Repair(repair)) => mark_room_maker(&state(), edge, *repair),
            _ => Err(say!("Another edge than {} leaves the basis.", edge)),
        };
        let is_taken = next.switches().iter().any(|s| s.to == edge)
            || self.solution() == Some(Reply::Edge(edge));
        reason.map(|()| {
            if is_taken {
                say!("It is {}.", edge)
            } else {
                say!("{} works too, though the solver takes another.", edge)
            }
        })
    }

    /// The reason for the right answer, worded for someone who has picked `word`.
    fn why_the_word(&self, word: &str) -> Prose {
        if let (Question::Winner(vertex), Some(solution)) = (self.question, &self.trace.solution) {
            let play = Lasso::new(&self.trace.game, solution.strategy(), vertex);
            return say!(
                "With best play from {}, the token ends up repeating {}. Even wins if the highest \
                 priority on that cycle is even.",
                vertex,
                Prose::edges(&play.cycle)
            );
        }
        let (at, next) = (&self.step.after, self.next().map(Move::kind));
        match next {
            Some(Kind::Sweep) => say!("The rounds have not come near enough to the values yet."),
            _ if !self.trace.options.definition().keeps_strategy => {
                say!("The rounds are done: what is left is to play the best edges out.")
            }
            Some(Kind::Evaluate) => say!(
                "The values have not been worked out for this strategy yet, so they cannot show how to improve it."
            ),
            Some(Kind::Improve) => say!(
                "The values fit this strategy already, and they violate {}.",
                Prose::list(at.violated())
            ),
            Some(Kind::Repair) => {
                say!("{} is violated, so this is no corner yet.", Prose::list(at.violated()))
            }
            _ if word == Kind::Repair.name() => {
                say!("No edge is violated, so there is nothing to repair.")
            }
            Some(Kind::Pivot) => say!(
                "Some basis edge has a negative multiplier, so the corner can still move downhill."
            ),
            Some(Kind::Switch) => {
                say!("Look at each vertex: one has an edge with a smaller offset than σ's.")
            }
            _ => say!(
                "No basis edge has a negative multiplier, and no edge has a smaller offset than σ's at its vertex."
            ),
        }
    }
}

/// Whether this basis edge makes room for a repair as cheaply as the one that leaves, or why not.
fn mark_room_maker(state: &Simplex, edge: EdgeId, repair: Exchange) -> Result<(), Prose> {
    // The factor of a basis edge's offset in the violated offset.
    let factor = |edge: EdgeId| -> Fraction {
        let speeds = state.basis.direction(edge).speeds;
        let terms = state.h.rows[repair.enters].terms.iter();
        terms.fold(Fraction::ZERO, |sum, term| sum + &(&term.1 * &speeds[term.0]))
    };
    let cost = |edge: EdgeId| &state.multipliers[edge] / &factor(edge);
    if !factor(edge).is_positive() {
        return Err(say!(
            "{} makes no room: its offset has the factor {} in that of {}, and only a positive \
             factor can lift that to 0.",
            edge,
            &factor(edge),
            repair.enters
        ));
    }
    if cost(edge) == cost(repair.leaves) {
        return Ok(());
    }
    Err(say!("{} makes room at the cost {}, and another edge does so for less.", edge, &cost(edge)))
}
