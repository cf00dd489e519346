//! What the writers of files are given: one picture, or a whole run.

use kurbo::{Rect, Size};

use crate::explain::working::WorkedPart;
use crate::explain::{Prose, Table};
use crate::render::figure::Figure;
use crate::render::{Diagram, MethodLook};

/// A picture with all that a file needs to know of it.
#[derive(Clone, Debug)]
pub(crate) struct Illustration {
    pub figure: Figure,
    /// The boards in the figure, as graphs. A chart has none.
    pub diagrams: Vec<Diagram>,
    pub frame: Rect,
    /// The pixels for each unit of the figure.
    pub zoom: f64,
    /// What the picture shows, for those who cannot see it.
    pub description: String,
    /// The link that reopens the picture, unless that would be too long.
    pub link: Option<String>,
}

impl Illustration {
    /// A chart that was drawn in pixels, at this size. It has no link.
    pub fn of_chart(figure: Figure, size: Size, description: String) -> Self {
        Self {
            figure,
            diagrams: Vec::new(),
            frame: size.to_rect(),
            zoom: 1.0,
            description,
            link: None,
        }
    }
}

/// One step of a run.
#[derive(Clone, Debug)]
pub(crate) struct Slide {
    pub title: String,
    pub illustration: Illustration,
    pub headline: Prose,
    pub sentence: Prose,
    /// The step's working, which only a worked solution has.
    pub working: Vec<WorkedPart>,
    pub formula: Prose,
    pub inequations: Table,
}

/// A whole run, for slides or a worked solution.
#[derive(Clone, Debug)]
pub(crate) struct Slideshow {
    pub title: String,
    /// The paragraphs before the first step.
    pub preface: Vec<String>,
    pub slides: Vec<Slide>,
    /// The answers: none if the run ends before the solution, and two if the game is reduced.
    pub endings: Vec<Ending>,
}

/// An answer, and why it can be trusted.
#[derive(Clone, Debug)]
pub(crate) struct Ending {
    pub title: String,
    pub table: Table,
    pub account: String,
}

/// How to read a picture of objective improvement.
const KEY: &str = "A circle is Max and a square is Min. A thick edge is in the joint strategy σ. \
    A solid edge is sharp, and a dashed one has its offset in a badge. A pale band marks the basis, \
    and a dotted edge is violated.";

impl Slideshow {
    /// How to read a picture of any method.
    pub fn key(look: MethodLook) -> &'static str {
        match look {
            MethodLook::Offsets => KEY,
            MethodLook::Switches(_) => {
                "A circle is Max and a square is Min. The thick black edges are the strategy that is held \
             fixed, and the thick blue ones are the reply to it. A thick dashed edge is a profitable \
             switch, and its tag says what it gains."
            }
            MethodLook::BestEdges => {
                "A circle is Max and a square is Min. An edge's badge says what it is worth at these \
             values: its weight plus the discounted value of its target. The best edge at each \
             vertex is thick."
            }
        }
    }
}

/// What a game with chance adds to the key.
pub(crate) const CHANCE_KEY: &str = "A diamond is chance, and is worth the mean of its successors. Each \
    of its dotted edges is drawn with the probability p.";
