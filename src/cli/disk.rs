//! What every writing of a file shares. Backstop knows its own files by their checksums.

use std::path::Path;

use foundation::message::{Problem, say};
use sha2::{Digest, Sha256};

pub(super) fn checksum(bytes: impl AsRef<[u8]>) -> String {
    Sha256::digest(bytes).iter().map(|byte| format!("{byte:02x}")).collect()
}

pub(super) fn cannot_write(path: &Path, error: impl ToString) -> Problem {
    Problem::data(say::cannot_write(path.display().to_string(), error.to_string()))
}

/// A signal such as Ctrl+C takes effect once the work is done, so that it leaves no draft behind.
#[cfg(unix)]
pub(super) fn uninterrupted<T>(work: impl FnOnce() -> T) -> T {
    use nix::sys::signal::{SigSet, SigmaskHow};

    let before = SigSet::all().thread_swap_mask(SigmaskHow::SIG_BLOCK);
    let outcome = work();
    before.and_then(|mask| mask.thread_set_mask()).unwrap_or_default();
    outcome
}

#[cfg(not(unix))]
pub(super) fn uninterrupted<T>(work: impl FnOnce() -> T) -> T {
    work()
}
