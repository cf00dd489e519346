//! The browser's own services: events, focus, the window, downloads and the worker.

pub(crate) mod crash;
mod display;
mod download;
mod focus;
mod hooks;
mod keys;
mod local_storage;
pub(crate) mod persistence;
pub(crate) mod worker;

pub(crate) use display::{is_first_visit, saved_theme, use_display};
pub(crate) use download::{copy, download, rasterise};
pub(crate) use focus::{
    focus, focus_in, is_in, is_lost, reveal, use_focus_rescue, use_focus_return,
};
pub(crate) use hooks::{
    document, has_mouse, on_next_frame, use_interval, use_listener, use_measured, use_size,
    use_when_still, window,
};
pub(crate) use keys::use_keys;
pub(crate) use local_storage::local_storage;
pub(crate) use worker::use_worker;
