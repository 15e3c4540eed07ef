//! How far the reader has got in the article.

use super::Section;
use crate::formats::Link;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Place {
    pub section: Section,
    /// How many pixels of that section lie above the top of the window.
    pub offset: i32,
}

impl Place {
    /// The first section is read from the article's title on, which is no place within a section.
    pub fn start_of(section: Section) -> Option<Self> {
        // A section has room above its heading. A fold has none, and the contents may lie over the window's top.
        let offset = if section.is_fold() { -60 } else { 0 };
        (section != Section::FIRST).then_some(Self { section, offset })
    }

    /// The key `place=ratio,340`, for the history and the saved session.
    pub fn key(self) -> (&'static str, String) {
        ("place", format!("{},{}", self.section.name(), self.offset))
    }

    pub fn read(keys: &Link) -> Option<Self> {
        let (section, offset) = keys.get("place")?.split_once(',')?;
        Some(Self { section: Section::named(section)?, offset: offset.parse().ok()? })
    }
}
