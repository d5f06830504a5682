//! Works out how a file's text is encoded.

use std::borrow::Cow;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{BIG5, EUC_KR, GBK, SHIFT_JIS, UTF_8, WINDOWS_1251, WINDOWS_1252};
use foundation::message::{Problem, Result, say};
use serde::{Deserialize, Serialize};

/// What a user may say of a file whose encoding is misjudged.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub enum Encoding {
    #[serde(rename = "utf-8")]
    Utf8,
    #[serde(rename = "gbk")]
    Gbk,
    #[serde(rename = "big5")]
    Big5,
    #[serde(rename = "shift-jis")]
    ShiftJis,
    #[serde(rename = "euc-kr")]
    EucKr,
    #[serde(rename = "windows-1251")]
    Windows1251,
    #[serde(rename = "windows-1252")]
    Windows1252,
}

const SAMPLE_BYTES: usize = 1 << 16;

/// That of some text, unless the user has `given` it.
pub(super) fn of(bytes: &[u8], given: Option<Encoding>) -> &'static encoding_rs::Encoding {
    match given {
        Some(Encoding::Utf8) => UTF_8,
        Some(Encoding::Gbk) => GBK,
        Some(Encoding::Big5) => BIG5,
        Some(Encoding::ShiftJis) => SHIFT_JIS,
        Some(Encoding::EucKr) => EUC_KR,
        Some(Encoding::Windows1251) => WINDOWS_1251,
        Some(Encoding::Windows1252) => WINDOWS_1252,
        None => {
            let sample = &bytes[..bytes.len().min(encoding_rs::Encoding::ascii_valid_up_to(bytes) + SAMPLE_BYTES)];
            let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
            detector.feed(sample, false);
            detector.guess(None, Utf8Detection::Allow)
        }
    }
}

/// The text, and the encoding's name. A byte-order mark overrides the choice.
pub(super) fn decode(bytes: &[u8], given: Option<Encoding>) -> Result<(Cow<'_, str>, &'static str)> {
    let (text, used, _) = of(bytes, given).decode(bytes);
    let controls = text.bytes().take(SAMPLE_BYTES).filter(|byte| *byte < 0x20 && !byte.is_ascii_whitespace()).count();
    if controls > 2 + text.len().min(SAMPLE_BYTES) / 50 {
        return Err(Problem::data(say::NOT_TEXT));
    }
    Ok((text, used.name()))
}
