//! A job with every setting read and typed.

use std::sync::Arc;

use foundation::dataset::Dataset;
use foundation::message::{Result, Warning};

use crate::analysis::example::{self, Example};
use crate::analysis::fit::FitPlan;
use crate::analysis::fund::FundPlan;
use crate::analysis::lab::Lab;
use crate::analysis::panel::PanelPlan;
use crate::analysis::price::PricePlan;
use crate::analysis::sector::SectorPlan;

pub enum Request {
    Price(PricePlan),
    Fit(FitPlan, Source),
    Batch(BatchRequest),
}

/// A job of many independent parts.
pub enum BatchRequest {
    Simulate(Lab),
    Panel(PanelPlan, Source),
    Sector(SectorPlan, Source),
    Fund(FundPlan, Source),
}

/// Where a job's data comes from.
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
