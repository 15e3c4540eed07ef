//! Marking classes of 100 and of 1,000 students with the command: `scripts/bench homework`.

use std::fs;
use std::process::Command;
use std::time::Instant;

const ASSIGNMENT: &str = "#homework=trace,weigh,proof,break,break-what-if&seed=bench";
const RUNS: usize = 5;

fn run(arguments: &[&str]) -> String {
    let output = Command::new(env!("CARGO_BIN_EXE_binstretch")).args(arguments).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

/// The row of a student who has solved everything.
fn row(student: usize) -> String {
    let questions = run(&["questions", &format!("{ASSIGNMENT}&student=Student {student}")]);
    format!("Student {student},\"{}\"\n", questions.lines().last().unwrap())
}

/// The shortest of several runs, in seconds.
fn time_to_mark(rows: &[String]) -> f64 {
    let path = concat!(env!("CARGO_TARGET_TMPDIR"), "/class.csv");
    fs::write(path, format!("Name,Link\n{}", rows.concat())).unwrap();
    let times = (0..RUNS).map(|_| {
        let start = Instant::now();
        let gradebook = run(&["mark", ASSIGNMENT, path]);
        let seconds = start.elapsed().as_secs_f64();
        assert_eq!(gradebook.matches(",12,12,12,12,12,60,").count(), rows.len());
        seconds
    });
    times.fold(f64::INFINITY, f64::min)
}

fn main() {
    let rows: Vec<String> = (0..1000).map(row).collect();
    let [small, large] = [&rows[..100], &rows].map(time_to_mark);
    println!("`binstretch mark` on five questions without a rule, the shortest of {RUNS} runs.\n");
    println!("| 100 students | 1,000 students (aim: < 10 s) | ratio (aim: about 10) |\n| --- | --- | --- |");
    println!("| {small:.3} s | {large:.3} s | {:.1} |", large / small);
}
