//! The article's sections, folds and slides, as `build.rs` has compiled them from the files in `article/`.

use super::article_html::pointed_at;
use super::figures::exercise::Task;
use crate::ui::words::Highlight;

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

/// A stretch of text, a figure or a step. Its text and its caption are HTML.
#[derive(Debug, PartialEq, Eq)]
pub enum Passage {
    Text(&'static str),
    /// A paragraph with a link to Explore or Play, which a read-only copy leaves out.
    LinkToTab(&'static str),
    Figure {
        name: &'static str,
        caption: &'static str,
    },
    Task(Task),
    Step(Step),
    /// A step of the proof that asks the reader.
    Quiz(Task),
}

/// A step of the proof that tells: a few sentences, and the name of their picture.
#[derive(Debug, PartialEq, Eq)]
pub struct Step {
    pub view: &'static str,
    /// What the picture shows, as plain text for readers who cannot see it.
    pub point: &'static str,
    pub html: &'static str,
}

impl Step {
    /// The bins and items that the words name.
    pub fn pointers(&self) -> Vec<Highlight> {
        let targets = self.html.split("data-points=\"").skip(1).filter_map(|rest| rest.split('"').next());
        targets.filter_map(pointed_at).collect()
    }
}

/// A heading of the Markdown, with everything up to the next heading.
#[derive(Debug)]
pub struct SectionText {
    pub kind: SectionKind,
    /// The section's value for the link key `lesson`. Saved links depend on these names.
    pub name: &'static str,
    pub title: &'static str,
    /// The part of the article that begins here, and the place in the outline of the proof. Both may be empty.
    pub part: &'static str,
    pub step: &'static str,
    pub passages: &'static [Passage],
}

impl SectionText {
    /// The title of the part of the article that begins here.
    pub fn part_title(&self) -> Option<&'static str> {
        match self.part {
            "algorithm" => Some("The algorithm"),
            "proof" => Some("The proof"),
            "limits" => Some("The limits"),
            _ => None,
        }
    }
}

static SECTIONS: &[SectionText] = include!(concat!(env!("OUT_DIR"), "/article.rs"));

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

    /// The section or the fold of this name.
    pub fn named(name: &str) -> Option<Self> {
        Self::all().find(|section| section.name() == name)
    }

    pub fn text(self) -> &'static SectionText {
        &SECTIONS[self.0]
    }

    pub fn name(self) -> &'static str {
        self.text().name
    }

    /// The link that opens the section.
    pub fn link(self) -> String {
        format!("#lesson={}", self.name())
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

    /// What a projector shows of this section. A fold has no slides.
    pub fn slides(self) -> impl Iterator<Item = &'static SectionText> {
        self.folds_and_slides()
            .map(Self::text)
            .filter(move |later| later.kind == SectionKind::Slide && !self.is_fold())
    }

    /// Whether this section is told in steps, beside the proof's picture.
    pub fn is_in_story(self) -> bool {
        !self.text().step.is_empty()
    }
}
