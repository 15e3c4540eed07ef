//! The command, run as a user would. Needs the feature `cli`.

mod homework;
mod pack;
mod search;
mod tables;
mod verify;
mod worst;

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{fs, thread};

#[derive(Debug)]
struct Ended {
    status: i32,
    out: String,
    err: String,
}

/// A folder of a test's own, in which the command runs.
struct Folder(PathBuf);

impl Folder {
    fn new() -> Self {
        let name = thread::current().name().unwrap().replace("::", "-");
        let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join("command").join(name);
        let _ = fs::remove_dir_all(&path);
        fs::create_dir_all(&path).unwrap();
        Self(path)
    }

    fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        fs::write(self.0.join(name), content).unwrap();
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.0.join(name)).unwrap()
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
    fn fails(&self, arguments: &str, status: i32, cause: &str) {
        let ended = self.run(arguments);
        assert!(ended.status == status && ended.err.contains(cause), "{arguments}: {ended:?}");
    }
}
