//! The files and links that `pack` and `worst` are given.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use super::error::CommandError;
use crate::formats::{Link, check_file_size, decode_unchanged};

pub struct Input {
    /// A short name for the input's rows. Links are too long and too alike to serve as names.
    pub label: String,
    pub source: Source,
}

pub enum Source {
    File(PathBuf),
    /// Text that was given as a link, although it may turn out not to be one.
    Link(String),
}

impl Input {
    /// An argument is a file, a link, or `-` for the lines of standard input.
    pub fn all(arguments: &[PathBuf]) -> Result<Vec<Self>, CommandError> {
        let mut inputs = Vec::new();
        for (number, path) in (1..).zip(arguments) {
            let text = path.to_string_lossy().into_owned();
            if text == "-" {
                let bytes = read_all(io::stdin(), Path::new("standard input"))?;
                inputs.extend(Self::of_lines(&decode_unchanged(&bytes)?));
            } else if Link::fragment_in(&text).is_some() && !path.exists() {
                inputs.push(Self { label: format!("link {number}"), source: Source::Link(text) });
            } else {
                inputs.push(Self { label: text, source: Source::File(path.clone()) });
            }
        }
        if inputs.is_empty() { Err(CommandError::NoLinks) } else { Ok(inputs) }
    }

    fn of_lines(text: &str) -> Vec<Self> {
        let lines = (1..).zip(text.lines().map(str::trim)).filter(|(_, line)| !line.is_empty());
        let input = |(number, line)| {
            let (name, link) = split_off_name(line);
            let label = if name.is_empty() { format!("line {number}") } else { name };
            Self { label, source: Source::Link(link.into()) }
        };
        lines.map(input).collect()
    }

    /// The whole path or link.
    pub fn text(&self) -> String {
        match &self.source {
            Source::File(path) => path.display().to_string(),
            Source::Link(text) => text.clone(),
        }
    }

    pub fn bytes(&self) -> Result<Vec<u8>, CommandError> {
        match &self.source {
            Source::File(path) => {
                read_all(File::open(path).map_err(|cause| CommandError::Read(path.clone(), cause))?, path)
            }
            Source::Link(text) if Link::fragment_in(text).is_none() => {
                Err(CommandError::NotALink(text.clone()))
            }
            Source::Link(text) => Ok(text.clone().into_bytes()),
        }
    }
}

/// Splits a row of a spreadsheet, such as `"Doe, Jane",https://…`, into the name and the link. The name is empty if
/// the line has none.
fn split_off_name(line: &str) -> (String, &str) {
    const SEPARATORS: [char; 4] = ['\t', ',', ';', ' '];
    // A link may hold separators itself. So the name ends at the last separator before the first `://` or `=`.
    let first_sign = [line.find("://"), line.find('=')].into_iter().flatten().min();
    // A cell after a tab counts as the link in any case, so that an error can show the name.
    let inside_link = first_sign.or(line.rfind('\t').map(|tab| tab + 1));
    let Some(separator) = inside_link.and_then(|place| line[..place].rfind(SEPARATORS)) else {
        return (String::new(), without_quotes(line));
    };
    let name = line[..separator].trim_matches(SEPARATORS);
    let link = line[separator + 1..].trim_end_matches(SEPARATORS);
    (without_quotes(name).replace("\"\"", "\"").replace('\t', " "), without_quotes(link))
}

fn without_quotes(cell: &str) -> &str {
    cell.strip_prefix('"').and_then(|inner| inner.strip_suffix('"')).unwrap_or(cell)
}

/// The link, if the file is nothing but a link that can be read.
pub fn link_in(file: &[u8]) -> Option<Link> {
    Link::read(Link::fragment_in(&decode_unchanged(file).ok()?)?).ok()
}

/// Reads piece by piece, since a pipe does not tell its size beforehand.
fn read_all(mut source: impl Read, path: &Path) -> Result<Vec<u8>, CommandError> {
    const PIECE: usize = 1 << 20;
    let mut bytes = Vec::new();
    loop {
        let piece = source.by_ref().take(PIECE as u64).read_to_end(&mut bytes);
        let length = piece.map_err(|cause| CommandError::Read(path.into(), cause))?;
        check_file_size(bytes.len())?;
        if length < PIECE {
            return Ok(bytes);
        }
    }
}
