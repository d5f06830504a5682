//! plotters-canvas, told that the canvas has more units than it has pixels. plotters clips to the size it is told.

use plotters::backend::DrawingBackend;
use plotters_backend::text_anchor::HPos;
use plotters_backend::{BackendColor, BackendCoord, BackendStyle, BackendTextStyle, DrawingErrorKind};
use plotters_canvas::CanvasBackend;
use web_sys::CanvasRenderingContext2d;

/// It also draws lines and text itself, because plotters-canvas sets the whole style again for each dash and label.
pub(super) struct FineCanvas {
    inner: CanvasBackend,
    context: CanvasRenderingContext2d,
    size: (u32, u32),
    in_force: Style,
    /// Lines in one style, such as a line's dashes, are gathered and stroked together.
    has_unstroked_lines: bool,
}

type Rgb = (u8, u8, u8);

/// What the context is known to hold.
#[derive(Default)]
struct Style {
    font_size: Option<f64>,
    alignment: Option<&'static str>,
    text_colour: Option<Rgb>,
    stroke: Option<(Rgb, f64, u32)>,
}

fn changes<T: Copy + PartialEq>(known: &mut Option<T>, value: T) -> bool {
    known.replace(value) != Some(value)
}

fn css(BackendColor { rgb: (red, green, blue), alpha }: BackendColor) -> String {
    format!("rgb({red} {green} {blue} / {alpha})")
}

impl FineCanvas {
    pub fn new(inner: CanvasBackend, context: CanvasRenderingContext2d, size: (u32, u32)) -> Self {
        context.set_line_join("round");
        context.set_text_baseline("middle");
        Self { inner, context, size, in_force: Style::default(), has_unstroked_lines: false }
    }

    fn stroke(&mut self) {
        if std::mem::take(&mut self.has_unstroked_lines) {
            self.context.stroke();
        }
    }

    /// It may change any colour.
    fn inner(&mut self) -> &mut CanvasBackend {
        self.stroke();
        (self.in_force.text_colour, self.in_force.stroke) = (None, None);
        &mut self.inner
    }
}

type Painted = Result<(), DrawingErrorKind<<CanvasBackend as DrawingBackend>::ErrorType>>;

impl DrawingBackend for FineCanvas {
    type ErrorType = <CanvasBackend as DrawingBackend>::ErrorType;

    fn get_size(&self) -> (u32, u32) {
        self.size
    }

    fn ensure_prepared(&mut self) -> Painted {
        Ok(())
    }

    fn present(&mut self) -> Painted {
        self.stroke();
        Ok(())
    }

    fn draw_pixel(&mut self, point: BackendCoord, colour: BackendColor) -> Painted {
        self.inner().draw_pixel(point, colour)
    }

    fn draw_line<S: BackendStyle>(&mut self, from: BackendCoord, to: BackendCoord, style: &S) -> Painted {
        self.inner().draw_line(from, to, style)
    }

    fn draw_rect<S: BackendStyle>(&mut self, from: BackendCoord, to: BackendCoord, style: &S, fill: bool) -> Painted {
        self.inner().draw_rect(from, to, style, fill)
    }

    fn draw_path<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(&mut self, path: I, style: &S) -> Painted {
        let (colour, width) = (style.color(), style.stroke_width());
        if changes(&mut self.in_force.stroke, (colour.rgb, colour.alpha, width)) {
            self.stroke();
            self.context.set_stroke_style_str(&css(colour));
            self.context.set_line_width(width.into());
        }
        if !std::mem::replace(&mut self.has_unstroked_lines, true) {
            self.context.begin_path();
        }
        for (index, (x, y)) in path.into_iter().enumerate() {
            match index {
                0 => self.context.move_to(x.into(), y.into()),
                _ => self.context.line_to(x.into(), y.into()),
            }
        }
        Ok(())
    }

    fn draw_circle<S: BackendStyle>(&mut self, centre: BackendCoord, radius: u32, style: &S, fill: bool) -> Painted {
        self.inner().draw_circle(centre, radius, style, fill)
    }

    fn fill_polygon<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(
        &mut self,
        outline: I,
        style: &S,
    ) -> Painted {
        self.inner().fill_polygon(outline, style)
    }

    /// Charts have only level text.
    fn draw_text<S: BackendTextStyle>(&mut self, text: &str, style: &S, (x, y): BackendCoord) -> Painted {
        self.stroke();
        let alignment = match style.anchor().h_pos {
            HPos::Left => "left",
            HPos::Center => "center",
            HPos::Right => "right",
        };
        if changes(&mut self.in_force.font_size, style.size()) {
            self.context.set_font(&format!("{}px {}", style.size(), style.family().as_str()));
        }
        if changes(&mut self.in_force.text_colour, style.color().rgb) {
            self.context.set_fill_style_str(&css(style.color()));
        }
        if changes(&mut self.in_force.alignment, alignment) {
            self.context.set_text_align(alignment);
        }
        // It throws only for arguments of the wrong type.
        let _ = self.context.fill_text(text, x.into(), y.into());
        Ok(())
    }
}
