//! The flags that choose a run.

use std::time::Duration;

use clap::Args;

use super::failure::warn;
use super::values;
use crate::game::Player;
use crate::solve::{FirstCorner, Lp, Method, Options, Order};

#[derive(Clone, Copy, Debug, Default, PartialEq, Args)]
pub(super) struct Tuning {
    /// What solves the linear programs [default: network]
    #[arg(long, value_parser = values::lp())]
    lp: Option<Lp>,
    /// How long a run may keep to minilp, before our own simplex finishes it [default: 20]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    lp_limit: Option<Duration>,
    /// Which move to prefer where both lower the objective [default: pivot-first]
    #[arg(long, value_parser = values::order())]
    order: Option<Order>,
    /// Whose strategy is improved by strategy improvement, which this implies [default: max]
    #[arg(long, value_parser = values::player())]
    player: Option<Player>,
    /// The seed for random stale strategies and for noise [default: 0]
    #[arg(long)]
    pub seed: Option<u64>,
}

impl Tuning {
    /// The method that these flags ask for, where none is named.
    pub fn implied(self) -> Option<Method> {
        let objective = (self.lp.is_some() || self.order.is_some()).then_some(Method::Objective);
        objective.or(self.player.map(|_| Method::Strategy))
    }

    /// The options `base`, changed by each flag that is given.
    pub fn over(self, base: Options) -> Options {
        Options {
            lp: self.lp.unwrap_or(base.lp),
            lp_limit: self.lp_limit.unwrap_or(base.lp_limit),
            order: self.order.unwrap_or(base.order),
            improver: self.player.unwrap_or(base.improver),
            seed: self.seed.unwrap_or(base.seed),
            ..base
        }
    }

    /// Warns of each flag that has no effect on `run`.
    pub fn warn_of_idle(self, run: Options) {
        if self.lp.is_some() && !run.definition().heeds_lp {
            idle("--lp", "`--method objective` or `--method strategy`");
        }
        if self.lp_limit.is_some() && !run.calls_minilp() {
            idle("--lp-limit", "`--lp minilp`");
        }
        if self.order.is_some() && !run.pivots() {
            idle("--order", PIVOTING);
        }
        if self.player.is_some() && !run.definition().heeds_improver {
            idle("--player", "`--method strategy`");
        }
    }
}

/// The flags that choose a run to step. Each one that is given overrides what a link says.
#[derive(Clone, Copy, Debug, Default, PartialEq, Args)]
pub(super) struct Stepping {
    /// The algorithm [default: objective]
    #[arg(long, value_parser = values::method(Method::stepped()))]
    method: Option<Method>,
    #[command(flatten)]
    tuning: Tuning,
    /// How to reach the first corner [default: any]
    #[arg(long, value_parser = values::first_corner())]
    first_corner: Option<FirstCorner>,
}

impl Stepping {
    /// The options `base`, changed by each flag that is given. This warns of those that have no effect.
    pub fn over(self, base: Options) -> Options {
        let implied = Tuning { lp: None, ..self.tuning }.implied();
        let options = Options {
            method: self.method.or(implied).unwrap_or(base.method),
            first_corner: self.first_corner.unwrap_or(base.first_corner),
            ..self.tuning.over(base)
        };
        self.tuning.warn_of_idle(options);
        if self.first_corner == Some(FirstCorner::Repair) && !options.pivots() {
            idle("--first-corner", PIVOTING);
        }
        options
    }
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.parse().ok().filter(|&seconds: &f64| seconds >= 0.0);
    let seconds = seconds.ok_or("give a number of seconds, such as 300, or `inf` for no limit")?;
    Ok(Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX))
}

const PIVOTING: &str = "`--method objective` with `--lp network`";

fn idle(flag: &str, needs: &str) {
    warn(format!("`{flag}` has no effect here. It needs {needs}."));
}
