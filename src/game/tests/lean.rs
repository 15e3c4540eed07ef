//! The theorem about tables in `lean/` is about a checker and an algorithm in Lean. These tests compare them with
//! ours. They need Lean, so they run only in `scripts/test lean`, which builds Lean's command first.

use std::fs::{self, File};
use std::path::Path;
use std::process::Command;
use std::thread;

use fastrand::Rng;

use super::referee::GameNumbers;
use super::rounded::found_table;
use super::tables::{EXAMPLE, open, verdict, with_one_answer_changed};
use crate::game::table::{TableAlgorithm, TableRun};

const GAMES: [GameNumbers; 8] =
    [(1, 1, 1), (2, 3, 4), (2, 9, 12), (3, 5, 7), (3, 10, 14), (3, 27, 38), (4, 12, 17), (5, 11, 16)];

const ACCEPTED: i32 = 0;
const REFUSED: i32 = 1;
const BAD_INPUT: i32 = 2;

/// Runs `lake exe table`, and gives its status and all that it printed.
fn in_lean(action: &str, (bins, capacity, limit): GameNumbers, table: &str, input: &str) -> (i32, String) {
    let build = Path::new(concat!(env!("CARGO_MANIFEST_DIR"), "/lean/.lake/build"));
    let folder = build.join("tests").join(thread::current().name().unwrap().replace("::", "-"));
    fs::create_dir_all(&folder).unwrap();
    fs::write(folder.join("table.txt"), table).unwrap();
    fs::write(folder.join("input.txt"), input).unwrap();
    let output = Command::new(build.join("bin/table"))
        .args([action, &bins.to_string(), &capacity.to_string(), &limit.to_string(), "table.txt"])
        .current_dir(&folder)
        .stdin(File::open(folder.join("input.txt")).unwrap())
        .output()
        .expect("lake build has made the command");
    (output.status.code().unwrap(), String::from_utf8([output.stdout, output.stderr].concat()).unwrap())
}

#[track_caller]
fn assert_check(numbers: GameNumbers, table: &str, status: i32, words: &str) {
    let ended = in_lean("check", numbers, table, "");
    assert!(ended.0 == status && ended.1.contains(words), "{numbers:?}: {ended:?}\n{table}");
}

#[test]
#[ignore = "needs Lean: run scripts/test lean"]
fn a_table_is_accepted_for_its_limit_and_not_for_less() {
    for numbers @ (bins, capacity, limit) in GAMES {
        let table = found_table(numbers).unwrap();
        assert_check(numbers, &table, ACCEPTED, &format!("{bins} bins within {limit}/{capacity}."));
        if limit > 1 {
            assert_check((bins, capacity, limit - 1), &table, REFUSED, "Refused: state ");
        }
    }
    let saved_on_windows = format!("\u{feff}# A comment\r\n\r\n{}", EXAMPLE.replace('\n', "\r\n"));
    assert_check((3, 5, 7), &saved_on_windows, ACCEPTED, "Accepted: 17 states");
}

#[test]
#[ignore = "needs Lean: run scripts/test lean"]
fn a_table_is_refused_without_any_one_answer() {
    for numbers in [(3, 5, 7), (3, 10, 14)] {
        let tables = with_one_answer_changed(&found_table(numbers).unwrap(), |_| vec![String::new()]);
        assert!(tables.len() > 20);
        for table in tables {
            assert_check(numbers, &table, REFUSED, "can come, but has no answer and no safe bin");
        }
    }
}

/// A changed table may still win, for example if two bins have the same level.
#[test]
#[ignore = "needs Lean: run scripts/test lean"]
fn both_checkers_refuse_the_same_changed_answers() {
    let changes = |[class, bin, high, low]: [&str; 4]| {
        let bins = ["0", "1", "2"].map(|bin| [class, bin, high, low]);
        let states = ["-", "7"].map(|state| [[class, bin, state, low], [class, bin, high, state]]);
        let changed = bins.iter().chain(states.as_flattened());
        changed.filter(|&&answer| answer != [class, bin, high, low]).map(|answer| answer.join(":")).collect()
    };
    for numbers in [(3, 5, 7), (3, 10, 14)] {
        let tables = with_one_answer_changed(&found_table(numbers).unwrap(), changes);
        let (winning, losing): (Vec<_>, _) = tables.iter().partition(|table| verdict(numbers, table).is_ok());
        assert!(winning.len() > 10 && losing.len() > 50, "{} win, {} lose", winning.len(), losing.len());
        winning.iter().for_each(|table| assert_check(numbers, table, ACCEPTED, "Accepted"));
        losing.iter().for_each(|table| assert_check(numbers, table, REFUSED, "Refused"));
    }
}

