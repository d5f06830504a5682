//! One bank's fit, with the history and the causes of change that take more fits.

use foundation::message::{Result, Warning, WarningCode, say};
use foundation::parallel::in_parallel;
use foundation::progress::{Progress, during};

use crate::analysis::fit::Fitted;
use crate::analysis::forecast_test;
use crate::analysis::history::AsKnown;
use crate::model::heston_nandi;
use crate::report::FitReport;

/// The whole report: every step that the plan asks for.
pub(super) fn complete(mut fitted: Fitted, threads: usize, progress: &mut dyn FnMut(Progress)) -> Result<FitReport> {
    fitted.finish(threads, progress);
    let (has_history, now) = (fitted.has_history(), fitted.snapshot());
    let Fitted { plan, data, mut report, .. } = fitted;
    let (mut notes, mut forecasts) = (Vec::new(), None);
    let progress = &mut during(say::WORKING, progress);

    let known = (has_history || plan.since.is_some()).then(|| AsKnown::new(&plan, &data)).transpose()?;
    if let Some((known, since)) = known.as_ref().zip(plan.since) {
        match known.change(since, &now) {
            Ok(change) => report.change = Some(change),
            Err(why) => notes.push(Warning::mild(WarningCode::Unanswered, say::change_unanswered(why.message()))),
        }
    }
    if let Some(known) = known.filter(|_| has_history) {
        let months = in_parallel(known.month_count(), threads, &|index| known.month(index), progress);
        report.adopt(known.timeline(&months));
        notes.extend(report.knowledge.as_ref().and_then(|knowledge| knowledge.gaps()));
        let is_garch = plan.method.profile().name == heston_nandi::NAME;
        forecasts = is_garch.then(|| months.into_iter().map(|month| month.forecasts).collect());
    }
    if let Some(tested) = plan.for_forecasts() {
        let test = tested.and_then(|tested| AsKnown::new(&tested, &data)).and_then(|known| {
            let work_out = || in_parallel(known.month_count(), threads, &|index| known.forecasts(index), progress);
            known.forecast_test(forecasts.unwrap_or_else(work_out).iter())
        });
        report.forecast_test = forecast_test::or_note(test, &mut notes);
    }
    report.estimate.warnings.extend(notes);
    Ok(report)
}
