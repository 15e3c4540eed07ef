//! The theorem in `lean/` is about a definition in Lean. These tests check that the packer does the same as that
//! definition. They need Lean, so they run only in `scripts/test lean`.

use std::collections::BTreeSet;
use std::io::Write;
use std::process::{Command, Output, Stdio};

use binstretch::{Packing, pack};

use crate::generators::{Case, mixed};

const CASES: u64 = 600;

/// Runs `Place.lean` on the input.
fn place_in_lean(input: &str) -> Output {
    let mut lean = Command::new(std::env::var_os("LAKE").unwrap_or("lake".into()))
        .args(["env", "lean", "--run", "Place.lean"])
        .current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/lean"))
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .expect("lake starts");
    let mut pipe = lean.stdin.take().unwrap();
    // Lean answers while it reads, so one thread for both pipes could wait for ever. If Lean stops early, its own
    // message says more than the broken pipe does.
    std::thread::scope(|scope| {
        scope.spawn(move || pipe.write_all(input.as_bytes()).ok());
        lean.wait_with_output().unwrap()
    })
}

fn question(case: &Case) -> String {
    let sizes: String = case.sizes.iter().map(|size| format!(" {size}/{}", case.one)).collect();
    format!("{}{sizes}\n", case.bins)
}

fn answer(packing: &Packing) -> String {
    let bins = packing.placements().map(|bin| bin.to_string());
    bins.chain(packing.failed_item().map(|_| "-".into())).collect::<Vec<_>>().join(" ")
}

/// Agreement means little unless the cases meet every rule, every phase's failure and every class's boundary.
fn assert_varied(cases: &[Case], packings: &[Packing]) {
    let rules: BTreeSet<_> = packings.iter().flat_map(Packing::rules).map(|rule| rule.name()).collect();
    let all = ["1.3", "1.4", "1.5", "1.6", "1.7", "1.9", "1.10", "1.11", "2h.2", "2r.2", "2r.3"];
    assert_eq!(rules, all.into());

    let failed = packings.iter().filter(|packing| packing.failed_item().is_some());
    let phases: BTreeSet<_> = failed.map(|packing| packing.phase().name()).collect();
    assert_eq!(phases, ["second-huge", "second-regular"].into());

    let on_boundaries = [3, 4, 6, 9, 12].map(|size| (size, 0));
    let just_above = [0, 3, 4, 6, 9].map(|size| (size, 1));
    for (size, thousandths) in on_boundaries.into_iter().chain(just_above) {
        let has_it = |case: &Case| case.one == 1000 && case.sizes.contains(&(1000 * size + thousandths));
        assert!(cases.iter().any(has_it), "no item has the size {size}.00{thousandths}");
    }
}

#[test]
#[ignore = "needs Lean: run scripts/test lean"]
fn the_packer_equals_the_lean_definition() {
    let cases: Vec<_> = mixed(CASES).collect();
    let packings: Vec<_> = cases.iter().map(|case| pack(&case.instance())).collect();
    assert_varied(&cases, &packings);

    let output = place_in_lean(&cases.iter().map(question).collect::<String>());
    let answers = String::from_utf8(output.stdout).unwrap();
    assert!(output.status.success(), "{answers}{}", String::from_utf8_lossy(&output.stderr));
    assert_eq!(answers.lines().count(), cases.len());
    for ((case, packing), in_lean) in cases.iter().zip(&packings).zip(answers.lines()) {
        assert_eq!(answer(packing), in_lean, "{}", question(case));
    }

    let items: usize = cases.iter().map(|case| case.sizes.len()).sum();
    let failed = packings.iter().filter(|packing| packing.failed_item().is_some()).count();
    println!("Rust and Lean agree on {items} items in {} runs, of which {failed} fail.", cases.len());
}

#[test]
#[ignore = "needs Lean: run scripts/test lean"]
fn the_lean_command_answers_each_line_until_a_bad_one() {
    let output = place_in_lean("3 9/2 7 10\n\n2  6 6 12 12 12 1\r\n3 1/0\n3 1\n");
    assert_eq!(String::from_utf8_lossy(&output.stdout), "0 1 0\n\n0 1 1 0 -\n");
    assert!(String::from_utf8_lossy(&output.stderr).contains("line 4: '1/0' is not a size"));
    assert_eq!(output.status.code(), Some(1));
}
