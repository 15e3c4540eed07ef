//! The markup in sentences: `**strong**`, `*emphasis*` and `[label](target)`. It does not nest.
//!
//! A target is an address, a `#fragment` of this page, or something in the picture, counted from 0: `bins:0,3`
//! or `item:7`.

use crate::ui::picture::Subject;

#[derive(Debug, PartialEq, Eq)]
pub enum Span<'a> {
    Plain(&'a str),
    Strong(&'a str),
    Emphasis(&'a str),
    Link { label: &'a str, target: &'a str },
    Pointer { label: &'a str, subject: Subject },
}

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
    Some((
        subject(target).map_or(Span::Link { label, target }, |subject| Span::Pointer { label, subject }),
        rest,
    ))
}

fn subject(target: &str) -> Option<Subject> {
    let (kind, numbers) = target.split_once(':')?;
    let numbers: Vec<usize> = numbers.split(',').map(|number| number.parse().ok()).collect::<Option<_>>()?;
    match (kind, &numbers[..]) {
        ("bins", _) => Some(Subject::Bins(numbers)),
        ("item", &[item]) => Some(Subject::Item(item)),
        _ => None,
    }
}

/// The words without their markup, for a screen reader.
pub fn plain(text: &str) -> String {
    let words = |span| match span {
        Span::Plain(words) | Span::Strong(words) | Span::Emphasis(words) => words,
        Span::Link { label, .. } | Span::Pointer { label, .. } => label,
    };
    spans(text).into_iter().map(words).collect::<String>().replace('\u{a0}', " ")
}

/// Words that stay on one line.
pub fn unbroken(words: String) -> String {
    words.replace(' ', "\u{a0}")
}

/// A bin's name, which points at it.
pub fn bin(bin: usize) -> String {
    at_bin(&unbroken(format!("bin {}", bin + 1)), bin)
}

pub fn at_bin(label: &str, bin: usize) -> String {
    format!("[{label}](bins:{bin})")
}

pub fn at_item(label: &str, item: usize) -> String {
    format!("[{label}](item:{item})")
}
