//! The parts that a working can have, and what each is called.

use std::fmt;

/// Which part of a working this is. Lessons pick parts by it, so its words are free to change.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum PartTitle {
    FirstBasis,
    CornerSearch,
    Repairs,
    LastEdgesValues,
    LastEdgesOffsets,
    Values,
    Offsets,
    Objective,
    ObjectiveInValues,
    ValuesInOffsets,
    Dictionary,
    Direction,
    RatioTest,
    Tie,
    NewCorner,
    NewBasisChecked,
    NewCornerOffsets,
    MakingRoom,
    NewValues,
    NewOffsets,
    NoPivot,
    OffsetsCompared,
    NewObjective,
    Optimality,
    BestEdges,
    NewBestEdges,
    /// One of the repairs in the search for a first corner, counted from 1.
    Repair(usize),
}

impl fmt::Display for PartTitle {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::FirstBasis => "The first basis",
            Self::CornerSearch => "How to find a corner yourself",
            Self::Repairs => "The repairs",
            Self::LastEdgesValues => "The values of the last edges",
            Self::LastEdgesOffsets => "Their offsets",
            Self::Values => "The values",
            Self::Offsets => "The offsets",
            Self::Objective => "The objective",
            Self::ObjectiveInValues => "The objective in the values",
            Self::ValuesInOffsets => "The values in the basis's offsets",
            Self::Dictionary => "The dictionary and its multipliers",
            Self::Direction => "The direction",
            Self::RatioTest => "The ratio test",
            Self::Tie => "How the tie is broken",
            Self::NewCorner => "The new corner",
            Self::NewBasisChecked => "Check: the new basis, solved afresh",
            Self::NewCornerOffsets => "The offsets at the new corner",
            Self::MakingRoom => "Which edge makes room",
            Self::NewValues => "The new values",
            Self::NewOffsets => "The new offsets",
            Self::NoPivot => "Why no pivot helps",
            Self::OffsetsCompared => "The offsets at each vertex",
            Self::NewObjective => "The new objective",
            Self::Optimality => "Why it is optimal",
            Self::BestEdges => "The best edges",
            Self::NewBestEdges => "The best edges now",
            Self::Repair(number) => return write!(f, "Repair {number}"),
        })
    }
}
