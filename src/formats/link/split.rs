//! Splits a link into its keys and values, and undoes what mail programs and web pages do to a link on its way.

use percent_encoding::percent_decode_str;

/// Each program that passes a link on may encode it once more. This many layers are taken off.
const MOST_ENCODINGS: usize = 4;

/// What follows the `&` where HTML has escaped one.
const ESCAPED_AMPERSANDS: [&str; 4] = ["amp;", "#38;", "#038;", "#x26;"];

/// The keys, in small letters, with their decoded values.
pub fn pairs(fragment: &str) -> Vec<(String, String)> {
    let mut fragment = fragment.trim_start_matches('#').to_owned();
    // Some programs encode the whole fragment, `=` and `&` included.
    for _ in 0..MOST_ENCODINGS {
        if !fragment.contains('=') {
            fragment = decode(&fragment);
        }
    }
    fragment.split('&').map(|pair| read_pair(without_escapes(pair))).collect()
}

fn without_escapes(mut pair: &str) -> &str {
    while let Some(rest) = ESCAPED_AMPERSANDS.iter().find_map(|escape| pair.strip_prefix(escape)) {
        pair = rest;
    }
    pair
}

fn read_pair(pair: &str) -> (String, String) {
    let (key, value) = pair.split_once('=').unwrap_or((pair, ""));
    // A key has only letters. Anything around or within it is a line break, or the punctuation after the link.
    let is_stray = |c: char| c.is_whitespace() || ".,;:!?)]>\"'".contains(c);
    let key = decode(key).replace(is_stray, "").to_ascii_lowercase();
    let value = match key.as_str() {
        // A script needs a space after `fn`, so that space shows how the script was encoded.
        "rule" if value.contains("fn+") => decode(&value.replace('+', " ")),
        "rule" if value.contains("fn%2520") && !value.contains("%20") => decode(&decode(value)),
        "rule" => decode(value),
        // These never hold a percent sign of their own, so a second decoding can do no harm.
        "items" | "last" | "capacity" | "game" | "moves" | "level" | "show" | "with" | "panels" => {
            decode(&decode(value)).trim().to_owned()
        }
        _ => decode(value).trim().to_owned(),
    };
    (key, value)
}

fn decode(text: &str) -> String {
    percent_decode_str(text).decode_utf8_lossy().into_owned()
}
