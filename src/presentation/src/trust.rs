//! The plain answer to "How far can I trust it?", which stands before the evidence.

use engine::report::{FitReport, ModelReport};
use foundation::message::{Message, WarningCode, say};

use crate::headline;

pub(super) fn verdict(report: &FitReport) -> Vec<Message> {
    let estimate = &report.estimate;
    if report.is_data_doubtful || estimate.is_doubtful() {
        return vec![say::FAILS_A_CHECK.into()];
    }
    let mut sentences = vec![say::PASSES_THE_CHECKS.into()];

    let (_, intervals) = headline::offered_intervals(estimate);
    if let Some(range) = intervals.and_then(|found| found.premium_bp).filter(|range| range.low < range.high) {
        let is_too_narrow = estimate.warnings.iter().any(|warning| warning.code == WarningCode::FatTails);
        sentences.push(say::read_as_range(range.low, range.high));
        sentences.extend(is_too_narrow.then(|| say::RANGE_IS_TOO_NARROW.into()));
        sentences.push(say::RANGE_TAKES_AS_GIVEN.into());
    }
    if estimate.maximum_likelihood.as_deref().is_some_and(ModelReport::is_doubtful) {
        sentences.push(say::PLAIN_IS_NO_DOUBT.into());
    }
    sentences
}
