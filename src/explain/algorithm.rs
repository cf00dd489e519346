//! Each method as pseudocode, and by the contrasts of the paper's Table 1.

use super::{Prose, say};
use crate::game::Player;
use crate::solve::record::{PATIENT_SWEEPS, SHRINKAGE};
use crate::solve::{Counts, Kind, Lp, Method, Options, Order, Step, Trace};

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct CodeLine {
    pub depth: usize,
    pub text: String,
    /// Whether the step in view is this line's doing.
    pub lit: bool,
}

pub(crate) fn pseudocode(trace: &Trace, step: &Step) -> Vec<CodeLine> {
    let (player, rival) = (trace.improver().name(), trace.improver().rival().name());
    let line = |depth, kind: Option<Kind>, text: &str| CodeLine {
        depth,
        text: text.into(),
        lit: kind == Some(step.kind()),
    };
    let switch = "give σ the smallest offset at each vertex";
    let mut lines = match trace.options {
        Options { method: Method::Objective, lp: Lp::Network, order, .. } => {
            let mut easy = [
                (Kind::Pivot, "if a basis edge has a negative multiplier: let it leave, and the first edge in the way enter".into()),
                (Kind::Switch, format!("if some offset is below σ's at its vertex: {switch}")),
            ];
            if order == Order::SwitchFirst {
                easy.reverse();
            }
            vec![
                line(0, Some(Kind::Start), "choose a joint strategy σ and a basis"),
                line(0, Some(Kind::Repair), "while an edge is violated: bring it into the basis"),
                line(0, None, "while σ's offsets add up to more than 0:"),
                line(1, Some(easy[0].0), &easy[0].1),
                line(1, Some(easy[1].0), &format!("else {}", easy[1].1)),
                line(1, Some(Kind::StaleSwitch), "else: switch σ to an edge with the same offset"),
            ]
        }
        Options { method: Method::Objective, .. } => vec![
            line(0, Some(Kind::Start), "choose a joint strategy σ"),
            line(0, None, "repeat:"),
            line(
                1,
                Some(Kind::Lp),
                "have minilp minimise the sum of σ's offsets over H; stop if it is 0",
            ),
            line(
                1,
                Some(Kind::Switch),
                &format!("if some offset is below σ's at its vertex: {switch}"),
            ),
            line(
                1,
                Some(Kind::StaleSwitch),
                "else: draw σ anew from the edges with the same offsets",
            ),
        ],
        Options { method: Method::Strategy, .. } => vec![
            line(0, Some(Kind::Start), &format!("choose a strategy for {player}")),
            line(0, None, "repeat:"),
            line(
                1,
                Some(Kind::Evaluate),
                &format!(
                    "hold {player}'s edges fixed, and find {rival}'s best reply by a linear program; stop if no edge is violated"
                ),
            ),
            line(
                1,
                Some(Kind::Improve),
                &format!("switch each vertex of {player} to its most violated edge"),
            ),
        ],
        Options { method: Method::Value, .. } => vec![
            line(0, Some(Kind::Start), "set every value to 0"),
            line(
                0,
                None,
                &format!(
                    "until the changes have shrunk {SHRINKAGE} times (or {PATIENT_SWEEPS} sweeps are done), and the best edges pass the certificate:"
                ),
            ),
            line(1, Some(Kind::Sweep), "give each vertex what its owner's best edge is worth"),
            line(0, Some(Kind::Evaluate), "play the best edges out, for exact values"),
        ],
    };
    let end = line(0, None, "return the values and the strategies");
    lines.push(CodeLine { lit: step.number == trace.last() && trace.solution.is_some(), ..end });
    lines
}

/// What sets the methods apart, at one step, and what each has cost so far.
pub(crate) fn contrasts(trace: &Trace, step: &Step) -> Vec<(&'static str, Prose)> {
    let (at, options, all) = (&step.after, trace.options, trace.game.edges().len());
    let (measure, in_force) = (&trace.measure(at), trace.in_force(at));
    let dropped = trace.game.edges().filter(|edge| !in_force.contains(edge));
    let (inequations, objective, whose) = match options.method {
        Method::Objective => (
            say!("all {}, always", all),
            say!("minimise σ's offsets, now {}", measure),
            say!("both players'"),
        ),
        Method::Strategy => (
            match in_force.len() == all {
                true => say!("all {}", all),
                false => say!("{} of {}: not {}", in_force.len(), all, Prose::list(dropped)),
            },
            say!(
                "{} the sum of the values, now {}",
                if trace.improver() == Player::Max { "maximise" } else { "minimise" },
                measure
            ),
            say!("only {}'s", trace.improver().name()),
        ),
        Method::Value => {
            (say!("none"), say!("none; the next change is {}", measure), say!("none is kept"))
        }
    };
    let Counts { lp_calls, pivots, repairs, strategy_updates, sweeps, .. } =
        trace.counts(step.number);
    let mixed = options.pivots() && options.order == Order::SwitchFirst;
    let mut rows = vec![
        ("Inequations in force", inequations),
        ("Objective", objective),
        ("Whose strategy changes", whose),
    ];
    if options.method == Method::Value {
        rows.push(("Sweeps", sweeps.into()));
        return rows;
    }
    rows.extend([
        ("LP calls", if mixed { say!("none is run to its end") } else { lp_calls.into() }),
        (
            "Pivots",
            if options.calls_minilp() {
                say!("hidden in minilp")
            } else {
                (pivots + repairs).into()
            },
        ),
        ("Strategy updates", strategy_updates.into()),
    ]);
    rows
}
