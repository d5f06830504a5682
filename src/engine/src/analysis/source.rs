//! Where a job's data comes from.

use std::sync::Arc;

use foundation::dataset::Dataset;
use foundation::message::{Result, Warning};

use super::example::{self, Example};

#[derive(Clone)]
pub enum Source {
    Given(Arc<Dataset>),
    Simulated { example: Example, seed: u32 },
}

impl Source {
    pub fn load(self) -> Result<(Arc<Dataset>, Vec<Warning>)> {
        match self {
            Self::Given(data) => Ok((data, Vec::new())),
            Self::Simulated { example, seed } => {
                example::generate(example, seed).map(|(data, note)| (Arc::new(data), vec![note]))
            }
        }
    }
}
