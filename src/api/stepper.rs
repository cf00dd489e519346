//! Objective improvement one move at a time, by our rule or by the caller's.

use super::step::Step;
use crate::analysis::by_hand::{Choice, Objection, Turn};
use crate::explain::{MoveMaker, ProsePrinter, advice};
use crate::game::{EdgeId, Game, VertexId, quote};
use crate::number::Fraction;
use crate::solve::{Counts, FirstCorner, Inequations, Move, Order, Snapshot, Switch};
use crate::solve::{TraceStep, first_state, repair};

/// Objective improvement in exact fractions, one move at a time.
///
/// As an iterator it yields the start, and then a [`Step`] for each move of our own rule, until the
/// game is solved. These are the steps of the page and of `sharpedge trace`.
///
/// ```
/// # let game = sharpedge::Game::read(include_bytes!("../../www/examples/figure1.dpg"))?;
/// let objectives: Vec<_> =
///     sharpedge::Stepper::new(&game).map(|step| step.objective().to_string()).collect();
/// assert_eq!(objectives, ["1", "1/2", "0"]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # A rule of your own
///
/// The paper leaves open which pivot or switch to make. [`pivots`](Self::pivots) and
/// [`switches`](Self::switches) list the legal ones, and [`pivot`](Self::pivot) and
/// [`switch`](Self::switch) make one. Where you have no preference,
/// [`advance`](Self::advance) makes our move.
///
/// A run always ends if each of your moves is a listed pivot, or a switch with a gain above 0.
/// Switches that gain nothing can go in circles, so leave those to `advance` unless you study them.
///
/// ```
/// # let game = sharpedge::Game::read(include_bytes!("../../www/examples/figure1.dpg"))?;
/// let mut stepper = sharpedge::Stepper::new(&game);
/// while !stepper.is_solved() {
///     // The pivot that lowers the objective most.
///     match stepper.pivots().into_iter().max_by_key(|pivot| pivot.gain.clone()) {
///         Some(best) => stepper.pivot(best.leaves)?,
///         None => stepper.advance().unwrap(),
///     };
/// }
/// assert_eq!(stepper.current().counts().pivots, 1);
/// assert_eq!(stepper.current().solution(), Some(sharpedge::solve(&game)?));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Stepper<'g> {
    current: Step<'g>,
    /// The turn's tie-break is set afresh after each repair, and so ends up as the first corner's.
    turn: Turn,
    order: Order,
    /// Whether the iterator has yet to yield the start.
    is_fresh: bool,
}

/// A basis edge that may leave, as its multiplier is negative, and what would come of that.
///
/// ```
/// use sharpedge::{Fraction, Stepper};
/// # let game = sharpedge::Game::read(include_bytes!("../../www/examples/figure1.dpg"))?;
///
/// let [pivot] = &Stepper::new(&game).pivots()[..] else { panic!() };
/// assert_eq!([pivot.leaves, pivot.enters].map(|e| game.edge_name(e)), ["b → b", "a → a"]);
/// assert_eq!([&pivot.multiplier, &pivot.distance], [&(-1).into(), &Fraction::new(1, 2)]);
/// assert_eq!(pivot.gain, Fraction::new(1, 2));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct LegalPivot {
    /// The edge that would go slack.
    pub leaves: EdgeId,
    /// The first edge in its way. Ties are broken lexicographically, so that no run can circle.
    pub enters: EdgeId,
    /// What the objective changes by for each unit of the leaving edge's offset. Our own rule takes
    /// the pivot where this is lowest.
    pub multiplier: Fraction,
    /// The leaving edge's offset after the pivot. It is 0 where the values would not move.
    pub distance: Fraction,
    /// How far the objective would fall: minus the multiplier, times the distance.
    pub gain: Fraction,
}

/// An edge that σ may take, as its offset is no larger than that of σ's edge at its vertex.
///
/// ```
/// # let game = sharpedge::Game::read(include_bytes!("../../www/examples/figure1.dpg"))?;
/// let [switch] = &sharpedge::Stepper::new(&game).switches()[..] else { panic!() };
/// assert_eq!([switch.from, switch.to].map(|e| game.edge_name(e)), ["b → b", "b → a"]);
/// assert_eq!((game.name(switch.at), &switch.gain), ("b", &0.into()));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct LegalSwitch {
    /// The vertex at which σ would switch.
    pub at: VertexId,
    /// The edge that σ takes there now.
    pub from: EdgeId,
    /// The edge that σ would take instead.
    pub to: EdgeId,
    /// How far the objective would fall. It is 0 for a stale switch.
    pub gain: Fraction,
}

