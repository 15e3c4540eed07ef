//! The files, links and class lists that the commands are given.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use super::error::CommandError;
use crate::formats::{ClassList, Link, MAX_BYTES, StudentRow, check_file_size, decode_text, is_workbook};
use crate::model::Error;

/// What gets one row: a file, a link, or a student of a class list.
pub struct Input {
    /// A short name for the row. Links are too long and too alike to serve as names.
    pub label: String,
    /// The whole path or link.
    pub text: String,
    /// The bytes of the file or of the link.
    pub content: Result<Vec<u8>, Error>,
}

/// Reads a command's arguments one at a time. Each is a file, a link, or `-` for a class list on standard input.
/// `is_list` tells which of the files are class lists.
pub fn read_inputs(
    arguments: &[PathBuf],
    is_list: impl Fn(&[u8]) -> bool,
) -> Result<impl Iterator<Item = Input>, CommandError> {
    // Standard input is read at once, so that a list that cannot be read is refused before any row is written.
    let mut piped = match arguments.iter().find(|path| is_standard_input(path)) {
        Some(path) => ClassList::read(&read_file(path)?)?.students,
        None => Vec::new(),
    };
    Ok((1..).zip(arguments).flat_map(move |(number, path)| {
        let text = path.to_string_lossy().into_owned();
        if is_standard_input(path) {
            piped.drain(..).map(Input::of_student).collect()
        } else if Link::fragment_in(&text).is_some() && !path.exists() {
            vec![Input { label: format!("link {number}"), content: Ok(text.clone().into()), text }]
        } else {
            Input::of_file(path, &is_list)
        }
    }))
}

impl Input {
    fn of_file(path: &Path, is_list: impl Fn(&[u8]) -> bool) -> Vec<Self> {
        let text = path.display().to_string();
        let whole = |content| vec![Self { label: text.clone(), text: text.clone(), content }];
        match read_file(path).map_err(Error::new) {
            Ok(file) if is_list(&file) => match ClassList::read(&file).map(|list| list.students) {
                // A file that holds one link and no name goes by its own name.
                Ok(rows) if rows.len() == 1 && rows[0].name.is_empty() => {
                    whole(rows[0].link.clone().map(Vec::from))
                }
                Ok(rows) => rows.into_iter().map(Self::of_student).collect(),
                Err(error) => whole(Err(error)),
            },
            content => whole(content),
        }
    }

    fn of_student(student: StudentRow) -> Self {
        Self {
            label: if student.name.is_empty() { format!("line {}", student.number) } else { student.name },
            text: student.link.clone().unwrap_or_else(|_| student.cells.join(", ")),
            content: student.link.map(Vec::from),
        }
    }
}

/// The link, if the file is nothing but a link.
pub fn link_in(file: &[u8]) -> Result<Option<Link>, Error> {
    if is_workbook(file) {
        return Ok(None);
    }
    Link::fragment_in(&decode_text(file)).map(Link::read).transpose()
}

fn is_standard_input(path: &Path) -> bool {
    path == Path::new("-")
}

/// The path `-` is standard input. A pipe may have no end, so reading stops just past the limit.
pub fn read_file(path: &Path) -> Result<Vec<u8>, CommandError> {
    let cannot_read = |cause| CommandError::Read(path.into(), cause);
    let source: Box<dyn Read> = match is_standard_input(path) {
        true => Box::new(io::stdin()),
        false => Box::new(File::open(path).map_err(cannot_read)?),
    };
    let mut bytes = Vec::new();
    source.take(MAX_BYTES as u64 + 1).read_to_end(&mut bytes).map_err(cannot_read)?;
    check_file_size(bytes.len())?;
    Ok(bytes)
}
