//! Subgraphs: the vertices in them, and the defaults that hold there.

use std::borrow::Cow;
use std::collections::BTreeSet;
use std::mem::discriminant;

use foldhash::HashMap;

use super::attribute::{AttributeOf, Setting};
use crate::game::VertexId;

type Defaults = Vec<(AttributeOf, Setting)>;

#[derive(Default)]
struct Subgraph {
    members: BTreeSet<VertexId>,
    /// The defaults that the subgraph sets itself, which hold again if it is reopened.
    defaults: Defaults,
}

#[derive(Default)]
pub(super) struct Scopes<'t> {
    subgraphs: Vec<Subgraph>,
    /// A name stands for one subgraph within its parent.
    named: HashMap<(Option<usize>, Cow<'t, str>), usize>,
    /// The open subgraphs, innermost last, each with the defaults that held outside it.
    open: Vec<(usize, Defaults)>,
    defaults: Defaults,
}

impl<'t> Scopes<'t> {
    pub fn depth(&self) -> usize {
        self.open.len()
    }

    /// Enters a subgraph, and returns its number.
    pub fn open(&mut self, name: Option<Cow<'t, str>>) -> usize {
        let (parent, new) = (self.open.last().map(|&(number, _)| number), self.subgraphs.len());
        let number = name.map_or(new, |name| *self.named.entry((parent, name)).or_insert(new));
        if number == new {
            self.subgraphs.push(Subgraph::default());
        }
        self.open.push((number, self.defaults.clone()));
        for (place, setting) in &self.subgraphs[number].defaults {
            set(&mut self.defaults, *place, setting);
        }
        number
    }

    pub fn close(&mut self) {
        if let Some((_, outside)) = self.open.pop() {
            self.defaults = outside;
        }
    }

    pub fn mention(&mut self, vertex: VertexId) {
        for &(number, _) in self.open.iter().rev() {
            if !self.subgraphs[number].members.insert(vertex) {
                break;
            }
        }
    }

    pub fn members(&self, subgraph: usize) -> &BTreeSet<VertexId> {
        &self.subgraphs[subgraph].members
    }

    pub fn set_default(&mut self, place: AttributeOf, setting: &Setting) {
        set(&mut self.defaults, place, setting);
        if let Some(&(number, _)) = self.open.last() {
            set(&mut self.subgraphs[number].defaults, place, setting);
        }
    }

    pub fn defaults(&self, place: AttributeOf) -> impl Iterator<Item = &Setting> {
        self.defaults.iter().filter(move |default| default.0 == place).map(|default| &default.1)
    }
}

fn set(defaults: &mut Defaults, place: AttributeOf, setting: &Setting) {
    let is_replaced = |old: &Setting| match (old, setting) {
        (Setting::Words(old, _), Setting::Words(new, _)) => old == new,
        _ => discriminant(old) == discriminant(setting),
    };
    defaults.retain(|old| old.0 != place || !is_replaced(&old.1));
    defaults.push((place, setting.clone()));
}
