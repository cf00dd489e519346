//! The questions that are answered with a number, and the way to each answer.

use super::pivot_answer;
use super::question::{PosedQuestion, Question};
use crate::analysis::lasso::Lasso;
use crate::explain::{Prose, lasso, say, signed_term};
use crate::game::{EdgeId, Player, VertexId};
use crate::number::Fraction;
use crate::solve::Snapshot;

pub(super) struct NumberAnswer {
    pub answer: Fraction,
    /// How such a number is found.
    rule: Prose,
    /// The rule with this step's numbers put in, unless that would be the bare answer.
    sum: Option<Prose>,
}

impl NumberAnswer {
    /// The answer to a question, or `None` if it takes no number or makes no sense at this step.
    pub fn of(posed: &PosedQuestion<'_>) -> Option<Self> {
        let (game, at) = (&*posed.trace.game, &posed.step.after);
        let worth = |edge| {
            let later = signed_term(&at.values[game.target(edge)]);
            say!("{} + {}·{}", game.weight(edge), game.discount(edge), later)
        };
        let play = |strategy: &[EdgeId], vertex: VertexId, rule: Prose| {
            let play = Lasso::new(game, strategy, vertex);
            let rule = say!("{} {}", rule, lasso::route(&play));
            Self { rule, sum: Some(lasso::sum(game, &play)), answer: play.value }
        };
        Some(match posed.question {
            Question::Worth(edge) | Question::Offset(edge) if game.is_draw(edge) => return None,
            Question::Worth(edge) => Self {
                answer: game.worth(edge, &at.values),
                rule: say!(
                    "An edge is worth its weight, plus its discount times the value of its target."
                ),
                sum: Some(worth(edge)),
            },
            Question::Offset(edge) => {
                let value = &at.values[game.source(edge)];
                let (rule, sum) = match game.owner(game.source(edge)) {
                    Player::Max => (
                        say!(
                            "At a Max vertex, the offset is the value minus what the edge is worth."
                        ),
                        say!("{} − ({})", value, worth(edge)),
                    ),
                    Player::Min => (
                        say!(
                            "At a Min vertex, the offset is what the edge is worth minus the value."
                        ),
                        say!("({}) − {}", worth(edge), signed_term(value)),
                    ),
                };
                Self { answer: at.offsets[edge].clone(), rule, sum: Some(sum) }
            }
            Question::Objective => {
                Self::objective(at, say!("Add up the offsets of σ's edges, the thick ones."))
            }
            Question::NextObjective => Self::objective(
                &posed.next().map(|_| posed.trace.step(posed.step.number + 1).after)?,
                say!("Add up the offsets that σ's edges have after the step."),
            ),
            Question::Play(vertex) => play(&at.strategy, vertex, say!("Follow the thick edges.")),
            Question::Value(vertex) => play(
                posed.trace.solution.as_ref()?.strategy(),
                vertex,
                say!("Let σ be the best moves of both players."),
            ),
            Question::Sharp => Self {
                answer: Fraction::from(at.sharp().len() as i64),
                rule: say!("The sharp edges have offset 0, and are drawn solid."),
                sum: None,
            },
            Question::BasisValue(vertex) => Self {
                answer: at.values[vertex].clone(),
                rule: say!("Its value makes the equation of each basis edge true."),
                sum: None,
            },
            _ => {
                pivot_answer::answer(posed).map(|(answer, rule, sum)| Self { answer, rule, sum })?
            }
        })
    }

    fn objective(at: &Snapshot, rule: Prose) -> Self {
        let terms = at.chosen().into_iter().map(|edge| signed_term(&at.offsets[edge]));
        let sum = (terms.len() > 1).then(|| Prose::join(terms, " + "));
        Self { answer: at.objective.clone(), rule, sum }
    }

    /// Marks a typed number. `Ok` says why it is right, and `Err` how to do better.
    pub fn mark(self, text: &str) -> Result<Prose, Prose> {
        let Self { answer, rule, sum } = self;
        // The solver's own reply may have more digits than `parse` takes.
        let given = if text == answer.to_string() {
            Ok(answer.clone())
        } else {
            Fraction::from_answer(text)
        };
        let given = given.map_err(|error| say!("That is no number. {}", error.mend()))?;
        if given == answer {
            return Ok(match sum {
                Some(sum) => say!("{} That gives {} = {}.", rule, sum, &answer),
                None => say!("It is {}. {}", &answer, rule),
            });
        }
        let verdict = match given == -answer {
            true => say!("The size is right, but not the sign."),
            false => say!("It is not {}.", &given),
        };
        let task = sum.map(|sum| say!("Work out {} exactly.", sum));
        Err(Prose::paragraph([verdict, rule].into_iter().chain(task)))
    }
}

#[test]
fn an_answer_may_be_a_mixed_number_and_have_its_name_before_it() {
    for text in ["4½", "4 1/2", "f = 9/2", "a=4.5"] {
        let asked = NumberAnswer { answer: Fraction::new(9, 2), rule: Prose::default(), sum: None };
        assert!(asked.mark(text).is_ok(), "{text}");
    }
}
