//! The browser's storage, and why it may refuse.

/// Text under keys, which outlives the page.
pub(crate) trait Store: Clone {
    fn keys(&self) -> Vec<String>;
    fn get(&self, key: &str) -> Option<String>;
    fn set(&self, key: &str, value: &str) -> Result<(), NotSaved>;
    fn remove(&self, key: &str);
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum NotSaved {
    #[error(
        "Not saved: this browser's storage is full. Delete some of My games, or keep this one with Share."
    )]
    Full,
    #[error(
        "Not saved: this browser forbids storage here. Use Share to keep your work as a link or a file."
    )]
    Forbidden,
    #[error("Not saved: this game is too large for the browser to keep. Keep its file.")]
    TooLarge,
}
