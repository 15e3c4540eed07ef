//! Gives a text its plainest form, so that the rest of the reader meets one kind of line end, digit and space.

use std::borrow::Cow;

use unicode_normalization::char::decompose_compatible;

use super::cell::is_comment;
use crate::formats::bytes::{decode_text, is_workbook};
use crate::formats::fault::SAVE_AS_CSV;
use crate::model::Error;

/// Texts that begin like this are not plain.
const SIGNATURES: [(&str, &str); 5] = [
    ("%PDF-", "a PDF file"),
    ("{\\rtf", "rich text"),
    ("<?xml", "XML"),
    ("<!doctype", "a web page"),
    ("<html", "a web page"),
];

pub fn plain_text(file: &[u8]) -> Result<Cow<'_, str>, Error> {
    let refuse = |kind: &str| Err(Error::new(format!("This is {kind}, not plain text. {SAVE_AS_CSV}")));
    if is_workbook(file) {
        return refuse("a workbook or another Office or zip file");
    }
    let text = decode_text(file);
    let start = text.trim_start();
    for (signature, kind) in SIGNATURES {
        if start.get(..signature.len()).is_some_and(|head| head.eq_ignore_ascii_case(signature)) {
            return refuse(kind);
        }
    }
    // A stray control character spoils only its cell. 0x1B begins the colour codes of a terminal.
    let head = &text.as_bytes()[..text.len().min(1000)];
    let controls = head.iter().filter(|byte| matches!(byte, 0..=8 | 0x0E..=0x19)).count();
    if controls > 1 + head.len() / 50 {
        return refuse("a binary file, or UTF-16 without a byte-order mark");
    }
    let is_plain = text.bytes().all(|byte| matches!(byte, b'\t' | b'\n' | b' '..=b'~'));
    Ok(if is_plain { text } else { folded(&text).into() })
}

/// Ends lines with `\n`, drops what is invisible, and gives digits and spaces their plain forms.
pub fn folded(text: &str) -> String {
    let mut plain = String::with_capacity(text.len());
    let mut previous = ' ';
    for c in text.chars() {
        match c {
            '\t' | ' '..='~' => plain.push(c),
            '\n' if previous == '\r' => {}
            '\n' | '\r' | '\x0B' | '\x0C' | '\u{85}' | '\u{2028}' | '\u{2029}' => plain.push('\n'),
            '\x1A' | '\u{feff}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}' => {}
            ..' ' => plain.push(char::REPLACEMENT_CHARACTER),
            // After a digit, an unusual space may be a thousands separator.
            _ if c.is_whitespace() => plain.push(if previous.is_ascii_digit() { '\u{a0}' } else { ' ' }),
            // Only full-width signs and fractions are folded. Folding everything would make 102 of 10².
            '！'..='～' | '¼'..='¾' | '⅐'..='⅞' | '⁄' => {
                if previous.is_ascii_digit() && matches!(c, '¼'..='¾' | '⅐'..='⅞') {
                    plain.push('-');
                }
                decompose_compatible(c, |part| plain.push(if part == '⁄' { '/' } else { part }));
            }
            '、' => plain.push(','),
            _ => plain.push(c),
        }
        previous = c;
    }
    plain
}

/// Returns the lines that are not blank, trimmed and with their numbers.
pub fn filled_lines(text: &str) -> impl Iterator<Item = (usize, &str)> + Clone {
    (1..).zip(text.split('\n').map(str::trim_ascii)).filter(|(_, line)| !line.is_empty())
}

/// Cuts a comment off the end of a line.
pub fn without_comment(line: &str) -> &str {
    let mut starts = line.match_indices(['#', '/', '`']).map(|(start, _)| start);
    let comment = starts
        .find(|&start| (start == 0 || line[..start].ends_with([' ', '\t'])) && is_comment(&line[start..]));
    line[..comment.unwrap_or(line.len())].trim_ascii_end()
}
