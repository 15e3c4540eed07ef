//! The one error type: a sentence that names the cause.

use std::fmt;

/// Why some input was refused. Displays as a sentence that names the cause.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Error {
    message: Box<str>,
    readings: Box<[String]>,
}

impl Error {
    /// Each module has its faults as data, and words them in their `Display`.
    pub(crate) fn new(fault: impl fmt::Display) -> Self {
        Self { message: fault.to_string().into(), readings: Box::default() }
    }

    /// Of a file that was refused: the names of the ways in which [`parse_as`](crate::parse_as) can read it.
    pub fn readings(&self) -> &[String] {
        &self.readings
    }

    pub(crate) fn with_readings(self, readings: Vec<String>) -> Self {
        Self { readings: readings.into(), ..self }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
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