/// Why a pivot or a switch was not made. It prints as a sentence.
///
/// ```
/// # let game = sharpedge::Game::read(include_bytes!("../../www/examples/figure1.dpg"))?;
/// let a_a = game.edges().next().unwrap();
/// let refusal = sharpedge::Stepper::new(&game).pivot(a_a).unwrap_err();
/// assert_eq!(refusal.to_string(), "a → a cannot leave, because it is not in the basis.");
/// assert_eq!(refusal.kind(), sharpedge::IllegalMoveKind::WrongEdge);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{message}")]
pub struct IllegalMove {
    kind: IllegalMoveKind,
    message: String,
}

/// The sort of an [`IllegalMove`], which has an example.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum IllegalMoveKind {
    /// The game is solved, so no move is left.
    Solved,
    /// The basis is no corner yet, so only [`Stepper::advance`] can move.
    NoCorner,
    /// An edge cannot take this part: it is of another game, a draw, outside the basis that it is
    /// to leave, or in σ already.
    WrongEdge,
    /// The edge's multiplier is not negative, or its offset is larger than that of σ's edge.
    NoGain,
    /// A switch has no edge, or two from one vertex.
    BadSwitch,
}

impl IllegalMove {
    fn new(kind: IllegalMoveKind, message: impl Into<String>) -> Self {
        Self { kind, message: message.into() }
    }

    /// What sort of refusal this is.
    pub fn kind(&self) -> IllegalMoveKind {
        self.kind
    }
}

impl<'g> Stepper<'g> {
    /// A stepper at a first corner, as [`FirstCorner::Any`] finds it, with [`Order::PivotFirst`].
    pub fn new(game: &'g Game) -> Self {
        Self::starting(game, FirstCorner::Any)
    }

    /// A stepper with a chosen way to the first corner. Until a corner is reached, the only move is
    /// a repair.
    pub fn starting(game: &'g Game, first_corner: FirstCorner) -> Self {
        let h = Inequations::new(game);
        let (state, _) = first_state(game, &h, first_corner);
        let step = TraceStep { number: 0, change: None, after: Snapshot::of(&state) };
        let current = Step { game, h, step, counts: Counts::default(), maker: MoveMaker::Solver };
        Self { current, turn: Turn::new(state), order: Order::default(), is_fresh: true }
    }

    /// Chooses what our own rule prefers, where both a pivot and a switch would do.
    #[must_use]
    pub fn order(self, order: Order) -> Self {
        Self { order, ..self }
    }

