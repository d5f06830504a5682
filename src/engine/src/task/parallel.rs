//! Independent parts of a job, shared out among threads.

use std::sync::atomic::{AtomicUsize, Ordering};

use foundation::message::{Language, say};
use foundation::numeric::statistics::sorted_by;
use foundation::progress::Progress;

/// The results, in the order of their indices.
pub(super) fn in_parallel<T: Send>(
    count: usize,
    threads: usize,
    work: &(dyn Fn(usize) -> T + Sync),
    progress: &mut dyn FnMut(Progress),
) -> Vec<T> {
    let mut parts: Vec<(usize, T)> = Vec::with_capacity(count);
    let keep = |done: (usize, T)| {
        parts.push(done);
        progress(Progress::new(parts.len() as f64 / count as f64, say::WORKING));
    };

    if threads <= 1 {
        (0..count).map(|index| (index, work(index))).for_each(keep);
    } else {
        let (next, (sender, receiver)) = (AtomicUsize::new(0), std::sync::mpsc::channel());
        let claim = || Some(next.fetch_add(1, Ordering::Relaxed)).filter(|index| *index < count);
        let language = Language::spoken();
        std::thread::scope(|scope| {
            for sender in vec![sender; threads] {
                scope.spawn(move || {
                    language.speak();
                    std::iter::from_fn(claim).try_for_each(|index| sender.send((index, work(index))).ok())
                });
            }
            receiver.into_iter().for_each(keep);
        });
    }
    sorted_by(parts, |(index, _)| *index as f64).into_iter().map(|(_, part)| part).collect()
}
