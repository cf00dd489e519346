//! The `.dpg` game file, which `docs/formats.md` specifies.

mod edit;
mod line;
mod read;
mod token;
mod write;

pub(crate) use edit::{Edit, Source};
pub(crate) use read::{FARTHEST, read};
pub(crate) use write::write;
