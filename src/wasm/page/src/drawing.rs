//! Charts on a canvas, and their values. These run on the main thread.

use bindings::{Thrown, from_js, to_js};
use foundation::text::format::Unit;
use plotters::prelude::IntoDrawingArea;
use plotters_canvas::CanvasBackend;
use presentation::Table;
use presentation::chart::{Canvas, Chart, Frame, Layout, Tone};
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

use super::fine_canvas::FineCanvas;

/// plotters rounds to whole units, so it is given this many to a pixel and the context scales them back.
const UNITS_PER_PIXEL: f64 = 8.0;

#[derive(Serialize, Tsify)]
struct Drawing {
    frame: Frame,
    /// The values at the frame's left and right edges.
    domain: (f64, f64),
    /// A digest of the legend and the labels around the plot.
    surround: u32,
}

/// Draws a chart; the canvas's `scale` is the device's pixel ratio. If the surround that is `kept` on the canvas is
/// this chart's too, it is not drawn again.
#[wasm_bindgen(js_name = drawChart, unchecked_return_type = "Drawing")]
pub fn draw_chart(
    element: HtmlCanvasElement,
    #[wasm_bindgen(unchecked_param_type = "Chart")] chart: JsValue,
    #[wasm_bindgen(unchecked_param_type = "Canvas")] canvas: JsValue,
    kept: Option<u32>,
) -> Thrown {
    to_js(&draw_on(element, &from_js(chart)?, from_js(canvas)?, None, kept)?)
}

/// Draws a chart to be saved as a picture, at `scale` pixels to one.
#[wasm_bindgen(js_name = drawPicture)]
pub fn draw_picture(
    element: HtmlCanvasElement,
    #[wasm_bindgen(unchecked_param_type = "Chart")] chart: JsValue,
    about: &str,
    scale: f64,
) -> Thrown<()> {
    let chart: Chart = from_js(chart)?;
    let about = &chart.small_print(about);
    draw_on(element, &chart, Canvas::standalone(about, scale), Some(about), None).map(drop)
}

fn draw_on(
    element: HtmlCanvasElement,
    chart: &Chart,
    device: Canvas,
    about: Option<&str>,
    kept: Option<u32>,
) -> Thrown<Drawing> {
    let fine = Canvas { scale: UNITS_PER_PIXEL, font_scale: UNITS_PER_PIXEL, ..device };
    let (width, height) = device.backend_size();
    let layout = Layout::new(chart, fine, about);
    let (surround, is_resized) = (layout.surround_digest(), (element.width(), element.height()) != (width, height));
    let keeps_surround = kept == Some(surround) && !is_resized;
    if is_resized {
        element.set_width(width);
        element.set_height(height);
    }
    let context: CanvasRenderingContext2d =
        element.get_context("2d")?.ok_or("The canvas has no 2D context.")?.unchecked_into();
    context.reset_transform()?;
    if keeps_surround {
        for Frame { left, right, top, bottom } in layout.body() {
            // Part of a pixel would be only partly cleared.
            let [left, right, top, bottom] = [left, right, top, bottom].map(|edge| (edge * device.scale).round());
            context.clear_rect(left, top, right - left, bottom - top);
        }
    } else {
        context.clear_rect(0.0, 0.0, width.into(), height.into());
    }
    context.scale(device.scale / fine.scale, device.scale / fine.scale)?;
    let inner = CanvasBackend::with_canvas_object(element).ok_or("The canvas has no 2D context.")?;
    let area = FineCanvas::new(inner, context, fine.backend_size()).into_drawing_area();
    if keeps_surround { layout.draw_body(&area) } else { layout.draw(&area) }.map_err(|error| error.to_string())?;
    Ok(Drawing { frame: layout.frame(), domain: layout.domain(), surround })
}

/// A figure as tables show it.
#[wasm_bindgen]
pub fn show(value: f64, #[wasm_bindgen(unchecked_param_type = "Unit")] unit: JsValue) -> Thrown<String> {
    Ok(from_js::<Unit>(unit)?.worded(value))
}

/// A tone's CSS colour.
#[wasm_bindgen(js_name = toneColour)]
pub fn tone_colour(tone: usize, is_dark: bool) -> String {
    let colour = Tone(tone).colour(is_dark);
    format!("rgb({} {} {})", colour.0, colour.1, colour.2)
}

/// The values that a chart draws.
#[wasm_bindgen(js_name = chartTable, unchecked_return_type = "Table")]
pub fn chart_table(#[wasm_bindgen(unchecked_param_type = "Chart")] chart: JsValue) -> Thrown {
    to_js(&Table::behind(&from_js(chart)?))
}
