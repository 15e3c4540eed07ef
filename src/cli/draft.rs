//! A file that appears whole or not at all.

use std::fmt::Display;
use std::fs::{self, File};
use std::io::{BufWriter, Write};
use std::path::{Path, PathBuf};

use super::fault::Fault;

/// Is written beside its place, so that an earlier file stays until this one is finished.
pub struct Draft {
    file: BufWriter<File>,
    place: PathBuf,
    /// `None` for a pipe or a device, which is written directly.
    beside: Option<PathBuf>,
}

impl Draft {
    /// Tries the path, and leaves no trace. A pipe is spared, since its reader would see the end.
    pub fn probe(path: &Path) -> Result<(), Fault> {
        let is_pipe = path.exists() && !path.is_file() && !path.is_dir();
        if is_pipe { Ok(()) } else { Self::begin(path).map(drop) }
    }

    pub fn begin(path: &Path) -> Result<Self, Fault> {
        let place = fs::canonicalize(path).unwrap_or_else(|_| path.into());
        let mut name = place.clone().into_os_string();
        name.push(format!(".{}.part", std::process::id()));
        let beside = (place.is_file() || !place.exists()).then(|| PathBuf::from(name));
        let file = File::create(beside.as_ref().unwrap_or(&place));
        Ok(Self {
            file: BufWriter::new(file.map_err(|cause| Fault::Write(path.into(), cause))?),
            place,
            beside,
        })
    }

    pub fn add_line(&mut self, line: impl Display) -> Result<(), Fault> {
        writeln!(self.file, "{line}").map_err(|cause| Fault::Write(self.place.clone(), cause))
    }

    pub fn finish(mut self) -> Result<(), Fault> {
        let rename = |()| self.beside.as_ref().map_or(Ok(()), |beside| fs::rename(beside, &self.place));
        self.file.flush().and_then(rename).map_err(|cause| Fault::Write(self.place.clone(), cause))
    }
}

impl Drop for Draft {
    fn drop(&mut self) {
        if let Some(beside) = &self.beside {
            // A finished draft is gone already.
            let _ = fs::remove_file(beside);
        }
    }
}
