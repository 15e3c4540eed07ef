//! A file that appears whole or not at all.

use std::fmt::Display;
use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};
use std::process;
use std::sync::{Mutex, MutexGuard, PoisonError};

use tempfile::TempPath;

use super::error::CommandError;

/// The status with which shells report a program that Ctrl-C has ended.
const INTERRUPTED: i32 = 130;

/// The file that is being written beside its destination. It is removed when it is taken from here and dropped.
static DRAFT: Mutex<Option<TempPath>> = Mutex::new(None);

/// An earlier file stays until this one is whole. A pipe, a device or an open descriptor is written directly.
pub struct OutputFile {
    file: BufWriter<File>,
    destination: PathBuf,
}

impl OutputFile {
    /// Finds a path that cannot be written before a search, and leaves no trace.
    /// A pipe is not tried, because closing it would end its reader.
    pub fn check_writable(path: &Path) -> Result<(), CommandError> {
        let is_pipe = path.exists() && !path.is_file() && !path.is_dir();
        if is_pipe { Ok(()) } else { Self::begin(path).map(drop) }
    }

    pub fn begin(path: &Path) -> Result<Self, CommandError> {
        let destination = fs::canonicalize(path).unwrap_or_else(|_| path.into());
        let file = match standard_stream(path) {
            Some(stream) => Ok(stream),
            None if is_no_plain_file(path) => File::options().append(true).open(path),
            None => create_draft(&destination),
        };
        let file = file.map_err(|cause| CommandError::Write(path.into(), cause))?;
        Ok(Self { file: BufWriter::new(file), destination })
    }

    pub fn add_line(&mut self, line: impl Display) -> Result<(), CommandError> {
        writeln!(self.file, "{line}").map_err(|cause| CommandError::Write(self.destination.clone(), cause))
    }

    pub fn finish(mut self) -> Result<(), CommandError> {
        let rename = |()| draft().take().map_or(Ok(()), |draft| Ok(draft.persist(&self.destination)?));
        self.file
            .flush()
            .and_then(rename)
            .map_err(|cause| CommandError::Write(self.destination.clone(), cause))
    }
}

impl Drop for OutputFile {
    fn drop(&mut self) {
        draft().take();
    }
}

fn draft() -> MutexGuard<'static, Option<TempPath>> {
    DRAFT.lock().unwrap_or_else(PoisonError::into_inner)
}

fn create_draft(destination: &Path) -> io::Result<File> {
    // This fails if the handler is set already, and under `nohup`, whose ignored signal must stay ignored.
    let _ = ctrlc::try_set_handler(|| {
        let mut draft = draft();
        draft.take();
        process::exit(INTERRUPTED)
    });
    let mut draft = draft();
    let folder = destination.parent().unwrap_or(destination);
    let created = tempfile::Builder::new()
        .prefix("binstretch-")
        .suffix(".part")
        .make_in(folder, |path| File::create_new(path));
    let (file, path) = created?.into_parts();
    *draft = Some(path);
    Ok(file)
}

/// An open descriptor such as `/dev/fd/3` counts too, also behind a link, although it may lead to a plain file.
fn is_no_plain_file(path: &Path) -> bool {
    let is_descriptor = |path: &Path| path.starts_with("/dev/fd") || path.starts_with("/proc");
    (path.exists() && !path.is_file())
        || is_descriptor(path)
        || fs::read_link(path).is_ok_and(|to| is_descriptor(&to))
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
