//! Numbers as people write and read them.

pub mod format;
pub mod lines;
pub mod number;
