//! Tells what kind of file some bytes are, and turns those of a text into characters.

use std::borrow::Cow;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};

use super::fault::FormatFault;
use crate::model::Error;

/// The most bytes that a file may have, and a workbook when it is unpacked.
pub const MAX_BYTES: usize = 32 << 20;

/// An `.xlsx` or `.ods` file begins with these bytes.
pub const ZIP_SIGNATURE: &[u8] = b"PK\x03\x04";
const XLS_SIGNATURE: &[u8] = b"\xD0\xCF\x11\xE0";

/// Lets a caller refuse a file that is too large before loading it.
pub fn check_file_size(bytes: usize) -> Result<(), Error> {
    if bytes > MAX_BYTES { Err(FormatFault::TooLarge.into()) } else { Ok(()) }
}

/// Tells whether a file begins as an `.xlsx`, `.xls` or `.ods` file does.
pub fn is_workbook(file: &[u8]) -> bool {
    file.starts_with(ZIP_SIGNATURE) || file.starts_with(XLS_SIGNATURE)
}

/// Returns the characters of a text in any encoding, without its byte-order mark. Nothing else is changed.
pub fn decode_text(file: &[u8]) -> Cow<'_, str> {
    // The detector would say UTF-8 too, but it takes a hundred times as long.
    if let Ok(text) = str::from_utf8(file) {
        return text.trim_start_matches('\u{feff}').into();
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(file, true);
    // A byte-order mark overrules the guess.
    detector.guess(None, Utf8Detection::Allow).decode(file).0
}
