//! The command, run as a user would. Needs the feature `cli`.

mod homework;
mod pack;
mod search;
mod tables;
mod verify;
mod worst;

use std::fs;
use std::io::Write;
use std::process::{Command, Stdio};

use serde_json::Value;
use tempfile::TempDir;

#[derive(Debug)]
struct Ended {
    status: i32,
    out: String,
    err: String,
}

impl Ended {
    fn json(&self) -> Value {
        serde_json::from_str(&self.out).unwrap()
    }

    /// The cells of each row under the headings.
    fn cells(&self) -> Vec<Vec<&str>> {
        let rows = self.out.lines().skip(1);
        rows.map(|row| row.split("  ").map(str::trim).filter(|cell| !cell.is_empty()).collect()).collect()
    }
}

/// A text as Windows saves it under the name "Unicode".
fn utf16(text: &str) -> Vec<u8> {
    format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect()
}

/// A folder of a test's own, in which the command runs.
struct Folder(TempDir);

impl Folder {
    fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    fn with(name: &str, content: impl AsRef<[u8]>) -> Self {
        let folder = Self::new();
        folder.write(name, content);
        folder
    }

    fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        fs::write(self.0.path().join(name), content).unwrap();
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.0.path().join(name)).unwrap()
    }

    fn files(&self) -> usize {
        fs::read_dir(&self.0).unwrap().count()
    }

    /// The arguments are apart by spaces.
    fn run(&self, arguments: &str) -> Ended {
        self.run_with_input(arguments, "")
    }

    fn run_with_input(&self, arguments: &str, input: &str) -> Ended {
        self.run_each(&arguments.split(' ').collect::<Vec<_>>(), input)
    }

    fn run_each(&self, arguments: &[&str], input: &str) -> Ended {
        let mut command = Command::new(env!("CARGO_BIN_EXE_binstretch"));
        command.current_dir(&self.0).args(arguments);
        let mut child =
            command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
        child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
        let output = child.wait_with_output().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Ended { status: output.status.code().unwrap(), out: text(output.stdout), err: text(output.stderr) }
    }

    /// A shell script, in which `$0` is the command.
    #[cfg(unix)]
    fn shell(&self, script: &str) -> Command {
        let mut shell = Command::new("sh");
        shell.current_dir(&self.0).args(["-c", script, env!("CARGO_BIN_EXE_binstretch")]);
        shell
    }

    #[track_caller]
    fn succeeds(&self, arguments: &str) -> String {
        let ended = self.run(arguments);
        assert_eq!(ended.status, 0, "{arguments}: {ended:?}");
        ended.out
    }

    #[track_caller]
    fn json(&self, arguments: &str) -> Value {
        serde_json::from_str(&self.succeeds(arguments)).unwrap()
    }

    /// The command refuses a file, and claims nothing.
    #[track_caller]
    fn refuses(&self, arguments: &str, cause: &str) {
        let ended = self.run(arguments);
        assert!(ended.status == 1 && ended.out.is_empty() && ended.err.contains(cause), "{ended:?}");
    }

    #[track_caller]
    fn fails(&self, arguments: &str, status: i32, cause: &str) {
        let ended = self.run(arguments);
        assert!(ended.status == status && ended.err.contains(cause), "{arguments}: {ended:?}");
    }
}
