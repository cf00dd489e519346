//! A corner with no local improvement, and the two ways on from it (§5.2 and §5.3).

use crate::game::{EdgeId, Player};
use crate::number::Fraction;
use crate::solve::{Basis, Exchange, Inequations, Replying, Simplex, StrategyImprovement, Switch};

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Impasse {
    pub objective: Fraction,
    pub sharp: Vec<EdgeId>,
    /// The edges that are not sharp, but no worse than σ's edge at their vertex. Together with the
    /// sharp edges they form the subgame.
    pub stale: Vec<EdgeId>,
    /// The switches from σ to the subgame's co-optimal strategy, which is better than σ in the
    /// whole game.
    pub subgame_switches: Vec<Switch>,
    pub subgame_values: Vec<Fraction>,
    pub neighbours: Vec<Neighbour>,
}

/// A corner one basis change away.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Neighbour {
    pub exchange: Exchange,
    pub values: Vec<Fraction>,
    /// The switches from σ to the strategy with the smallest offsets at this corner.
    pub switches: Vec<Switch>,
    /// The objective at this corner, after those switches.
    pub objective: Fraction,
}

impl Impasse {
    /// The impasse at `state`, if that is an unsolved corner where neither a pivot nor a switch
    /// lowers the objective.
    pub fn at(state: &Simplex) -> Option<Self> {
        let Simplex { h, offsets, strategy, multipliers, .. } = state;
        let objective = state.objective();
        let stuck = objective.is_positive()
            && state.violated().next().is_none()
            && !multipliers.iter().any(Fraction::is_negative)
            && h.greedy(offsets, strategy) == *strategy;
        if !stuck {
            return None;
        }
        let subgame = Inequations { moves: h.stale(offsets, strategy).into(), ..h.clone() };
        let run = StrategyImprovement::new(&subgame, Player::Max, Replying::Greedily, strategy);
        let best = run.finish().strategy;
        let (sharp, stale) = subgame
            .moves
            .iter()
            .flatten()
            .filter(|&&edge| !h.is_draw(edge))
            .partition(|&&e| offsets[e].is_zero());
        let leaving = state.position().basis.into_iter();
        Some(Self {
            objective,
            sharp,
            stale,
            subgame_switches: Switch::between(strategy, &best),
            subgame_values: Basis::of_strategy(h, &best).values(),
            neighbours: leaving.filter_map(|leaves| neighbour(state, leaves)).collect(),
        })
    }
}

fn neighbour(state: &Simplex, leaves: EdgeId) -> Option<Neighbour> {
    let blocker = state.blockers(leaves).into_iter().min_by(|a, b| a.distance.cmp(&b.distance))?;
    let exchange = Exchange { enters: blocker.edge, leaves };
    let Simplex { h, values, offsets, strategy, .. } = state.after(exchange);
    let best = h.greedy(&offsets, &strategy);
    let objective = best.iter().map(|&edge| &offsets[edge]).sum();
    Some(Neighbour { exchange, values, switches: Switch::between(&strategy, &best), objective })
}
