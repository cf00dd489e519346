//! How far a game is from being the exercise that was asked for.

use super::candidate::Variety;
use super::recipe::{NeededStep, Recipe};
use crate::game::{EdgeId, Game};
use crate::number::Fraction;
use crate::solve::{Inequations, Move, ObjectiveImprovement, Order, Position, Simplex};

/// What a missing or a spare step costs, where a tie or an unkind number costs 1.
const STEP: usize = 3;

/// How far a game is from the recipe, which is 0 for an exercise. Returns `None` if the marked
/// edges are not a basis, or if the cost is above `most`.
pub(super) fn cost(game: &Game, recipe: Recipe, variety: Variety, most: usize) -> Option<usize> {
    let basis: Vec<_> = game.edges().filter(|&edge| game.marks(edge).corner).collect();
    let strategy: Vec<_> = game.edges().filter(|&edge| game.marks(edge).start).collect();
    let first = Simplex::at(&Inequations::new(game), &Position::new(&basis, &strategy)).ok()?;
    let mut run = ObjectiveImprovement::new(first, Order::PivotFirst);
    let (mut cost, mut steps, mut has_kind) = (0, 0, false);
    // A beginner has not met stale switches, so a plain run has none unasked.
    let allows_stale = recipe.needs == NeededStep::StaleSwitch || variety != Variety::Plain;
    // A plain run also does not pivot away from the game's value, only to come back. Games of two
    // vertices are exempt, since they have too few corners.
    let allows_detour = variety != Variety::Plain || recipe.vertices == 2;
    loop {
        cost += unkindness(&run.state) + ties(&run.state);
        let (openings, is_value) = (openings(&run.state), is_the_value(&run.state));
        let Some(step) = run.next() else { break };
        steps += 1;
        has_kind |= step.kind() == recipe.needs.kind();
        cost +=
            usize::from(matches!(step, Move::StaleSwitch(_)) && (openings != 1 || !allows_stale));
        cost += usize::from(matches!(step, Move::Pivot(_)) && is_value && !allows_detour);
        cost += if steps > recipe.steps { STEP } else { 0 };
        if cost > most {
            return None;
        }
    }
    cost += STEP * (recipe.steps.saturating_sub(steps) + usize::from(!has_kind));
    (cost <= most).then_some(cost)
}

fn is_the_value(at: &Simplex) -> bool {
    at.h.moves.iter().all(|moves| moves.iter().any(|&edge| at.offsets[edge].is_zero()))
}

/// Whether a number is easy to work with on paper: below 100 in size, with a denominator of at most
/// 4.
fn is_kind(number: &Fraction) -> bool {
    number.denominator() <= 4.into() && number.abs() < 100.into()
}

fn unkindness(at: &Simplex) -> usize {
    let lists = [&at.values, &at.offsets, &at.multipliers];
    let unkind = lists.iter().filter(|numbers| !numbers.iter().all(is_kind)).count();
    unkind + usize::from(!is_kind(&at.objective()))
}

/// Counts the ties at a corner, at which two students could both follow the rules and part ways.
fn ties(at: &Simplex) -> usize {
    let is_sharp = |edge: EdgeId| at.offsets[edge].is_zero();
    let spare_sharp = at.h.edges().filter(|&edge| is_sharp(edge) && !at.basis.contains(edge));
    let equal_offsets = at.h.edges().filter(|&edge| {
        let mut rivals = at.h.moves[at.h.rows[edge].source()].iter();
        !is_sharp(edge)
            && rivals.any(|&rival| rival < edge && at.offsets[rival] == at.offsets[edge])
    });
    let lowest = at.multipliers.iter().min().filter(|lowest| lowest.is_negative());
    let equally_low = at.multipliers.iter().filter(|&multiplier| Some(multiplier) == lowest);
    spare_sharp.count() + equal_offsets.count() + equally_low.skip(1).count()
}

/// How many stale switches would make a multiplier negative.
fn openings(at: &Simplex) -> usize {
    let opens = |&edge: &EdgeId| {
        let from = at.strategy[at.h.rows[edge].source()];
        from != edge && at.basis.contains(from) && at.multipliers[from] < Fraction::ONE
    };
    at.basis.edges().iter().filter(|edge| opens(edge)).count()
}
