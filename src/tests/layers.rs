//! Cargo keeps the crates in their layers. This keeps the engine's modules in theirs.

use testing::sources;

/// From the bottom up.
const MODULES: [&str; 9] = ["sample", "series", "audit", "model", "contract", "estimate", "report", "analysis", "task"];

#[test]
fn a_module_of_the_engine_uses_only_those_below_it() {
    for (level, module) in MODULES.iter().enumerate() {
        let folder = format!("engine/src/{module}/");
        let files: Vec<_> = sources().into_iter().filter(|(path, _)| path.starts_with(&folder)).collect();
        assert!(!files.is_empty(), "{folder} is gone");

        for (path, text) in files.iter().filter(|(path, _)| !path.ends_with("tests.rs") && !path.ends_with("plain.rs"))
        {
            let above = MODULES[level + 1..].iter().find(|above| text.contains(&format!("use crate::{above}")));
            assert_eq!(above, None, "{path}");
        }
    }
}
