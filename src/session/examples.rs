//! The games in the Examples menu.

use crate::format::dpg;
use crate::game::random;

pub(crate) struct Example {
    pub title: &'static str,
    pub about: &'static str,
    /// The text of the example's file. A random game has none.
    file: Option<&'static str>,
}

pub(crate) static ALL: [Example; 9] = [
    Example {
        title: "Figure 1",
        about: "The paper's running example: one pivot, one switch",
        file: Some(include_str!("../../www/examples/figure1.dpg")),
    },
    Example {
        title: "Figure 1, two discounts",
        about: "Stuck at the start, until a stale switch",
        file: Some(include_str!("../../www/examples/figure1-two-discounts.dpg")),
    },
    Example {
        title: "Not sharp",
        about: "Ties, and steps that move nothing",
        file: Some(include_str!("../../www/examples/not-sharp.dpg")),
    },
    Example {
        title: "Eight vertices",
        about: "Every kind of step; repairs too, if you watch it find the first corner",
        file: Some(include_str!("../../www/examples/eight.dpg")),
    },
    Example {
        title: "For any λ",
        about: "The running example with its discount left open, as Section 3 works it",
        file: Some(include_str!("../../www/examples/figure1-open.dpg")),
    },
    Example {
        title: "Dice",
        about: "With chance: each player banks, or rolls to keep the turn",
        file: Some(include_str!("../../www/examples/dice.dpg")),
    },
    Example {
        title: "Forest",
        about: "A decision process: cut now, or wait and risk a fire",
        file: Some(include_str!("../../www/examples/forest.dpg")),
    },
    Example {
        title: "Slippery grid",
        about: "A decision process: over the ice, or the long way round",
        file: Some(include_str!("../../www/examples/gridworld.dpg")),
    },
    Example { title: "Random", about: "Six vertices, from the seed below", file: None },
];

impl Example {
    pub fn text(&self, seed: u64) -> String {
        match self.file {
            Some(text) => text.into(),
            None => format!("# Random, seed {seed}.\n{}", dpg::write(&random::small(6, seed))),
        }
    }
}
