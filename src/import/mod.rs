//! Reads users' files.

use crate::error::{Error, Result};
use crate::series::Dataset;

pub(crate) fn read(name: &str, bytes: &[u8]) -> Result<Dataset> {
    let text = std::str::from_utf8(bytes).map_err(|_| Error::data(format!("{name} is not UTF-8 text.")))?;
    Dataset::from_csv(text)
}
