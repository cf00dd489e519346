//! The list of the families.

use serde::{Deserialize, Serialize};

use super::definitions;
use super::rules::CountedRule;
use super::table::VertexTable;
use crate::game::{Draft, Problem};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum HardFamily {
    Friedmann,
    DijkLohoMaat,
    TwoCounters,
    Jurdzinski,
    Ladder,
}

impl HardFamily {
    pub const ALL: [Self; 5] =
        [Self::Friedmann, Self::DijkLohoMaat, Self::TwoCounters, Self::Jurdzinski, Self::Ladder];
    /// The families that defeat a rule of ours, and so have an experiment.
    pub const MEASURED: [Self; 3] = [Self::Friedmann, Self::DijkLohoMaat, Self::TwoCounters];
    /// The most vertices in a discounted game, whose weights have a digit for every two vertices.
    const MOST_DISCOUNTED: usize = 400;

    /// The name in flags, CSV and files.
    pub fn id(self) -> &'static str {
        match self {
            Self::Friedmann => "friedmann",
            Self::DijkLohoMaat => "dijk-loho-maat",
            Self::TwoCounters => "two-counters",
            Self::Jurdzinski => "jurdzinski",
            Self::Ladder => "ladder",
        }
    }

    pub fn title(self) -> &'static str {
        match self {
            Self::Friedmann => "Friedmann's games",
            Self::DijkLohoMaat => "Van Dijk, Loho and Maat's games",
            Self::TwoCounters => "Van Dijk's two counters",
            Self::Jurdzinski => "Jurdziński's games",
            Self::Ladder => "Ladders",
        }
    }

    /// The family's name on a button.
    pub fn short_title(self) -> &'static str {
        match self {
            Self::Friedmann => "Friedmann",
            Self::DijkLohoMaat => "Van Dijk, Loho, Maat",
            Self::TwoCounters => "Two counters",
            Self::Jurdzinski | Self::Ladder => self.title(),
        }
    }

    /// The rule that the family was made to defeat, if sharpedge has that rule.
    pub(super) fn defeats(self) -> Option<CountedRule> {
        match self {
            Self::Friedmann => Some(CountedRule::SwitchAll),
            Self::DijkLohoMaat => Some(CountedRule::Symmetric),
            Self::TwoCounters => Some(CountedRule::TangleLearning),
            Self::Jurdzinski | Self::Ladder => None,
        }
    }

    /// The vertices of a game, and a bound on its edges. Only Jurdziński's games have a `width`.
    pub(super) fn extent(self, size: usize, width: usize) -> [usize; 2] {
        let [n, w] = [size, width].map(|number| number as f64);
        let extent = match self {
            Self::Friedmann => [10.0 * n + 4.0, 1.5 * n * n + 21.0 * n + 5.0],
            Self::DijkLohoMaat => [2.0 * n + 2.0, 6.0 * n],
            Self::TwoCounters => [3.0 * n * n + 5.0 * n, 7.0 * n * n + 4.0 * n],
            Self::Jurdzinski => [n * (3.0 * w + 1.0) - w, 8.0 * n * w],
            Self::Ladder => [2.0 * n, 4.0 * n],
        };
        extent.map(|count| count as usize)
    }

    pub fn game(self, size: usize, width: usize) -> Result<VertexTable, Problem> {
        if size == 0 || width == 0 {
            return Err(Problem::new("A family has no game of size 0.", "Ask for 1 or more."));
        }
        let [vertices, edges] = self.extent(size, width);
        if let Some(problem) = Draft::oversize(vertices, edges) {
            return Err(Problem::new(problem.cause, "Ask for a smaller size."));
        }
        Ok(match self {
            Self::Friedmann => definitions::friedmann(size),
            Self::DijkLohoMaat => definitions::dijk_loho_maat(size),
            Self::TwoCounters => definitions::two_counters(size),
            Self::Jurdzinski => definitions::jurdzinski(size, width),
            Self::Ladder => definitions::ladder(size),
        })
    }

    /// Refuses a game that is too large to be made a discounted one.
    pub fn check_discounted(self, size: usize, width: usize) -> Result<(), Problem> {
        let ([vertices, _], most) = (self.extent(size, width), Self::MOST_DISCOUNTED);
        let cause = format!(
            "At size {size} the game has {vertices} vertices, and as a discounted game it may \
             have {most}."
        );
        if vertices <= most { Ok(()) } else { Err(Problem::new(cause, "Ask for a smaller size.")) }
    }
}
