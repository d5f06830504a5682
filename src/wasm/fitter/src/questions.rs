//! Questions about a bank that has been fitted, which its `snapshot` stands for.

use bindings::{Thrown, throw, to_js};
use engine::analysis::change::Snapshot;
use engine::analysis::fit::Since;
use engine::analysis::what_if::answer_of;
use presentation::{change_sections, what_if_sections};
use wasm_bindgen::prelude::*;

use crate::parts::{as_known, unpacked};
use crate::scenario_of;

/// The job's shock and its target. It needs no data.
#[wasm_bindgen(js_name = presentWhatIf, unchecked_return_type = "Section[]")]
pub fn present_what_if(
    #[wasm_bindgen(unchecked_param_type = "Job")] job: JsValue,
    snapshot: &[u8],
    has_grid: bool,
) -> Thrown {
    let Snapshot { position, is_doubtful, .. } = unpacked(snapshot)?;
    let (model, pricer) = (position.process.name(), position.pricer());

    let what_if = scenario_of(job)?.what_if().map_err(throw)?.run(model, &position, &pricer, has_grid);
    let before = answer_of(model, &position, &pricer).map_err(throw)?;
    to_js(&what_if_sections(&before, &what_if, is_doubtful))
}

/// Why the premium has changed. It fits the earlier day, so it is for a worker.
#[wasm_bindgen(js_name = presentChange, unchecked_return_type = "Section[]")]
pub fn present_change(#[wasm_bindgen(unchecked_param_type = "Job")] job: JsValue, snapshot: &[u8]) -> Thrown {
    let scenario = scenario_of(job)?;
    let since = scenario.since().map_err(throw)?.unwrap_or(Since::YearBefore);
    let change = as_known(&scenario)?.change(since, &unpacked(snapshot)?).map_err(throw)?;
    to_js(&change_sections(&change))
}
