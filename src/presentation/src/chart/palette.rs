//! Colours, after Okabe and Ito's set for colour-blind readers. The page takes its model colours from here too.

use plotters::style::RGBColor;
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

pub(super) struct Ink {
    pub text: RGBColor,
    pub faint: RGBColor,
    pub grid: RGBColor,
}

impl Ink {
    pub fn new(is_dark: bool) -> Self {
        let [text, faint, grid] =
            if is_dark { [0xe6eaef, 0xa3adb8, 0x2c3540] } else { [0x1c2530, 0x566170, 0xe6e9ed] }.map(rgb);
        Self { text, faint, grid }
    }
}

fn rgb(hex: u32) -> RGBColor {
    let [_, red, green, blue] = hex.to_be_bytes();
    RGBColor(red, green, blue)
}
