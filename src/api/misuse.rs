//! What can be wrong with a JavaScript argument, and the sentence for each mistake.

use crate::model::{Error, quoted};

/// `subject` begins the sentence, as in "The instance". `found` is the name of a type, such as `string` or `null`.
#[derive(Debug, thiserror::Error)]
pub enum Misuse<'a> {
    #[error("{subject} must be {wanted}, not {}{found}.", article(.found))]
    WrongType { subject: &'a str, wanted: &'a str, found: &'a str },
    #[error("{subject} must be an object {{ {} }}, not {}{found}.", .keys.join(", "), article(.found))]
    NoObject { subject: &'a str, keys: &'a [&'a str], found: &'a str },
    #[error("{subject} has an unknown key {}. It takes {{ {} }}.", quoted(.key), .keys.join(", "))]
    UnknownKey { subject: &'a str, keys: &'a [&'a str], key: &'a str },
    #[error("{} is missing.", quoted(.key))]
    Missing { key: &'a str },
    #[error("{} must be 0 or more, not {text}.", quoted(.key))]
    Negative { key: &'a str, text: &'a str },
    #[error("{subject} threw an exception when it was read.")]
    Unreadable { subject: &'a str },
}

impl From<Misuse<'_>> for Error {
    fn from(misuse: Misuse) -> Self {
        Self::new(misuse)
    }
}

fn article(kind: &str) -> &'static str {
    match kind {
        "undefined" | "null" => "",
        "array" | "object" => "an ",
        _ => "a ",
    }
}
