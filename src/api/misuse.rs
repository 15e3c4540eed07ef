//! What can be wrong with a JavaScript argument, and the sentence for each mistake.

use std::fmt;

use crate::model::{Error, quoted};

/// `subject` begins the sentence, as in "The instance". `found` is the name of a type, such as `string` or `null`.
pub enum Misuse<'a> {
    WrongType { subject: &'a str, wanted: &'a str, found: &'a str },
    NoObject { subject: &'a str, keys: &'a [&'a str], found: &'a str },
    UnknownKey { subject: &'a str, keys: &'a [&'a str], key: &'a str },
    Missing { key: &'a str },
    Negative { key: &'a str, text: &'a str },
    Unreadable { subject: &'a str },
}

impl From<Misuse<'_>> for Error {
    fn from(misuse: Misuse) -> Self {
        Self::new(misuse)
    }
}

impl fmt::Display for Misuse<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::WrongType { subject, wanted, found } => {
                write!(f, "{subject} must be {wanted}, not {}{found}.", article(found))
            }
            Self::NoObject { subject, keys, found } => {
                write!(
                    f,
                    "{subject} must be an object {{ {} }}, not {}{found}.",
                    keys.join(", "),
                    article(found)
                )
            }
            Self::UnknownKey { subject, keys, key } => {
                write!(f, "{subject} has an unknown key {}. It takes {{ {} }}.", quoted(key), keys.join(", "))
            }
            Self::Missing { key } => write!(f, "{} is missing.", quoted(key)),
            Self::Negative { key, text } => write!(f, "{} must be 0 or more, not {text}.", quoted(key)),
            Self::Unreadable { subject } => write!(f, "{subject} threw an exception when it was read."),
        }
    }
}

fn article(kind: &str) -> &'static str {
    match kind {
        "undefined" | "null" => "",
        "array" | "object" => "an ",
        _ => "a ",
    }
}
