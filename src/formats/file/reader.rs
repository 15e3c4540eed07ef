//! What every format's reader fills in: the cells that hold sizes, and an account of how they were found.

use super::cell::Mark;
use super::{Answers, Choice, Question, Reading, Role, Row, sizes};
use crate::model::{Error, Limits, cut_to, quoted};

const PREVIEW_ROWS: usize = 6;
const PREVIEW_CELLS: usize = 8;
const PREVIEW_CHARS: usize = 24;
/// How many things of one kind get a notice each.
const NOTICES_OF_A_KIND: usize = 5;

/// A piece of the file, and the line on which it begins.
#[derive(Clone, Copy)]
pub struct Span<'a> {
    pub line: usize,
    pub text: &'a str,
}

/// A size as it is written, and its count if it has one.
pub struct Entry<'a> {
    pub size: Span<'a>,
    pub count: Option<&'a str>,
}

pub struct Reader<'a> {
    pub limits: Limits,
    pub entries: Vec<Entry<'a>>,
    pub bins: Option<Span<'a>>,
    pub capacity: Option<Span<'a>>,
    /// The decimal mark that the format suggests, which settles what `1.234` means.
    pub usual_mark: Option<Mark>,
    /// The last entry lacks the label that the others have, as a total might.
    pub ends_unlabelled: bool,
    /// The file names its list of items, which may therefore be empty.
    pub has_list: bool,
    answers: &'a Answers,
    choices: Vec<Choice>,
    preview: Vec<Row>,
    notices: Vec<String>,
    skipped: Vec<(&'static str, usize)>,
}

pub fn error_at(line: usize, fault: &str) -> Error {
    Error::new(format!("On line {line}, {fault}."))
}

/// Stops early in a file that is far too long. Some rows may yet be skipped, so the exact check comes later.
pub fn check_rows(rows: usize, limits: Limits) -> Result<(), Error> {
    limits.check_items(rows / 2)
}

impl Span<'_> {
    /// `fault` completes a sentence whose subject is the text.
    pub fn error(self, fault: &str) -> Error {
        error_at(self.line, &format!("{} {fault}", quoted(self.text)))
    }
}

impl<'a> Reader<'a> {
    pub fn new(answers: &'a Answers, limits: Limits) -> Self {
        Self {
            limits,
            entries: Vec::new(),
            bins: None,
            capacity: None,
            usual_mark: None,
            ends_unlabelled: false,
            has_list: false,
            answers,
            choices: Vec::new(),
            preview: Vec::new(),
            notices: Vec::new(),
            skipped: Vec::new(),
        }
    }

    /// The user's answer, or else the guess.
    pub fn ask(&mut self, question: Question, options: Vec<String>, guess: Option<usize>) -> Option<usize> {
        let selected = self.answers.get(question).filter(|&answer| answer < options.len()).or(guess);
        if options.len() > 1 || selected.is_none() {
            self.choices.push(Choice { question, options, selected });
        }
        selected
    }

    pub fn ask_among(&mut self, question: Question, options: &[&str], guess: Option<usize>) -> Option<usize> {
        self.ask(question, options.iter().map(|&option| option.into()).collect(), guess)
    }

    pub fn push(&mut self, size: Span<'a>, count: Option<&'a str>) -> Result<(), Error> {
        check_rows(self.entries.len(), self.limits)?;
        self.entries.push(Entry { size, count });
        Ok(())
    }

    /// Takes a size, and shows it.
    pub fn take(&mut self, size: Span<'a>) -> Result<(), Error> {
        self.show(size, Role::Size);
        self.push(size, None)
    }

    pub fn note(&mut self, sentence: String) {
        self.notices.push(sentence);
    }

    /// `what` is a noun with its article.
    pub fn skip(&mut self, what: &'static str, span: Span<'_>) {
        let kind = self.skipped.iter().position(|kind| kind.0 == what).unwrap_or_else(|| {
            self.skipped.push((what, 0));
            self.skipped.len() - 1
        });
        self.skipped[kind].1 += 1;
        if self.skipped[kind].1 <= NOTICES_OF_A_KIND {
            self.note(format!("Skipped {what} on line {}: {}.", span.line, quoted(span.text)));
        }
    }

    /// For a file without sizes. What was skipped first is the likeliest cause.
    pub fn no_sizes(&self) -> Error {
        let skipped = self.notices.iter().find(|notice| notice.starts_with("Skipped"));
        Error::new(format!("The file holds no sizes. {}", skipped.map_or("", String::as_str)).trim_end())
    }

    /// Adds a cell to the preview, in the row of its line.
    pub fn show(&mut self, span: Span<'_>, role: Role) {
        if self.preview.last().is_none_or(|row| row.line != span.line) {
            self.show_row(span.line);
        }
        let Some(row) = self.preview.last_mut().filter(|row| row.cells.len() <= PREVIEW_CELLS) else {
            return;
        };
        let is_full = row.cells.len() == PREVIEW_CELLS;
        row.cells.push(if is_full { ("…".into(), Role::Other) } else { (shortened(span.text), role) });
    }

    /// Begins a row of the preview, and tells whether it will be seen. One hidden row takes all further cells.
    pub fn show_row(&mut self, line: usize) -> bool {
        if self.preview.len() <= PREVIEW_ROWS {
            self.preview.push(Row { line, cells: Vec::new() });
        }
        self.preview.len() <= PREVIEW_ROWS
    }

    pub fn finish(mut self, text: &str, found: Result<(), Error>) -> Reading {
        let mut result = found.and_then(|()| sizes::read(&mut self));
        if self.preview.is_empty() {
            let lines = (1..).zip(text.lines()).filter(|line| !line.1.trim().is_empty());
            lines.take(PREVIEW_ROWS).for_each(|(line, text)| self.show(Span { line, text }, Role::Other));
        }
        self.preview.truncate(PREVIEW_ROWS);
        if let Ok(parsed) = &mut result {
            parsed.notices = self.notices;
            for (what, times) in self.skipped.into_iter().filter(|kind| kind.1 > NOTICES_OF_A_KIND) {
                parsed.notices.push(format!("Skipped {what} {times} times in all."));
            }
        }
        Reading { choices: self.choices, preview: self.preview, result }
    }
}

pub fn shortened(text: &str) -> String {
    cut_to(text, PREVIEW_CHARS)
}
