//! The reader's position in the article, which a reload and the Back button restore.

use super::section::Section;
use crate::formats::Link;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ReadingPosition {
    pub section: Section,
    /// How many pixels of that section lie above where it would begin, just under whatever stays in the window.
    pub offset: i32,
    /// Which of the section's slides a projector shows, counted from 0.
    pub slide: usize,
}

impl ReadingPosition {
    /// The position at which a section opens. The first section opens at the top of the article, which is
    /// `None`.
    pub fn start_of(section: Section) -> Option<Self> {
        (section != Section::FIRST).then_some(Self { section, offset: 0, slide: 0 })
    }

    /// The key `place=ratio,340`, for the history and the saved session. A later slide adds its number.
    pub fn key(self) -> (&'static str, String) {
        let slide = if self.slide > 0 { format!(",{}", self.slide) } else { String::new() };
        ("place", format!("{},{}{slide}", self.section.name(), self.offset))
    }

    /// Reads the key `place`.
    pub fn read(keys: &Link) -> Option<Self> {
        let mut parts = keys.get("place")?.split(',');
        let section = Section::named(parts.next()?)?;
        let offset = parts.next()?.parse().ok()?;
        Some(Self { section, offset, slide: parts.next().map_or(Some(0), |slide| slide.parse().ok())? })
    }
}
