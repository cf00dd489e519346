//! Results that are dear to work out, and are likely to be wanted again.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::fmt;
use std::rc::Rc;

/// The step in view, its two neighbours, and one to spare.
const KEPT: usize = 4;

/// The last few results of a pure function. It is no part of the state that holds it: all memos
/// are equal, and a clone fills the same one.
pub(crate) struct Memo<K, V>(Rc<RefCell<VecDeque<(K, V)>>>);

impl<K: PartialEq, V: Clone> Memo<K, V> {
    /// What `make` gives, which must depend on nothing but the key.
    pub fn get(&self, key: K, make: impl FnOnce() -> V) -> V {
        let mut entries = self.0.take();
        let known = entries.iter().position(|entry| entry.0 == key);
        let (key, value) = known.and_then(|at| entries.remove(at)).unwrap_or_else(|| (key, make()));
        entries.truncate(KEPT - 1);
        entries.push_front((key, value.clone()));
        self.0.replace(entries);
        value
    }
}

impl<K, V> Default for Memo<K, V> {
    fn default() -> Self {
        Self(Rc::default())
    }
}

impl<K, V> Clone for Memo<K, V> {
    fn clone(&self) -> Self {
        Self(Rc::clone(&self.0))
    }
}

impl<K, V> PartialEq for Memo<K, V> {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl<K, V> fmt::Debug for Memo<K, V> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("Memo")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_forgets_what_was_wanted_longest_ago() {
        let (memo, mut made) = (Memo::default(), Vec::new());
        for key in [1, 2, 3, 4, 1, 5, 1, 3, 2] {
            let value = memo.clone().get(key, || {
                made.push(key);
                key * 10
            });
            assert_eq!(value, key * 10);
        }
        assert_eq!(made, [1, 2, 3, 4, 5, 2]);
    }
}
