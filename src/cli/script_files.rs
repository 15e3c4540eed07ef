//! Finds the scripts in a folder, as a course platform or a student's computer has named and nested them.

use std::fs;
use std::path::{Path, PathBuf};

use super::progress::remark;

/// Replaces each folder by the scripts in it. A folder without scripts stays, so that it gets a row with an error.
pub fn with_folders_opened(paths: &[PathBuf]) -> Vec<PathBuf> {
    let mut opened = Vec::new();
    for path in paths {
        let before = opened.len();
        collect_scripts(path, &mut opened);
        if opened.len() == before {
            opened.push(path.clone());
        }
    }
    opened
}

/// Every file that a person could have put there is either taken, or named in a remark.
fn collect_scripts(folder: &Path, scripts: &mut Vec<PathBuf>) {
    let Ok(entries) = fs::read_dir(folder) else { return scripts.push(folder.into()) };
    let mut paths: Vec<PathBuf> = entries.flatten().map(|entry| entry.path()).collect();
    paths.sort();
    for path in paths {
        let name = path.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
        if name.starts_with('.') || ["__macosx", "thumbs.db", "desktop.ini"].contains(&name.as_str()) {
            continue;
        }
        // A link to a folder could lead in a circle.
        if path.is_dir() && !path.is_symlink() {
            collect_scripts(&path, scripts);
        } else if path.is_file() && name.trim_end_matches(".txt").ends_with(".rhai") {
            scripts.push(path);
        } else {
            remark(&format!("“{}” is passed over, because it is not a .rhai file.", path.display()));
        }
    }
}
