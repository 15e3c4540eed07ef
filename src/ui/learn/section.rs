//! The article's sections, folds and slides, as `build.rs` has compiled them from the files in `article/`.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Section,
    /// Folded away at the end of the section before it.
    Fold,
    /// What a projector shows of the section before it.
    Slide,
}

/// All text but the hint is HTML.
#[derive(Debug, PartialEq, Eq)]
pub enum Passage {
    Text(&'static str),
    /// A way on to Explore or Play.
    WayOn(&'static str),
    Figure {
        name: &'static str,
        caption: &'static str,
    },
    Task {
        name: &'static str,
        ask: &'static str,
        hint: &'static str,
    },
}

#[derive(Debug)]
pub struct Chapter {
    pub kind: Kind,
    /// Its value for the link key `lesson`. Saved links depend on these names.
    pub name: &'static str,
    pub title: &'static str,
    /// The part of the article that begins here, and the step of the proof that this belongs to. Both may be empty.
    pub part: &'static str,
    pub step: &'static str,
    pub passages: &'static [Passage],
}

static CHAPTERS: &[Chapter] = include!(concat!(env!("OUT_DIR"), "/article.rs"));

/// The topics that `lesson=1` to `lesson=8` open. Saved links depend on them.
const NUMBERED: [&str; 8] =
    ["problem", "low-or-full", "classes", "first-phase", "second-phase", "weight", "value", "tight"];

/// A section or a fold, by its position among the chapters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Section(usize);

/// The title, and the words under it.
pub fn opening() -> &'static Chapter {
    &CHAPTERS[0]
}

impl Section {
    pub const FIRST: Self = Self(1);

    /// The sections and the folds, in the order of reading.
    pub fn all() -> impl DoubleEndedIterator<Item = Self> {
        (Self::FIRST.0..CHAPTERS.len()).map(Self).filter(|section| section.chapter().kind != Kind::Slide)
    }

    /// The sections without the folds.
    pub fn main_path() -> impl DoubleEndedIterator<Item = Self> {
        Self::all().filter(|section| !section.is_fold())
    }

    /// The section for a value of `lesson`: a name, or a number from 1 to 8.
    pub fn named(lesson: &str) -> Option<Self> {
        let name = match lesson.parse::<usize>() {
            Ok(number) => NUMBERED.get(number.checked_sub(1)?)?,
            Err(_) => lesson,
        };
        Self::all().find(|section| section.name() == name)
    }

    pub fn chapter(self) -> &'static Chapter {
        &CHAPTERS[self.0]
    }

    pub fn name(self) -> &'static str {
        self.chapter().name
    }

    pub fn is_fold(self) -> bool {
        self.chapter().kind == Kind::Fold
    }

    /// The section that a fold belongs to. A section belongs to itself.
    pub fn parent(self) -> Self {
        Self::main_path().rfind(|section| section.0 <= self.0).unwrap_or(Self::FIRST)
    }

    /// The chapters between this one and the next section.
    fn appendages(self) -> impl Iterator<Item = Self> {
        (self.0 + 1..CHAPTERS.len()).map(Self).take_while(|later| later.chapter().kind != Kind::Section)
    }

    pub fn folds(self) -> impl Iterator<Item = Self> {
        self.appendages().filter(move |later| later.is_fold() && !self.is_fold())
    }

    /// A fold has no slide.
    pub fn slide(self) -> Option<&'static Chapter> {
        self.appendages().map(Self::chapter).find(|later| later.kind == Kind::Slide && !self.is_fold())
    }

    pub fn next(self) -> Option<Self> {
        Self::main_path().find(|section| section.0 > self.0)
    }

    pub fn previous(self) -> Option<Self> {
        Self::main_path().rfind(|section| section.0 < self.0)
    }
}
