//! Turns bytes into plain text, whatever the encoding and the line ends.

use std::ops::Range;

use super::notice::{Notice, Notices};
use crate::formats::fault::{FormatFault, Problem};
use crate::model::{Error, cut_to};

pub const MAX_BYTES: usize = 32 << 20;
/// A text remembers the line number at the start of each block of this many bytes.
const BLOCK_BYTES: usize = 4096;

/// These are the characters of the bytes 0x80 to 0x9F. All other bytes mean the same as in Unicode.
const WINDOWS_1252: &str = "€\u{fffd}‚ƒ„…†‡ˆ‰Š‹Œ\u{fffd}Ž\u{fffd}\u{fffd}‘’“”•–—˜™š›œ\u{fffd}žŸ";

const ZIP_SIGNATURE: &[u8] = b"PK\x03\x04";
/// Files that begin with these bytes hold no plain text.
const SIGNATURES: [(&[u8], &str); 7] = [
    (ZIP_SIGNATURE, "a workbook or another zip file"),
    (b"\xD0\xCF\x11\xE0", "a workbook or another Office file"),
    (b"%PDF-", "a PDF file"),
    (b"{\\rtf", "rich text"),
    (b"<?xml", "XML"),
    (b"<!doctype", "a web page"),
    (b"<html", "a web page"),
];

/// Lets a caller refuse a file that is too large before loading it.
pub fn check_file_size(bytes: usize) -> Result<(), Error> {
    if bytes > MAX_BYTES { Err(FormatFault::TooLarge.into()) } else { Ok(()) }
}

/// Tells whether a file is a zip file, as every workbook is.
pub fn is_zip(bytes: &[u8]) -> bool {
    bytes.starts_with(ZIP_SIGNATURE)
}

/// The text of a file. All lines and cells are slices of `string`, so a slice's address tells where it stands.
pub struct FileText {
    pub string: String,
    /// These notices hold for every reading of the file.
    pub notices: Notices,
    /// A text that comes from a workbook has the name of its sheet, and tabs between its cells.
    pub sheet_name: Option<String>,
    first_line_of_block: Vec<usize>,
}

impl FileText {
    pub fn decode(bytes: &[u8]) -> Result<Self, Error> {
        check_file_size(bytes.len())?;
        check_signature(bytes)?;
        let mut notices = Notices::default();
        let mut string = decode_characters(bytes, &mut notices, normalise)?;
        check_signature(string.as_bytes().trim_ascii_start())?;
        let may_be_json = string.trim_start().starts_with(['[', '{']);
        if may_be_json && string.contains('\\') {
            string = unescape_numbers(&string);
        }
        let mut first_line_of_block = vec![1];
        for (index, block) in string.as_bytes().chunks(BLOCK_BYTES).enumerate() {
            first_line_of_block.push(first_line_of_block[index] + count_line_ends(block));
        }
        Ok(Self { string, notices, sheet_name: None, first_line_of_block })
    }

    /// Returns the bytes that `piece` takes up. It must be a slice of this text.
    pub fn span(&self, piece: &str) -> Range<usize> {
        let start = piece.as_ptr().addr().wrapping_sub(self.string.as_ptr().addr()).min(self.string.len());
        start..start + piece.len()
    }

    /// Returns the line on which `piece` begins, counted from 1.
    pub fn line(&self, piece: &str) -> usize {
        let start = self.span(piece).start;
        let block = start / BLOCK_BYTES;
        self.first_line_of_block[block] + count_line_ends(&self.string.as_bytes()[block * BLOCK_BYTES..start])
    }

    /// Makes an error that quotes `piece` and names its line.
    pub fn error(&self, piece: &str, problem: Problem) -> Error {
        FormatFault::At { line: self.line(piece), text: cut_to(piece, 50), problem }.into()
    }
}

/// Trims a piece of a decoded text faster than `str::trim`. The only white space outside ASCII that decoding leaves
/// is a no-break space after a digit.
pub fn trim(piece: &str) -> &str {
    let piece = piece.trim_ascii();
    if let [.., 0xC2, 0xA0] = piece.as_bytes() { &piece[..piece.len() - 2] } else { piece }
}

/// The characters of a text that is not a list of items, such as a script. Only a byte-order mark is dropped.
pub fn decode_unchanged(bytes: &[u8]) -> Result<String, Error> {
    decode_characters(bytes, &mut Notices::default(), |chars| {
        Ok(chars.skip_while(|&c| c == '\u{feff}').collect())
    })
}

