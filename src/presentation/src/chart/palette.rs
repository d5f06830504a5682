//! Colours, after Okabe and Ito's set for colour-blind readers. The page takes its model colours from here too.

use plotters::style::{Color, RGBAColor, RGBColor};
use serde::{Deserialize, Serialize};

/// A place in the palette. Each model keeps its own throughout.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Tone(pub usize);

/// On a light and on a dark background. The last is for what belongs to no model.
const TONES: [[u32; 2]; 9] = [
    [0x0072b2, 0x56b4e9],
    [0xc85200, 0xf28e4b],
    [0x00875f, 0x3ecfa3],
    [0xb0508a, 0xe19bc4],
    [0x9a7400, 0xe8d44d],
    [0x5b4ab8, 0xa99cf5],
    [0x3f9bc9, 0x9fe0f0],
    [0x1c2530, 0xeef1f5],
    [0x66707c, 0x9aa5b1],
];

impl Tone {
    pub const NEUTRAL: Self = Self(TONES.len() - 1);

    pub fn colour(self, is_dark: bool) -> RGBColor {
        rgb(TONES[self.0 % TONES.len()][usize::from(is_dark)])
    }
}

/// For the lines of a chart without colour. With their patterns, these tell twelve apart.
pub(super) fn grey(place: usize) -> RGBColor {
    rgb([0x000000, 0x666666, 0x999999][place % 3])
}

pub(super) struct Ink {
    pub text: RGBColor,
    pub faint: RGBColor,
    /// For lines that are only background.
    pub pale: RGBColor,
    pub grid: RGBColor,
    /// Behind Doubtful figures.
    pub doubt: RGBAColor,
}

impl Ink {
    pub fn new(is_dark: bool) -> Self {
        match is_dark {
            true => Self::of([0xe6eaef, 0xa3adb8, 0x5d6977, 0x2c3540, 0xe69f00]),
            false => Self::of([0x1c2530, 0x566170, 0xb4bcc6, 0xe6e9ed, 0xe69f00]),
        }
    }

    pub fn grey() -> Self {
        Self::of([0x000000, 0x222222, 0xbbbbbb, 0xe6e6e6, 0x999999])
    }

    fn of(colours: [u32; 5]) -> Self {
        let [text, faint, pale, grid, doubt] = colours.map(rgb);
        Self { text, faint, pale, grid, doubt: doubt.mix(0.2) }
    }
}

fn rgb(hex: u32) -> RGBColor {
    let [_, red, green, blue] = hex.to_be_bytes();
    RGBColor(red, green, blue)
}
