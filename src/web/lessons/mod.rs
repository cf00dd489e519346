//! Lessons: their menu, the page that is open, and the ways into them and into an exercise.

mod card;
mod exercise_form;
mod menu;
mod welcome;

pub(crate) use card::LessonCard;
pub(crate) use exercise_form::ExerciseSearch;
pub(crate) use menu::learn_menu;
pub(crate) use welcome::welcome;
