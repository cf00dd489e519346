//! Work on long lists, which the feature `parallel` spreads over all cores. Results keep their order,
//! so they are the same on any number of cores.

use std::ops::Range;

#[cfg(feature = "parallel")]
use rayon::prelude::*;

/// The items in one share of the work. This many cheap items take tens of microseconds, which is
/// worth handing to another thread.
const CHUNK: usize = 4096;

#[cfg(feature = "parallel")]
fn is_worth_threads(count: usize) -> bool {
    count > 2 * CHUNK
}

/// What `work` makes of each item.
pub(crate) fn map<T: Sync, R: Send>(items: &[T], work: impl Fn(&T) -> R + Send + Sync) -> Vec<R> {
    #[cfg(feature = "parallel")]
    if is_worth_threads(items.len()) {
        return items.par_iter().with_min_len(CHUNK).map(work).collect();
    }
    items.iter().map(work).collect()
}

/// What `work` makes of each of the ranges into which `0..count` is cut.
pub(crate) fn map_ranges<R: Send>(count: usize, work: impl Fn(Range<usize>) -> R + Sync) -> Vec<R> {
    let mut ranges: Vec<_> =
        (0..count).step_by(CHUNK).map(|first| first..count.min(first + CHUNK)).collect();
    update_each(&mut ranges, |range| work(range.clone()))
}

/// What `work` makes of each part, which it may change. A part stands for a range of `map_ranges`.
pub(crate) fn update_each<T: Send, R: Send>(
    parts: &mut [T],
    work: impl Fn(&mut T) -> R + Send + Sync,
) -> Vec<R> {
    #[cfg(feature = "parallel")]
    if is_worth_threads(parts.len() * CHUNK) {
        return parts.par_iter_mut().with_max_len(1).map(work).collect();
    }
    parts.iter_mut().map(work).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_item_is_worked_on_once_and_results_keep_their_order() {
        for count in [0, 1, CHUNK + 1, 5 * CHUNK + 7] {
            let mut parts = map_ranges(count, Vec::from_iter);
            let items = parts.concat();
            assert!(items.iter().copied().eq(0..count));
            assert!(map(&items, |item| item + 1).into_iter().eq(1..=count));
            let firsts = update_each(&mut parts, |part| part.remove(0));
            assert!(firsts.iter().copied().eq((0..count).step_by(CHUNK)));
            assert_eq!(parts.concat().len(), count - firsts.len());
        }
    }
}
