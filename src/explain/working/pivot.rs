//! The working of a pivot: which edge leaves, which way the values go, and which edge stops them.

use super::corner;
use super::dictionary::Dictionary;
use super::lines::{Premise, WorkedLine, WorkedPart};
use super::ties::Ties;
use super::title::PartTitle;
use crate::analysis::algebra::{Equation, Expression, LinearForm, Unknown, edges};
use crate::explain::{MoveMaker, Prose, say};
use crate::game::{EdgeId, Game, VertexId};
use crate::number::Fraction;
use crate::solve::{Blocker, Exchange, Snapshot};

pub(super) fn parts(
    game: &Game,
    exchange: Exchange,
    before: &Snapshot,
    after: &Snapshot,
    ties: &Ties,
) -> Vec<WorkedPart> {
    let dictionary = Dictionary::new(game, before);
    let leaving = why_it_leaves(&dictionary, exchange.leaves, ties.maker);
    let mut parts = dictionary.parts(Some(exchange.leaves), leaving);
    let way = PivotWay::new(&dictionary, exchange);
    parts.extend([way.direction(), way.ratio_test(ties), way.new_corner(after)]);
    parts
}

fn why_it_leaves(dictionary: &Dictionary<'_>, leaves: EdgeId, maker: MoveMaker) -> Prose {
    let downhill = dictionary.downhill();
    let lowest = dictionary.multiplier(leaves);
    let is_tied = downhill.iter().any(|&e| e != leaves && dictionary.multiplier(e) == lowest);
    let choice = match maker {
        _ if downhill.len() == 1 => say!("Only {} has one, so it leaves.", leaves),
        MoveMaker::User => say!("{} may leave, and you chose {}.", Prose::list(downhill), leaves),
        _ => say!(
            "{} may leave. We take the lowest multiplier{}: {} leaves.",
            Prose::list(downhill),
            if is_tied { ", and of equals the earliest edge" } else { "" },
            leaves
        ),
    };
    say!(
        "An offset can only grow from 0, so only a negative multiplier lowers the objective. {}",
        choice
    )
}

/// The line on which one basis edge goes slack while the others stay sharp.
struct PivotWay<'a> {
    dictionary: &'a Dictionary<'a>,
    exchange: Exchange,
    /// The offset of the leaving edge, which measures how far the values have gone.
    gone: Unknown,
    /// Each vertex's value as a function of `gone`.
    values: Vec<LinearForm>,
}

impl<'a> PivotWay<'a> {
    fn new(dictionary: &'a Dictionary<'a>, exchange: Exchange) -> Self {
        let gone = Unknown::Offset(exchange.leaves);
        let values = dictionary.values().iter().map(|x| x.keeping(|u| u == gone)).collect();
        Self { dictionary, exchange, gone, values }
    }

    fn premise(&self) -> Premise {
        Premise::leaving(self.dictionary.at, self.exchange.leaves)
    }

    /// The values that move, and last the objective, each as a function of `gone`.
    fn motion(&self) -> Vec<Equation> {
        let moving =
            (0..self.values.len()).map(VertexId::new).filter(|&v| self.values[v].has(self.gone));
        let objective = self.dictionary.objective.keeping(|unknown| unknown == self.gone);
        let values = moving.map(|v| Equation::of(Unknown::Value(v)).equals(&self.values[v]));
        values.chain([Equation::of(Unknown::Objective).equals(&objective)]).collect()
    }

    fn direction(&self) -> WorkedPart {
        let (leaves, motion) = (self.exchange.leaves, self.motion());
        let how = say!(
            "Let {}, the offset of {}, grow, and keep the other basis offsets at 0.",
            Prose::offset(leaves),
            leaves
        );
        let stays = if motion.len() > self.values.len() { "" } else { "The other values stay." };
        let line = |equation: Equation| {
            let is_objective = equation.first == Unknown::Objective.into();
            WorkedLine::about(vec![leaves]).formula(equation).chosen(is_objective)
        };
        let lines = self.premise().lines(motion.into_iter().map(line));
        WorkedPart::new(PartTitle::Direction, [how.into(), lines, Prose::join([stays], "").into()])
    }

