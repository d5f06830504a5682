//! The files that the page saves: charts, tables and scenarios.

use bindings::{Thrown, from_js, to_js};
use presentation::chart::Chart;
use presentation::{Sheet, Table};
use wasm_bindgen::prelude::*;

use crate::scenario_of;

/// A chart as a standalone SVG picture.
#[wasm_bindgen(js_name = chartSvg)]
pub fn chart_svg(#[wasm_bindgen(unchecked_param_type = "Chart")] chart: JsValue, about: &str) -> Thrown<String> {
    Ok(from_js::<Chart>(chart)?.to_svg(about))
}

#[wasm_bindgen(js_name = journalSvg)]
pub fn journal_svg(#[wasm_bindgen(unchecked_param_type = "Chart")] chart: JsValue) -> Thrown<String> {
    Ok(from_js::<Chart>(chart)?.to_journal_svg())
}

#[wasm_bindgen(js_name = chartCaption)]
pub fn chart_caption(#[wasm_bindgen(unchecked_param_type = "Chart")] chart: JsValue, about: &str) -> Thrown<String> {
    Ok(from_js::<Chart>(chart)?.caption(about))
}

#[wasm_bindgen(js_name = tableCsv)]
pub fn table_csv(#[wasm_bindgen(unchecked_param_type = "Table")] table: JsValue, about: &str) -> Thrown<String> {
    Ok(from_js::<Table>(table)?.to_csv(about))
}

#[wasm_bindgen(js_name = tableLatex)]
pub fn table_latex(#[wasm_bindgen(unchecked_param_type = "Table")] table: JsValue, about: &str) -> Thrown<String> {
    Ok(from_js::<Table>(table)?.to_latex(about))
}

/// Tables laid out for a workbook.
#[wasm_bindgen(js_name = tableSheets, unchecked_return_type = "Sheet[]")]
pub fn table_sheets(#[wasm_bindgen(unchecked_param_type = "Table[]")] tables: Vec<JsValue>, about: &str) -> Thrown {
    let tables = tables.into_iter().map(from_js).collect::<Thrown<Vec<Table>>>()?;
    to_js(&Sheet::of_tables(tables.iter(), about))
}

/// A job as a scenario file.
#[wasm_bindgen(js_name = toFile)]
pub fn to_file(#[wasm_bindgen(unchecked_param_type = "Job")] job: JsValue) -> Thrown<String> {
    Ok(scenario_of(job)?.to_json())
}
