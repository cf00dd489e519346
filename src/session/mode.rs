//! Which runs each mode shows.

use crate::format::work::{Comparison, Mode};
use crate::game::Game;
use crate::solve::{Method, Options, Order};

impl Mode {
    /// The title and the options of each run. There is at least one.
    pub fn runs(self, options: Options, game: Option<&Game>) -> Vec<(&'static str, Options)> {
        let by =
            |method: Method, options| (method.names_in(game).full, Options { method, ..options });
        let all = |options| Method::stepped().map(|method| by(method, options)).collect();
        let ordered = |order| Options { order, ..options.pivoting() };
        match self {
            Self::Watch => vec![by(options.method, options)],
            Self::Manual => vec![("Your move", options.pivoting())],
            Self::Compare(Comparison::Methods) => all(options.with_common_start()),
            Self::Compare(Comparison::MethodsFromOwnStarts) => all(options),
            Self::Compare(Comparison::Orders) => vec![
                ("Pivot first", ordered(Order::PivotFirst)),
                ("Switch first", ordered(Order::SwitchFirst)),
            ],
        }
    }
}
