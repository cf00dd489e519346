//! The dictionary: the values and the objective in terms of the basis's offsets.

use super::corner;
use super::lines::{Passage, Premise, WorkedLine, WorkedPart};
use super::title::PartTitle;
use crate::analysis::algebra::{Equation, Expression, LinearForm, SolvedBasis, Unknown, edges};
use crate::explain::{Prose, say};
use crate::game::{EdgeId, Game, Player};
use crate::number::Fraction;
use crate::solve::Snapshot;

/// The most vertices with which the objective, with all the values put in, still fits a line or
/// two.
const WRITTEN_OUT: usize = 4;

pub(super) struct Dictionary<'a> {
    pub game: &'a Game,
    pub at: &'a Snapshot,
    solved: SolvedBasis,
    /// The objective in the values.
    in_values: LinearForm,
    /// The objective in the basis's offsets.
    pub objective: LinearForm,
}

impl<'a> Dictionary<'a> {
    pub fn new(game: &'a Game, at: &'a Snapshot) -> Self {
        let solved = SolvedBasis::in_offsets(game, &at.basis);
        let in_values = sum_of_offsets(game, at).collected();
        let objective = Expression::from(&in_values).with_values(&solved.values).collected();
        Self { game, at, solved, in_values, objective }
    }

    pub fn values(&self) -> &[LinearForm] {
        &self.solved.values
    }

    pub fn multiplier(&self, edge: EdgeId) -> Fraction {
        self.objective.factor(Unknown::Offset(edge))
    }

    /// The basis edges whose multipliers are negative.
    pub fn downhill(&self) -> Vec<EdgeId> {
        self.at.basis.iter().copied().filter(|&edge| self.multiplier(edge).is_negative()).collect()
    }

    /// An edge's offset, from its definition to a function of the basis's offsets.
    pub fn offset(&self, edge: EdgeId) -> Equation {
        corner::offset(self.game, edge).tidied().worked_out(self.values())
    }

    /// The three parts that lead to the multipliers. The last ends with `conclusion`.
    pub fn parts(&self, leaves: Option<EdgeId>, conclusion: Prose) -> Vec<WorkedPart> {
        let how = say!(
            "A basis edge that goes slack gets an offset. So keep it in the edge's equation, {}, and \
             solve for the values{}",
            match self.game.only_player() {
                Some(Player::Max) => "added for Max",
                Some(Player::Min) => "taken away for Min",
                None => "added for Max and taken away for Min",
            },
            if self.game.has_chance() {
                say!(". {}", corner::ELIMINATE)
            } else {
                say!(", from a cycle outward.")
            }
        );
        let lines = Premise::everywhere(self.at).lines(corner::deductions(&self.solved));
        let what = say!(
            "{} The objective adds up the offsets of σ's edges.",
            corner::what_an_offset_is(self.game)
        );
        vec![
            WorkedPart::new(
                PartTitle::ObjectiveInValues,
                [what.into(), objective_lines(self.game, self.at)],
            ),
            WorkedPart::new(PartTitle::ValuesInOffsets, [how.into(), lines]),
            self.multipliers(leaves, conclusion),
        ]
    }

    /// The dictionary's last line and what it shows, with the way there as asides.
    pub fn summary(&self, title: PartTitle, conclusion: Prose) -> WorkedPart {
        let way = self.parts(None, Prose::default()).into_iter().map(Passage::from);
        let result = Equation::of(Unknown::Objective).equals(&self.objective);
        let line = WorkedLine::about(self.at.basis.clone()).formula(result);
        let result = Premise::everywhere(self.at).lines([line]);
        let lead = say!("In the basis's offsets, whose factors are the multipliers:");
        WorkedPart::new(title, [lead.into(), result, conclusion.into()].into_iter().chain(way))
    }

    fn multipliers(&self, leaves: Option<EdgeId>, conclusion: Prose) -> WorkedPart {
        let premise = Premise::everywhere(self.at);
        let mut whole = Equation::of(Unknown::Objective).equals(&self.in_values);
        if self.at.basis.len() <= WRITTEN_OUT {
            whole = whole.worked_out(self.values());
        }
        let whole = WorkedLine::about(self.at.basis.clone()).formula(whole.equals(&self.objective));
        let row = |&edge: &EdgeId| {
            let line = WorkedLine::of(edge).words(Prose::offset(edge));
            line.formula(self.collected_factor(edge)).chosen(Some(edge) == leaves)
        };
        let head = vec![say!("Edge"), say!("Offset"), say!("Multiplier")];
        let passages = [
            say!("Put these values into the objective.").into(),
            premise.lines([whole]),
            say!(
                "The factor of an offset is its edge's multiplier. To collect it, take each \
                 value's factor in {}, times the offset's factor in that value.",
                Prose::objective()
            )
            .into(),
            premise.table(head, self.at.basis.iter().map(row).collect()),
            conclusion.into(),
        ];
        WorkedPart::new(PartTitle::Dictionary, passages)
    }

    /// The sum that gives a basis edge's multiplier, such as `−1/2·4 + 1/2·2 = −1`.
    fn collected_factor(&self, edge: EdgeId) -> Equation {
        let share = |(unknown, factor): (Unknown, &Fraction)| {
            let Unknown::Value(vertex) = unknown else { return None };
            let speed = self.values()[vertex].factor(Unknown::Offset(edge));
            (!speed.is_zero())
                .then(|| Expression::Product(factor.clone(), Box::new((&speed).into())))
        };
        Equation::of(Expression::total(self.in_values.terms().filter_map(share))).tidied()
    }
}

/// Each of σ's offsets, and their sum, as a linear function of the values.
pub(super) fn objective_lines(game: &Game, at: &Snapshot) -> Passage {
    let line = |&edge: &EdgeId| WorkedLine::of(edge).formula(corner::offset(game, edge).tidied());
    let total = corner::objective(at).equals(sum_of_offsets(game, at)).tidied();
    let total = WorkedLine::about(at.chosen()).formula(total).chosen(true);
    Premise::everywhere(at).lines(at.chosen().iter().map(line).chain([total]))
}

fn sum_of_offsets(game: &Game, at: &Snapshot) -> Expression {
    let offset = |&edge: &EdgeId| Expression::from(&edges::offset(game, edge).collected());
    Expression::total(at.chosen().iter().map(offset))
}
