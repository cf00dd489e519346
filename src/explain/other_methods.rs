//! The words of the black box, strategy improvement and value iteration.

use super::say;
use super::step_words::{
    StepWords, count_moved, few_edges, few_switches, few_values, motion, switched_to, trend,
};
use crate::game::Player;
use crate::solve::{Measure, Snapshot, Switch, Trace};

const CONTRACTION: &str = "Each round shrinks the error by at least the largest discount. The paper \
    does not use value iteration; it is here for comparison.";

/// The player who replies to the improver's strategy, if that player has a vertex.
pub(super) fn replier(trace: &Trace) -> Option<Player> {
    (trace.game.only_player() != Some(trace.improver())).then(|| trace.improver().opponent())
}

/// The player whose strategy is improved, if that player has a vertex.
pub(super) fn improver(trace: &Trace) -> Option<Player> {
    Some(trace.improver()).filter(|player| trace.game.only_player() != Some(player.opponent()))
}

/// A player's possessive pronoun. Max is he and Min is she, as in the paper.
pub(super) fn possessive(player: Player) -> &'static str {
    if player == Player::Max { "his" } else { "her" }
}

pub(super) fn start(trace: &Trace, at: &Snapshot) -> StepWords {
    let (strategy, values) = (few_edges(at.chosen()), few_values(&at.values));
    let played_out = say!("The first moves are played out");
    let (headline, sentence, reasons) = match trace.options.measure() {
        Measure::Objective => (
            played_out,
            say!("Their offsets make up the first objective for the black box."),
            say!(
                "The joint strategy σ takes {}, and playing it gives {}. Any first strategy will \
                 do (line 2 of Algorithm 2, in §4 of the paper).",
                strategy,
                values
            ),
        ),
        Measure::ValueSum if trace.is_policy_iteration() => (
            say!("The first policy is evaluated"),
            say!(
                "Only {} chooses, so strategy improvement is policy iteration here.",
                trace.improver().name()
            ),
            say!(
                "A game with chance and one player is a decision process. The first policy takes \
                 {}, which on average gives {}. Any first policy will do (line 2 of Algorithm 1, in \
                 §3.1 of the paper).",
                strategy,
                values
            ),
        ),
        Measure::ValueSum => (
            played_out,
            match (improver(trace), replier(trace)) {
                (Some(player), Some(other)) => {
                    say!(
                        "Only {}'s strategy will be improved; {} just replies.",
                        player.name(),
                        other.name()
                    )
                }
                (Some(player), None) => say!(
                    "Only {} has moves, and {} strategy will be improved.",
                    player.name(),
                    possessive(player)
                ),
                (None, _) => {
                    let player = trace.improver().opponent();
                    say!(
                        "Only {} has moves, so one linear program will find {} best.",
                        player.name(),
                        possessive(player)
                    )
                }
            },
            say!(
                "The run begins with {}, which gives {}. Any first strategy will do (line 2 of \
                 Algorithm 1, in §3.1 of the paper).",
                strategy,
                values
            ),
        ),
        Measure::Residual if at.basis.is_empty() => (
            say!("Every value begins at 0"),
            say!("From 0, round after round brings the values nearer to the game's."),
            say!("For these values it is best to take {}. {}", strategy, CONTRACTION),
        ),
        Measure::Residual => (
            played_out,
            say!("From their values, round after round comes nearer to the game's."),
            say!(
                "Playing {} gives {}. {}",
                few_edges(at.basis.iter().copied()),
                values,
                CONTRACTION
            ),
        ),
    };
    StepWords { headline, sentence, reasons }
}

pub(super) fn lp_call(before: &Snapshot, after: &Snapshot) -> StepWords {
    StepWords {
        headline: say!("One linear program moves {}", count_moved(before, after)),
        sentence: say!(
            "One call to minilp finds the least objective, which is {}.",
            &after.objective
        ),
        reasons: say!(
            "It minimises the objective over all of H: {}. Checked in exact fractions, that is an \
             optimal corner (line 5 of Algorithm 2, in §4 of the paper).",
            motion(before, after)
        ),
    }
}

/// Whether the run's evaluation is the end of value iteration, where nobody replies.
pub(super) fn plays_out(trace: &Trace) -> bool {
    trace.options.measure() == Measure::Residual && trace.record.setback.is_none()
}

pub(super) fn evaluation(
    trace: &Trace,
    reply: &[Switch],
    before: &Snapshot,
    after: &Snapshot,
) -> StepWords {
    const SOURCE: &str = "line 5 of Algorithm 1, in §3.1 of the paper";
    if plays_out(trace) {
        return played_out(before, after);
    }
    let (moved, motion) = (count_moved(before, after), motion(before, after));
    let Some(other) = replier(trace) else {
        let noun = if trace.is_policy_iteration() { "policy" } else { "strategy" };
        return StepWords {
            headline: say!("Evaluating the {} moves {}", noun, moved),
            sentence: say!("The {} is played out, and {}.", noun, trend(before, after)),
            reasons: say!("The equations of its edges give its values: {} ({}).", motion, SOURCE),
        };
    };
    let held = match improver(trace) {
        Some(player) => say!("With {}'s edges held fixed, one", player.name()),
        None => say!("One"),
    };
    let what = if improver(trace).is_some() { "best reply" } else { "best strategy" };
    let reply = match reply {
        [] => say!("keeps {} edges", possessive(other)),
        _ => say!("switches {}", switched_to(reply)),
    };
    StepWords {
        headline: say!("{}'s {} moves {}", other.name(), what, moved),
        sentence: say!("{} {}, and {}.", other.name(), reply, trend(before, after)),
        reasons: say!(
            "{} linear program finds {}'s {}: {} ({}).",
            held,
            other.name(),
            what,
            motion,
            SOURCE
        ),
    }
}

fn played_out(before: &Snapshot, after: &Snapshot) -> StepWords {
    StepWords {
        headline: say!("The best edges are played out"),
        sentence: match before.values == after.values {
            true => say!("The rounds have reached their limit, so no value moves."),
            false => say!("Rounds only approach the values, but the best edges are right already."),
        },
        reasons: say!(
            "Playing the best edges out gives the limit exactly: {}.",
            few_values(&after.values)
        ),
    }
}

pub(super) fn improvement(trace: &Trace, switches: &[Switch], before: &Snapshot) -> StepWords {
    let gain = |&Switch { at, to }: &Switch| {
        say!("from {} to {} (which gains {})", before.strategy[at], to, &before.offsets[to].abs())
    };
    let player = trace.improver();
    StepWords {
        headline: say!("{} switches {}", player.name(), switched_to(switches)),
        sentence: say!(
            "{} improves {} strategy. The values wait for the next evaluation.",
            player.name(),
            possessive(player)
        ),
        reasons: say!(
            "An edge that is worth more to its owner than the present one is a profitable switch. \
             So {} switches {}. This is line 7 of Algorithm 1, in §3.1 of the paper.",
            player.name(),
            few_switches(switches, gain)
        ),
    }
}

pub(super) fn round(
    trace: &Trace,
    greedy: &[Switch],
    before: &Snapshot,
    after: &Snapshot,
) -> StepWords {
    let edges = match greedy {
        [] => say!("The best edges stay the same."),
        _ => say!("The best edges change {}.", switched_to(greedy)),
    };
    StepWords {
        headline: say!("A round moves {}", count_moved(before, after)),
        sentence: say!(
            "Every vertex takes what its best edge is worth. The largest change is {}.",
            &trace.measure(before)
        ),
        reasons: say!("Here {}. {} {}", motion(before, after), edges, CONTRACTION),
    }
}
