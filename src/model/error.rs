//! The one error type: a sentence that names the cause.

use std::fmt;

/// Why some input was refused. Displays as a sentence that names the cause.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(String);

impl Error {
    pub(crate) fn new(sentence: impl Into<String>) -> Self {
        Self(sentence.into())
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for Error {}

/// A user's text in quotation marks, cut to a length that suits a message.
pub fn quoted(text: &str) -> String {
    format!("“{}”", cut_to(text, 40))
}

/// The first `most` characters of a text, and a mark if it has more.
pub fn cut_to(text: &str, most: usize) -> String {
    match text.char_indices().nth(most) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.into(),
    }
}
