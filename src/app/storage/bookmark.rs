//! Where a user has left off: in this tab, for a reload, and in a lesson, for any later tab.

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::origin::Origin;
use super::store::Store;
use crate::format::work::{LessonPage, SavedWork};

const VERSION: u32 = 1;
const TAB: &str = "sharpedge.tab";
const LESSON: &str = "sharpedge.lesson";

#[derive(Clone, PartialEq, Serialize, Deserialize)]
struct Bookmark {
    version: u32,
    work: SavedWork,
    #[serde(rename = "slot")]
    origin: Origin,
}

/// The lesson that some tab was last in.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
struct LessonMark {
    /// The tab's bookmark, if the lesson was still open.
    open: Option<Bookmark>,
    /// The lesson's place, if the user has left it unfinished.
    unfinished: Option<LessonPage>,
}

pub(super) struct Bookmarks<S> {
    shared: S,
    tab: S,
    /// The lesson mark that this tab last wrote. While it is unchanged, this tab leaves another
    /// tab's mark alone.
    lesson: LessonMark,
}

impl<S: Store> Bookmarks<S> {
    pub fn new(shared: S, tab: S) -> Self {
        Self { shared, tab, lesson: LessonMark::default() }
    }

    /// What this tab showed before a reload.
    pub fn own(&self) -> Option<(SavedWork, Origin)> {
        read::<Bookmark>(&self.tab, TAB)?.contents()
    }

    /// The lesson that a tab had open, if it turned a page at this time or later.
    pub fn lesson_since(&self, since: f64) -> Option<(SavedWork, Origin)> {
        let (time, mark) = self.lesson_mark()?;
        mark.open.filter(|_| time >= since)?.contents()
    }

    /// The last place in a lesson, whether the lesson was left or its tab was closed.
    pub fn unfinished_lesson(&self) -> Option<LessonPage> {
        let (_, mark) = self.lesson_mark()?;
        mark.unfinished.or_else(|| mark.open?.work.lesson)
    }

    fn lesson_mark(&self) -> Option<(f64, LessonMark)> {
        read(&self.shared, LESSON)
    }

    pub fn set(
        &mut self,
        work: SavedWork,
        origin: Origin,
        unfinished: Option<LessonPage>,
        now: f64,
    ) {
        let mark = Bookmark { version: VERSION, work, origin };
        write(&self.tab, TAB, &mark);
        let lesson =
            LessonMark { open: Some(mark).filter(|mark| mark.work.lesson.is_some()), unfinished };
        if lesson != self.lesson {
            write(&self.shared, LESSON, &(now, &lesson));
            self.lesson = lesson;
        }
    }

    pub fn remove_own(&self) {
        self.tab.remove(TAB);
    }
}

impl Bookmark {
    fn contents(self) -> Option<(SavedWork, Origin)> {
        (self.version == VERSION).then_some((self.work, self.origin))
    }
}

fn read<T: DeserializeOwned>(store: &impl Store, key: &str) -> Option<T> {
    serde_json::from_str(&store.get(key)?).ok()
}

/// Stores a mark. One that cannot be written is removed, since an outdated mark would hide newer
/// work.
fn write(store: &impl Store, key: &str, mark: &impl Serialize) {
    if store.set(key, &serde_json::to_string(mark).unwrap_or_default()).is_err() {
        store.remove(key);
    }
}
