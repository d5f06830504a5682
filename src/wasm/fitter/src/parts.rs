//! A job of many parts, which the page shares out among its workers.

use bindings::{Thrown, listener, throw, to_js};
use engine::analysis::fit::FitPlan;
use engine::analysis::history::{AsKnown, KnownMonth};
use engine::report::{Body, Report};
use engine::task::{Batch, Request};
use foundation::progress::Progress;
use js_sys::Uint8Array;
use presentation::{Presentation, of_forecasts, of_history, panel_rows, rows};
use scenario::Scenario;
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::*;

use crate::scenario_of;

enum Work {
    Batch(Box<Batch>),
    /// The parts of a fit are the months of its history.
    History(Box<AsKnown>),
    /// The same months, of GARCH, for the forecast test.
    Forecasts(Box<AsKnown>),
}

#[wasm_bindgen]
pub struct Parts {
    work: Work,
    scenario: Scenario,
}

pub(crate) fn unpacked<T: DeserializeOwned>(bytes: &[u8]) -> Thrown<T> {
    Ok(postcard::from_bytes(bytes).map_err(|error| error.to_string())?)
}

fn all_unpacked<T: DeserializeOwned>(parts: &[Uint8Array]) -> Thrown<Vec<T>> {
    parts.iter().map(|part| unpacked(&part.to_vec())).collect()
}

pub(crate) fn as_known(scenario: &Scenario) -> Thrown<AsKnown> {
    let (data, _) = scenario.source().and_then(|source| source.load()).map_err(throw)?;
    scenario.fit_plan().and_then(|plan| AsKnown::new(&plan, &data)).map_err(throw)
}

#[wasm_bindgen]
impl Parts {
    #[wasm_bindgen(constructor)]
    pub fn new(#[wasm_bindgen(unchecked_param_type = "Job")] job: JsValue) -> Thrown<Self> {
        let scenario = scenario_of(job)?;
        let work = match scenario.request().map_err(throw)? {
            Request::Batch(request) => Work::Batch(Box::new(Batch::new(request).map_err(throw)?)),
            Request::Fit(plan, source) => {
                let (data, _) = source.load().map_err(throw)?;
                let known = |plan: &FitPlan| AsKnown::new(plan, &data).map(Box::new);
                let tested = plan.for_forecasts().map(|tested| known(&tested?).map(Work::Forecasts));
                tested.unwrap_or_else(|| known(&plan).map(Work::History)).map_err(throw)?
            }
            _ => Work::History(Box::new(as_known(&scenario)?)),
        };
        Ok(Self { work, scenario })
    }

    pub fn count(&self) -> usize {
        match &self.work {
            Work::Batch(batch) => batch.part_count(),
            Work::History(history) | Work::Forecasts(history) => history.month_count(),
        }
    }

    /// One part, packed in a form that only `present` and `csv` need understand.
    pub fn part(&self, index: usize) -> Vec<u8> {
        let packed = match &self.work {
            Work::Batch(batch) => postcard::to_allocvec(&batch.part(index)),
            Work::History(history) => postcard::to_allocvec(&history.month(index)),
            Work::Forecasts(history) => postcard::to_allocvec(&KnownMonth::of(history.forecasts(index))),
        };
        packed.unwrap_or_default()
    }

    /// `parts` are those that are done, in order.
    #[wasm_bindgen(unchecked_return_type = "Presentation")]
    pub fn present(
        &self,
        parts: Vec<Uint8Array>,
        #[wasm_bindgen(unchecked_param_type = "(fraction: number, stage: string) => void")] progress: &js_sys::Function,
    ) -> Thrown {
        to_js(&match &self.work {
            Work::Batch(batch) => Presentation::of(&self.assemble(batch, &parts, &mut listener(progress))?),
            Work::History(history) => of_history(&history.timeline(&all_unpacked(&parts)?)),
            Work::Forecasts(history) => {
                let months: Vec<KnownMonth> = all_unpacked(&parts)?;
                of_forecasts(&history.forecast_test(months.iter().map(|month| &month.forecasts)).map_err(throw)?)
            }
        })
    }

    pub fn csv(&self, parts: Vec<Uint8Array>) -> Thrown<Option<String>> {
        Ok(match &self.work {
            Work::Batch(batch) => rows::of(&self.assemble(batch, &parts, &mut |_| {})?),
            Work::History(history) => Some(rows::of_history(&history.timeline(&all_unpacked(&parts)?), history.bank())),
            Work::Forecasts(_) => None,
        })
    }

    /// A panel in long form, and then its dictionary.
    pub fn tidy(&self, parts: Vec<Uint8Array>) -> Thrown<Vec<String>> {
        let Work::Batch(batch) = &self.work else { return Ok(Vec::new()) };
        Ok(match self.assemble(batch, &parts, &mut |_| {})?.body {
            Body::Panel(panel) => vec![panel_rows::long(&panel), panel_rows::dictionary(&panel)],
            _ => Vec::new(),
        })
    }

    /// One of a panel's banks, as tidy CSV.
    #[wasm_bindgen(js_name = bankData)]
    pub fn bank_data(&self, bank: &str) -> Option<String> {
        let Work::Batch(batch) = &self.work else { return None };
        if let Batch::Panel(panel) = &**batch { Some(panel.data.only(bank).to_stored()) } else { None }
    }

    fn assemble(&self, batch: &Batch, parts: &[Uint8Array], progress: &mut dyn FnMut(Progress)) -> Thrown<Report> {
        Ok(self.scenario.with_onward_settings(batch.assemble(all_unpacked(parts)?, progress).map_err(throw)?))
    }
}
