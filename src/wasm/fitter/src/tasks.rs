//! A job that one worker does whole.

use bindings::{Thrown, listener, throw, to_js};
use engine::analysis::Detail;
use engine::analysis::fit::Fitted;
use engine::report::{Body, Report};
use engine::task::Request;
use presentation::Presentation;
use scenario::Scenario;
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use crate::scenario_of;

fn whole(scenario: &Scenario, progress: &js_sys::Function) -> Thrown<Presentation> {
    Ok(Presentation::of(&scenario.run(Detail::Charts, 1, &mut listener(progress)).map_err(throw)?))
}

/// Runs a job, for showing.
#[wasm_bindgen(unchecked_return_type = "Presentation")]
pub fn present(
    #[wasm_bindgen(unchecked_param_type = "Job")] job: JsValue,
    #[wasm_bindgen(unchecked_param_type = "(fraction: number, stage: string) => void")] progress: &js_sys::Function,
) -> Thrown {
    to_js(&whole(&scenario_of(job)?, progress)?)
}

/// A fit as far as it has come.
#[derive(Serialize, Tsify)]
pub struct FitSoFar {
    presentation: Presentation,
    is_finished: bool,
    lacks_plain_fit: bool,
    /// The page shares a history out among its workers.
    has_history: bool,
    /// The bank, packed so that the page can ask questions of it.
    snapshot: Vec<u8>,
}

/// A bank's fit, which a worker keeps for the steps that follow its estimate.
#[wasm_bindgen]
pub struct Fit {
    scenario: Scenario,
    /// `None` for one typed figure of equity, which has only a price.
    fitted: Option<Fitted>,
}

#[wasm_bindgen]
impl Fit {
    #[wasm_bindgen(constructor)]
    pub fn new(
        #[wasm_bindgen(unchecked_param_type = "Job")] job: JsValue,
        #[wasm_bindgen(unchecked_param_type = "(fraction: number, stage: string) => void")] progress: &js_sys::Function,
    ) -> Thrown<Self> {
        let scenario = scenario_of(job)?;
        let fitted = match scenario.request().map_err(throw)? {
            Request::Fit(plan, source) => Some(Fitted::new(plan, source, &mut listener(progress)).map_err(throw)?),
            _ => None,
        };
        Ok(Self { scenario, fitted })
    }

    /// Takes a step, unless it has been taken.
    #[wasm_bindgen(unchecked_return_type = "FitSoFar")]
    pub fn present(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "'estimate' | 'finish' | 'plain-fit'")] step: &str,
        #[wasm_bindgen(unchecked_param_type = "(fraction: number, stage: string) => void")] progress: &js_sys::Function,
    ) -> Thrown {
        let Some(fitted) = &mut self.fitted else {
            let (presentation, snapshot) = (whole(&self.scenario, progress)?, Vec::new());
            let priced =
                FitSoFar { presentation, is_finished: true, lacks_plain_fit: false, has_history: false, snapshot };
            return to_js(&priced);
        };
        match step {
            "finish" => fitted.finish(1, &mut listener(progress)),
            "plain-fit" => fitted.add_plain_fit(&mut listener(progress)),
            _ => {}
        }

        let report = Report::new(Body::Fit(Box::new(fitted.report.clone())));
        to_js(&FitSoFar {
            presentation: Presentation::of(&self.scenario.with_onward_settings(report)),
            is_finished: fitted.is_finished(),
            lacks_plain_fit: fitted.lacks_plain_fit(),
            has_history: fitted.has_history(),
            snapshot: postcard::to_allocvec(&fitted.snapshot()).unwrap_or_default(),
        })
    }
}
