//! Undo and redo, as the versions before and after the present one.

use std::rc::Rc;

use super::{Shared, Slot};
use crate::study::hand::Path;

/// A text, the game that it is a version of, and what the user had done on it.
#[derive(Clone, Debug)]
pub(super) struct Version {
    pub text: Rc<str>,
    pub slot: Slot,
    pub sharpen: Option<u64>,
    pub moves: Option<Shared<Path>>,
}

/// The most changes that can be undone.
const DEPTH: usize = 1000;

/// A place to type in. A run of keystrokes in one is a single change.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Field {
    Text,
    Name,
    Weight,
    Discount,
    GameDiscount,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct History {
    past: Rc<Vec<Version>>,
    future: Rc<Vec<Version>>,
    typing: Option<Field>,
}

impl PartialEq for History {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.past, &other.past)
            && Rc::ptr_eq(&self.future, &other.future)
            && self.typing == other.typing
    }
}

impl History {
    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    /// Notes that `old` is being replaced, by typing in `field` or by a gesture.
    pub(super) fn record(&mut self, old: Version, field: Option<Field>) {
        if field.is_none() || field != self.typing {
            let past = Rc::make_mut(&mut self.past);
            past.drain(..(past.len() + 1).saturating_sub(DEPTH));
            past.push(old);
        }
        (self.future, self.typing) = (Rc::default(), field);
    }

    pub(super) fn seal(&mut self) {
        self.typing = None;
    }

    pub(super) fn undo(&mut self, present: Version) -> Option<Version> {
        self.seal();
        shift(&mut self.past, &mut self.future, present)
    }

    pub(super) fn redo(&mut self, present: Version) -> Option<Version> {
        self.seal();
        shift(&mut self.future, &mut self.past, present)
    }
}

type Versions = Rc<Vec<Version>>;

fn shift(from: &mut Versions, to: &mut Versions, present: Version) -> Option<Version> {
    let version = Rc::make_mut(from).pop()?;
    Rc::make_mut(to).push(present);
    Some(version)
}