    fn ratio_test(&self, ties: &Ties) -> WorkedPart {
        let (Dictionary { game, at, .. }, Exchange { enters, leaves }) =
            (self.dictionary, self.exchange);
        let moves = |(unknown, _): (Unknown, &Fraction)| matches!(unknown, Unknown::Value(v) if self.values[v].has(self.gone));
        let is_touched = |&edge: &EdgeId| edges::offset(game, edge).collected().terms().any(moves);
        let (mut lines, mut blockers) = (Vec::new(), Vec::new());
        for edge in game.choices().filter(|&edge| !at.in_basis(edge)).filter(is_touched) {
            let offset = corner::offset(game, edge).tidied().worked_out(&self.values);
            let rate = -offset.result().factor(self.gone);
            let trend = match &rate {
                rate if rate.is_positive() => "falls",
                rate if rate.is_negative() => "grows",
                _ => "stays",
            };
            lines.push(WorkedLine::of(edge).formula(offset).words(trend).chosen(edge == enters));
            if rate.is_positive() {
                blockers.push(Blocker { edge, distance: &at.offsets[edge] / &rate, rate });
            }
        }
        blockers
            .sort_by(|a, b| (&a.distance, a.edge != enters).cmp(&(&b.distance, b.edge != enters)));
        let tied = blockers.iter().take_while(|blocker| blocker.distance == blockers[0].distance);
        let tied: Vec<_> = tied.collect();
        let row = |Blocker { edge, rate, .. }: &Blocker| {
            let offset = &at.offsets[*edge];
            let ratio = Equation::of(Expression::from(offset).over(rate)).tidied();
            WorkedLine::of(*edge).words(offset).words(rate).formula(ratio).chosen(*edge == enters)
        };
        let head = vec![say!("In the way"), say!("Offset"), say!("Rate"), say!("Ratio")];
        let passages = [
            say!("Put the direction into the offsets outside the basis that have a moving end.")
                .into(),
            self.premise().lines(lines),
            say!(
                "No offset may fall below 0. One that falls reaches 0 when {} is that offset \
                 divided by the rate of its fall.",
                Prose::offset(leaves)
            )
            .into(),
            self.premise().table(head, blockers.iter().map(row).collect()),
            why_it_enters(&tied, enters).into(),
        ];
        let tie = (tied.len() > 1).then(|| ties.among_blockers(self.dictionary, &tied).into());
        WorkedPart::new(PartTitle::RatioTest, passages.into_iter().chain(tie))
    }

    fn new_corner(&self, after: &Snapshot) -> WorkedPart {
        let (game, Exchange { enters, leaves }) = (self.dictionary.game, self.exchange);
        let distance: &Fraction = &after.offsets[leaves];
        let line = |equation: Equation| {
            let is_objective = equation.first == Unknown::Objective.into();
            let filled = equation.last().with(&|_| Some(distance.into()));
            let line = WorkedLine::about(vec![enters, leaves]).chosen(is_objective);
            line.formula(equation.equals(filled).tidied())
        };
        let how = say!(
            "Put {} = {} into the direction. In the basis, {} takes the place of {}.",
            Prose::offset(leaves),
            distance,
            enters,
            leaves
        );
        let passages = [
            how.into(),
            Premise::at(after).lines(self.motion().into_iter().map(line)),
            corner::outlook(after).into(),
            corner::values(game, after, PartTitle::NewBasisChecked).into(),
            corner::offsets(game, after, &[leaves], PartTitle::NewCornerOffsets).into(),
        ];
        WorkedPart::new(PartTitle::NewCorner, passages)
    }
}

fn why_it_enters(tied: &[&Blocker], enters: EdgeId) -> Prose {
    let winner = match tied.len() {
        1 => say!("The least ratio is that of {}, so it enters.", enters),
        _ => say!(
            "{} tie for the least ratio. Whichever enters, the corner is the same; our rule for \
             ties takes {}.",
            Prose::list(tied.iter().map(|blocker| blocker.edge)),
            enters
        ),
    };
    let is_stuck = tied.iter().any(|blocker| blocker.distance.is_zero());
    let stuck = is_stuck.then(|| say!("The ratio is 0, so the basis changes and no value moves."));
    Prose::paragraph([winner].into_iter().chain(stuck))
}
