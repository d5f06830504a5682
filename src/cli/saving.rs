//! The scenario file of `--save`. It ends with a checksum of the rest, and replaces only a file whose checksum holds.

use std::fs;
use std::io::Write;
use std::path::Path;

use foundation::message::{Problem, Result, say};

use super::disk::{cannot_write, checksum, uninterrupted};

const KEY: &str = ",\n  \"checksum\": ";

fn signed(fields: &str) -> String {
    format!("{fields}{KEY}\"{}\"\n}}\n", checksum(fields))
}

/// A device such as /dev/stdout is written to, not replaced.
fn is_device(path: &Path) -> bool {
    path.exists() && !path.is_file()
}

/// An empty file, such as `mktemp` makes, has nothing to lose.
pub(super) fn check(path: &Path) -> Result<()> {
    let is_own = |old: &str| old.is_empty() || old.rsplit_once(KEY).is_some_and(|(fields, _)| signed(fields) == old);
    let is_free = path.symlink_metadata().is_err() || is_device(path);
    if is_free || fs::read_to_string(path).is_ok_and(|old| is_own(&old)) {
        return Ok(());
    }
    Err(Problem::data(say::will_not_replace(path.display().to_string())))
}

pub(super) fn save(path: &Path, json: &str) -> Result<()> {
    check(path)?;
    let text = signed(json.strip_suffix("\n}\n").unwrap_or(json));
    if is_device(path) {
        return fs::write(path, text).map_err(|error| cannot_write(path, error));
    }
    // A link must go on pointing where it did.
    let target = path.canonicalize().unwrap_or_else(|_| path.into());
    let draft = target.with_added_extension(format!("{}.part", std::process::id()));
    let replace = || {
        let mut file = fs::File::create_new(&draft)?;
        let outcome = file.write_all(text.as_bytes()).and_then(|()| fs::rename(&draft, &target));
        outcome.inspect_err(|_| fs::remove_file(&draft).unwrap_or_default())
    };
    uninterrupted(replace).map_err(|error| cannot_write(path, error))
}
