//! A method and the choices that tune it. JSON and links hold them under these names.

use std::time::Duration;

use serde::{Deserialize, Serialize};

use crate::game::{Game, Player};

/// A way to solve a game. All methods give the same values.
///
/// ```
/// use sharpedge::{Method, Solver};
/// # let game: sharpedge::Game = "discount 1/2 \n max a \n a -> a 1".parse()?;
///
/// let answer = Solver::new().method(Method::Value).solve(&game)?;
/// assert!(answer.counts().sweeps > 0);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Method {
    /// The quickest way to the certified answer. What it runs may change between releases.
    Auto,
    /// Objective improvement, Algorithm 2 of the paper.
    Objective,
    /// Strategy improvement, Algorithm 1 of the paper. With one player it is policy iteration.
    #[serde(alias = "policy")]
    Strategy,
    /// Value iteration.
    Value,
}

/// What solves the linear programs.
///
/// ```
/// use sharpedge::{Lp, Method, Solver};
/// # let game = sharpedge::Game::read(include_bytes!("../../www/examples/figure1.dpg"))?;
///
/// let answer = Solver::new().method(Method::Objective).lp(Lp::Minilp).solve(&game)?;
/// assert_eq!(answer.counts().lp_calls, 2);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Lp {
    /// Our own simplex on trees, one pivot at a time.
    #[default]
    Network,
    /// The minilp crate as a black box, one whole program at a time, as in §6 of the paper.
    Minilp,
}

/// Which move is preferred where both a pivot and a switch would lower the objective (§5.5).
///
/// ```
/// use sharpedge::{Order, Stepper};
/// # let game = sharpedge::Game::read(include_bytes!("../../www/examples/figure1.dpg"))?;
///
/// let last = Stepper::new(&game).order(Order::SwitchFirst).last().unwrap();
/// assert!(last.solution().is_some());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Order {
    /// Pivot to the optimum of the objective before switching.
    #[default]
    PivotFirst,
    /// Switch whenever that lowers the objective.
    SwitchFirst,
}

/// How the first corner is reached.
///
/// ```
/// use sharpedge::{FirstCorner, Stepper};
/// # let game = sharpedge::Game::read(include_bytes!("../../www/examples/figure1.dpg"))?;
///
/// let last = Stepper::starting(&game, FirstCorner::Repair).last().unwrap();
/// assert_eq!(last.counts().repairs, 1);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum FirstCorner {
    /// Begin at the edges marked `corner` if they are one, or else at a corner that is found
    /// silently.
    #[default]
    Any,
    /// Begin at the strategy's own edges, and show each repair on the way to a corner.
    Repair,
}

/// A method with all its settings. Each method heeds the settings that apply to it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Options {
    pub method: Method,
    pub lp: Lp,
    pub order: Order,
    pub first_corner: FirstCorner,
    /// Whose strategy is improved by strategy improvement. See [`Options::improver_in`].
    pub improver: Player,
    /// The seed of the black box's random stale strategies.
    pub seed: u64,
    /// How long a run may keep to minilp. The limit depends on the machine, so links do not hold it.
    #[serde(skip)]
    pub lp_limit: Duration,
    /// Whether the steps of value iteration begin at the first strategies' values, and not at 0.
    /// Compare sets this anew each time, so links do not hold it.
    #[serde(skip)]
    pub iterates_from_strategy: bool,
}

/// How a game is stepped unless the user chooses otherwise.
impl Default for Options {
    fn default() -> Self {
        Self::of(Method::Objective)
    }
}

impl Options {
    /// How a game is solved unless the user chooses otherwise.
    pub const AUTO: Self = Self::of(Method::Auto);

    pub const fn of(method: Method) -> Self {
        Self {
            method,
            lp: Lp::Network,
            order: Order::PivotFirst,
            first_corner: FirstCorner::Any,
            improver: Player::Max,
            seed: 0,
            lp_limit: Duration::from_secs(20),
            iterates_from_strategy: false,
        }
    }

    /// The same settings, for objective improvement one pivot at a time.
    pub fn pivoting(self) -> Self {
        Self { method: Method::Objective, lp: Lp::Network, ..self }
    }

    /// The same settings, except that every method's steps begin at the values of the first joint
    /// strategy. Objective improvement then shows and counts its search for a corner.
    pub fn with_common_start(self) -> Self {
        Self { first_corner: FirstCorner::Repair, iterates_from_strategy: true, ..self }
    }

    /// The player whose strategy is improved in this game.
    pub fn improver_in(self, game: &Game) -> Player {
        lone_player(game).unwrap_or(self.improver)
    }
}

/// The player who has only chance as an opponent, which makes strategy improvement policy
/// iteration. Without chance there is none, because stored runs of such games have an opponent who
/// replies even with no vertex.
pub(super) fn lone_player(game: &Game) -> Option<Player> {
    game.has_chance().then(|| game.only_player()).flatten()
}
