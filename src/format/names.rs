//! From the names in a file to its vertices.

use std::borrow::Cow;

use foldhash::HashMap;

use crate::game::VertexId;

/// Looking up both ends of every edge is much of the time that a large file takes, most of it in
/// cache misses. So a short name is its own key: the table is small, and points nowhere.
#[derive(Default)]
pub(super) struct Names<'t> {
    short: HashMap<(u32, u32), VertexId>,
    long: HashMap<Cow<'t, str>, VertexId>,
}

impl<'t> Names<'t> {
    pub fn get(&self, name: &str) -> Option<VertexId> {
        packed(name).map_or_else(|| self.long.get(name), |key| self.short.get(&key)).copied()
    }

    pub fn insert(&mut self, name: Cow<'t, str>, vertex: VertexId) {
        match packed(&name) {
            Some(key) => self.short.insert(key, vertex),
            None => self.long.insert(name, vertex),
        };
    }
}

/// Up to seven bytes, after a 1 that marks where they begin.
fn packed(name: &str) -> Option<(u32, u32)> {
    let bits =
        (name.len() < 8).then(|| name.bytes().fold(1, |bits, b| bits << 8 | u64::from(b)))?;
    Some(((bits >> 32) as u32, bits as u32))
}
