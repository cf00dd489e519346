//! Climbs from a random game to an exercise, one small change at a time.

use super::candidate::{Candidate, Variety};
use super::dice::Dice;
use super::flaws;
use super::recipe::{NoExercise, Recipe};
use crate::game::{Draft, Marks};
use crate::solve::Position;

pub(crate) const MOST_ON_A_SHEET: usize = 60;
/// How many games one climb tries, before another begins afresh.
const CLIMB: usize = 600;
/// How many climbs are made among each variety of games.
const CLIMBS: [(Variety, usize); 3] =
    [(Variety::Plain, 10), (Variety::OwnDiscounts, 10), (Variety::ThirdEdges, 130)];

#[derive(Clone, Debug)]
pub(crate) struct Exercise {
    pub recipe: Recipe,
    /// The game, with its first corner and its first joint strategy marked.
    pub draft: Draft,
}

impl Exercise {
    /// Finds a game whose run has the steps of the recipe and no ties. Its values, offsets,
    /// multipliers and objectives are all below 100, with denominators of at most 4.
    pub fn find(recipe: Recipe) -> Result<Self, NoExercise> {
        recipe.check()?;
        let mut dice = Dice::new(recipe);
        let climbs =
            CLIMBS.iter().flat_map(|&(variety, count)| std::iter::repeat_n(variety, count));
        let found = climbs.clone().find_map(|variety| climb(recipe, variety, &mut dice));
        let draft = found.ok_or(NoExercise::NotFound(climbs.count() * CLIMB))?;
        Ok(Self { recipe, draft })
    }

    pub fn first_corner(&self) -> Position {
        let marked = |is_marked: fn(Marks) -> bool| -> Vec<_> {
            self.draft.edge_ids().filter(|&edge| is_marked(self.draft.edges[edge].marks)).collect()
        };
        Position::new(&marked(|marks| marks.corner), &marked(|marks| marks.start))
    }

    /// Finds `count` different exercises, from the recipe's seed and the seeds after it.
    pub fn find_several(mut recipe: Recipe, count: usize) -> Result<Vec<Self>, NoExercise> {
        /// How many seeds may fail or repeat a game.
        const SPARE: usize = 5;
        if !(1..=MOST_ON_A_SHEET).contains(&count) {
            return Err(NoExercise::Count { count, most: MOST_ON_A_SHEET });
        }
        let mut found = vec![Self::find(recipe)?];
        for _ in 1..count + SPARE {
            if found.len() == count {
                break;
            }
            recipe = recipe.next();
            let is_new = |new: &Self| found.iter().all(|old| old.draft != new.draft);
            found.extend(Self::find(recipe).ok().filter(is_new));
        }
        if found.len() == count { Ok(found) } else { Err(NoExercise::TooFew(found.len())) }
    }
}

/// Searches by small changes to a random game. It keeps each change that does not raise the cost,
/// and now and then one that raises it a little.
fn climb(recipe: Recipe, variety: Variety, dice: &mut Dice) -> Option<Draft> {
    let mut best: Option<(Candidate, usize)> = None;
    for _ in 0..CLIMB {
        let (candidate, most) = match &best {
            Some((best, cost)) => (best.changed(dice), cost + usize::from(dice.below(8) == 0)),
            None => (Candidate::random(recipe.vertices, variety, dice), usize::MAX),
        };
        if !candidate.is_whole() {
            continue;
        }
        let draft = candidate.draft();
        match flaws::cost(&draft.to_game()?, recipe, variety, most) {
            Some(0) => return Some(draft),
            Some(cost) => best = Some((candidate, cost)),
            None => {}
        }
    }
    None
}
