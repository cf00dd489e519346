//! From the names in a file to its vertices.

use std::borrow::Cow;

use foldhash::HashMap;

use crate::game::VertexId;

/// A map from names to vertices. Looking up both ends of every edge takes much of the time for a
/// large file, mostly in cache misses. So a short name is its own key, which keeps the table small
/// and free of pointers.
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

/// Packs a name of up to seven bytes into a key, after a 1 that marks where the bytes begin.
fn packed(name: &str) -> Option<(u32, u32)> {
    let bits =
        (name.len() < 8).then(|| name.bytes().fold(1, |bits, b| bits << 8 | u64::from(b)))?;
    Some(((bits >> 32) as u32, bits as u32))
}
