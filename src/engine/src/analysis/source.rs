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
    /// Whether they would load the same data.
    pub fn is_same_as(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Given(data, auditor), Self::Given(theirs, by)) => Arc::ptr_eq(data, theirs) && auditor == by,
            (Self::Simulated { example, seed }, Self::Simulated { example: theirs, seed: by }) => {
                example == theirs && seed == by
            }
            _ => false,
        }
    }

    pub fn simulated_bank_years(&self) -> usize {
        match self {
            Self::Simulated { example: Example::Sector { banks, years }, .. } => banks * *years as usize,
            _ => 0,
        }
    }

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
