//! Works out how a file's text is encoded.

use std::borrow::Cow;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{BIG5, EUC_KR, GB18030, GBK, SHIFT_JIS, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1251, WINDOWS_1252};
use foundation::message::{Problem, Result, say};
use serde::{Deserialize, Serialize};

use crate::heading;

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
const HEADER_LINES: usize = 8;

/// The text, and the encoding's name.
pub(super) fn decode(bytes: &[u8], given: Option<Encoding>) -> Result<(Cow<'_, str>, &'static str)> {
    let encoding = match given {
        Some(Encoding::Utf8) => UTF_8,
        Some(Encoding::Gbk) => GB18030,
        Some(Encoding::Big5) => BIG5,
        Some(Encoding::ShiftJis) => SHIFT_JIS,
        Some(Encoding::EucKr) => EUC_KR,
        Some(Encoding::Windows1251) => WINDOWS_1251,
        Some(Encoding::Windows1252) => WINDOWS_1252,
        None => detect(bytes),
    };
    // A byte-order mark overrides the choice.
    let (text, used, _) = encoding.decode(bytes);
    let controls = text.bytes().take(SAMPLE_BYTES).filter(|byte| *byte < 0x20 && !byte.is_ascii_whitespace()).count();
    if controls > 2 + text.len().min(SAMPLE_BYTES) / 50 {
        return Err(Problem::data(say::NOT_TEXT));
    }
    Ok((text, if used == GB18030 { "GBK" } else { used.name() }))
}

fn detect(bytes: &[u8]) -> &'static encoding_rs::Encoding {
    let sample = &bytes[..bytes.len().min(SAMPLE_BYTES)];
    // In UTF-16 every digit comes with a zero byte.
    let zeros = |parity: usize| sample.iter().skip(parity).step_by(2).filter(|byte| **byte == 0).count();
    if 4 * zeros(0).max(zeros(1)) > sample.len() {
        return if zeros(1) > zeros(0) { UTF_16LE } else { UTF_16BE };
    }
    if std::str::from_utf8(bytes).is_ok() {
        return UTF_8;
    }
    // Other encodings are hardly ever valid UTF-8 by chance, so a stray byte does not outweigh the rest.
    let (valid, invalid) = bytes.utf8_chunks().fold((0, 0), |(valid, invalid), chunk| {
        (valid + chunk.valid().bytes().filter(|byte| !byte.is_ascii()).count(), invalid + chunk.invalid().len())
    });
    if valid >= 20 * invalid {
        return UTF_8;
    }
    let foreign = bytes.split_inclusive(|byte| *byte == b'\n').filter(|line| !line.is_ascii());
    let sample: Vec<u8> = foreign.flatten().copied().take(SAMPLE_BYTES).collect();
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&sample, false);
    // A header may be too few letters to go by, so headings that are known outweigh the detector's guess.
    let known_headings = |encoding: &&'static encoding_rs::Encoding| {
        let text = encoding.decode_without_bom_handling(&sample).0;
        let cells = text.lines().take(HEADER_LINES).flat_map(|line| line.split([',', ';', '\t', '|']).take(50));
        cells.filter(|cell| heading::is_known_and_not_ascii(cell)).count()
    };
    let candidates =
        [WINDOWS_1251, EUC_KR, SHIFT_JIS, BIG5, GBK, WINDOWS_1252, detector.guess(None, Utf8Detection::Deny)];
    candidates.into_iter().max_by_key(known_headings).unwrap_or(WINDOWS_1252)
}
