//! The form in which an experiment is planned.

use crate::experiment::{Family, Plan};
use crate::game::{Entry, Problem, quote};

/// The form's fields, in the order of [`PlanForm::fields`].
pub(crate) const FIELDS: [&str; 7] = [
    "Successors",
    "Vertices",
    "Games of each size",
    "Lowest weight",
    "Highest weight",
    "Discount",
    "Seed",
];

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct PlanForm {
    /// The text of each field, as it was typed.
    pub fields: [String; 7],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Preset {
    /// The paper's sizes and number of games.
    Paper,
    /// A smaller plan than the paper's, which finishes sooner.
    Quick,
}

impl Default for PlanForm {
    fn default() -> Self {
        Self { fields: fields(&Plan::quick(Family::PAPER[0])) }
    }
}

fn fields(plan: &Plan) -> [String; 7] {
    let sizes: Vec<_> = plan.sizes.iter().map(usize::to_string).collect();
    let [low, high] = plan.weights.map(|weight| weight.to_string());
    [
        plan.family.to_string(),
        sizes.join(", "),
        plan.games.to_string(),
        low,
        high,
        plan.discount.spelled(),
        plan.seed.to_string(),
    ]
}

impl PlanForm {
    /// The plan that the form describes, or the problem with one of its fields.
    pub fn plan(&self) -> Result<Plan, Problem> {
        let [family, sizes, games, low, high, discount, seed] = &self.fields;
        let sizes = sizes.split([',', ' ']).filter(|size| !size.is_empty());
        let (discount, problem) = Entry::discount(discount);
        problem.map_or(Ok(()), Err)?;
        let plan = Plan {
            family: family.trim().parse().map_err(|_| {
                Problem::new(
                    format!("{} is no number of successors.", quote(family)),
                    "Write a count, a range such as 5-10, or a share such as 10%.",
                )
            })?,
            sizes: sizes.map(whole).collect::<Result<_, _>>()?,
            games: whole(games)?,
            weights: [whole(low)?, whole(high)?],
            discount: discount.number().cloned().unwrap_or_default(),
            seed: whole(seed)?,
        };
        plan.validate().map(|()| plan)
    }

    /// Fills in the form from a preset, and keeps the family of games.
    pub(super) fn fill_in(&mut self, preset: Preset) {
        let family = self.fields[0].trim().parse().unwrap_or(Family::PAPER[0]);
        self.fields = fields(&match preset {
            Preset::Paper => Plan::paper(family),
            Preset::Quick => Plan::quick(family),
        });
    }
}

pub(super) fn whole<T: std::str::FromStr>(text: &str) -> Result<T, Problem> {
    let problem = |_| {
        Problem::new(
            format!("{} is no whole number that fits here.", quote(text)),
            "Write digits alone.",
        )
    };
    text.trim().replace('−', "-").parse().map_err(problem)
}
