//! A chart of an experiment as a file.

use kurbo::Size;

use super::slideshow::Illustration;
use super::svg;
use crate::experiment::{Chart, Growth, Plan, Results};
use crate::render::chart;

/// The steps on a hard family, as an SVG file.
pub(crate) fn growth_svg(growth: &Growth) -> String {
    let size = Size::new(520.0, 360.0);
    let description = format!("{}: the steps of each rule, by size.", growth.plan.family.title());
    let figure = chart::growth(growth, size);
    svg::svg(&Illustration::of_chart(figure, size, description))
}

/// One chart of an experiment, as an SVG file.
pub(crate) fn chart_svg(which: Chart, results: &Results, plan: &Plan) -> String {
    let size = Size::new(520.0, 320.0);
    let Plan { family, weights: [low, high], discount, seed, .. } = plan;
    let description = format!(
        "{}, on {} random games with {family} successors, weights from {low} to {high}, discount \
         {discount} and seed {seed}. Means with 95% confidence intervals.",
        which.title(),
        results.games()
    );
    let figure = chart::means(which, &results.series(which), plan, size);
    svg::svg(&Illustration::of_chart(figure, size, description))
}
