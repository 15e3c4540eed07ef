//! A file must read alike whatever encoding and line ends it was saved with.

use super::samples::FORMS;
use super::{assert_refused, read};

fn utf16(text: &str, unit: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(unit).collect()
}

/// Encodes a text in UTF-8, with and without a byte-order mark, and in UTF-16.
fn encodings(text: &str) -> Vec<Vec<u8>> {
    let marked = format!("\u{feff}{text}");
    vec![text.into(), utf16(&marked, u16::to_le_bytes), utf16(&marked, u16::to_be_bytes), marked.into()]
}

#[test]
fn encodings_and_line_ends_change_nothing() {
    for file in FORMS.iter().flat_map(|group| group.1) {
        for end in ["\n", "\r\n", "\r"] {
            let text = format!("{file}\n \n").replace('\r', "").replace('\n', end);
            for bytes in encodings(&text) {
                assert_eq!(read(&bytes), read(file), "{text:?} as {bytes:?}");
            }
        }
    }
}

#[test]
fn a_cut_in_utf16_is_noticed() {
    assert_refused(&utf16("\u{feff}4\n75", u16::to_le_bytes)[..9], "is not a number");
    assert_refused(utf16("4\n75", u16::to_le_bytes), "UTF-16 without a byte-order mark");
}
