//! What the page runs on its own thread: settings, prices and charts. None of it needs data.

mod drawing;
mod fine_canvas;

use bindings::{Thrown, from_js, throw, to_js};
use engine::analysis::Detail;
use engine::analysis::price::{self, PricePlan};
use engine::report::Answer;
use foundation::message::{Message, Phrase};
use foundation::text::number::{Typed, parse_typed};
use presentation::{Presentation, shows_maturity, shows_sweep};
use scenario::models::MODELS;
use scenario::onward::other_settings;
use scenario::{Job, Scenario, sweeps, table};
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

fn scenario_of(job: JsValue) -> Thrown<Scenario> {
    Ok(from_js::<Job>(job)?.scenario_without_data())
}

/// The settings of a task, from which the page makes its fields.
#[wasm_bindgen(js_name = describeSettings, unchecked_return_type = "Setting[]")]
pub fn describe_settings(#[wasm_bindgen(unchecked_param_type = "Task")] task: JsValue) -> Thrown {
    to_js(&table::of(from_js(task)?))
}

#[derive(Serialize, Tsify)]
struct ModelSettings {
    name: &'static str,
    label: Phrase,
    settings: Vec<&'static str>,
}

/// The models that can be priced and simulated, each with the names of its own settings.
#[wasm_bindgen(js_name = describeModels, unchecked_return_type = "ModelSettings[]")]
pub fn describe_models() -> Thrown {
    let described = MODELS.iter().map(|model| ModelSettings {
        name: model.name.key,
        label: model.name.label.heading,
        settings: model.settings().map(|setting| setting.name).collect(),
    });
    to_js(&described.collect::<Vec<_>>())
}

/// Which of a job's settings have an effect, and what each comes to if it is not given.
#[wasm_bindgen(js_name = inForce, unchecked_return_type = "InForce")]
pub fn in_force(#[wasm_bindgen(unchecked_param_type = "Job")] job: JsValue) -> Thrown {
    to_js(&scenario_of(job)?.in_force())
}

/// A job's settings under one method, with all that a method chooses left to it.
#[wasm_bindgen(js_name = underMethod, unchecked_return_type = "Job")]
pub fn under_method(#[wasm_bindgen(unchecked_param_type = "Job")] job: JsValue, method: &str) -> Thrown {
    to_js(&Job::of_settings(scenario_of(job)?.under_method(method)))
}

/// Settings that the browser stored as `version`, as they are written today.
#[wasm_bindgen(js_name = upgradedFrom, unchecked_return_type = "Job")]
pub fn upgraded_from(#[wasm_bindgen(unchecked_param_type = "Job")] job: JsValue, version: u32) -> Thrown {
    to_js(&Job::of_settings(scenario_of(job)?.upgraded_from(version)))
}

/// What typed text could mean as a number: nothing, one value, or two if its comma is ambiguous, the larger first.
#[wasm_bindgen]
pub fn readings(text: &str) -> Vec<f64> {
    match parse_typed(text) {
        Typed::Number(written) => vec![written.value],
        Typed::Ambiguous(thousands, decimal) => vec![thousands, decimal],
        Typed::Unreadable => Vec::new(),
    }
}

/// A job with its preset written out, so that a form can show it.
#[wasm_bindgen(js_name = withPreset, unchecked_return_type = "Job")]
pub fn with_preset(#[wasm_bindgen(unchecked_param_type = "Job")] job: JsValue) -> Thrown {
    let scenario = scenario_of(job)?;
    to_js(&Job::of_settings(scenario.with_preset().unwrap_or(scenario)))
}

fn plan(scenario: &Scenario) -> Thrown<PricePlan> {
    scenario.check().and_then(|()| scenario.price_plan()).map_err(throw)
}

/// What is wrong with a job's questions, which the page sets aside so that the answer stays.
#[wasm_bindgen(js_name = questionProblems, unchecked_return_type = "Problem[]")]
pub fn question_problems(#[wasm_bindgen(unchecked_param_type = "Job")] job: JsValue) -> Thrown {
    to_js(&scenario_of(job)?.question_problems())
}

/// The inputs whose sweeps are in percent.
#[wasm_bindgen(js_name = sweptInPercent, unchecked_return_type = "string[]")]
pub fn swept_in_percent() -> Thrown {
    to_js(&sweeps::in_percent())
}

/// Runs a job of the price task, for showing. Without `has_curves` it makes no sweep but the one that is chosen.
#[wasm_bindgen(js_name = presentPrice, unchecked_return_type = "Presentation")]
pub fn present_price(#[wasm_bindgen(unchecked_param_type = "Job")] job: JsValue, has_curves: bool) -> Thrown {
    let scenario = scenario_of(job)?;
    let mut plan = plan(&scenario)?;
    plan.keep_sweeps(&|sweep| has_curves || sweep.is_chosen);

    let mut report = price::run(&plan, Detail::Charts).map_err(throw)?;
    report.other_settings = other_settings(&report);
    let (settings, idle) = scenario.named_settings();
    report.warnings.extend(idle);
    to_js(&Presentation::of_price(&report, &settings))
}

/// The same while a slider is dragged. Its figures are exact, but it has only the charts and tables whose ids are
/// `wanted`, and their curves are rough.
#[wasm_bindgen(js_name = draftPrice, unchecked_return_type = "Presentation")]
pub fn draft_price(#[wasm_bindgen(unchecked_param_type = "Job")] job: JsValue, wanted: Vec<String>) -> Thrown {
    let scenario = scenario_of(job)?;
    let mut plan = plan(&scenario)?;
    plan.keep_sweeps(&|sweep| wanted.iter().any(|id| shows_sweep(id, sweep.name)));
    let detail = Detail::Draft { has_maturity: wanted.iter().any(|id| shows_maturity(id)) };
    let mut report = price::run(&plan, detail).map_err(throw)?;
    let (settings, idle) = scenario.named_settings();
    report.warnings.extend(idle);
    let mut draft = Presentation::of_price(&report, &settings);
    draft.about = Message::sentences([]);
    for section in &mut draft.sections {
        section.charts.retain(|chart| wanted.contains(&chart.id));
        section.tables.retain(|table| wanted.contains(&table.id));
    }
    to_js(&draft)
}

#[derive(Serialize, Tsify)]
struct MainFigures {
    premium_bp: f64,
    premium_money: f64,
    default_probability: f64,
    asset_volatility: f64,
}

/// Runs a job of the price task, for its main figures at full precision.
#[wasm_bindgen(js_name = mainFigures, unchecked_return_type = "MainFigures")]
pub fn main_figures(#[wasm_bindgen(unchecked_param_type = "Job")] job: JsValue) -> Thrown {
    let Answer { premium_bp, premium_money, risk_neutral, asset_volatility, .. } =
        price::run(&plan(&scenario_of(job)?)?, Detail::Figures).map_err(throw)?.answer;
    let default_probability = risk_neutral.default_probability;
    to_js(&MainFigures { premium_bp, premium_money, default_probability, asset_volatility })
}
