//! The page. Components draw the `App` and send it actions; they decide nothing.
//! Each part of the app has a folder of the same name here.

mod board;
mod browser;
mod editor;
mod experiments;
mod lambda;
mod lessons;
mod manual;
mod playback;
mod root;
mod sender;
mod storage;
mod view;
mod widgets;

pub use root::main;
pub(crate) use sender::{AppProps, Sender};
