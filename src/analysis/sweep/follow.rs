//! Follows the optimal strategies as λ rises.
//!
//! Just above any discount, each function of λ has a definite sign. That is all that strategy
//! improvement asks of numbers, so it finds the strategies that are optimal just above the last
//! breakpoint. They stay optimal until one of their offsets turns negative: the next breakpoint.

use foldhash::HashMap;

use super::certificate::certify;
use super::pieces::{Piecewise, SweepPiece};
use crate::analysis::symbolic::limits::refusal;
use crate::analysis::symbolic::{OpenForm, basis_values};
use crate::game::{EdgeId, Game, Player};
use crate::number::{Algebraic, Fraction, Polynomial, RationalFunction};
use crate::solve::{Phase, Progress, Stopped, Unsolved, Watcher, solve};

/// Solves a game for every λ and certifies the result, with progress reports to the watcher.
pub(crate) fn sweep(game: &Game, watcher: &mut dyn Watcher) -> Result<Piecewise, Unsolved> {
    if let Some(problem) = refusal(game) {
        return Err(Unsolved::Refused(problem));
    }
    let at_zero = game.with_discount(&Fraction::ZERO).expect("0 is a discount");
    let mut follower = Follower::new(game, solve(&at_zero)?.strategy());
    let (mut pieces, mut breakpoints) = (Vec::new(), Vec::new());
    loop {
        follower.improve(watcher)?;
        pieces.push(follower.piece.clone());
        let Some(next) = follower.next_breakpoint() else { break };
        follower.from = next.simplified().in_decimals(&Fraction::ZERO, &Fraction::ONE);
        breakpoints.push(follower.from.clone());
    }
    let found = Piecewise { pieces, breakpoints: set_apart(&breakpoints) };
    certify(game, &found, watcher)?;
    Ok(found)
}

/// Narrows the bounds of close breakpoints until they are clear of each other.
fn set_apart(breakpoints: &[Algebraic]) -> Vec<Algebraic> {
    let mut apart = breakpoints.to_vec();
    for later in 1..apart.len() {
        if apart[later - 1].high() >= apart[later].low() {
            let between = apart[later - 1].short_of(&apart[later]);
            let (zero, one) = (Fraction::ZERO, Fraction::ONE);
            apart[later - 1] = apart[later - 1].clone().in_decimals(&zero, &between);
            apart[later] = apart[later].clone().in_decimals(&between, &one);
        }
    }
    apart
}

struct Follower<'g> {
    game: &'g Game,
    /// Signs are taken just above this discount.
    from: Algebraic,
    piece: SweepPiece,
    /// Each edge's offset, in terms of the values and at the piece's values.
    offsets: Vec<(OpenForm, RationalFunction)>,
    /// For each numerator seen so far, the points between 0 and 1 at which it changes its sign.
    crossings: HashMap<Polynomial, Vec<Algebraic>>,
}

impl<'g> Follower<'g> {
    fn new(game: &'g Game, strategy: &[EdgeId]) -> Self {
        let values = vec![RationalFunction::whole(0); strategy.len()];
        let forms = game.edges().map(|edge| OpenForm::offset(game, edge));
        Self {
            game,
            from: Fraction::ZERO.into(),
            offsets: forms.map(|form| (form.clone(), form.constant)).collect(),
            piece: SweepPiece { values, strategy: strategy.to_vec() },
            crossings: HashMap::default(),
        }
    }

    /// Strategy improvement: Min replies at her best before each of Max's rounds of switches.
    fn improve(&mut self, watcher: &mut dyn Watcher) -> Result<(), Stopped> {
        loop {
            watcher.tell(Progress { phase: Phase::Improving, done: self.from.low().to_f64() })?;
            self.evaluate();
            if !(self.switch(Player::Min) || self.switch(Player::Max)) {
                return Ok(());
            }
        }
    }

    fn evaluate(&mut self) {
        let solved = basis_values(self.game, &self.piece.strategy);
        let values = solved.expect("a joint strategy is a basis").values;
        for (form, offset) in &mut self.offsets {
            if form.terms.iter().any(|&(vertex, _)| values[vertex] != self.piece.values[vertex]) {
                *offset = form.at(&values);
            }
        }
        self.piece.values = values;
    }

    /// Takes a violated edge at each of a player's vertices that has one, and tells if any had.
    fn switch(&mut self, player: Player) -> bool {
        let (game, mut switched) = (self.game, false);
        for edge in game.edges().filter(|&edge| game.owner(game.source(edge)) == player) {
            // A strategy's values have no pole below 1, so their denominators stay positive.
            let first_sign = self.offsets[edge].1.numerator.first_sign();
            let (passed, _) = self.crossings(edge);
            if first_sign.is_ne() && first_sign.is_lt() == (passed % 2 == 0) {
                self.piece.strategy[game.source(edge)] = edge;
                switched = true;
            }
        }
        switched
    }

    fn next_breakpoint(&mut self) -> Option<Algebraic> {
        self.game
            .edges()
            .filter_map(|edge| self.crossings(edge).1.cloned())
            .min_by(Algebraic::compare)
    }

    /// How often an edge's offset has changed its sign so far, and where it does so next.
    fn crossings(&mut self, edge: EdgeId) -> (usize, Option<&Algebraic>) {
        let known = self.crossings.entry(self.offsets[edge].1.numerator.clone());
        let all = known.or_insert_with_key(|numerator| numerator.odd_part().roots_within_unit());
        let passed = all.partition_point(|crossing| crossing.compare(&self.from).is_le());
        (passed, all.get(passed))
    }
}
