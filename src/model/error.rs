//! The library's one public error type, and how a message quotes the user's text.

use std::fmt;

/// Why some input was refused. The error displays as a sentence that names the cause.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{message}")]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Error {
    message: Box<str>,
    readings: Box<[String]>,
}

impl Error {
    /// Each module lists what can go wrong in an enum of its own, whose `Display` writes the sentence. Only that
    /// sentence is kept here.
    pub(crate) fn new(cause: impl fmt::Display) -> Self {
        Self { message: cause.to_string().into(), readings: Box::default() }
    }

    /// If a file was refused, these are the names of the ways in which [`parse_as`](crate::parse_as) can read it.
    pub fn readings(&self) -> &[String] {
        &self.readings
    }

    /// Attaches the names that [`Self::readings`] returns.
    pub(crate) fn with_readings(self, readings: Vec<String>) -> Self {
        Self { readings: readings.into(), ..self }
    }
}

/// The most characters of the user's text that a message repeats.
const MAX_QUOTED: usize = 40;

/// Puts the user's text in quotation marks, and shortens it if it is too long for a message.
pub fn quoted(text: &str) -> String {
    format!("“{}”", cut_to(text, MAX_QUOTED))
}

/// Keeps the first `most` characters of a text, and adds "…" if there were more.
pub fn cut_to(text: &str, most: usize) -> String {
    match text.char_indices().nth(most) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.into(),
    }
}