    /// The last step that was made, or the start.
    pub fn current(&self) -> &Step<'g> {
        &self.current
    }

    /// Whether the objective is 0 at a corner, so that no move is left.
    pub fn is_solved(&self) -> bool {
        self.current.step.after.is_solved()
    }

    /// The legal pivots, in the order in which [`Step::basis`] has their leaving edges. Degenerate
    /// ones, whose distance is 0, are among them. A solved game has none.
    pub fn pivots(&self) -> Vec<LegalPivot> {
        let pivot = |&leaves: &EdgeId| {
            let multiplier =
                Some(&self.turn.state.multipliers[leaves]).filter(|y| y.is_negative())?;
            let blocker = self.turn.entering(leaves)?;
            let (gain, multiplier) = (-(multiplier * &blocker.distance), multiplier.clone());
            Some(LegalPivot {
                leaves,
                enters: blocker.edge,
                multiplier,
                distance: blocker.distance,
                gain,
            })
        };
        let basis = if self.is_open() { self.current.basis() } else { &[] };
        basis.iter().filter_map(pivot).collect()
    }

    /// The legal switches, stale ones included, in the order of their edges. A solved game has none.
    pub fn switches(&self) -> Vec<LegalSwitch> {
        let (game, offsets) = (self.current.game, self.current.offsets());
        let switch = |to: EdgeId| {
            let at = game.source(to);
            let from = self.current.strategy()[at];
            let gain = &offsets[from] - &offsets[to];
            (from != to && !gain.is_negative()).then_some(LegalSwitch { at, from, to, gain })
        };
        if self.is_open() { game.choices().filter_map(switch).collect() } else { Vec::new() }
    }

    /// Lets this edge leave the basis.
    ///
    /// # Errors
    ///
    /// If the edge is not the leaving edge of one of the [`pivots`](Self::pivots). Nothing changes then.
    pub fn pivot(&mut self, leaves: EdgeId) -> Result<&Step<'g>, IllegalMove> {
        let pivot = self.consider(leaves, Choice::Leave)?;
        Ok(self.make(pivot, MoveMaker::User))
    }

    /// Lets σ take all these edges, in one step.
    ///
    /// ```
    /// # let game = sharpedge::Game::read(include_bytes!("../../www/examples/figure1.dpg"))?;
    /// let mut stepper = sharpedge::Stepper::new(&game);
    /// stepper.advance();
    /// let better: Vec<_> = stepper.switches().iter().map(|switch| switch.to).collect();
    /// assert_eq!(stepper.switch(&better)?.objective(), &0.into());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If there is no edge, if two leave one vertex, or if one is not among the
    /// [`switches`](Self::switches). Nothing changes then.
    pub fn switch(&mut self, edges: &[EdgeId]) -> Result<&Step<'g>, IllegalMove> {
        let (mut switches, mut gains) = (Vec::<Switch>::new(), false);
        for &edge in edges {
            let alone = self.consider(edge, Choice::SwitchTo)?;
            gains |= matches!(alone, Move::Switch(_));
            switches.extend(alone.switches());
        }
        switches.sort_by_key(|switch| switch.at);
        if let Some(pair) = switches.windows(2).find(|pair| pair[0].at == pair[1].at) {
            let name = quote(self.current.game.name(pair[0].at));
            return Err(IllegalMove::new(
                IllegalMoveKind::BadSwitch,
                format!("Two of the edges leave {name}, and σ takes only one."),
            ));
        }
        if switches.is_empty() {
            return Err(IllegalMove::new(
                IllegalMoveKind::BadSwitch,
                "A switch needs at least one edge.",
            ));
        }
        let made = if gains { Move::Switch(switches) } else { Move::StaleSwitch(switches) };
        Ok(self.make(made, MoveMaker::User))
    }

    /// Makes our own rule's move, unless the game is solved. Unlike `next`, it always moves: it
    /// never yields the start.
    pub fn advance(&mut self) -> Option<&Step<'g>> {
        let made = match repair(&self.turn.state) {
            Some(exchange) => Move::Repair(exchange),
            None => self.turn.consider(Choice::Solver(self.order)).ok()?,
        };
        Some(self.make(made, MoveMaker::Solver))
    }

    /// Whether this is a corner, and not the solution.
    fn is_open(&self) -> bool {
        self.current.objective().is_positive() && self.turn.state.violated().next().is_none()
    }

    fn consider(&self, edge: EdgeId, choice: fn(EdgeId) -> Choice) -> Result<Move, IllegalMove> {
        let game = self.current.game;
        if !game.has_edge(edge) {
            let reason = format!("This game has no edge {}.", edge.index());
            return Err(IllegalMove::new(IllegalMoveKind::WrongEdge, reason));
        }
        if self.turn.state.violated().next().is_some() {
            let reason = "The basis is no corner yet. Let `advance` repair it first.";
            return Err(IllegalMove::new(IllegalMoveKind::NoCorner, reason));
        }
        self.turn.consider(choice(edge)).map_err(|why| {
            let kind = match why {
                Objection::Solved => IllegalMoveKind::Solved,
                Objection::Draw(_) | Objection::NotInBasis(_) | Objection::AlreadyChosen(_) => {
                    IllegalMoveKind::WrongEdge
                }
                Objection::NoDescent(..) | Objection::LargerOffset { .. } => {
                    IllegalMoveKind::NoGain
                }
            };
            IllegalMove::new(
                kind,
                ProsePrinter::exact(game).plain(&advice::objection(&self.turn, &why)),
            )
        })
    }

    fn make(&mut self, made: Move, maker: MoveMaker) -> &Step<'g> {
        self.current.maker = maker;
        self.turn.state.apply(&made);
        if let Move::Repair(_) = made {
            self.turn = Turn::new(self.turn.state.clone());
        }
        let Step { step, counts, .. } = &mut self.current;
        counts.add(&made);
        let before = std::mem::replace(&mut step.after, Snapshot::of(&self.turn.state));
        (step.number, step.change) = (step.number + 1, Some((made, before)));
        self.is_fresh = false;
        &self.current
    }
}

impl<'g> Iterator for Stepper<'g> {
    type Item = Step<'g>;

    fn next(&mut self) -> Option<Step<'g>> {
        if std::mem::take(&mut self.is_fresh) {
            return Some(self.current.clone());
        }
        self.advance().cloned()
    }
}

impl std::iter::FusedIterator for Stepper<'_> {}
