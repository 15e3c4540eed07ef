//! Reads and writes instances: as links, as files, and as sizes that a person types.

mod bytes;
mod class_list;
mod export;
mod fault;
mod file;
mod link;
mod sheet;
#[cfg(test)]
mod tests;
mod typed;
#[cfg(feature = "workbook")]
mod workbook;

pub use bytes::{MAX_BYTES, check_file_size, decode_text, is_workbook};
pub use class_list::{ClassList, StudentRow};
pub use export::{write_instance_file, write_steps, write_steps_of};
pub use file::{DecimalMark, EVERY_COLUMN, Layout, NumberRole, PairOrder, Reading, Separator, Spot};
pub use file::{Offer, Parsed, Preview, RowView, TableView, TextPiece, parse, parse_as, preview};
pub use link::{Link, NOTE_CHARS, write_keys, write_link, write_record};
pub use sheet::Sheet;
pub use typed::{in_plain_width, read_typed};
#[cfg(feature = "workbook")]
pub use workbook::read_workbook;
