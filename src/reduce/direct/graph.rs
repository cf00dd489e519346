//! A parity game on flat arrays, and what the solvers give back for it.

/// The number that stands for no vertex.
pub(super) const NONE: u32 = u32::MAX;

/// 0 is Even and 1 is Odd, so that a priority favours the player `priority % 2`.
pub(crate) type Side = u8;

/// A list of numbers for each number from 0, all in one array.
#[derive(Clone)]
pub(super) struct Lists {
    starts: Vec<u32>,
    items: Vec<u32>,
}

impl Lists {
    pub fn new() -> Self {
        Self { starts: vec![0], items: Vec::new() }
    }

    pub fn len(&self) -> usize {
        self.starts.len() - 1
    }

    /// The number of items in all lists together.
    pub fn total(&self) -> usize {
        self.items.len()
    }

    pub fn of(&self, owner: u32) -> &[u32] {
        &self.items[self.starts[owner as usize] as usize..self.starts[owner as usize + 1] as usize]
    }

    /// Fills `pairs` with every item of these owners' lists, each beside its owner.
    pub fn flatten(&self, owners: &[u32], pairs: &mut Vec<(u32, u32)>) {
        pairs.clear();
        for &owner in owners {
            let (list, known) = (self.of(owner), pairs.len());
            // Copying four and dropping the surplus spares a branch that cannot be predicted.
            match self.items[self.starts[owner as usize] as usize..].first_chunk::<4>() {
                Some(four) if list.len() <= 4 => pairs.extend(four.map(|item| (item, owner))),
                _ => pairs.extend(list.iter().map(|&item| (item, owner))),
            }
            pairs.truncate(known + list.len());
        }
    }

    pub fn push(&mut self, list: impl IntoIterator<Item = u32>) {
        self.items.extend(list);
        self.starts.push(self.items.len() as u32);
    }

    /// Puts the second of each pair on the list of the first.
    pub fn grouping(count: usize, pairs: impl Iterator<Item = (u32, u32)> + Clone) -> Self {
        let mut starts = vec![0; count + 2];
        for (owner, _) in pairs.clone() {
            starts[owner as usize + 2] += 1;
        }
        for at in 2..starts.len() {
            starts[at] += starts[at - 1];
        }
        let mut items = vec![0; starts[count + 1] as usize];
        for (owner, item) in pairs {
            let place = &mut starts[owner as usize + 1];
            items[*place as usize] = item;
            *place += 1;
        }
        starts.pop();
        Self { starts, items }
    }
}

/// A parity game whose vertices are numbered by rising priority, so that a vertex's number can
/// stand for its priority: the highest vertex of a cycle tells who wins it.
pub(super) struct RankedGraph {
    pub owners: Vec<Side>,
    /// Whom each vertex's priority favours.
    pub favours: Vec<Side>,
    pub successors: Lists,
    pub predecessors: Lists,
}

impl RankedGraph {
    pub fn new(owners: Vec<Side>, favours: Vec<Side>, successors: Lists) -> Self {
        let backwards = (0..owners.len() as u32)
            .flat_map(|source| successors.of(source).iter().map(move |&target| (target, source)));
        let predecessors = Lists::grouping(owners.len(), backwards);
        Self { owners, favours, successors, predecessors }
    }

    pub fn len(&self) -> usize {
        self.owners.len()
    }

    /// The work of one pass over the graph.
    pub fn size(&self) -> usize {
        self.len() + self.successors.total()
    }

    pub fn vertices(&self) -> std::ops::Range<u32> {
        0..self.len() as u32
    }

    pub fn owner(&self, vertex: u32) -> Side {
        self.owners[vertex as usize]
    }

    pub fn favoured(&self, vertex: u32) -> Side {
        self.favours[vertex as usize]
    }

    pub fn degrees(&self) -> Vec<u32> {
        self.vertices().map(|vertex| self.successors.of(vertex).len() as u32).collect()
    }

    /// The game on these rising vertices alone. `places` is all [`NONE`], before and after.
    pub fn restricted(&self, members: &[u32], places: &mut [u32]) -> Self {
        for (place, &member) in members.iter().enumerate() {
            places[member as usize] = place as u32;
        }
        let mut successors = Lists::new();
        for &member in members {
            let targets = self.successors.of(member).iter().map(|&target| places[target as usize]);
            successors.push(targets.filter(|&place| place != NONE));
        }
        for &member in members {
            places[member as usize] = NONE;
        }
        let pick = |sides: &[Side]| members.iter().map(|&member| sides[member as usize]).collect();
        Self::new(pick(&self.owners), pick(&self.favours), successors)
    }
}

/// The claim that a vertex is won. A solver gives these for whole dominions: sets that the winner can keep
/// every play in, and win there.
#[derive(Clone, Copy)]
pub(super) struct Win {
    pub vertex: u32,
    pub winner: Side,
    /// The winning move, if the winner owns the vertex.
    pub next: u32,
}
