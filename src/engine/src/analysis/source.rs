//! Where a job's data comes from.

use std::sync::Arc;

use foundation::dataset::Dataset;
use foundation::message::{Result, Warning};

use super::example::{self, Example};
use crate::audit::Auditor;

#[derive(Clone)]
pub enum Source {
    Given(Arc<Dataset>, Auditor),
    Simulated { example: Example, seed: u32 },
}

impl Source {
    /// Real data is audited on its way in.
    pub fn load(self) -> Result<(Arc<Dataset>, Vec<Warning>)> {
        match self {
            Self::Given(data, auditor) => Ok((auditor.pass(data), Vec::new())),
            Self::Simulated { example, seed } => {
                example::generate(example, seed).map(|(data, note)| (Arc::new(data), vec![note]))
            }
        }
    }
}
