//! Marks a reply against the solver, exactly, and explains it.

use super::Question;
use crate::explain::{Prose, lasso, say};
use crate::game::{EdgeId, Player};
use crate::number::{Fraction, Number};
use crate::solve::{Kind, Method, Move, Snapshot, Step, Trace};
use crate::study::lasso::Lasso;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Reply {
    /// A number as it was typed, or a word that was picked.
    Text(String),
    Edge(EdgeId),
}

/// How a question is answered.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Input {
    Number,
    Edge,
    Word(Vec<&'static str>),
}

/// A question, with all that it takes to mark it.
pub(crate) struct Paper<'a> {
    pub question: Question,
    pub trace: &'a Trace,
    pub step: &'a Step,
    /// For a parity game, each vertex's winner.
    pub winners: &'a [String],
}

impl Paper<'_> {
    pub fn input(&self) -> Input {
        match self.question {
            Question::Leaves | Question::Enters | Question::Switch => Input::Edge,
            Question::Winner(_) => Input::Word(vec!["Even", "Odd"]),
            Question::Kind if self.trace.options.pivots() => Input::Word(
                [Kind::Repair, Kind::Pivot, Kind::Switch, Kind::StaleSwitch].map(Kind::name).into(),
            ),
            Question::Kind => {
                Input::Word([Kind::Evaluate, Kind::Improve, Kind::Sweep].map(Kind::name).into())
            }
            _ => Input::Number,
        }
    }

    /// The solver's own reply, unless the question makes no sense at this step.
    pub fn solution(&self) -> Option<Reply> {
        Some(match self.question {
            Question::Leaves => Reply::Edge(self.next()?.exchange()?.leaves),
            Question::Enters => Reply::Edge(self.next()?.exchange()?.enters),
            Question::Switch => Reply::Edge(self.next()?.switches().first()?.to),
            Question::Kind => Reply::Text(self.next()?.kind().name().into()),
            Question::Winner(vertex) => Reply::Text(self.winners.get(vertex.index())?.clone()),
            _ => Reply::Text(self.number()?.0.to_string()),
        })
    }

    /// Why a reply is right, or else why it is wrong and how to do better.
    pub fn mark(&self, reply: &Reply) -> Result<Prose, Prose> {
        let misfit = || say!("That is no reply to this question.");
        match (reply, self.input()) {
            (Reply::Edge(edge), Input::Edge) => {
                self.mark_edge(*edge, self.next().ok_or_else(misfit)?)
            }
            (Reply::Text(_), Input::Word(_)) if Some(reply) == self.solution().as_ref() => {
                Ok(Prose::default())
            }
            (Reply::Text(word), Input::Word(_)) => Err(self.not_that_word(word)),
            (Reply::Text(text), Input::Number) => {
                let (right, working) = self.number().ok_or_else(misfit)?;
                // The solver's own reply may have more digits than `parse` takes.
                if *text == right.to_string() {
                    return Ok(say!("{} = {}.", working, &right));
                }
                match text.parse::<Fraction>() {
                    Ok(given) if given == right => Ok(say!("{} = {}.", working, &right)),
                    Ok(given) if given == -right => {
                        Err(say!("The size is right, but not the sign. Work it out: {}.", working))
                    }
                    Ok(given) => {
                        Err(say!("It is not {}. Work it out exactly: {}.", &given, working))
                    }
                    Err(error) => Err(say!("That is no number. {}", error.mend())),
                }
            }
            _ => Err(misfit()),
        }
    }

    fn next(&self) -> Option<&Move> {
        self.trace.record.moves.get(self.step.number)
    }

    /// The answer, and the working that leads to it.
    fn number(&self) -> Option<(Fraction, Prose)> {
        let (game, at) = (&*self.trace.game, &self.step.after);
        let worth = |edge, values: &[Fraction]| {
            say!("{} + {}·({})", game.weight(edge), game.discount(edge), &values[game.target(edge)])
        };
        let sum =
            |at: &Snapshot| Prose::join(at.strategy.iter().map(|&edge| &at.offsets[edge]), " + ");
        Some(match self.question {
            Question::Worth(edge) => (
                game.worth(edge, &at.values),
                say!(
                    "its weight plus the discounted value of its target is {}",
                    worth(edge, &at.values)
                ),
            ),
            Question::Offset(edge) => {
                let (value, worth) = (&at.values[game.source(edge)], worth(edge, &at.values));
                let working = match game.owner(game.source(edge)) {
                    Player::Max => say!(
                        "for Max, the value less what the edge is worth is {} − ({})",
                        value,
                        worth
                    ),
                    Player::Min => say!(
                        "for Min, what the edge is worth less the value is {} − ({})",
                        worth,
                        value
                    ),
                };
                (at.offsets[edge].clone(), working)
            }
            Question::Objective => (
                at.objective.clone(),
                say!("the offsets of σ's edges, the thick ones, add up to {}", sum(at)),
            ),
            Question::NextObjective => {
                let then = self.next().map(|_| self.trace.step(self.step.number + 1).after)?;
                (
                    then.objective.clone(),
                    say!("after the step, the offsets of σ's edges add up to {}", sum(&then)),
                )
            }
            Question::Play(vertex) => {
                let play = Lasso::new(game, &at.strategy, vertex);
                (play.value.clone(), say!("the play pays {}", lasso::sum(game, &play)))
            }
            Question::Value(vertex) => {
                let solution = self.trace.solution.as_ref()?;
                let best = solution.best_move(vertex);
                (
                    solution.value(vertex).clone(),
                    say!(
                        "the best move is {}, which is worth {}",
                        best,
                        worth(best, solution.values())
                    ),
                )
            }
            Question::Sharp => (
                Fraction::from(at.sharp().len() as i64),
                say!("the number of edges with offset 0, which are drawn solid"),
            ),
            _ => return None,
        })
    }

    /// Any edge that the algorithm allows is right, even if the solver takes another.
    fn mark_edge(&self, edge: EdgeId, next: &Move) -> Result<Prose, Prose> {
        let at = &self.step.after;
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
                    "As {} goes slack, the objective changes by {} for each unit of its offset. It has to fall.",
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
            _ => Err(say!("Another edge makes room at less cost to the objective than {}.", edge)),
        };
        let is_taken = next.switches().iter().any(|s| s.to == edge)
            || self.solution() == Some(Reply::Edge(edge));
        reason.map(|()| {
            if is_taken {
                Prose::default()
            } else {
                say!("that works too, though the solver takes another.")
            }
        })
    }

    fn not_that_word(&self, word: &str) -> Prose {
        if let Question::Winner(vertex) = self.question {
            return say!(
                "Follow the best moves from {} into their cycle. Its highest priority decides: Even wins if that is even.",
                vertex
            );
        }
        let (at, next) = (&self.step.after, self.next().map(Move::kind));
        match next {
            _ if self.trace.options.method != Method::Objective => {
                say!("Values are worked out and edges are changed in turn. Which is due?")
            }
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
