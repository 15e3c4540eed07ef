//! From bytes to plain text, whatever the encoding and the line ends.

use std::ops::Range;

use super::notice::{Notice, Notices};
use crate::formats::fault::{Fault, Problem};
use crate::model::{Error, cut_to};

pub const MAX_BYTES: usize = 32 << 20;
/// Lines are counted once for each block of this many bytes.
const BLOCK: usize = 4096;

/// The characters of the bytes 0x80 to 0x9F. All others are as in Unicode.
const WINDOWS_1252: &str = "€\u{fffd}‚ƒ„…†‡ˆ‰Š‹Œ\u{fffd}Ž\u{fffd}\u{fffd}‘’“”•–—˜™š›œ\u{fffd}žŸ";

/// How files begin that hold no plain text, and what they are.
const SIGNATURES: [(&[u8], &str); 7] = [
    (b"PK\x03\x04", "a workbook or another zip file"),
    (b"\xD0\xCF\x11\xE0", "a workbook or another Office file"),
    (b"%PDF-", "a PDF file"),
    (b"{\\rtf", "rich text"),
    (b"<?xml", "XML"),
    (b"<!doctype", "a web page"),
    (b"<html", "a web page"),
];

/// Lets a caller refuse a file before loading it.
pub fn check_file_size(bytes: usize) -> Result<(), Error> {
    if bytes > MAX_BYTES { Err(Fault::TooLarge.into()) } else { Ok(()) }
}

/// Workbooks are zip files.
pub fn is_zip(bytes: &[u8]) -> bool {
    bytes.starts_with(SIGNATURES[0].0)
}

/// A file's text. Whatever is cut from it stays a piece of it, and so can tell its line.
pub struct Text {
    pub string: String,
    /// What holds for every reading of the file.
    pub notices: Notices,
    /// The name of the workbook's sheet that this is, with tabs between its cells.
    pub sheet: Option<String>,
    first_lines: Vec<usize>,
}

impl Text {
    pub fn decode(bytes: &[u8]) -> Result<Self, Error> {
        check_file_size(bytes.len())?;
        refuse_signature(bytes)?;
        let (mut notices, high): (_, Vec<char>) = (Notices::default(), WINDOWS_1252.chars().collect());
        let string = if let Some(unit) = utf16_order(bytes) {
            if bytes.len() % 2 == 1 {
                return Err(Fault::CutUtf16.into());
            }
            let units = bytes.chunks_exact(2).map(|pair| unit([pair[0], pair[1]]));
            tidy(&mut char::decode_utf16(units).map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER)))?
        } else if let Ok(text) = str::from_utf8(bytes) {
            let is_tidy = bytes.iter().all(|byte| matches!(byte, b'\t' | b'\n' | b' '..=b'~'));
            if is_tidy { text.into() } else { tidy(&mut text.chars())? }
        } else {
            notices.push(Notice::Legacy);
            let legacy = |&byte: &u8| *high.get(usize::from(byte ^ 0x80)).unwrap_or(&byte.into());
            tidy(&mut bytes.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(bytes).iter().map(legacy))?
        };
        refuse_signature(string.as_bytes().trim_ascii_start())?;
        let may_be_json = string.trim_start().starts_with(['[', '{']) && string.contains('\\');
        let string = if may_be_json { without_escapes(&string) } else { string };
        let mut first_lines = vec![1];
        for (index, block) in string.as_bytes().chunks(BLOCK).enumerate() {
            first_lines.push(first_lines[index] + line_ends(block));
        }
        Ok(Self { string, notices, sheet: None, first_lines })
    }

    /// Where in the text a piece of it is.
    pub fn place(&self, piece: &str) -> Range<usize> {
        let start = piece.as_ptr().addr().wrapping_sub(self.string.as_ptr().addr()).min(self.string.len());
        start..start + piece.len()
    }

    pub fn line(&self, piece: &str) -> usize {
        let start = self.place(piece).start;
        self.first_lines[start / BLOCK] + line_ends(&self.string.as_bytes()[start - start % BLOCK..start])
    }

    pub fn error(&self, piece: &str, problem: Problem) -> Error {
        Fault::At { line: self.line(piece), text: cut_to(piece, 50), problem }.into()
    }
}