#[test]
#[ignore = "needs Lean: run scripts/test lean"]
fn faults_and_bad_input_are_named() {
    let always_fullest = "0 1:2:0:0 2:2:0:0 3:2:0:0 4:2:0:0 5:2:0:0";
    for (table, status, words) in [
        (always_fullest, REFUSED, "a level passes the limit"),
        ("0 1:0:-:- 3:0:0:- 4:0:0:-", REFUSED, "class 1 leaves the table in an unsafe position"),
        ("", BAD_INPUT, "the table has no states"),
        ("0\n\n2", BAD_INPUT, "line 3: the line must begin with its state, 1"),
        ("0 1:0:1", BAD_INPUT, "line 1: '1:0:1' is not an answer"),
        ("0 6:0:-:-", BAD_INPUT, "line 1: the class in '6:0:-:-' must be from 1 to 5"),
        ("0 1:3:-:-", BAD_INPUT, "line 1: the bin in '1:3:-:-' must be below 3"),
        ("0 1:0:-:- 1:1:-:-", BAD_INPUT, "line 1: a class has two answers"),
        ("0 1:0:1:-", BAD_INPUT, "state 1 has no line"),
    ] {
        assert_check((3, 5, 7), table, status, words);
    }
    assert_check((3, 0, 7), "0", BAD_INPUT, "CAPACITY must be a whole number from 1");
    assert_check((7, 11, 16), "0", BAD_INPUT, "the game is too large");
}

/// Cuts full offline bins into a few items each, and shuffles the items.
fn full_bins(bins: usize, capacity: i128, random: &mut Rng) -> Vec<i128> {
    let mut sizes = Vec::new();
    for _ in 0..bins {
        let mut cuts = vec![0, capacity];
        cuts.extend((0..random.u8(0..5)).map(|_| random.i128(0..=capacity)));
        cuts.sort_unstable();
        cuts.dedup();
        sizes.extend(cuts.windows(2).map(|ends| ends[1] - ends[0]));
    }
    random.shuffle(&mut sizes);
    sizes
}

/// A line of input for Lean, and the line that our algorithm would answer.
fn question_and_answer(algorithm: &mut TableAlgorithm, random: &mut Rng) -> (String, String) {
    let bins = algorithm.rules.bins;
    // On the coarse grids, many sizes and loads are whole numbers, which rounding must leave alone.
    let capacity = i128::from(algorithm.rules.capacity) * random.choice([1, 2, 4, 1000]).unwrap();
    let mut run = TableRun::new(bins, capacity);
    let (sizes, places): (Vec<_>, Vec<_>) = full_bins(bins, capacity, random)
        .into_iter()
        .map(|size| (format!("{}/{capacity}", 12 * size), run.place(algorithm, size).unwrap().to_string()))
        .unzip();
    (sizes.join(" "), places.join(" "))
}

#[test]
#[ignore = "needs Lean: run scripts/test lean"]
fn both_algorithms_place_items_alike() {
    let mut random = Rng::with_seed(1);
    for numbers in GAMES {
        let table = found_table(numbers).unwrap();
        let mut algorithm = open(numbers, &table).unwrap();
        let (questions, answers): (Vec<_>, Vec<_>) =
            (0..1000).map(|_| question_and_answer(&mut algorithm, &mut random)).unzip();
        let (status, printed) = in_lean("place", numbers, &table, &questions.join("\n"));
        assert_eq!((status, printed.lines().count()), (0, questions.len()), "{printed}");
        for ((question, ours), theirs) in questions.iter().zip(&answers).zip(printed.lines()) {
            assert_eq!(ours, theirs, "{numbers:?}: {question}");
        }
    }
}
