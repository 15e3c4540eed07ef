//! What can be wrong with a number, an instance or the name of an algorithm, and the message for each case.

use super::error::{Error, quoted};

/// A reason to refuse some input. Each `text` is the input as the message should quote it.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum InvalidInput {
    /// The message begins with `subject`, such as "The capacity".
    #[error("{subject} {} {flaw}.", quoted(.text))]
    Number { subject: String, text: String, flaw: Flaw },
    /// `item` counts from 0.
    #[error("Item {} ({}) {flaw}.", .item + 1, quoted(.text))]
    Item { item: usize, text: String, flaw: Flaw },
    #[error("The capacity {} must be above zero.", quoted(.0))]
    CapacityNotPositive(String),
    #[error("The capacity {} has too many digits. Choose other units.", quoted(.0))]
    CapacityTooFine(String),
    #[error("The capacity has too many digits to be cut into pieces. Choose other units.")]
    CapacityTooFineToCut,
    #[error("There are too many items: the limit is {}.", with_commas(*.limit))]
    TooManyItems { limit: usize },
    #[error("The number of bins must be a whole number from 1 to {}, not {}.", with_commas(*.limit), quoted(.text))]
    Bins { text: String, limit: usize },
    #[error("There is no algorithm {}. The names are {}.", quoted(.name), .known.join(", "))]
    UnknownAlgorithm { name: String, known: Vec<&'static str> },
    #[error("The algorithm {} needs exactly {needed} bins, not {}.", quoted(.algorithm), with_commas(*.given))]
    WrongBinsForAlgorithm { algorithm: &'static str, needed: usize, given: usize },
}

/// What is wrong with one number. A flaw displays as the end of a sentence about that number.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Flaw {
    #[error("is not a number. Write it like 4, 4.5, 9/2 or 1e-3")]
    NotANumber,
    #[error("is too large")]
    TooLarge,
    #[error("has too many digits")]
    TooFine,
    #[error("divides by zero")]
    DividesByZero,
    #[error("needs a count of 1 or more after the x, as in 4.5x3")]
    NoCount,
    #[error("is zero. A size must be above zero")]
    Zero,
    #[error("is negative")]
    Negative,
    #[error("is above the capacity of {0}")]
    AboveCapacity(String),
}

impl From<InvalidInput> for Error {
    fn from(cause: InvalidInput) -> Self {
        Self::new(cause)
    }
}

/// Writes 2000000 as `2,000,000`.
fn with_commas(count: usize) -> String {
    if count < 1000 {
        return count.to_string();
    }
    format!("{},{:03}", with_commas(count / 1000), count % 1000)
}
