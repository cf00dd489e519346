//! Which inequations stand beside a step, and in what order.

use crate::game::{EdgeId, Game, VertexId};
use crate::solve::TraceStep;

/// A table with no more rows than this is in view as a whole, so it keeps the order of the file.
const IN_VIEW: usize = 8;
/// A table with no more rows than this is listed whole.
const WHOLE: usize = 24;
/// How many rows of a longer table are listed until the rest are asked for. More would slow every
/// step.
const AT_FIRST: usize = 8;

/// What a step did with an edge.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum EdgeRole {
    Enters,
    Leaves,
    /// σ takes the edge from now on.
    Switched,
    /// σ took the edge until now.
    Dropped,
}

impl EdgeRole {
    pub fn word(self) -> &'static str {
        match self {
            Self::Enters => "enters",
            Self::Leaves => "leaves",
            Self::Switched => "switched",
            Self::Dropped => "dropped",
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct ListedEdges {
    /// The step's own edges, where the table is too long to find them in.
    pub leading: Vec<EdgeId>,
    /// The other edges that are listed, in the order of the file.
    pub others: Vec<EdgeId>,
    /// How many more edges are listed only on request.
    pub hidden: usize,
    roles: Vec<(EdgeId, EdgeRole)>,
}

impl ListedEdges {
    /// Lists the edges for a step. If a vertex is given, only the edges from it and to it are
    /// listed.
    pub fn new(game: &Game, step: &TraceStep, vertex: Option<VertexId>, shows_all: bool) -> Self {
        let is_wanted = |&edge: &EdgeId| {
            vertex.is_none_or(|v| game.source(edge) == v || game.target(edge) == v)
        };
        let (roles, mut others) = (roles(step), Vec::from_iter(game.choices().filter(is_wanted)));
        let count = others.len();
        let mut leading = Vec::new();
        if count > IN_VIEW {
            leading.extend(roles.iter().map(|role| role.0).filter(is_wanted));
            others.retain(|edge| !leading.contains(edge));
        }
        if count > WHOLE && !shows_all {
            leading.truncate(AT_FIRST);
            others.truncate(AT_FIRST - leading.len());
        }
        Self { hidden: count - leading.len() - others.len(), leading, others, roles }
    }

    pub fn role(&self, edge: EdgeId) -> Option<EdgeRole> {
        self.roles.iter().find(|role| role.0 == edge).map(|role| role.1)
    }

    pub fn has(&self, edge: EdgeId) -> bool {
        self.leading.contains(&edge) || self.others.contains(&edge)
    }
}

/// What changed in σ or, where σ stayed, in the basis.
fn roles(step: &TraceStep) -> Vec<(EdgeId, EdgeRole)> {
    let (Some((made, before)), after) = (&step.change, &step.after) else { return Vec::new() };
    if !made.switches().is_empty() {
        let pairs = made.switches().iter().flat_map(|switch| {
            [(switch.to, EdgeRole::Switched), (before.strategy[switch.at], EdgeRole::Dropped)]
        });
        return pairs.collect();
    }
    let entering = after.basis.iter().filter(|&&edge| !before.in_basis(edge));
    let leaving = before.basis.iter().filter(|&&edge| !after.in_basis(edge));
    let entering = entering.map(|&edge| (edge, EdgeRole::Enters));
    entering.chain(leaving.map(|&edge| (edge, EdgeRole::Leaves))).collect()
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::solve::{Options, Trace};
    use crate::testing::*;

    proptest! {
        #![proptest_config(seeded(40))]

        #[test]
        fn the_steps_edges_are_near_the_top_and_no_edge_is_lost(text in tied_game(20)) {
            let trace = Trace::new(game(&text).into(), Options::default()).unwrap();
            let game = &*trace.game;
            for step in (1..=trace.last()).map(|number| trace.step(number)) {
                let listed = ListedEdges::new(game, &step, None, false);
                let rows = [&listed.leading[..], &listed.others].concat();
                prop_assert_eq!(rows.len() + listed.hidden, game.edges().len());
                let made = step.made().unwrap();
                let (edge, role) = match made.exchange() {
                    Some(exchange) => (exchange.leaves, EdgeRole::Leaves),
                    None => (made.switches()[0].to, EdgeRole::Switched),
                };
                prop_assert!(rows.iter().take(IN_VIEW).any(|&row| row == edge));
                prop_assert_eq!(listed.role(edge), Some(role));

                let vertex = game.target(edge);
                let narrowed = ListedEdges::new(game, &step, Some(vertex), true);
                for edge in game.edges() {
                    let touches = [game.source(edge), game.target(edge)].contains(&vertex);
                    prop_assert_eq!(narrowed.has(edge), touches);
                }
            }
        }
    }
}
