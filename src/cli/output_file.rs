//! A file that appears whole or not at all.

use std::fmt::Display;
use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::iter;
use std::path::{Path, PathBuf};

use super::error::CommandError;
use super::unfinished;

/// The text is written to a temporary file beside the destination, so an earlier file stays until this one is whole.
pub struct OutputFile {
    file: BufWriter<File>,
    destination: PathBuf,
    /// `None` for a pipe, a device or an open descriptor, which is written directly.
    temporary: Option<PathBuf>,
}

impl OutputFile {
    /// Opens the path and leaves no trace. A pipe is not tried, because closing it would end its reader.
    pub fn check_writable(path: &Path) -> Result<(), CommandError> {
        let is_pipe = path.exists() && !path.is_file() && !path.is_dir();
        if is_pipe { Ok(()) } else { Self::begin(path).map(drop) }
    }

    pub fn begin(path: &Path) -> Result<Self, CommandError> {
        Self::open(path).map_err(|cause| CommandError::Write(path.into(), cause))
    }

    fn open(path: &Path) -> io::Result<Self> {
        let destination = fs::canonicalize(path).unwrap_or_else(|_| path.into());
        let (file, temporary) = if let Some(stream) = standard_stream(path) {
            (stream, None)
        } else if names_descriptor(path) {
            (File::options().append(true).open(path)?, None)
        } else if destination.exists() && !destination.is_file() {
            (File::create(&destination)?, None)
        } else {
            let mut name = destination.clone().into_os_string();
            name.push(format!(".{}.part", std::process::id()));
            (unfinished::create(name.as_ref())?, Some(name.into()))
        };
        Ok(Self { file: BufWriter::new(file), destination, temporary })
    }

    pub fn add_line(&mut self, line: impl Display) -> Result<(), CommandError> {
        writeln!(self.file, "{line}").map_err(|cause| CommandError::Write(self.destination.clone(), cause))
    }

    pub fn finish(mut self) -> Result<(), CommandError> {
        let rename =
            |()| self.temporary.as_ref().map_or(Ok(()), |temporary| fs::rename(temporary, &self.destination));
        self.file
            .flush()
            .and_then(rename)
            .map_err(|cause| CommandError::Write(self.destination.clone(), cause))
    }
}

impl Drop for OutputFile {
    fn drop(&mut self) {
        if let Some(temporary) = &self.temporary {
            // This fails without harm if `finish` has renamed the file.
            let _ = fs::remove_file(temporary);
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
