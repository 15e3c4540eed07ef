//! Reads the files that a user chooses, drops or pastes.

use std::rc::Rc;

use js_sys::Uint8Array;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{File, FileList, HtmlInputElement};
use yew::Callback;

/// A file over 64 MiB is not read into memory. The readers in `formats` have the exact limit.
const LARGEST: f64 = (64 << 20) as f64;

/// The contents of a file, or some pasted text.
#[derive(Clone, Debug, PartialEq)]
pub struct OpenedFile {
    /// Pasted text has no name.
    pub name: Option<String>,
    pub bytes: Rc<[u8]>,
}

/// Why a file could not be read.
#[derive(Clone, Debug, PartialEq)]
pub enum FileFault {
    /// This many files came at once.
    Several(u32),
    /// The file of this name is a folder, or has been moved.
    Unreadable(String),
    TooLarge(String),
}

/// Reads a whole file into memory.
pub async fn read_file(file: File) -> Result<OpenedFile, FileFault> {
    let name = file.name();
    if file.size() > LARGEST {
        return Err(FileFault::TooLarge(name));
    }
    match JsFuture::from(file.array_buffer()).await {
        Ok(buffer) => Ok(OpenedFile { name: Some(name), bytes: Uint8Array::new(&buffer).to_vec().into() }),
        Err(_) => Err(FileFault::Unreadable(name)),
    }
}

/// Reads the one file of a list. An empty list is ignored.
pub fn read_only_file(files: Option<FileList>, onfile: Callback<Result<OpenedFile, FileFault>>) {
    let Some(files) = files else { return };
    match (files.get(0), files.length()) {
        (Some(file), 1) => spawn_local(async move { onfile.emit(read_file(file).await) }),
        (Some(_), count) => onfile.emit(Err(FileFault::Several(count))),
        (None, _) => {}
    }
}

/// Reads the file of an `<input type="file">` and empties it, so that a mended file can be chosen again.
pub fn read_chosen(input: &HtmlInputElement, onfile: Callback<Result<OpenedFile, FileFault>>) {
    read_only_file(input.files(), onfile);
    input.set_value("");
}
