//! Numbers as people write and read them.

pub(crate) mod format;
pub(crate) mod number;
