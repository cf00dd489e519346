//! The `sharpedge` command.

mod answer;
mod args;
mod choices;
mod convert;
mod exercise;
mod experiment;
mod facts;
mod failure;
mod generate;
mod hard;
mod input;
mod meter;
mod output;
mod raster;
mod rules;
mod run;
mod solve;
mod sweep;
mod symbolic;
mod table;
mod trace;
mod values;
mod working;

pub use run::main;
