//! The reader's position in the article, which a reload and the Back button restore.

use super::section::Section;
use crate::formats::Link;

/// A fold opens this many pixels below the top of the window, where the bar with the contents cannot cover it. A
/// section has such room above its heading anyway.
const ROOM_ABOVE_FOLD: i32 = 60;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ReadingPosition {
    pub section: Section,
    /// How many pixels of that section lie above the top of the window.
    pub offset: i32,
}

impl ReadingPosition {
    /// The position at which a section opens. The first section opens at the top of the article, which is
    /// `None`.
    pub fn start_of(section: Section) -> Option<Self> {
        let offset = if section.is_fold() { -ROOM_ABOVE_FOLD } else { 0 };
        (section != Section::FIRST).then_some(Self { section, offset })
    }

    /// The key `place=ratio,340`, for the history and the saved session.
    pub fn key(self) -> (&'static str, String) {
        ("place", format!("{},{}", self.section.name(), self.offset))
    }

    /// Reads the key `place`.
    pub fn read(keys: &Link) -> Option<Self> {
        let (section, offset) = keys.get("place")?.split_once(',')?;
        Some(Self { section: Section::named(section)?, offset: offset.parse().ok()? })
    }
}
