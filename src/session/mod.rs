//! What the page, the command and the library share: an opened game, the options for its run, the
//! run itself and the step in view. Files are opened in `open`, and exported in `export`.

mod assumed;
mod document;
#[cfg(any(test, feature = "page"))]
pub(crate) mod examples;
mod exercises;
mod export;
mod findings;
#[cfg(feature = "page")]
mod import;
#[cfg(feature = "page")]
mod job;
mod lambda;
mod open;
mod picture;
mod questions;
mod run;
mod shared;
mod slides;
mod solved;
mod state;
mod swept;
mod task;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod user_run;

pub(crate) use assumed::{FixableFaults, Notice};
pub(crate) use document::Document;
pub(crate) use exercises::{Delivery, ExerciseOrder, SheetFile, exercise_text, exercise_work};
pub(crate) use export::{EMBED, Export, ExportFormat, ExportRequest, export};
pub(crate) use findings::Awaited;
#[cfg(feature = "page")]
pub(crate) use import::{Faults, Import, Imported, LARGEST_FILE};
#[cfg(feature = "page")]
pub(crate) use job::{AnyPlan, Job, JobMessage};
pub(crate) use lambda::StepFormulas;
pub(crate) use open::{GameOrLink, OpenError, file_text, open_game, open_game_or_link, open_work};
pub(crate) use picture::{Annotations, Picture};
pub(crate) use questions::{open_lesson_page, pose, quiz_on};
pub(crate) use run::{RunStatus, ShownRun, ShownStep};
pub(crate) use shared::Shared;
pub(crate) use slides::link_to;
pub(crate) use solved::{AnswerKind, ObjectiveUse, SentFraction, SolveRequest, SolvedGame};
pub(crate) use state::Session;
pub(crate) use swept::SweptGame;
pub(crate) use task::Finding;
pub(crate) use user_run::UserRun;
