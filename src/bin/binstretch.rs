//! The command `binstretch`.

fn main() -> std::process::ExitCode {
    binstretch::run_command()
}
