//! The text of a file, which the page passes around without copying it.

use std::borrow::Cow;
use std::ops::Deref;
use std::rc::Rc;

use serde::{Deserialize, Serialize};

/// A shared text that compares equal to its own clones at no cost. An `Rc<str>` would compare
/// megabytes after every action.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(transparent)]
pub(crate) struct FileText(Rc<str>);

impl PartialEq for FileText {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0) || self.0 == other.0
    }
}

impl Deref for FileText {
    type Target = str;

    fn deref(&self) -> &str {
        &self.0
    }
}

impl From<&str> for FileText {
    fn from(text: &str) -> Self {
        Self(text.into())
    }
}

impl From<String> for FileText {
    fn from(text: String) -> Self {
        Self(text.into())
    }
}

impl From<Cow<'_, str>> for FileText {
    fn from(text: Cow<'_, str>) -> Self {
        Self(text.into())
    }
}
