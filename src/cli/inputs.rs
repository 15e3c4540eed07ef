//! The files and links that `pack` is given.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use super::fault::Fault;
use crate::formats::{Link, check_file_size};

pub enum Input {
    File(PathBuf),
    /// `place` counts the arguments, from 1.
    Link {
        place: usize,
        text: String,
    },
    /// A line of standard input, counted from 1.
    Line {
        line: usize,
        text: String,
    },
}

impl Input {
    pub fn all(arguments: &[PathBuf]) -> Result<Vec<Self>, Fault> {
        let mut inputs = Vec::new();
        for (place, path) in (1..).zip(arguments) {
            let text = path.to_string_lossy();
            if text == "-" {
                inputs.extend(Self::lines(&read_all(io::stdin(), Path::new("standard input"))?));
            } else if Link::fragment_in(&text).is_some() && !path.exists() {
                inputs.push(Self::Link { place, text: text.into() });
            } else {
                inputs.push(Self::File(path.clone()));
            }
        }
        if inputs.is_empty() { Err(Fault::NoLinks) } else { Ok(inputs) }
    }

    fn lines(bytes: &[u8]) -> Vec<Self> {
        let text = String::from_utf8_lossy(bytes);
        let lines = (1..).zip(text.trim_start_matches('\u{feff}').lines().map(str::trim));
        lines
            .filter(|(_, text)| !text.is_empty())
            .map(|(line, text)| Self::Line { line, text: text.into() })
            .collect()
    }

    /// A name that suits a row. Links are too long and too alike for that.
    pub fn label(&self) -> String {
        match self {
            Self::File(_) => self.text(),
            Self::Link { place, .. } => format!("link {place}"),
            Self::Line { line, .. } => format!("line {line}"),
        }
    }

    /// The path or the link.
    pub fn text(&self) -> String {
        match self {
            Self::File(path) => path.display().to_string(),
            Self::Link { text, .. } | Self::Line { text, .. } => text.clone(),
        }
    }

    pub fn bytes(&self) -> Result<Vec<u8>, Fault> {
        match self {
            Self::File(path) => {
                read_all(File::open(path).map_err(|cause| Fault::Read(path.clone(), cause))?, path)
            }
            Self::Line { text, .. } if Link::fragment_in(text).is_none() => {
                Err(Fault::NotALink(text.clone()))
            }
            Self::Link { text, .. } | Self::Line { text, .. } => Ok(text.clone().into_bytes()),
        }
    }
}

/// Reads piece by piece, since a pipe does not tell its size.
fn read_all(mut source: impl Read, path: &Path) -> Result<Vec<u8>, Fault> {
    const PIECE: u64 = 1 << 20;
    let mut bytes = Vec::new();
    loop {
        let piece = source.by_ref().take(PIECE).read_to_end(&mut bytes);
        check_file_size(bytes.len())?;
        if (piece.map_err(|cause| Fault::Read(path.into(), cause))? as u64) < PIECE {
            return Ok(bytes);
        }
    }
}
