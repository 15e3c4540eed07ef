//! Tests the checker of tables, and runs tables on sizes that are not whole.

use super::referee::GameNumbers;
use super::rounded::found_table;
use crate::game::table::{Rules, Table, TableAlgorithm, TableFlaw, TableRun, check};
use crate::online::tests::every_sequence::highest_load_from;

/// The table for (3, 5, 7) that the docs show. It was not written by this search.
pub const EXAMPLE: &str = "\
0 1:0:1:- 3:0:5:- 4:0:11:-
1 1:2:2:- 3:0:6:- 4:2:12:11
2 1:0:3:- 3:0:7:- 4:2:-:12
3 3:1:8:7 4:2:-:4
4 4:1:-:14
5 1:0:6:-
6 1:1:7:-
7 1:2:8:-
8 4:1:-:9
9 4:0:10:-
10
11 1:2:12:- 4:0:13:-
12 4:0:14:-
13 1:1:14:- 4:0:15:-
14 4:0:16:-
15 1:0:16:-
16
";

pub fn open((bins, capacity, limit): GameNumbers, text: &str) -> Result<TableAlgorithm, TableFlaw> {
    let mut memory = 1 << 30;
    let rules = Rules::new(bins, capacity, limit, &mut memory)?;
    Ok(TableAlgorithm { table: Table::read(text, &rules, &mut memory)?, rules })
}

pub fn verdict(numbers: GameNumbers, text: &str) -> Result<u64, TableFlaw> {
    let mut algorithm = open(numbers, text)?;
    check(&algorithm.table, &mut algorithm.rules, 1 << 30, |_| ())
}

/// For each answer of the table, the texts in which `change` has replaced that one answer.
pub fn with_one_answer_changed(text: &str, change: impl Fn([&str; 4]) -> Vec<String>) -> Vec<String> {
    let mut tables = Vec::new();
    let mut start = 0;
    for word in text.split([' ', '\n']) {
        if let Ok(fields) = word.split(':').collect::<Vec<_>>().try_into() {
            let (before, after) = (&text[..start], &text[start + word.len()..]);
            tables.extend(change(fields).iter().map(|changed| format!("{before}{changed}{after}")));
        }
        start += word.len() + 1;
    }
    tables
}

/// Runs the table on every sequence of quarters that keeps the guarantee. Gives the highest load in quarters, or
/// `None` if some item is not placed.
fn worst_on_quarters(numbers: GameNumbers, text: &str) -> Option<usize> {
    let (bins, capacity) = (numbers.0, 4 * numbers.1 as usize);
    let mut algorithm = open(numbers, text).unwrap();
    let place = |run: &mut TableRun, size| run.place(&mut algorithm, size as i128);
    highest_load_from(TableRun::new(bins, capacity as i128), place, bins, capacity)
}

#[test]
fn tables_keep_their_limit_on_every_sequence_of_quarters() {
    assert_eq!(worst_on_quarters((3, 5, 7), EXAMPLE), Some(4 * 7));
    for numbers in [(2, 3, 4), (2, 8, 11), (3, 4, 6), (3, 5, 7), (3, 7, 10), (4, 3, 5)] {
        let worst = worst_on_quarters(numbers, &found_table(numbers).unwrap());
        assert!(worst.is_some_and(|load| load <= 4 * numbers.2 as usize), "{numbers:?}: {worst:?}");
    }
    assert_eq!(worst_on_quarters((3, 5, 7), "0"), None);
}

#[test]
fn a_table_is_refused_without_any_one_answer_or_next_state() {
    for (numbers, text) in [((3, 5, 7), EXAMPLE.into()), ((3, 10, 14), found_table((3, 10, 14)).unwrap())] {
        assert!(verdict(numbers, &text).is_ok());
        let without_answer = with_one_answer_changed(&text, |_| vec![String::new()]);
        assert!(without_answer.len() > 20);
        for table in without_answer {
            assert!(matches!(verdict(numbers, &table), Err(TableFlaw::NoAnswer { .. })), "{table}");
        }
        let leave_early = |[class, bin, high, low]: [&str; 4]| {
            let changes =
                [(high, format!("{class}:{bin}:-:{low}")), (low, format!("{class}:{bin}:{high}:-"))];
            changes.into_iter().filter(|&(state, _)| state != "-").map(|(_, answer)| answer).collect()
        };
        for table in with_one_answer_changed(&text, leave_early) {
            assert!(matches!(verdict(numbers, &table), Err(TableFlaw::NotSafe { .. })), "{table}");
        }
    }
}

#[test]
fn a_changed_answer_is_refused_unless_the_table_still_wins() {
    let change = |[class, bin, high, low]: [&str; 4]| {
        // Bins 0 and 1 often have the same level, so the bin is changed to or from the fullest.
        let other_bin = if bin == "2" { 0 } else { 2 };
        let other_high = high.parse().map_or(0, |state: u32| (state + 1) % 17);
        vec![format!("{class}:{other_bin}:{high}:{low}"), format!("{class}:{bin}:{other_high}:{low}")]
    };
    let tables = with_one_answer_changed(EXAMPLE, change);
    let accepted: Vec<_> = tables.iter().filter(|table| verdict((3, 5, 7), table).is_ok()).collect();
    assert!(accepted.len() < tables.len() / 4, "{} of {}", accepted.len(), tables.len());
    for table in accepted {
        assert!(worst_on_quarters((3, 5, 7), table).is_some(), "{table}");
    }
}
