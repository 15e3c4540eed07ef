//! The markup in sentences: `**strong**`, `*emphasis*` and `[label](target)`. It does not nest.
//!
//! A target is an address, a `#fragment` of this page, or something in the picture, counted from 0: `bins:0,3`
//! or `item:7`.

use super::highlight::Highlight;

/// A stretch of a sentence that is drawn in one way.
#[derive(Debug, PartialEq, Eq)]
pub enum Span<'a> {
    Plain(&'a str),
    Strong(&'a str),
    Emphasis(&'a str),
    Link {
        label: &'a str,
        target: &'a str,
    },
    /// Words that light up a part of the picture.
    Pointer {
        label: &'a str,
        highlight: Highlight,
    },
}

/// Splits a sentence into its spans. A mark that is never closed stays as text.
pub fn spans(mut text: &str) -> Vec<Span<'_>> {
    let mut spans = Vec::new();
    let first_mark =
        |text| str::match_indices(text, ['*', '[']).find_map(|(at, _)| Some((at, marked(&text[at..])?)));
    while let Some((at, (span, rest))) = first_mark(text) {
        spans.extend([Span::Plain(&text[..at]), span]);
        text = rest;
    }
    spans.push(Span::Plain(text));
    spans.retain(|span| *span != Span::Plain(""));
    spans
}

/// The marked span at the start of `text`, and what follows it.
fn marked(text: &str) -> Option<(Span<'_>, &str)> {
    if let Some(inside) = text.strip_prefix("**") {
        return inside.split_once("**").map(|(words, rest)| (Span::Strong(words), rest));
    }
    if let Some(inside) = text.strip_prefix('*') {
        return inside.split_once('*').map(|(words, rest)| (Span::Emphasis(words), rest));
    }
    let (label, rest) = text.strip_prefix('[')?.split_once(']')?;
    let (target, rest) = rest.strip_prefix('(')?.split_once(')')?;
    let span = match highlight(target) {
        Some(highlight) => Span::Pointer { label, highlight },
        None => Span::Link { label, target },
    };
    Some((span, rest))
}

/// What a target such as `bins:0,3` points at. An ordinary address points at nothing in the picture.
fn highlight(target: &str) -> Option<Highlight> {
    let (kind, numbers) = target.split_once(':')?;
    let numbers: Vec<usize> = numbers.split(',').map(|number| number.parse().ok()).collect::<Option<_>>()?;
    match (kind, &numbers[..]) {
        ("bins", _) => Some(Highlight::Bins(numbers)),
        ("item", &[item]) => Some(Highlight::Item(item)),
        _ => None,
    }
}

/// All that a sentence points at in the picture.
pub fn pointers(text: &str) -> Vec<Highlight> {
    let pointed_at = |span| if let Span::Pointer { highlight, .. } = span { Some(highlight) } else { None };
    spans(text).into_iter().filter_map(pointed_at).collect()
}

/// The words without their markup, for a screen reader.
pub fn plain(text: &str) -> String {
    let words = |span| match span {
        Span::Plain(words) | Span::Strong(words) | Span::Emphasis(words) => words,
        Span::Link { label, .. } | Span::Pointer { label, .. } => label,
    };
    spans(text).into_iter().map(words).collect::<String>().replace('\u{a0}', " ")
}

/// The words with no-break spaces, so that they stay on one line.
pub fn unbroken(words: String) -> String {
    words.replace(' ', "\u{a0}")
}

/// A bin's name, such as "bin 3", marked up to point at that bin.
pub fn bin(bin: usize) -> String {
    at_bin(&unbroken(format!("bin {}", bin + 1)), bin)
}

/// Marks up a label to point at a bin.
pub fn at_bin(label: &str, bin: usize) -> String {
    format!("[{label}](bins:{bin})")
}

/// Marks up a label to point at an item.
pub fn at_item(label: &str, item: usize) -> String {
    format!("[{label}](item:{item})")
}

/// The text in a form that is safe within HTML and within its attributes.
pub fn escaped(text: &str) -> String {
    let entities = [("&", "&amp;"), ("\"", "&quot;"), ("<", "&lt;"), (">", "&gt;")];
    entities.iter().fold(text.to_owned(), |text, (plain, entity)| text.replace(plain, entity))
}
