//! Priority promotion (Benerecetti, Dell'Erba and Mogavero, 2016).
//!
//! The game is divided into regions, from the highest priority down. A region that the opponent
//! can leave only for higher ones joins the lowest of those, and the rest below that is divided
//! anew. One that she cannot leave at all is a dominion.

use super::budget::{Budget, TurnTaker};
use super::graph::{NONE, RankedGraph, Side, Win};

struct PromotedRegion {
    player: Side,
    /// The region's highest vertices, which are the only ones that can have a way to lower regions.
    seeds: Vec<u32>,
    members: Vec<u32>,
}

pub(super) struct PriorityPromotion<'g> {
    graph: &'g RankedGraph,
    /// The regions, from the highest down.
    regions: Vec<PromotedRegion>,
    places: Vec<RegionEntry>,
    /// No vertex from here on is free.
    ceiling: u32,
    wins: Vec<Win>,
    work: usize,
}

#[derive(Clone, Copy)]
struct RegionEntry {
    /// The region's number, [`NONE`] for a free vertex, or one of [`WON`].
    region: u32,
    /// The move of the region's player, if it is her vertex. A seed can lack one.
    next: u32,
    /// How many of the vertex's edges lead to free vertices.
    open_edges: u32,
    owner: Side,
}

/// The region of what each player has won.
const WON: [u32; 2] = [NONE - 1, NONE - 2];

impl TurnTaker for PriorityPromotion<'_> {
    fn take_turn(&mut self, budget: &mut Budget<'_>) -> Vec<Win> {
        while self.wins.len() < self.graph.len() && budget.lasts() {
            match self.regions.pop() {
                Some(lowest) if lowest.is_closed(&self.places) => self.promote(lowest),
                open => {
                    self.regions.extend(open);
                    self.add_region();
                }
            }
            budget.spend(std::mem::take(&mut self.work));
        }
        std::mem::take(&mut self.wins)
    }
}

impl PromotedRegion {
    fn is_closed(&self, places: &[RegionEntry]) -> bool {
        self.seeds.iter().map(|&seed| places[seed as usize]).all(|place| {
            if place.owner == self.player { place.next != NONE } else { place.open_edges == 0 }
        })
    }
}

impl<'g> PriorityPromotion<'g> {
    pub fn new(graph: &'g RankedGraph) -> Self {
        let free =
            |(open_edges, &owner)| RegionEntry { region: NONE, next: NONE, open_edges, owner };
        let places = graph.degrees().into_iter().zip(&graph.owners).map(free).collect();
        let (regions, wins) = (Vec::new(), Vec::new());
        Self { graph, regions, places, ceiling: graph.len() as u32, wins, work: 0 }
    }

    /// Makes a region of the highest free vertices, down to one that favours the other player.
    fn add_region(&mut self) {
        let (graph, number) = (self.graph, self.regions.len() as u32);
        let falling = (0..self.ceiling).rev();
        let mut free = falling.filter(|&at| self.places[at as usize].region == NONE).peekable();
        let player = graph.favoured(*free.peek().expect("an open region leads to a free vertex"));
        let seeds: Vec<_> = free.take_while(|&vertex| graph.favoured(vertex) == player).collect();
        self.work += 8 + (self.ceiling - seeds[seeds.len() - 1]) as usize / 4;
        self.ceiling = seeds[seeds.len() - 1];
        let mut members = seeds.clone();
        self.attract((number, player), &mut members, 0);
        self.regions.push(PromotedRegion { player, seeds, members });
    }

    /// Adds the `members` from `first` on to a region, and all free vertices that they attract.
    fn attract(&mut self, (region, player): (u32, Side), members: &mut Vec<u32>, mut first: usize) {
        for &member in &members[first..] {
            self.places[member as usize].region = region;
        }
        while let Some(&target) = members.get(first) {
            first += 1;
            let sources = self.graph.predecessors.of(target);
            self.work += 2 + sources.len();
            for &source in sources {
                let place = &mut self.places[source as usize];
                place.open_edges -= 1;
                if place.region == NONE && (place.owner == player || place.open_edges == 0) {
                    place.region = region;
                    members.push(source);
                }
                if place.owner == player && place.region == region && place.next == NONE {
                    place.next = target;
                }
            }
        }
    }

    /// Lets a closed region join the lowest one that the opponent can leave it for, and dissolves
    /// those in between. If there is no such region, the closed one is won.
    fn promote(&mut self, closed: PromotedRegion) {
        let PromotedRegion { player, mut members, .. } = closed;
        let (graph, number, mut freed) = (self.graph, self.regions.len() as u32, Vec::new());
        let joined = loop {
            let Some(above) = self.regions.pop() else { break None };
            let mut sources = above.members.iter().flat_map(|&to| graph.predecessors.of(to));
            let escapes = |&source: &u32| {
                let place = self.places[source as usize];
                place.region == number && place.owner != player
            };
            self.work += above.members.len();
            self.ceiling = above.seeds[0] + 1;
            if above.player == player && sources.any(escapes) {
                break Some(above);
            }
            self.dissolve(&above.members);
            freed.extend(above.members);
        };
        let region =
            if joined.is_some() { self.regions.len() as u32 } else { WON[usize::from(player)] };
        self.work += members.len() / 8;
        for &member in &members {
            self.places[member as usize].region = region;
        }
        let known = members.len();
        let seeds = joined.iter().flat_map(|above| &above.seeds);
        for &vertex in freed.iter().chain(seeds) {
            let RegionEntry { owner, open_edges, next, .. } = self.places[vertex as usize];
            let is_inside = |next: &&u32| self.places[**next as usize].region == region;
            let found = graph.successors.of(vertex).iter().find(is_inside).copied();
            let place = &mut self.places[vertex as usize];
            if owner == player && next == NONE {
                place.next = found.unwrap_or(NONE);
            }
            let is_attracted = if owner == player { found.is_some() } else { open_edges == 0 };
            members.extend((is_attracted && place.region == NONE).then_some(vertex));
        }
        self.attract((region, player), &mut members, known);
        match joined {
            Some(mut above) => {
                if members.len() > above.members.len() {
                    std::mem::swap(&mut members, &mut above.members);
                }
                above.members.extend(members);
                self.regions.push(above);
            }
            None => self.wins.extend(members.into_iter().map(|vertex| Win {
                vertex,
                winner: player,
                next: self.places[vertex as usize].next,
            })),
        }
    }

    fn dissolve(&mut self, members: &[u32]) {
        for &member in members {
            let place = &mut self.places[member as usize];
            (place.region, place.next) = (NONE, NONE);
            let sources = self.graph.predecessors.of(member);
            self.work += 4 + sources.len();
            for &source in sources {
                self.places[source as usize].open_edges += 1;
            }
        }
    }
}