/// Faster than `str::trim`. The only other white space in a text is a no-break space after a digit.
pub fn trim(piece: &str) -> &str {
    let piece = piece.trim_ascii();
    if let [.., 0xC2, 0xA0] = piece.as_bytes() { &piece[..piece.len() - 2] } else { piece }
}

/// Undoes those escapes of JSON that can be part of a number, as in `7\/2` and `\u0035`.
fn without_escapes(json: &str) -> String {
    let undo = |text: String, c: char| text.replace(&format!("\\u{:04x}", c as u8), &c.to_string());
    "0123456789+,./".chars().fold(json.replace("\\/", "/"), undo)
}

fn line_ends(bytes: &[u8]) -> usize {
    bytes.iter().filter(|&&byte| byte == b'\n').count()
}

/// Without a byte-order mark, UTF-16 shows in the zero halves of its digits and line ends.
fn utf16_order(bytes: &[u8]) -> Option<fn([u8; 2]) -> u16> {
    let head = &bytes[..bytes.len().min(1000)];
    let zeros =
        |half: usize| head.chunks_exact(2).filter(|pair| pair[half] == 0 && pair[1 - half] > 0).count();
    if bytes.starts_with(b"\xFF\xFE") || zeros(1) * 4 > head.len() {
        Some(u16::from_le_bytes)
    } else if bytes.starts_with(b"\xFE\xFF") || zeros(0) * 4 > head.len() {
        Some(u16::from_be_bytes)
    } else {
        None
    }
}

/// Ends lines with `\n`, drops what is invisible, and gives digits, spaces and quotes their plain forms.
fn tidy(chars: &mut dyn Iterator<Item = char>) -> Result<String, Error> {
    let (mut text, mut previous) = (String::with_capacity(chars.size_hint().0), ' ');
    let mut controls = 0;
    for c in chars {
        match c {
            '\n' if previous == '\r' => {}
            '\n' | '\r' | '\x0B' | '\x0C' | '\u{85}' | '\u{2028}' | '\u{2029}' => text.push('\n'),
            '\t' | ' '..='~' => text.push(c),
            '\x1A' | '\u{feff}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' => {}
            // A stray control character spoils only its cell. A terminal's colour codes begin with 0x1B.
            ..' ' => {
                controls += usize::from(c != '\x1B');
                if controls * 20 > text.len() + 10 {
                    return Err(Fault::NotText("a binary file").into());
                }
                text.push(char::REPLACEMENT_CHARACTER);
            }
            // After a digit, such a space may be a thousands separator.
            _ if c.is_whitespace() => text.push(if previous.is_ascii_digit() { '\u{a0}' } else { ' ' }),
            '！'..='～' => text.push(char::from((u32::from(c) - 0xFEE0) as u8)),
            '“' | '”' | '″' => text.push('"'),
            // A word processor makes these of what was typed.
            '¼'..='¾' | '⅓' | '⅔' | '⅛'..='⅞' => {
                text.extend(previous.is_ascii_digit().then_some('\u{a0}'));
                let sign = "¼½¾⅓⅔⅛⅜⅝⅞".chars().position(|sign| sign == c).unwrap_or(0);
                text.push_str(["1/4", "1/2", "3/4", "1/3", "2/3", "1/8", "3/8", "5/8", "7/8"][sign]);
            }
            '⁄' => text.push('/'),
            _ => text.push(c),
        }
        previous = c;
    }
    Ok(text)
}

fn refuse_signature(bytes: &[u8]) -> Result<(), Error> {
    let begins = |start: &[u8]| bytes.get(..start.len()).is_some_and(|head| head.eq_ignore_ascii_case(start));
    SIGNATURES
        .iter()
        .find(|known| begins(known.0))
        .map_or(Ok(()), |known| Err(Fault::NotText(known.1).into()))
}
