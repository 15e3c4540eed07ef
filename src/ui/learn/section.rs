//! The article's sections, folds and slides, as `build.rs` has compiled them from the files in `article/`.

/// What a heading of the Markdown begins.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SectionKind {
    /// A section of the main text.
    Section,
    /// An aside that is folded away at the end of the section before it.
    Fold,
    /// What a projector shows of the section before it.
    Slide,
}

/// A stretch of text or a figure. All of its strings but the name and the hint are HTML.
#[derive(Debug, PartialEq, Eq)]
pub enum Passage {
    Text(&'static str),
    /// A paragraph with a link to Explore or Play, which a read-only copy leaves out.
    LinkToTab(&'static str),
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

/// A heading of the Markdown, with everything up to the next heading.
#[derive(Debug)]
pub struct SectionText {
    pub kind: SectionKind,
    /// The section's value for the link key `lesson`. Saved links depend on these names.
    pub name: &'static str,
    pub title: &'static str,
    /// The part of the article that begins here, and the step of the proof that this belongs to. Both may be empty.
    pub part: &'static str,
    pub step: &'static str,
    pub passages: &'static [Passage],
}

static SECTIONS: &[SectionText] = include!(concat!(env!("OUT_DIR"), "/article.rs"));

/// The topics that `lesson=1` to `lesson=8` open. Saved links depend on them.
const NUMBERED: [&str; 8] =
    ["problem", "low-or-full", "classes", "first-phase", "second-phase", "weight", "value", "tight"];

/// A section or a fold, by its position among the texts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Section(usize);

/// The article's title, and the words under it.
pub fn opening() -> &'static SectionText {
    &SECTIONS[0]
}

impl Section {
    pub const FIRST: Self = Self(1);

    /// The sections and the folds, in the order of reading.
    pub fn all() -> impl DoubleEndedIterator<Item = Self> {
        (Self::FIRST.0..SECTIONS.len()).map(Self).filter(|section| section.text().kind != SectionKind::Slide)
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

    pub fn text(self) -> &'static SectionText {
        &SECTIONS[self.0]
    }

    pub fn name(self) -> &'static str {
        self.text().name
    }

    pub fn is_fold(self) -> bool {
        self.text().kind == SectionKind::Fold
    }

    /// The section that a fold belongs to. A section belongs to itself.
    pub fn parent(self) -> Self {
        Self::main_path().rfind(|section| section.0 <= self.0).unwrap_or(Self::FIRST)
    }

    /// The texts between this one and the next section.
    fn folds_and_slides(self) -> impl Iterator<Item = Self> {
        (self.0 + 1..SECTIONS.len()).map(Self).take_while(|later| later.text().kind != SectionKind::Section)
    }

    /// The folds at the end of this section.
    pub fn folds(self) -> impl Iterator<Item = Self> {
        self.folds_and_slides().filter(move |later| later.is_fold() && !self.is_fold())
    }

    /// What a projector shows of this section. A fold has no slide.
    pub fn slide(self) -> Option<&'static SectionText> {
        self.folds_and_slides()
            .map(Self::text)
            .find(|later| later.kind == SectionKind::Slide && !self.is_fold())
    }

    /// The next section of the main text, which skips the folds.
    pub fn next(self) -> Option<Self> {
        Self::main_path().find(|section| section.0 > self.0)
    }

    /// The previous section of the main text, which skips the folds.
    pub fn previous(self) -> Option<Self> {
        Self::main_path().rfind(|section| section.0 < self.0)
    }
}
