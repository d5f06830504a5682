//! One bank's fit, with the history and the causes of change that take more fits.

use std::sync::Arc;

use foundation::dataset::Dataset;
use foundation::message::{Result, Warning, WarningCode, say};
use foundation::progress::Progress;

use super::parallel::in_parallel;
use crate::analysis::change::Snapshot;
use crate::analysis::fit::{self, FitPlan};
use crate::analysis::history::AsKnown;
use crate::analysis::{Detail, PricedDays, forecast_test};
use crate::model::heston_nandi;
use crate::report::FitReport;

pub fn snapshot_of(report: &FitReport) -> Snapshot {
    Snapshot { date: report.to, position: report.position.clone(), is_doubtful: report.estimate.is_doubtful() }
}

pub(super) fn run(
    mut plan: FitPlan,
    data: &Arc<Dataset>,
    warnings: Vec<Warning>,
    detail: Detail,
    threads: usize,
    progress: &mut dyn FnMut(Progress),
) -> Result<FitReport> {
    if detail == Detail::Answer {
        plan.priced_days = PricedDays::LastDay;
    }
    let wants_history = plan.priced_days == PricedDays::AsKnown;
    let known = (wants_history || plan.since.is_some()).then(|| AsKnown::new(&plan, data)).transpose()?;
    let shortfall = known.as_ref().filter(|_| wants_history).and_then(AsKnown::shortfall);
    if shortfall.is_some() {
        plan.priced_days = PricedDays::EveryDay;
    }

    let mut report = fit::run(&plan, data, warnings, detail, progress)?;
    let mut notes = Vec::new();
    notes.extend(shortfall.map(|why| Warning::mild(WarningCode::Hindsight, say::path_has_hindsight(why.message()))));

    match known.as_ref().zip(plan.since).map(|(known, since)| known.change(since, &snapshot_of(&report))) {
        Some(Ok(change)) => report.change = Some(change),
        Some(Err(why)) => notes.push(Warning::mild(WarningCode::Unanswered, say::change_unanswered(why.message()))),
        None => {}
    }

    let mut forecasts = None;
    if let Some(known) = known.filter(|_| plan.priced_days == PricedDays::AsKnown) {
        report.awaits_history = matches!(detail, Detail::WithoutHistory | Detail::FirstAnswer);
        if !report.awaits_history {
            let months = in_parallel(known.month_count(), threads, &|index| known.month(index), progress);
            report.adopt(known.timeline(&months));
            notes.extend(report.knowledge.as_ref().and_then(|knowledge| knowledge.gaps()));
            let is_garch = plan.method.profile().name == heston_nandi::NAME;
            forecasts = is_garch.then(|| months.into_iter().map(|month| month.forecasts).collect());
        }
    }
    if let Some(tested) = plan.for_forecasts() {
        let test = tested.and_then(|tested| AsKnown::new(&tested, data)).and_then(|known| {
            let work_out = || in_parallel(known.month_count(), threads, &|index| known.forecasts(index), progress);
            known.forecast_test(forecasts.unwrap_or_else(work_out).iter())
        });
        report.forecast_test = forecast_test::or_note(test, &mut notes);
    }
    report.estimate.warnings.extend(notes);
    Ok(report)
}
