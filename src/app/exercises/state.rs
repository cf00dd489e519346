//! The form "New exercise", and the order that the worker is filling.

use crate::analysis::exercise::{NeededStep, Recipe};
use crate::app::Effect;
use crate::app::storage::Origin;
use crate::session::{Delivery, ExerciseOrder, Job, JobMessage, Shared, SheetFile};

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum ExerciseAction {
    /// Shows the form with this seed, unless the form has a seed that is still needed.
    Open(u64),
    /// Closes the form, and gives up any search.
    Close,
    SetVertices(usize),
    SetSteps(usize),
    SetNeeds(NeededStep),
    TypeSeed(String),
    SetCount(usize),
    /// Finds the exercise that the form describes.
    Begin,
    /// Finds the exercise with this recipe, without showing the form.
    Find(Recipe),
    Download(SheetFile),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct ExerciseForm {
    is_open: bool,
    /// The recipe in the form. Its seed is the last typed seed that could be read.
    recipe: Recipe,
    typed_seed: String,
    /// Whether the seed in the form has been used for an exercise on the page, or there is none yet.
    wants_new_seed: bool,
    /// The recipe of the last sheet or answer key. A sheet and its key must have the same games.
    last_sheet: Option<Recipe>,
    /// How many exercises a sheet has.
    count: usize,
    order: Option<ExerciseOrder>,
    /// Why the last order was not filled.
    fault: Option<String>,
    /// The name and the text of the last file that was made.
    file: Option<Shared<(String, String)>>,
}

impl Default for ExerciseForm {
    fn default() -> Self {
        Self {
            is_open: false,
            recipe: Recipe::default(),
            typed_seed: "0".into(),
            wants_new_seed: true,
            last_sheet: None,
            count: 6,
            order: None,
            fault: None,
            file: None,
        }
    }
}

impl ExerciseForm {
    pub fn handle(&mut self, action: ExerciseAction) {
        (self.order, self.fault) = (None, None);
        match action {
            ExerciseAction::Open(seed) => {
                if std::mem::take(&mut self.wants_new_seed) {
                    self.recipe = self.last_sheet.unwrap_or(Recipe { seed, ..self.recipe });
                    self.typed_seed = self.recipe.seed.to_string();
                }
                self.is_open = true;
            }
            ExerciseAction::Close => self.is_open = false,
            ExerciseAction::SetVertices(vertices) => {
                self.recipe.vertices = vertices;
                self.recipe.steps = self.recipe.steps.min(self.recipe.most_steps());
            }
            ExerciseAction::SetSteps(steps) => self.recipe.steps = steps,
            ExerciseAction::SetNeeds(needs) => self.recipe.needs = needs,
            ExerciseAction::TypeSeed(text) => (self.typed_seed, self.last_sheet) = (text, None),
            ExerciseAction::SetCount(count) => self.count = count,
            ExerciseAction::Begin => self.order = self.read().map(ExerciseOrder::One),
            ExerciseAction::Find(recipe) => {
                (self.recipe, self.typed_seed) = (recipe, recipe.seed.to_string());
                self.order = self.read().map(ExerciseOrder::One);
            }
            ExerciseAction::Download(file) => {
                self.last_sheet = self.read();
                self.order =
                    self.last_sheet.map(|recipe| ExerciseOrder::Sheet(recipe, self.count, file));
            }
        }
    }

    /// The recipe in the form, unless it is plain at once that there is no such exercise.
    fn read(&mut self) -> Option<Recipe> {
        let Ok(seed) = self.typed_seed.trim().parse() else {
            return self
                .refuse("The seed is not a whole number from 0 up. Write one such as 7.".into());
        };
        self.recipe.seed = seed;
        match self.recipe.check() {
            Ok(()) => Some(self.recipe),
            Err(why) => self.refuse(why.to_string()),
        }
    }

    fn refuse<T>(&mut self, why: String) -> Option<T> {
        (self.is_open, self.fault) = (true, Some(why));
        None
    }

    pub fn job(&self) -> Option<Job> {
        self.order.clone().map(Job::Exercise)
    }

    /// Takes the worker's answer, unless nobody is waiting for it any more.
    pub fn receive(&mut self, order: &ExerciseOrder, message: JobMessage) -> Option<Effect> {
        self.order.take_if(|awaited| awaited == order)?;
        match message {
            JobMessage::Delivered(Ok(Delivery::Exercise(work))) => {
                (self.is_open, self.wants_new_seed) = (false, true);
                let origin = Origin::unsaved(Some(format!("Exercise {}", self.recipe.seed)), &work);
                Some(Effect::Open(*work, origin))
            }
            JobMessage::Delivered(Ok(Delivery::File { name, text })) => {
                self.file = Some(Shared::new((name, text)));
                None
            }
            JobMessage::Delivered(Err(why)) => self.refuse(why),
            _ => self.refuse("The browser stopped the search. Try again, or ask for less.".into()),
        }
    }

    pub fn is_open(&self) -> bool {
        self.is_open
    }

    pub fn recipe(&self) -> Recipe {
        self.recipe
    }

    pub fn typed_seed(&self) -> &str {
        &self.typed_seed
    }

    pub fn count(&self) -> usize {
        self.count
    }

    pub fn fault(&self) -> Option<&str> {
        self.fault.as_deref()
    }

    pub fn file(&self) -> Option<&Shared<(String, String)>> {
        self.file.as_ref()
    }
}
