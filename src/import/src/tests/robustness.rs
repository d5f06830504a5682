//! Random and damaged input.

use proptest::prelude::*;
use testing::seeded;

use super::*;

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn arbitrary_bytes_never_panic(start in proptest::sample::select(vec![&b""[..], b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"\xff\xfe", b"\x1f\x8b\x08", b"PAR1", b"<stata_dta>", b"[{"]), rest: Vec<u8>) {
        let _ = read_with(&[("file", &[start, &rest].concat())], &Corrections::default());
    }

    #[test]
    fn a_damaged_binary_file_never_panics(book in 0..8_usize, position: proptest::sample::Index, byte: u8) {
        let mut bytes = [&WORKBOOKS[..], &super::formats::DATA_FILES].concat()[book].to_vec();
        *position.get_mut(&mut bytes) = byte;
        let _ = read_with(&[("book", &bytes)], &Corrections::default());
    }
}
