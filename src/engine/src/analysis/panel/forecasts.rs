//! The forecast test over all of a panel's banks. Each month of each bank's history is a part of the job.

use foundation::message::Result;

use super::Panel;
use crate::analysis::fit::FitPlan;
use crate::analysis::forecast_test::{self, Forecasts};
use crate::analysis::history::AsKnown;
use crate::report::ForecastTest;
use crate::series::Span;

#[derive(Default)]
pub(super) struct PlannedForecasts {
    histories: Vec<AsKnown>,
    /// Each is a history, and one of its months.
    months: Vec<(usize, usize)>,
}

impl Panel {
    pub(super) fn planned_forecasts(&self) -> PlannedForecasts {
        let Some(Ok(method)) = &self.plan.forecaster else { return PlannedForecasts::default() };
        let span = Span { months: Some(self.plan.window), ..self.plan.span };
        let history = |bank: &String| {
            AsKnown::new(&FitPlan::of_history(method.clone(), bank, span, self.plan.assumptions.clone()), &self.data)
                .ok()
        };
        let histories: Vec<AsKnown> = self.banks.iter().filter_map(history).collect();
        let months =
            histories.iter().enumerate().flat_map(|(k, it)| (0..it.month_count()).map(move |month| (k, month)));
        PlannedForecasts { months: months.collect(), histories }
    }

    pub fn forecast_count(&self) -> usize {
        self.forecasts.months.len()
    }

    pub fn forecasts(&self, index: usize) -> Forecasts {
        let (history, month) = self.forecasts.months[index];
        self.forecasts.histories[history].forecasts(month)
    }

    /// `None` unless it is asked for, and all its parts are `done`.
    pub(super) fn forecast_test(&self, done: &[Forecasts]) -> Option<Result<ForecastTest>> {
        let forecaster = self.plan.forecaster.clone().filter(|_| done.len() >= self.forecast_count())?;
        Some(forecaster.and_then(|_| forecast_test::of(done.iter())))
    }
}
