//! What can be wrong with a number, an instance or the name of an algorithm, and the message for each case.

use std::fmt;

use super::error::{Error, quoted};

/// A reason to refuse some input. Each `text` is the input as the message should quote it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum InvalidInput {
    /// A number could not be read. The message begins with `subject`, such as "The capacity".
    Number { subject: String, text: String, flaw: Flaw },
    /// The size of an item is not valid. `item` counts from 0.
    Item { item: usize, text: String, flaw: Flaw },
    /// The capacity is zero or negative.
    CapacityNotPositive(String),
    /// The capacity has too many digits to be a whole number of ticks.
    CapacityTooFine(String),
    /// The capacity has too many digits for the generator to cut it into exact pieces.
    CapacityTooFineToCut,
    /// There are more items than the limit allows.
    TooManyItems { limit: usize },
    /// The number of bins is not a whole number from 1 to the limit.
    Bins { text: String, limit: usize },
    /// No algorithm has this name. `known` lists the names that exist.
    UnknownAlgorithm { name: String, known: Vec<&'static str> },
    /// The algorithm works with only one number of bins, and the instance has another.
    WrongBinsForAlgorithm { algorithm: &'static str, needed: usize, given: usize },
}

/// What is wrong with one number. A flaw displays as the end of a sentence about that number, such as "is negative".
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Flaw {
    NotANumber,
    TooLarge,
    /// The number has more digits than can be kept exactly.
    TooFine,
    DividesByZero,
    /// In an entry such as `4.5x3`, what follows the `x` is not a count.
    NoCount,
    Zero,
    Negative,
    /// The size is above the capacity, which is given as text.
    AboveCapacity(String),
}

impl From<InvalidInput> for Error {
    fn from(cause: InvalidInput) -> Self {
        Self::new(cause)
    }
}

impl fmt::Display for InvalidInput {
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
                write!(f, "There are too many items: the limit is {}.", with_commas(*limit))
            }
            Self::Bins { text, limit } => {
                let limit = with_commas(*limit);
                let text = quoted(text);
                write!(f, "The number of bins must be a whole number from 1 to {limit}, not {text}.")
            }
            Self::UnknownAlgorithm { name, known } => {
                write!(f, "There is no algorithm {}. The names are {}.", quoted(name), known.join(", "))
            }
            Self::WrongBinsForAlgorithm { algorithm, needed, given } => {
                let algorithm = quoted(algorithm);
                let given = with_commas(*given);
                write!(f, "The algorithm {algorithm} needs exactly {needed} bins, not {given}.")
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

/// Writes 2000000 as `2,000,000`.
fn with_commas(count: usize) -> String {
    if count < 1000 {
        return count.to_string();
    }
    format!("{},{:03}", with_commas(count / 1000), count % 1000)
}
