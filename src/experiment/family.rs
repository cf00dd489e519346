//! The families of random games, which differ in how many successors a vertex has.

use std::fmt;
use std::ops::RangeInclusive;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use crate::game::quote;

/// A family of random games. It reads and prints as `2`, `5-10` or `10%`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Family {
    /// Each vertex draws its number of successors from this range, both ends included.
    Between(usize, usize),
    /// Each vertex has this share of all vertices as successors, rounded down, and at least one.
    Percent(usize),
}

impl Family {
    pub const PAPER: [Self; 3] = [Self::Between(2, 2), Self::Between(5, 10), Self::Percent(10)];

    pub fn successors(self, vertices: usize) -> RangeInclusive<usize> {
        match self {
            Self::Between(fewest, most) => fewest..=most,
            Self::Percent(share) => {
                let count = (vertices.saturating_mul(share) / 100).max(1);
                count..=count
            }
        }
    }
}

impl fmt::Display for Family {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Between(fewest, most) if fewest == most => write!(f, "{most}"),
            Self::Between(fewest, most) => write!(f, "{fewest}-{most}"),
            Self::Percent(share) => write!(f, "{share}%"),
        }
    }
}

impl FromStr for Family {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let count = |part: &str| {
            part.trim().parse().map_err(|_| {
                format!(
                    "{} is no number of successors. Write a count, a range or a share of the \
                     vertices, as in 2, 5-10 or 10%.",
                    quote(text)
                )
            })
        };
        if let Some(share) = text.trim_end().strip_suffix('%') {
            return count(share).map(Self::Percent);
        }
        let (fewest, most) = text.split_once(['-', '–']).unwrap_or((text, text));
        Ok(Self::Between(count(fewest)?, count(most)?))
    }
}
