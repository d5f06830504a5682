//! A job with every setting read and typed.

use std::sync::Arc;

use foundation::dataset::Dataset;

use crate::analysis::firms::FirmsPlan;
use crate::analysis::fit::FitPlan;
use crate::analysis::fund::FundPlan;
use crate::analysis::lab::Lab;
use crate::analysis::panel::PanelPlan;
use crate::analysis::price::PricePlan;
use crate::analysis::sector::SectorPlan;
use crate::analysis::source::Source;

pub enum Request {
    Price(PricePlan),
    Firms(FirmsPlan, Arc<Dataset>),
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
