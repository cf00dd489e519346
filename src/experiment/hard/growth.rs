//! An experiment on a hard family: the steps of each rule, size by size.

use serde::{Deserialize, Serialize};

use super::family::HardFamily;
use super::rules::{CountedRule, count_objective, count_rival};
use crate::experiment::plan::Case;
use crate::experiment::results::{Point, Series};
use crate::game::Problem;
use crate::solve::{Order, Uncertified};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct GrowthPlan {
    pub family: HardFamily,
    /// The largest size. The sizes begin at 1.
    pub largest: usize,
}

/// What one rule took at one size.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct StepCount {
    rule: CountedRule,
    pub size: usize,
    steps: usize,
}

impl GrowthPlan {
    /// A rule that has taken more steps than this is not run on larger games.
    pub const MOST_STEPS: usize = 1000;

    /// A plan that takes a few seconds.
    pub fn quick(family: HardFamily) -> Self {
        Self { family, largest: if family == HardFamily::DijkLohoMaat { 10 } else { 4 } }
    }

    /// A plan that takes a minute or so.
    pub fn usual(family: HardFamily) -> Self {
        let largest = match family {
            HardFamily::DijkLohoMaat => 15,
            HardFamily::TwoCounters => 6,
            _ => 7,
        };
        Self { family, largest }
    }

    pub fn validate(self) -> Result<Self, Problem> {
        self.family.check_discounted(self.largest, 1)?;
        self.family.game(self.largest, 1).map(|_| self)
    }

    /// Runs a valid plan from the smallest game up, and tells each count as it comes.
    pub fn run(self, tell: &mut dyn FnMut(StepCount)) -> Result<(), Uncertified> {
        let (mut rival, mut orders) =
            (self.family.defeats(), vec![Order::PivotFirst, Order::SwitchFirst]);
        for size in 1..=self.largest {
            let table = self.family.game(size, 1).map_err(|_| Uncertified::BUG)?;
            let game = table.discounted().into_game().ok_or(Uncertified::BUG)?;
            let mut goes_on = |rule, steps| {
                tell(StepCount { rule, size, steps });
                steps <= Self::MOST_STEPS
            };
            if let Some(rule) = rival {
                rival = goes_on(rule, count_rival(rule, &table, &game)?).then_some(rule);
            }
            for order in std::mem::take(&mut orders) {
                let (steps, objectives) = count_objective(&game, order)?;
                if order == Order::PivotFirst {
                    goes_on(CountedRule::ObjectiveCalls, objectives);
                }
                orders.extend(goes_on(CountedRule::ObjectiveSteps(order), steps).then_some(order));
            }
        }
        Ok(())
    }
}

/// The counts of one plan, as far as they are in.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Growth {
    pub plan: GrowthPlan,
    pub counts: Vec<StepCount>,
}

impl Growth {
    pub const CSV_HEADER: &str = "family,series,size,vertices,count\n";

    pub fn new(plan: GrowthPlan) -> Self {
        Self { plan, counts: Vec::new() }
    }

    pub fn vertices(&self, size: usize) -> usize {
        self.plan.family.extent(size, 1)[0]
    }

    /// The rule that the family was made for, and then objective improvement.
    pub fn series(&self) -> Vec<Series> {
        let steps = [Order::PivotFirst, Order::SwitchFirst].map(CountedRule::ObjectiveSteps);
        let rules = self.plan.family.defeats().into_iter().chain([CountedRule::ObjectiveCalls]);
        let point = |&StepCount { size, steps, .. }: &StepCount| Point {
            size,
            games: 1,
            mean: steps as f64,
            interval: None,
            smallest: Case { size, index: 0 },
        };
        let series = |rule: CountedRule| {
            let counts = self.counts.iter().filter(|count| count.rule == rule);
            Series { name: rule.name(), points: counts.map(point).collect() }
        };
        rules.chain(steps).map(series).collect()
    }

    /// A line for each count, to follow [`Growth::CSV_HEADER`].
    pub fn csv_rows(&self) -> String {
        let row = |&StepCount { rule, size, steps }: &StepCount| {
            let name = rule.full_name();
            format!("{},{name},{size},{},{steps}\n", self.plan.family.id(), self.vertices(size))
        };
        self.counts.iter().map(row).collect()
    }
}
