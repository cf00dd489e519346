//! The browser's storage, as the app's [`Store`].

use web_sys::Storage;

use super::hooks::window;
use crate::app::storage::{NotSaved, Store};

pub(crate) fn local_storage() -> Option<Storage> {
    window().local_storage().ok().flatten()
}

/// The storage is `None` where the browser forbids it.
impl Store for Option<Storage> {
    fn keys(&self) -> Vec<String> {
        let keys = |storage: &Storage| -> Vec<_> {
            (0..storage.length().unwrap_or(0)).filter_map(|k| storage.key(k).ok()?).collect()
        };
        self.as_ref().map(keys).unwrap_or_default()
    }

    fn get(&self, key: &str) -> Option<String> {
        self.as_ref()?.get_item(key).ok()?
    }

    fn set(&self, key: &str, value: &str) -> Result<(), NotSaved> {
        self.as_ref().ok_or(NotSaved::Forbidden)?.set_item(key, value).map_err(|_| NotSaved::Full)
    }

    fn remove(&self, key: &str) {
        let _ = self.as_ref().map(|storage| storage.remove_item(key));
    }
}
