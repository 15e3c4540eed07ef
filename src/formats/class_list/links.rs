//! Finds the links to the page in a cell, where they may stand among words or be wrapped by a mail filter.

use std::ops::Range;

use percent_encoding::percent_decode_str;

use crate::model::{Limits, SizeList};

/// A link to the page has one of these keys, and a link to another site hardly ever does.
const TELLING_KEYS: [&str; 9] =
    ["bins=", "items=", "homework=", "rule=", "puzzle=", "level=", "game=", "lesson=", "tab=play"];
/// Two different links are an error already, so a cell is not searched for many more.
pub const MOST_LINKS: usize = 8;
/// How many times a link may have been wrapped.
const MOST_WRAPPINGS: usize = 3;

pub struct FoundLink {
    /// Where the link, or its wrapping, begins in the cell.
    pub start: usize,
    pub link: String,
    /// A number follows the link, and nothing tells whether it is one more item.
    pub has_unclear_end: bool,
}

pub fn has_link(text: &str) -> bool {
    !links_in(text).is_empty()
}

pub fn links_in(text: &str) -> Vec<FoundLink> {
    let mut found = Vec::new();
    let mut at = 0;
    while let Some(skipped) = text[at..].find(|c| !ends_word(c))
        && found.len() < MOST_LINKS
    {
        at += skipped;
        let word = first_word(&text[at..]);
        if let Some(place) = place_of_link(word) {
            let start = at + place.start;
            at += place.end;
            at += rest_after_spaces(&text[start..at], &text[at..]);
            let link = without_punctuation(&text[start..at]);
            let has_unclear_end = may_take_more_items(link) && begins_with_size(&text[at..]);
            found.push(FoundLink { start, link: link.into(), has_unclear_end });
        } else {
            let link = unwrapped(word, MOST_WRAPPINGS);
            found.extend(link.map(|link| FoundLink { start: at, link, has_unclear_end: false }));
            at += word.len();
        }
    }
    found
}

/// The last key of a link, and its value.
pub fn last_pair(link: &str) -> (&str, &str) {
    let pair = link.rsplit(['&', '#']).next().unwrap_or(link).trim_start_matches("amp;");
    pair.split_once('=').unwrap_or((pair, ""))
}

/// How many items the key `n` announces.
pub fn announced_items(link: &str) -> Option<usize> {
    link.split(['&', '#']).find_map(|pair| pair.trim_start_matches("amp;").strip_prefix("n=")?.parse().ok())
}

fn ends_word(c: char) -> bool {
    c.is_whitespace() || c.is_control() || "<>\"“”„«»，。、\u{200b}".contains(c)
}

fn first_word(text: &str) -> &str {
    text.split(ends_word).next().unwrap_or_default()
}

/// A link is a whole address, or its part from or after the `#`.
fn place_of_link(word: &str) -> Option<Range<usize>> {
    let keys = keys_after_hash(word).or_else(|| bare_keys(word))?;
    let end = keys + length_of_keys(&word[keys..]);
    let plain = word[keys..end].to_ascii_lowercase().replace("%25", "%").replace("%3d", "=");
    let is_ours = plain.starts_with("v=1") || TELLING_KEYS.iter().any(|key| plain.contains(key));
    is_ours.then(|| start_of_address(&word[..keys])..end)
}

fn keys_after_hash(word: &str) -> Option<usize> {
    word.match_indices('#').map(|(hash, _)| hash + 1).find(|&keys| begins_with_key(&word[keys..]))
}

fn bare_keys(word: &str) -> Option<usize> {
    let after_separators = word.match_indices([',', ';']).map(|(separator, _)| separator + 1);
    let keys = [0].into_iter().chain(after_separators).find(|&keys| begins_with_key(&word[keys..]))?;
    (word[keys..].contains('&') && !word[..keys].contains("://")).then_some(keys)
}

fn begins_with_key(text: &str) -> bool {
    let after_key = text.trim_start_matches(|c: char| c.is_ascii_alphabetic());
    after_key.len() < text.len()
        && ["=", "&", "%3D", "%3d", "%25"].iter().any(|sign| after_key.starts_with(sign))
}

/// Where the address begins at the end of which the keys stand.
fn start_of_address(before_keys: &str) -> usize {
    match before_keys.rfind("://") {
        Some(colon) => before_keys[..colon].trim_end_matches(|c: char| c.is_ascii_alphabetic()).len(),
        None => before_keys.rfind([',', ';', '(', '[', '|']).map_or(0, |sign| sign + 1),
    }
}

/// The keys end where the next link begins, or at a sign that belongs to the text around them.
fn length_of_keys(text: &str) -> usize {
    let next_link = keys_after_hash(text).map(|keys| start_of_address(&text[..keys]));
    let is_entity = |end: usize| text[..end].ends_with("&amp") || text[..end].ends_with("&#38");
    let separator = text.match_indices([';', '|']).map(|(at, _)| at).find(|&at| !is_entity(at));
    // A script that was typed into a link may hold these separators itself.
    let separator = separator.filter(|&at| !text[..at].contains("rule="));
    let ends = [next_link, separator, text.find("]("), text.find("&nbsp;")];
    ends.into_iter().flatten().filter(|&end| end > 0).min().unwrap_or(text.len())
}

/// A caption or a name that was typed into a link may hold spaces. Further keys show that the link goes on.
fn rest_after_spaces(link: &str, after: &str) -> usize {
    if !matches!(last_pair(link).0, "note" | "student" | "seed") || !after.starts_with(' ') {
        return 0;
    }
    let line = after.split(['\n', '#']).next().unwrap_or_default();
    let last_key = ["&items=", "&answers="].iter().find_map(|key| line.find(key));
    last_key.map_or(0, |key| key + first_word(&line[key..]).len())
}

/// The page ends every link with a letter or a digit, so a full stop or a bracket belongs to the sentence.
fn without_punctuation(link: &str) -> &str {
    link.trim_end_matches(|c: char| !c.is_alphanumeric() && c != '}')
}

fn may_take_more_items(link: &str) -> bool {
    last_pair(link).0 == "items" && announced_items(link).is_none()
}

fn begins_with_size(after: &str) -> bool {
    let word = first_word(after.trim_start_matches(' '));
    after.starts_with(' ') && SizeList::read(word, Limits::LIBRARY).is_ok_and(|list| list.len() > 0)
}

/// A mail filter makes the link a value in the query of an address of its own.
fn unwrapped(address: &str, wrappings: usize) -> Option<String> {
    if wrappings == 0 {
        return None;
    }
    let mut values = address.split(['?', '&']).filter(|pair| pair.contains("%23") || pair.contains("%2523"));
    values.find_map(|pair| {
        let value = percent_decode_str(pair).decode_utf8_lossy();
        // Some programs escape the `#` alone, so the keys go on after this pair.
        let whole = if pair.contains("%23v=") { address.replacen("%23", "#", 1).into() } else { value };
        match place_of_link(&whole).filter(|_| whole.contains('#')) {
            Some(place) => Some(without_punctuation(&whole[place]).into()),
            None => unwrapped(&whole, wrappings - 1),
        }
    })
}
