//! The reasons why a file or typed text is refused before it is read, and the sentence for each.

use crate::model::{Error, quoted};

pub const SAVE_AS_CSV: &str = "In a spreadsheet, choose File, Save As and the type CSV, and open that file. Or copy \
    the cells and paste them.";

#[derive(Debug, thiserror::Error)]
pub enum FormatFault {
    #[error("Type a size first, such as 4.5 or 9/2, or several, such as 7, 4.5x3.")]
    NothingTyped,
    #[error(
        "{} could be one size or more. Write {} for one, or {} for more.",
        quoted(.typed), quoted(.one), quoted(.several)
    )]
    OneOrSeveral { typed: String, one: String, several: String },
    #[error(
        "Either number could be the count. Write the size first, without spaces: {product} for items of size {size}.",
        product = quoted(&format!("{}x{}", .1, .0)), size = quoted(.1)
    )]
    WhichCounts(String, String),
    #[error("The file is too large: the limit is 32 MB.")]
    TooLarge,
    #[error("The workbook is too large when unpacked: the limit is 32 MB.")]
    UnpacksTooLarge,
    #[error("This is no workbook that can be opened ({0}). {SAVE_AS_CSV}")]
    BadWorkbook(String),
    #[error("On line {0}, a cell begins with a quote that is never closed.")]
    UnclosedQuote(usize),
}

impl From<FormatFault> for Error {
    fn from(fault: FormatFault) -> Self {
        Self::new(fault)
    }
}
