//! Independent parts of a job, shared out among threads.

use std::sync::atomic::{AtomicUsize, Ordering};

use crate::message::Language;
use crate::numeric::statistics::sorted_by;

/// The results, in the order of their indices. `progress` hears the share that is done.
pub fn in_parallel<T: Send>(
    count: usize,
    threads: usize,
    work: &(dyn Fn(usize) -> T + Sync),
    progress: &mut dyn FnMut(f64),
) -> Vec<T> {
    let next = AtomicUsize::new(0);
    let work_through = |progress: &mut dyn FnMut(f64)| {
        let claim = || Some(next.fetch_add(1, Ordering::Relaxed)).filter(|index| *index < count);
        let part = |index: usize| {
            let done = work(index);
            progress((index + 1) as f64 / count as f64);
            (index, done)
        };
        std::iter::from_fn(claim).map(part).collect::<Vec<_>>()
    };

    let parts = if cfg!(target_arch = "wasm32") || threads <= 1 {
        work_through(progress)
    } else {
        let language = Language::spoken();
        let help = || {
            language.speak();
            work_through(&mut |_| {})
        };
        std::thread::scope(|scope| {
            let helpers: Vec<_> = (1..threads.min(count)).map(|_| scope.spawn(help)).collect();
            let mut parts = work_through(progress);
            for helper in helpers {
                parts.extend(helper.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)));
            }
            progress(1.0);
            sorted_by(parts, |(index, _)| *index as f64)
        })
    };
    parts.into_iter().map(|(_, part)| part).collect()
}
