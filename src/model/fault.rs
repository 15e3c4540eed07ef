//! What can be wrong with an instance, as data, and the one place where that is put into words.

use std::fmt;

use super::error::{Error, quoted};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Fault {
    /// `subject` names the text in the message, as in "The capacity".
    Number {
        subject: String,
        text: String,
        flaw: Flaw,
    },
    /// `item` counts from 0.
    Item {
        item: usize,
        text: String,
        flaw: Flaw,
    },
    CapacityNotPositive(String),
    CapacityTooFine(String),
    CapacityTooFineToCut,
    TooManyItems {
        limit: usize,
    },
    Bins {
        text: String,
        limit: usize,
    },
    UnknownAlgorithm {
        name: String,
        known: Vec<&'static str>,
    },
    WrongBins {
        algorithm: &'static str,
        needed: usize,
        given: usize,
    },
}

/// What is wrong with one number. It displays as the end of a sentence whose subject is that number.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Flaw {
    NotANumber,
    TooLarge,
    TooFine,
    DividesByZero,
    NoCount,
    Zero,
    Negative,
    AboveCapacity(String),
}

/// Sizes that had to be rounded. They are no error, but the user is told.
pub struct Rounding {
    pub first: usize,
    pub count: usize,
}

impl From<Fault> for Error {
    fn from(fault: Fault) -> Self {
        Self::new(fault)
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number { subject, text, flaw } => write!(f, "{subject} {} {flaw}.", quoted(text)),
            Self::Item { item, text, flaw } => write!(f, "Item {} ({}) {flaw}.", item + 1, quoted(text)),
            Self::CapacityNotPositive(text) => write!(f, "The capacity {} must be above zero.", quoted(text)),
            Self::CapacityTooFine(text) => {
                write!(f, "The capacity {} has too many digits. Choose other units.", quoted(text))
            }
            Self::CapacityTooFineToCut => {
                f.write_str("The capacity has too many digits to be cut into pieces. Choose other units.")
            }
            Self::TooManyItems { limit } => {
                write!(f, "There are too many items: the limit is {}.", grouped(*limit))
            }
            Self::Bins { text, limit } => {
                let (limit, text) = (grouped(*limit), quoted(text));
                write!(f, "The number of bins must be a whole number from 1 to {limit}, not {text}.")
            }
            Self::UnknownAlgorithm { name, known } => {
                write!(f, "There is no algorithm {}. The names are {}.", quoted(name), known.join(", "))
            }
            Self::WrongBins { algorithm, needed, given } => {
                write!(
                    f,
                    "The algorithm {} needs exactly {needed} bins, not {}.",
                    quoted(algorithm),
                    grouped(*given)
                )
            }
        }
    }
}

impl fmt::Display for Flaw {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::NotANumber => "is not a number. Write it like 4, 4.5, 9/2 or 1e-3",
            Self::TooLarge => "is too large",
            Self::TooFine => "has too many digits",
            Self::DividesByZero => "divides by zero",
            Self::NoCount => "needs a count of 1 or more after the x, as in 4.5x3",
            Self::Zero => "is zero. A size must be above zero",
            Self::Negative => "is negative",
            Self::AboveCapacity(capacity) => return write!(f, "is above the capacity of {capacity}"),
        })
    }
}

impl fmt::Display for Rounding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.count - 1 {
            0 => write!(f, "Item {} was", self.first + 1)?,
            others => write!(f, "Item {} and {others} more were", self.first + 1)?,
        }
        f.write_str(" rounded: together the sizes need more than about 30 digits.")
    }
}

/// `2000000` as `2,000,000`.
fn grouped(count: usize) -> String {
    if count < 1000 { count.to_string() } else { format!("{},{:03}", grouped(count / 1000), count % 1000) }
}
