//! Each method as pseudocode, and by the contrasts of the paper's Table 1.

use super::other_methods::{improver, possessive, replier};
use super::step_words::NAMED;
use super::{Prose, say};
use crate::game::Player;
use crate::solve::{Counts, Kind, Measure, Order, Trace, TraceStep};

/// A method's pseudocode at one step.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Pseudocode {
    /// Where the lines and their numbers are from.
    pub source: &'static str,
    pub lines: Vec<AlgorithmLine>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct AlgorithmLine {
    /// The line's number. A line that only says how the one above it is carried out here has none.
    pub number: Option<usize>,
    pub is_in_loop: bool,
    pub words: Prose,
    /// Whether this line made the step in view.
    pub is_current: bool,
}

/// Collects the lines for a step of some kind.
struct LineWriter {
    kind: Kind,
    is_solved: bool,
    is_in_loop: bool,
    lines: Vec<AlgorithmLine>,
}

impl LineWriter {
    fn line(&mut self, makes: impl Into<Option<Kind>>, words: Prose) {
        self.add(true, makes.into() == Some(self.kind), words);
    }

    fn detail(&mut self, makes: Kind, words: Prose) {
        self.add(false, makes == self.kind, words);
    }

    fn repeat(&mut self) {
        self.line(None, say!("repeat:"));
        self.is_in_loop = true;
    }

    fn exit(&mut self, words: Prose) {
        self.add(true, self.is_solved, words);
    }

    fn add(&mut self, is_numbered: bool, is_current: bool, words: Prose) {
        let next = 1 + self.lines.iter().filter(|line| line.number.is_some()).count();
        let number = is_numbered.then_some(next);
        self.lines.push(AlgorithmLine { number, is_in_loop: self.is_in_loop, words, is_current });
    }
}

pub(crate) fn pseudocode(trace: &Trace, step: &TraceStep) -> Pseudocode {
    let is_solved = step.number == trace.last() && trace.solution.is_some();
    let mut code =
        LineWriter { kind: step.kind(), is_solved, is_in_loop: false, lines: Vec::new() };
    let source = match trace.options.measure() {
        Measure::Objective => objective_improvement(&mut code, trace),
        Measure::ValueSum => strategy_improvement(&mut code, trace),
        Measure::Residual => value_iteration(&mut code),
    };
    Pseudocode { source, lines: code.lines }
}

fn objective_improvement(code: &mut LineWriter, trace: &Trace) -> &'static str {
    let (f, pivots) = (Prose::objective, trace.options.pivots());
    code.line(None, say!("write down H: one inequation for each edge"));
    code.line(Kind::Start, say!("choose a joint strategy σ"));
    code.repeat();
    code.line(None, say!("let {} be the sum of σ's offsets", f()));
    if pivots {
        code.line(None, say!("find values that minimise {} under H", f()));
        code.detail(Kind::Repair, say!("first bring violated edges into the basis"));
        code.detail(Kind::Pivot, say!("pivot while there is a negative multiplier"));
    } else {
        code.line(Kind::Lp, say!("have minilp minimise {} under H", f()));
    }
    code.exit(say!("if {} = 0, return the values", f()));
    code.line(None, say!("choose a better σ"));
    code.detail(Kind::Switch, say!("take the smallest offset at each vertex"));
    code.detail(Kind::StaleSwitch, say!("failing that, take stale edges"));
    match pivots && trace.options.order == Order::SwitchFirst {
        true => {
            "Algorithm 2 of the paper. A switch of line 7 comes before each pivot that it can (§5.5)."
        }
        false => "Algorithm 2 of the paper.",
    }
}

fn strategy_improvement(code: &mut LineWriter, trace: &Trace) -> &'static str {
    let noun = if trace.is_policy_iteration() { "policy" } else { "strategy" };
    let whose = improver(trace).map(|player| say!(" for {}", player.name())).unwrap_or_default();
    let free =
        replier(trace).map(|other| say!(", and an inequation for each of {}'s", other.name()));
    let own = improver(trace).map_or("its", possessive);
    code.line(None, say!("let the objective be the sum of the values"));
    code.line(Kind::Start, say!("choose a {} σ{}", noun, whose));
    code.repeat();
    code.line(
        None,
        say!("let H have an equation for each of σ's edges{}", free.unwrap_or_default()),
    );
    let reply = if improver(trace).and(replier(trace)).is_some() { ": the best reply" } else { "" };
    code.line(
        Kind::Evaluate,
        say!("find values that {} the objective under H{}", aim(trace), reply),
    );
    code.exit(say!("if no switch is profitable, return the values"));
    code.line(Kind::Improve, say!("switch σ to the best edge at each of {} vertices", own));
    "Algorithm 1 of the paper."
}

fn value_iteration(code: &mut LineWriter) -> &'static str {
    code.line(Kind::Start, say!("give every vertex a first value"));
    code.repeat();
    code.line(Kind::Sweep, say!("give each vertex what its owner's best edge is worth"));
    code.line(
        None,
        say!("stop once the changes are small, and the best edges pass the certificate"),
    );
    code.is_in_loop = false;
    code.line(Kind::Evaluate, say!("play the best edges out, for exact values"));
    code.exit(say!("return the values"));
    "Value iteration is not one of the paper's algorithms."
}

/// What strategy improvement's linear programs do with the sum of the values.
fn aim(trace: &Trace) -> &'static str {
    if trace.improver() == Player::Max { "maximise" } else { "minimise" }
}

/// What sets the methods apart, at one step, and what each has cost so far.
pub(crate) fn contrasts(trace: &Trace, step: &TraceStep) -> Vec<(&'static str, Prose)> {
    let (at, options, all) = (&step.after, trace.options, trace.h.edges().len());
    let (measure, in_force) = (&trace.measure(at), trace.in_force(at));
    let dropped = trace.h.edges().filter(|edge| !in_force.contains(edge));
    let (inequations, objective, whose) = match options.measure() {
        Measure::Objective => (
            say!("all {}, always", all),
            say!("minimise σ's offsets, now {}", measure),
            if trace.game.only_player().is_some() {
                say!("the one player's")
            } else {
                say!("both players'")
            },
        ),
        Measure::ValueSum => (
            match in_force.len() == all {
                true => say!("all {}", all),
                false if in_force.len() + NAMED < all => say!("{} of {}", in_force.len(), all),
                false => say!("{} of {}: not {}", in_force.len(), all, Prose::list(dropped)),
            },
            say!("{} the sum of the values, now {}", aim(trace), measure),
            improver(trace).map_or(say!("nobody's"), |player| say!("only {}'s", player.name())),
        ),
        Measure::Residual => {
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
    if options.measure() == Measure::Residual {
        rows.push(("Rounds", sweeps.into()));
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
