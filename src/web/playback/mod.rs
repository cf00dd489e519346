//! The bottom bar: the step buttons and the timeline.

mod bar;
mod pane_switch;
mod timeline;

pub(crate) use bar::playback_bar;
pub(crate) use timeline::Timeline;
