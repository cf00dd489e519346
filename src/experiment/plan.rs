//! The parameters of an experiment, and the games that follow from them.

use rand::seq::index::sample;
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;
use serde::{Deserialize, Serialize};

use super::Family;
use crate::game::{Draft, DraftEdge, DraftVertex, Entry, Player, Problem, VertexId};
use crate::number::Fraction;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Plan {
    pub family: Family,
    /// The sizes of the games, as numbers of vertices.
    pub sizes: Vec<usize>,
    /// How many games there are of each size.
    pub games: usize,
    /// The lowest and the highest weight. Weights are uniform between them, with four decimals.
    pub weights: [i64; 2],
    pub discount: Fraction,
    pub seed: u64,
}

/// One game of a plan. It does not depend on the plan's other sizes, nor on its number of games.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(crate) struct Case {
    pub size: usize,
    /// The game's number among those of its size, from 0.
    pub index: usize,
}

impl Plan {
    const MOST_GAMES: usize = 1_000_000;
    const HEAVIEST: u64 = 1_000_000_000_000;

    /// The plan of the paper's §6.
    pub fn paper(family: Family) -> Self {
        Self {
            family,
            sizes: (100..=1000).step_by(100).collect(),
            games: 100,
            weights: [-250, 250],
            discount: Fraction::new(9, 10),
            seed: 0,
        }
    }

    /// A part of [`Plan::paper`] that takes about a second.
    pub fn quick(family: Family) -> Self {
        Self { sizes: (100..=500).step_by(100).collect(), games: 10, ..Self::paper(family) }
    }

    /// The first thing that is wrong with the plan, if anything is.
    pub fn validate(&self) -> Result<(), Problem> {
        let Self { sizes, games, weights: [lowest, highest], discount, .. } = self;
        let require = |holds: bool, cause: &str, mend: &str| {
            if holds { Ok(()) } else { Err(Problem::new(cause, mend)) }
        };
        require(!sizes.is_empty(), "No size is given.", "Name a number of vertices, such as 100.")?;
        require(*games > 0, "No game is asked for.", "Ask for at least 1 game a size.")?;
        require(
            games.saturating_mul(sizes.len()) <= Self::MOST_GAMES,
            &format!("The plan is past the limit of {} games.", Self::MOST_GAMES),
            "Ask for fewer games or fewer sizes.",
        )?;
        require(
            lowest <= highest,
            &format!("The lowest weight, {lowest}, is above the highest, {highest}."),
            "Swap them.",
        )?;
        require(
            lowest.unsigned_abs().max(highest.unsigned_abs()) <= Self::HEAVIEST,
            &format!("The weights are past the limit of ±{}.", Self::HEAVIEST),
            "Scale them down, which changes no optimal move.",
        )?;
        require(
            (Fraction::ZERO..Fraction::ONE).contains(discount),
            &format!("The discount {} is out of range.", discount.spelled()),
            "Write a number that is at least 0 and less than 1, such as 0.9.",
        )?;
        sizes.iter().try_for_each(|&size| {
            let (fewest, most) = self.family.successors(size).into_inner();
            require(size > 0, "A game needs a vertex.", "Give each size as 1 or more.")?;
            require(
                fewest > 0 && self.family != Family::Percent(0),
                "Every vertex needs a successor.",
                "Ask for at least 1, or at least 1%.",
            )?;
            require(
                fewest <= most,
                &format!("The range of successors {} is empty.", self.family),
                "Write the smaller number first.",
            )?;
            require(
                most <= size,
                &format!("A vertex cannot have {most} different successors among {size}."),
                "Ask for fewer successors or larger games.",
            )?;
            let oversize = Draft::oversize(size, size.saturating_mul(most));
            let mend = "Ask for fewer successors or smaller games.";
            oversize.map_or(Ok(()), |problem| Err(Problem::new(problem.cause, mend)))
        })
    }

    /// Each game once: the first of every size, then the second, so that whole curves come early.
    pub fn cases(&self) -> impl ExactSizeIterator<Item = Case> + Clone + use<> {
        let mut sizes = self.sizes.clone();
        sizes.sort_unstable();
        sizes.dedup();
        let count = sizes.len();
        (0..count.saturating_mul(self.games))
            .map(move |n| Case { size: sizes[n % count], index: n / count })
    }

    /// The game of a case: owners by a fair coin, and different successors, among which may be the
    /// vertex itself. If the plan is not valid, the draft holds only that problem.
    pub fn draft(&self, Case { size, index }: Case) -> Draft {
        const GRID: i64 = 10_000;
        let mut draft =
            Draft { discount: Some(Entry::Good(self.discount.clone())), ..Draft::default() };
        if let Err(problem) = (Self { sizes: vec![size], games: 1, ..self.clone() }).validate() {
            draft.report(problem);
            return draft;
        }
        let mut rng = ChaCha8Rng::seed_from_u64(self.seed);
        rng.set_stream((size as u64) << 32 | index as u64);
        let [lowest, highest] = self.weights.map(|end| end * GRID);
        for number in 0..size {
            let owner = if rng.random() { Player::Max } else { Player::Min };
            draft.vertices.push(DraftVertex::new(format!("v{number}"), owner));
            let count = rng.random_range(self.family.successors(size));
            for target in sample(&mut rng, size, count).into_iter().map(VertexId::new) {
                let weight = Fraction::new(rng.random_range(lowest..=highest), GRID);
                draft.edges.push(DraftEdge::new(VertexId::new(number), target, weight));
            }
        }
        draft
    }
}
