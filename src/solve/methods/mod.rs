//! The table of methods. To add one, write a file with its [`Definition`], and give it a line here
//! and a variant in [`Method`].

mod definition;

use super::options::{Lp, Method, Options};
use crate::game::Game;
pub(crate) use definition::{Definition, Measure, MethodName, StepTable};

macro_rules! methods {
    ($($variant:ident in $file:ident,)*) => {
        $(mod $file;)*

        impl Method {
            /// All methods, in the order in which they are offered.
            pub(crate) const ALL: &[Self] = &[$(Self::$variant),*];

            pub(crate) fn definition(self) -> &'static Definition {
                match self {
                    $(Self::$variant => &$file::DEFINITION,)*
                }
            }
        }
    };
}

methods! {
    Auto in auto,
    Objective in objective,
    Strategy in strategy,
    Value in value,
}

impl Method {
    /// The methods that are offered for stepping and for comparing.
    pub(crate) fn stepped() -> impl Iterator<Item = Self> {
        Self::ALL.iter().copied().filter(|method| method.definition().mixes.is_none())
    }

    pub(crate) fn name(self) -> &'static str {
        self.definition().name.full
    }

    pub(crate) fn name_in(self, game: &Game) -> &'static str {
        self.names_in(Some(game)).full
    }

    /// What the method is called in this game, or in general if there is no game.
    pub(crate) fn names_in(self, game: Option<&Game>) -> MethodName {
        let Definition { name, name_for_one_player, .. } = *self.definition();
        name_for_one_player.filter(|_| game.and_then(Game::only_player).is_some()).unwrap_or(name)
    }
}

impl Options {
    pub fn definition(self) -> &'static Definition {
        self.method.definition()
    }

    pub fn measure(self) -> Measure {
        self.definition().steps.measure
    }

    /// Whether the run is objective improvement one pivot at a time, where orders and corners count.
    pub fn pivots(self) -> bool {
        self.definition().lowers_objective && self.lp == Lp::Network
    }

    pub fn calls_minilp(self) -> bool {
        self.definition().heeds_lp && self.lp == Lp::Minilp
    }
}
