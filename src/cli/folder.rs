//! The folder of `--export`. A listing there has the checksum of each file that Backstop wrote, and no other file is
//! ever replaced or removed.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

use foundation::dataset::tidy::{guarded, write_csv};
use foundation::message::{Problem, Result, Value, say};
use foundation::text::format::printable;

use super::disk::{cannot_write, checksum, uninterrupted};

const LISTING: &str = "backstop-files.csv";
/// A whole export is written here first, and then moved up.
const DRAFT: &str = ".backstop-draft";

pub(super) type Files = BTreeMap<String, Vec<u8>>;

/// The last row is the listing's own, with the checksum of the rows above it.
fn signed(rows: &str) -> String {
    format!("{rows}{LISTING},{},\n", checksum(rows))
}

/// Like every exported CSV, it has a byte-order mark and says how it was made.
fn listing(files: &Files, about: &str) -> String {
    let abouts = [about].into_iter().chain(std::iter::repeat(""));
    let rows = files
        .iter()
        .zip(abouts)
        .map(|((name, bytes), about)| vec![name.clone(), checksum(bytes), printable(&guarded(about))]);
    let header = ["file", "sha256", "About"].map(String::from).into();
    signed(&format!("\u{feff}{}", write_csv([header].into_iter().chain(rows))))
}

/// Names with their checksums. A listing that Backstop did not write as it stands has none.
fn listed(folder: &Path) -> BTreeSet<(String, String)> {
    let text = fs::read_to_string(folder.join(LISTING)).unwrap_or_default();
    let Some((rows, _)) = text.rsplit_once(LISTING).filter(|(rows, _)| signed(rows) == text) else {
        return BTreeSet::new();
    };
    let is_in_folder = |name: &str| Path::new(name).file_name().is_some_and(|own| own == name);
    let pairs = rows.lines().skip(1).filter_map(|row| row.split(',').next().zip(row.split(',').nth(1)));
    let pairs = pairs.filter(|(name, _)| is_in_folder(name));
    pairs.map(|(name, sum)| (name.into(), sum.into())).chain([(LISTING.into(), checksum(&text))]).collect()
}

/// The names of the files that the last export wrote to a folder.
pub(super) fn exported_to(folder: &Path) -> BTreeSet<String> {
    listed(folder).into_iter().map(|(name, _)| name).collect()
}

/// Puts `files` in place of the last export: all of them, or none.
pub(super) fn replace(folder: &Path, mut files: Files, about: &str, inputs: &[PathBuf]) -> Result<()> {
    fs::create_dir_all(folder)
        .map_err(|error| Problem::data(say::cannot_make(folder.display().to_string(), error.to_string())))?;
    // Two exports at once take turns, on systems that can lock a folder.
    let _lock = fs::File::open(folder).inspect(|folder| folder.lock().unwrap_or_default());

    // A draft is left only by an export that was killed, and some of its files may have been moved up.
    let draft = folder.join(DRAFT);
    let own: BTreeSet<_> = listed(folder).into_iter().chain(listed(&draft)).collect();
    files.insert(LISTING.into(), listing(&files, about).into());

    let touched = own.iter().map(|(name, _)| name).chain(files.keys());
    let present: BTreeSet<&String> = touched.filter(|name| folder.join(name).symlink_metadata().is_ok()).collect();
    let inputs: BTreeSet<PathBuf> = inputs.iter().filter_map(|path| path.canonicalize().ok()).collect();
    let is_own = |name: &String| {
        let path = folder.join(name);
        let is_input = path.canonicalize().is_ok_and(|path| inputs.contains(&path));
        let is_plain = path.is_file() && !path.is_symlink() && !is_input;
        is_plain && fs::read(&path).is_ok_and(|bytes| own.contains(&(name.clone(), checksum(bytes))))
    };
    let clashes: Vec<&String> = present.iter().copied().filter(|name| !is_own(name)).collect();
    if !clashes.is_empty() {
        return Err(Problem::data(say::export_clashes(folder.display().to_string(), Value::list(clashes))));
    }

    let stale: Vec<&String> = present.into_iter().filter(|name| !files.contains_key(*name)).collect();
    uninterrupted(|| by_way_of(&draft, folder, &files, &stale)).map_err(|error| cannot_write(folder, error))
}

fn by_way_of(draft: &Path, folder: &Path, files: &Files, stale: &[&String]) -> std::io::Result<()> {
    fs::remove_dir_all(draft).unwrap_or_default();
    fs::create_dir(draft)?;
    let steps = || {
        files.iter().try_for_each(|(name, bytes)| fs::write(draft.join(name), bytes))?;
        stale.iter().try_for_each(|name| fs::remove_file(folder.join(name)))?;
        let listing_last = files.keys().map(String::as_str).filter(|name| *name != LISTING).chain([LISTING]);
        listing_last.into_iter().try_for_each(|name| fs::rename(draft.join(name), folder.join(name)))
    };
    steps().and(fs::remove_dir_all(draft))
}
