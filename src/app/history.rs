//! Undo and redo, as the versions before and after the present one.

use std::rc::Rc;

/// The most changes that can be undone.
const DEPTH: usize = 1000;

/// A place to type in. A run of keystrokes in one is a single change.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Field {
    Text,
    Name,
    Weight,
    Discount,
    GameDiscount,
    /// A slider, on which the moves of one drag count as a run of keystrokes.
    Slider,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Way {
    Undo,
    Redo,
}

#[derive(Clone, Debug)]
pub(crate) struct History<T> {
    past: Rc<Vec<T>>,
    future: Rc<Vec<T>>,
    typing: Option<Field>,
}

impl<T> Default for History<T> {
    fn default() -> Self {
        Self { past: Rc::default(), future: Rc::default(), typing: None }
    }
}

impl<T> PartialEq for History<T> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.past, &other.past)
            && Rc::ptr_eq(&self.future, &other.future)
            && self.typing == other.typing
    }
}

impl<T: Clone> History<T> {
    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    /// Notes that `old` is being replaced, by typing in `field` or by a gesture.
    pub fn record(&mut self, old: T, field: Option<Field>) {
        if field.is_none() || field != self.typing {
            let past = Rc::make_mut(&mut self.past);
            past.drain(..(past.len() + 1).saturating_sub(DEPTH));
            past.push(old);
        }
        (self.future, self.typing) = (Rc::default(), field);
    }

    /// Notes that `old` is being put aside for other work. The versions to redo are kept.
    pub fn record_aside(&mut self, old: T) {
        let future = self.future.clone();
        self.record(old, None);
        self.future = future;
    }

    /// Adds a version before the earliest.
    pub fn prepend(&mut self, version: T) {
        Rc::make_mut(&mut self.past).insert(0, version);
    }

    #[cfg(test)]
    pub fn is_typing(&self) -> bool {
        self.typing.is_some()
    }

    /// Ends the typing, so that what is typed next is a separate change, even in the same field.
    pub fn end_typing(&mut self) {
        self.typing = None;
    }

    /// Ends the typing, and forgets it if it has come back to where it began.
    pub fn end_typing_at(&mut self, present: &T)
    where
        T: PartialEq,
    {
        if self.typing.take().is_some() && self.past.last() == Some(present) {
            Rc::make_mut(&mut self.past).pop();
        }
    }

    /// The version that Undo or Redo would bring back.
    pub fn peek(&self, way: Way) -> Option<&T> {
        if way == Way::Undo { self.past.last() } else { self.future.last() }
    }

    /// Takes the version that Undo or Redo brings back, and keeps `present` for the way back.
    pub fn go(&mut self, way: Way, present: T) -> Option<T> {
        self.end_typing();
        let Self { past, future, .. } = self;
        let (from, to) = if way == Way::Undo { (past, future) } else { (future, past) };
        let version = Rc::make_mut(from).pop()?;
        Rc::make_mut(to).push(present);
        Some(version)
    }
}
