//! Pictures and whole runs as files for slides, papers and printers.

pub(crate) mod beamer;
mod experiment_chart;
pub(crate) mod handout;
pub(crate) mod handout_html;
pub(crate) mod handout_tex;
pub(crate) mod mathml;
mod palette;
pub(crate) mod png;
mod slideshow;
pub(crate) mod svg;
pub(crate) mod tex;
pub(crate) mod tikz;
pub(crate) mod working_tex;
pub(crate) mod worksheet;

pub(crate) use experiment_chart::{chart_svg, growth_svg};
pub(crate) use slideshow::{CHANCE_KEY, Ending, Illustration, Slide, Slideshow};