/// Decodes UTF-16 or UTF-8, and anything else as Windows-1252. `collect` makes a string of the characters.
fn decode_characters(
    bytes: &[u8],
    notices: &mut Notices,
    collect: fn(&mut dyn Iterator<Item = char>) -> Result<String, Error>,
) -> Result<String, Error> {
    if let Some(read_unit) = utf16_byte_order(bytes) {
        if bytes.len() % 2 == 1 {
            return Err(FormatFault::CutUtf16.into());
        }
        let units = bytes.chunks_exact(2).map(|pair| read_unit([pair[0], pair[1]]));
        return collect(&mut char::decode_utf16(units).map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER)));
    }
    if let Ok(text) = str::from_utf8(bytes) {
        let is_normal = bytes.iter().all(|byte| matches!(byte, b'\t' | b'\n' | b' '..=b'~'));
        return if is_normal { Ok(text.into()) } else { collect(&mut text.chars()) };
    }
    notices.push(Notice::NotUnicode);
    let from_0x80: Vec<char> = WINDOWS_1252.chars().collect();
    let decode_byte =
        |&byte: &u8| *from_0x80.get(usize::from(byte.wrapping_sub(0x80))).unwrap_or(&byte.into());
    let without_byte_order_mark = bytes.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(bytes);
    collect(&mut without_byte_order_mark.iter().map(decode_byte))
}

/// If the bytes are UTF-16, returns the function that joins two of them. Without a byte-order mark, UTF-16 is
/// recognised by the zero that is one half of each digit and line end.
fn utf16_byte_order(bytes: &[u8]) -> Option<fn([u8; 2]) -> u16> {
    let head = &bytes[..bytes.len().min(1000)];
    let is_mostly_zero = |half: usize| {
        4 * head.chunks_exact(2).filter(|pair| pair[half] == 0 && pair[1 - half] > 0).count() > head.len()
    };
    if bytes.starts_with(b"\xFF\xFE") || is_mostly_zero(1) {
        Some(u16::from_le_bytes)
    } else if bytes.starts_with(b"\xFE\xFF") || is_mostly_zero(0) {
        Some(u16::from_be_bytes)
    } else {
        None
    }
}

/// Ends lines with `\n`, drops what is invisible, and gives digits, spaces and quotes their plain forms.
fn normalise(chars: &mut dyn Iterator<Item = char>) -> Result<String, Error> {
    let mut text = String::with_capacity(chars.size_hint().0);
    let mut previous = ' ';
    let mut control_characters = 0;
    for c in chars {
        match c {
            '\n' if previous == '\r' => {}
            '\n' | '\r' | '\x0B' | '\x0C' | '\u{85}' | '\u{2028}' | '\u{2029}' => text.push('\n'),
            '\t' | ' '..='~' => text.push(c),
            '\x1A' | '\u{feff}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' => {}
            // A stray control character spoils only its cell, but one in twenty means a binary file. 0x1B is not
            // counted, because it begins the colour codes of a terminal.
            ..' ' => {
                control_characters += usize::from(c != '\x1B');
                if control_characters * 20 > text.len() + 10 {
                    return Err(FormatFault::NotText("a binary file").into());
                }
                text.push(char::REPLACEMENT_CHARACTER);
            }
            // After a digit, an unusual space may be a thousands separator.
            _ if c.is_whitespace() => text.push(if previous.is_ascii_digit() { '\u{a0}' } else { ' ' }),
            // East Asian keyboards type these full-width forms of ASCII.
            '！'..='～' => text.push(char::from((u32::from(c) - 0xFEE0) as u8)),
            '“' | '”' | '″' => text.push('"'),
            // A word processor turns a typed `1/4` into one of these signs.
            '¼'..='¾' | '⅓' | '⅔' | '⅛'..='⅞' => {
                if previous.is_ascii_digit() {
                    text.push('\u{a0}');
                }
                let index = "¼½¾⅓⅔⅛⅜⅝⅞".chars().position(|sign| sign == c).unwrap_or(0);
                text.push_str(["1/4", "1/2", "3/4", "1/3", "2/3", "1/8", "3/8", "5/8", "7/8"][index]);
            }
            '⁄' => text.push('/'),
            _ => text.push(c),
        }
        previous = c;
    }
    Ok(text)
}

/// Undoes those escapes of JSON that can be part of a number, as in `7\/2` and `\u0035`.
fn unescape_numbers(json: &str) -> String {
    let mut text = json.replace("\\/", "/");
    for c in "0123456789+,./".chars() {
        text = text.replace(&format!("\\u{:04x}", c as u8), &c.to_string());
    }
    text
}

fn count_line_ends(bytes: &[u8]) -> usize {
    bytes.iter().filter(|&&byte| byte == b'\n').count()
}

/// Refuses a file whose first bytes show that it holds no plain text.
fn check_signature(bytes: &[u8]) -> Result<(), Error> {
    for (signature, kind) in SIGNATURES {
        if bytes.get(..signature.len()).is_some_and(|head| head.eq_ignore_ascii_case(signature)) {
            return Err(FormatFault::NotText(kind).into());
        }
    }
    Ok(())
}
