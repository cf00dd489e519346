//! Exercises as work to open, and as a sheet with its key.

use serde::{Deserialize, Serialize};

use super::picture::Annotations;
use super::slides::illustration;
use super::state::Session;
use crate::analysis::by_hand::Path;
use crate::analysis::exercise::{Exercise, Recipe};
use crate::explain::working::working;
use crate::explain::{self, say};
use crate::format::practice::Practice;
use crate::format::work::{Mode, SavedWork};
use crate::format::{dpg, link};
use crate::lesson::{self, Detail, EXERCISE_RULES};
use crate::number::Fraction;
use crate::render::Medium;
use crate::render::output::handout::{Block, Handout, HandoutItem};
use crate::render::output::{Illustration, handout_html, handout_tex};

const TASK: &str = "Solve each game by objective improvement. Begin with the basis and the joint \
    strategy σ that are given, and work out the values, the offsets and the objective there. For \
    each pivot, give the multipliers, the direction, the ratio test and the new objective. For each \
    switch, give the new σ and the new objective. Stop when the objective is 0, and state the values \
    and the best moves.";
const NOTATION: &str = "A circle is Max and a square is Min. The basis has a pale band, and σ is \
    thick. An edge u → v has the offset u − (weight + λ·v) if u is Max's, and (weight + λ·v) − u if \
    u is Min's. Choose each step by these rules, which leave no ties:";

/// A file about several exercises.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct SheetFile {
    /// Whether the file holds the worked solutions, rather than the sheet for the students.
    pub is_key: bool,
    /// Whether the file is LaTeX, rather than a web page to print.
    pub is_latex: bool,
    /// The address of the page that the file's links open.
    pub page: String,
}

/// An exercise or a sheet of exercises that the page asks its worker to make.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum ExerciseOrder {
    One(Recipe),
    Sheet(Recipe, usize, SheetFile),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Delivery {
    Exercise(Box<SavedWork>),
    File { name: String, text: String },
}

impl ExerciseOrder {
    pub fn fill(&self) -> Result<Delivery, String> {
        match self {
            Self::One(recipe) => {
                let exercise = Exercise::find(*recipe).map_err(|why| why.to_string())?;
                Ok(Delivery::Exercise(exercise_work(&exercise).into()))
            }
            Self::Sheet(recipe, count, file) => {
                let all = Exercise::find_several(*recipe, *count).map_err(|why| why.to_string())?;
                let stem = if file.is_key { "key" } else { "exercises" };
                let ending = if file.is_latex { "tex" } else { "html" };
                let name = format!("sharpedge-{stem}-{}.{ending}", recipe.seed);
                Ok(Delivery::File { name, text: file.write(&all)? })
            }
        }
    }
}

/// The game file, whose first line is the command that makes it again.
pub(crate) fn exercise_text(exercise: &Exercise) -> String {
    // A game that is typed in decimals is shown in decimals, in which thirds are not exact. So the
    // discount is written as a fraction.
    let in_fractions = |text: String, quarters| {
        let discount = Fraction::new(quarters, 4);
        text.replace(&format!("discount {}", discount.spelled()), &format!("discount {discount}"))
    };
    format!("# {}\n{}", exercise.recipe, (1..4).fold(dpg::write(&exercise.draft), in_fractions))
}

/// The exercise in Your move, with nothing answered.
pub(crate) fn exercise_work(exercise: &Exercise) -> SavedWork {
    SavedWork {
        mode: Mode::Manual,
        moves: Some(Path { first: exercise.first_corner(), choices: Vec::new() }),
        practice: Some(Practice::of(exercise.recipe)),
        ..SavedWork::of(exercise_text(exercise))
    }
}

impl SheetFile {
    pub fn write(&self, exercises: &[Exercise]) -> Result<String, String> {
        let items = (1..).zip(exercises).map(|(number, exercise)| self.item(number, exercise));
        let first = exercises.first().map(|first| first.recipe).unwrap_or_default();
        let (title, preface, rules) = match self.is_key {
            true => {
                let source = format!("{first} --count {}", exercises.len());
                let lead = format!("These are the solutions of the exercises made by: {source}");
                ("Key to the exercises", vec![lead], &[][..])
            }
            false => ("Exercises", vec![TASK.into(), NOTATION.into()], &EXERCISE_RULES[..]),
        };
        let handout = Handout {
            title: format!("{title} in objective improvement"),
            preface,
            rules,
            items: items.collect::<Result<_, _>>()?,
            has_long_items: self.is_key,
        };
        Ok(if self.is_latex { handout_tex::write(&handout) } else { handout_html::write(&handout) })
    }

    fn item(&self, number: usize, exercise: &Exercise) -> Result<HandoutItem, String> {
        let session = Session::finished(SavedWork::of(exercise_text(exercise)));
        let trace = &session.shown().ok_or(session.run().status.why_no_steps())?.trace;
        // The picture's own description and link would give the answers away.
        let pinned = SavedWork { text: session.document().pinned(), ..exercise_work(exercise) };
        let annotations = Annotations { detail: Detail::Basis, ..Annotations::default() };
        let picture = Illustration {
            description: format!("The game of exercise {number}."),
            link: link::encode(&self.page, &pinned).ok(),
            ..illustration(&session, &self.page, annotations, Medium::Slide)?
        };
        let given = lesson::edge_table(&trace.game, &trace.step(0).after);
        let mut blocks = vec![Block::Figure(picture, given)];
        if let Some(solution) = trace.solution.as_ref().filter(|_| self.is_key) {
            let objectives = trace.outline().map(|(kind, f)| say!("{} ({})", kind.name(), f));
            let outline = explain::Prose::join(objectives, ", ");
            blocks.push(Block::Words(say!(
                "The steps, each with the objective after it: {}.",
                outline
            )));
            blocks.push(Block::Table(explain::solution_table(&trace.game, solution)));
            for step in (0..=trace.last()).map(|number| trace.step(number)) {
                blocks.push(Block::Heading(format!(
                    "Step {}: {}",
                    step.number,
                    step.kind().name()
                )));
                blocks.push(Block::Working(lesson::without_asides(working(trace, &step))));
            }
        }
        Ok(HandoutItem { title: format!("Exercise {number}"), game: trace.game.clone(), blocks })
    }
}
