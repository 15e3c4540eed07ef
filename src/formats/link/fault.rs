//! The reasons why a link is refused.

use super::VERSION;
use crate::model::{Error, quoted};

const ASK_AGAIN: &str = "Copy the whole link, or ask for it again.";

#[derive(Debug, thiserror::Error)]
pub enum LinkFault {
    #[error("This link is in format version {0}, newer than this page, which reads version {VERSION}.")]
    Newer(usize),
    #[error("There is no link format of version 0.")]
    VersionZero,
    #[error("The link’s “{key}” must be a whole number, not {}.", quoted(.text))]
    NotWhole { key: String, text: String },
    #[error("The link’s “{key}” is too large: {}.", quoted(.text))]
    TooLarge { key: String, text: String },
    #[error("The link’s “{key}” must be 1 for on or 0 for off, not {}.", quoted(.text))]
    NotASwitch { key: &'static str, text: String },
    #[error("The link gives “{0}” but not “bins”, the number of bins.")]
    KeyWithoutBins(&'static str),
    #[error("The link’s step is {step}, but its number of items is {items}.")]
    StepPastEnd { step: usize, items: usize },
    #[error("This link was cut short: it has “start”, but its final “&end” is missing. {ASK_AGAIN}")]
    NoEnd,
    #[error("This link was cut short before its items. {ASK_AGAIN}")]
    NoItems,
    #[error("This link was cut short: it holds {held} of its {expected} items. {ASK_AGAIN}")]
    FewerItems { held: usize, expected: usize },
    #[error("A space has got into the items of this link, perhaps at the end of a line. Take the space out.")]
    SpaceInItems,
}

impl From<LinkFault> for Error {
    fn from(fault: LinkFault) -> Self {
        Self::new(fault)
    }
}
