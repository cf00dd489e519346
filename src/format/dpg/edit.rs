//! The changes that gestures make to a game. `source` carries them out on its text.

use crate::game::{EdgeId, Marks, Owner};

/// A change to a game. Vertices go by name, and numbers by the text that was typed for them.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Edit {
    AddVertex {
        name: String,
        owner: Owner,
        position: [f64; 2],
    },
    Place(Vec<(String, [f64; 2])>),
    Rename {
        from: String,
        to: String,
    },
    /// Gives a vertex to an owner. If needed, its edges become draws with equal odds, or a
    /// player's edges of weight 0.
    SetOwner {
        name: String,
        owner: Owner,
    },
    /// For each vertex: its name, its copy's name, and its copy's position. A copy gets the edges
    /// out of its original, and those that lead to a copied vertex lead to that one's copy.
    Duplicate(Vec<(String, String, [f64; 2])>),
    /// Deletes these vertices and their edges.
    DeleteVertices(Vec<String>),
    /// Adds an edge for each source and target. It weighs 0, or out of a chance vertex has odds.
    AddEdges(Vec<(String, String)>),
    /// Sets an edge's weight, or a draw's probability.
    SetWeight(EdgeId, String),
    EqualOdds(String),
    /// Scales the odds at a vertex to add up to 1, if it can without changing those of this edge.
    AddUpOdds(String, Option<EdgeId>),
    /// Sets an edge's own discount. With `None`, the edge takes the game's.
    SetDiscount(EdgeId, Option<String>),
    /// Sets an edge's marks. A new `start` mark takes the place of the one at the same vertex.
    SetMarks(EdgeId, Marks),
    DeleteEdge(EdgeId),
    SetGameDiscount(String),
    /// Every edge takes the game's discount.
    DropOwnDiscounts,
    DropCornerMarks,
}

impl Edit {
    /// Whether the edit changes what a layout starts from: the graph's shape, or a position.
    pub fn moves_things(&self) -> bool {
        use Edit::*;
        matches!(
            self,
            AddVertex { .. }
                | Place(_)
                | Duplicate(_)
                | DeleteVertices(_)
                | AddEdges(_)
                | DeleteEdge(_)
        )
    }

    /// Whether the edit changes one weight or discount, and nothing else.
    pub fn sets_a_number(&self) -> bool {
        matches!(self, Self::SetWeight(..) | Self::SetDiscount(..) | Self::SetGameDiscount(_))
    }
}
