//! A file that appears whole or not at all.

use std::fmt::Display;
use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::iter;
use std::path::{Path, PathBuf};

use super::fault::Fault;
use super::unfinished;

/// Is written beside its place, so that an earlier file stays until this one is finished.
pub struct Draft {
    file: BufWriter<File>,
    place: PathBuf,
    /// `None` for a pipe, a device or an open descriptor, which is written directly.
    beside: Option<PathBuf>,
}

impl Draft {
    /// Tries the path, and leaves no trace. A pipe is spared, since its reader would see the end.
    pub fn probe(path: &Path) -> Result<(), Fault> {
        let is_pipe = path.exists() && !path.is_file() && !path.is_dir();
        if is_pipe { Ok(()) } else { Self::begin(path).map(drop) }
    }

    pub fn begin(path: &Path) -> Result<Self, Fault> {
        Self::open(path).map_err(|cause| Fault::Write(path.into(), cause))
    }

    fn open(path: &Path) -> io::Result<Self> {
        let place = fs::canonicalize(path).unwrap_or_else(|_| path.into());
        let (file, beside) = if let Some(stream) = standard_stream(path) {
            (stream, None)
        } else if names_descriptor(path) {
            (File::options().append(true).open(path)?, None)
        } else if place.exists() && !place.is_file() {
            (File::create(&place)?, None)
        } else {
            let mut name = place.clone().into_os_string();
            name.push(format!(".{}.part", std::process::id()));
            (unfinished::create(name.as_ref())?, Some(name.into()))
        };
        Ok(Self { file: BufWriter::new(file), place, beside })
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

/// Standard output or standard error, if it goes to `path`. A file that is opened a second time has a second
/// position, and the two writers would overwrite each other.
#[cfg(unix)]
fn standard_stream(path: &Path) -> Option<File> {
    use std::os::fd::AsFd;
    use std::os::unix::fs::MetadataExt;

    let target = fs::metadata(path).ok()?;
    let streams = [io::stdout().as_fd().try_clone_to_owned(), io::stderr().as_fd().try_clone_to_owned()];
    streams.into_iter().flatten().map(File::from).find(|stream| {
        stream.metadata().is_ok_and(|file| (file.dev(), file.ino()) == (target.dev(), target.ino()))
    })
}

#[cfg(not(unix))]
fn standard_stream(_: &Path) -> Option<File> {
    None
}

/// Whether the path is like `/dev/fd/3` or `/proc/self/fd/3`, or leads to such a path through links.
fn names_descriptor(path: &Path) -> bool {
    /// Links can form a circle.
    const MOST_LINKS: usize = 40;
    let follow = |link: &PathBuf| Some(link.parent()?.join(fs::read_link(link).ok()?));
    iter::successors(std::path::absolute(path).ok(), follow)
        .take(MOST_LINKS)
        .filter_map(|step| fs::canonicalize(step.parent()?).ok())
        .any(|folder| {
            folder == Path::new("/dev/fd") || (folder.starts_with("/proc") && folder.ends_with("fd"))
        })
}
