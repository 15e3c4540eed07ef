//! `search-algorithm`, `verify-algorithm` and `pack --table`.

use super::{Folder, utf16};

/// A folder with the table for (3, 5, 7) in `t.txt`.
fn with_table() -> Folder {
    let folder = Folder::new();
    folder.succeeds("search-algorithm 3 5 7 --threads 1 --table t.txt");
    folder
}

#[track_caller]
fn refuses(table: impl AsRef<[u8]>, cause: &str) {
    Folder::with("t.txt", table).refuses("verify-algorithm 3 5 7 t.txt", cause);
}

#[test]
fn a_table_is_written_and_verified() {
    let folder = Folder::new();
    for game in ["1 1 1", "2 3 4", "2 2 4294967295", "3 27 38", "4 12 17", "5 11 16"] {
        let searched = folder.succeeds(&format!("search-algorithm {game} --table t.txt")).replace(',', "");
        let verified = folder.succeeds(&format!("verify-algorithm {game} t.txt")).replace(',', "");
        let states = folder.read("t.txt").lines().count() - 1;
        assert!(
            searched.starts_with("The algorithm wins") && searched.contains(&format!("States: {states}."))
        );
        assert!(verified.starts_with("Verified") && verified.contains(&format!("Positions: {states}.")));
    }
    let out = folder.succeeds("verify-algorithm 5 11 16 t.txt");
    assert!(out.ends_with("An online algorithm for 5 bins stretches by at most 16/11.\n"));
    assert_eq!(folder.files(), 1);
}

#[test]
fn an_earlier_file_stays_unless_there_is_a_whole_table() {
    let folder = Folder::with("t.txt", "earlier");
    assert_eq!(folder.succeeds("search-algorithm 3 6 8 --table t.txt"), "The adversary wins (3, 6, 8).\n");
    folder.fails("search-algorithm 6 19 27 --time 0 --table t.txt", 3, "the winner is unknown");
    folder.fails("search-algorithm 3 5 7 --memory 4kB --table t.txt", 1, "The table does not fit");
    assert_eq!((folder.read("t.txt").as_str(), folder.files()), ("earlier", 1));
}

#[test]
fn bad_arguments_are_named() {
    let folder = with_table();
    folder.fails("search-algorithm 3 5 7.5", 1, "The limit must be");
    folder.fails("search-algorithm 3 0 7", 1, "The capacity must be");
    folder.fails("search-algorithm 3 5", 2, "<LIMIT>");
    folder.fails("search-algorithm 3 5 7 --threads 0", 2, "--threads");
    folder.fails("search-algorithm 17 3 5", 1, "too large to search");
    folder.fails("search-algorithm 6 19 27 --memory 1MB", 1, "needs at least --memory");
    folder.fails("search-algorithm 10 13 19 --table missing/t.txt", 1, "Cannot write “missing/t.txt”");
    folder.fails("verify-algorithm 3 5 7 none.txt", 1, "Cannot read “none.txt”");
    folder.fails("verify-algorithm 17 5 7 t.txt", 1, "1 to 16 bins");
    folder.fails("verify-algorithm 3 4000000000 7 t.txt", 1, "from 1 to 1,000");
    folder.fails("verify-algorithm 16 62 1000 t.txt", 1, "passes the memory limit of 2000000000 bytes");
}

#[test]
fn a_table_proves_no_more_than_its_own_game() {
    let folder = with_table();
    for game in ["3 5 6", "3 6 7", "4 5 7"] {
        folder.fails(&format!("verify-algorithm {game} t.txt"), 1, "The table is refused. Line ");
    }
}

#[test]
fn the_way_a_table_is_saved_does_not_matter() {
    let folder = with_table();
    let table = folder.read("t.txt");
    let expected = folder.succeeds("verify-algorithm 3 5 7 t.txt");
    let texts = [
        format!("\u{feff}{}", table.replace('\n', "\r\n")),
        table.replace('\n', "\r"),
        table.replace('\n', " \n\n# A comment\n").replace(' ', "\t"),
    ];
    for bytes in texts.map(String::into_bytes).into_iter().chain([utf16(&table)]) {
        folder.write("t.txt", bytes);
        assert_eq!(folder.succeeds("verify-algorithm 3 5 7 t.txt"), expected);
        folder.succeeds("pack --table t.txt #bins=3&items=6,6,12");
    }
}

#[test]
fn a_damaged_table_is_refused_with_its_line() {
    for answer in ["1:0:1", "1:0:1:-:-", "1:0::-", "1.0:0:1:-", "1:-1:1:-", "1:0:4294967296:-", "é"] {
        refuses(format!("# A comment\n0 {answer}\n1"), "Line 2 has an answer that is not");
    }
    refuses("", "It has no states.");
    refuses(b"\xff\x00\x01", "Line 1 must begin with 0");
    refuses("0\n\n2", "Line 3 must begin with 1");
    refuses("0 6:0:-:-", "Line 1 answers class 6, but classes go from 1 to 5.");
    refuses("0 1:0:-:- 1:1:-:-", "Line 1 answers class 1 twice.");
    refuses("0 1:3:-:-", "Line 1 names bin 3, but bins go from 0 to 2.");
    refuses("0 1:0:1:-", "Line 1 leads to state 1, which has no line.");
    refuses("0", "Line 1 has no answer to class 1, which can come at the levels [0, 0, 0]");
    refuses("0 1:0:-:-", "Line 1 names no state after class 1, but the levels [0, 0, 1] are not safe.");
    refuses("0 1:2:0:0 2:2:0:0 3:2:0:0 4:2:0:0 5:2:0:0", "Line 1 lets class 5 pass the limit");
}

#[test]
fn a_table_past_the_memory_is_refused() {
    let folder = with_table();
    folder.write("long.txt", folder.read("t.txt") + &"#\n".repeat(20_000));
    folder.succeeds("verify-algorithm 3 5 7 t.txt --memory 100kB");
    for command in ["verify-algorithm 3 5 7 long.txt", "pack #bins=3&items=6 --table long.txt"] {
        let cause = "limit of 100000 bytes. Raise it with --memory.";
        folder.fails(&format!("{command} --memory 100kB"), 1, cause);
    }
    #[cfg(unix)]
    folder.fails("verify-algorithm 3 5 7 /dev/zero --memory 100kB", 1, "passes the memory limit");
}

#[test]
fn a_table_packs_exact_sizes_for_any_capacity() {
    let folder = with_table();
    // The paper's algorithm needs 3/2 for these items.
    let rows =
        folder.json("pack --table t.txt --json --with two-phase #bins=3&capacity=1/7&items=1/14x2,1/7x2");
    assert_eq!((&rows[0]["algorithm"], &rows[0]["exactStretch"]), (&"two-phase".into(), &"1.5".into()));
    assert_eq!((&rows[1]["algorithm"], &rows[1]["exactStretch"]), (&"table".into(), &"1".into()));
    assert_eq!((rows[1]["limit"].as_f64(), rows[1]["failedItem"].is_null()), (Some(0.2), true));

    // An input that names no bins gets those of the table. The fourth item breaks the guarantee.
    folder.write("items.txt", "12\n12\n12\n12\n");
    let rows = folder.json("pack --table t.txt --json --capacity 12 items.txt");
    assert_eq!(rows.as_array().unwrap().len(), 1);
    assert_eq!((rows[0]["bins"].as_u64(), rows[0]["failedItem"].as_u64()), (Some(3), Some(3)));
}

#[test]
fn pack_needs_the_game_of_the_table() {
    let folder = with_table();
    let ended = folder.run("pack --table t.txt #bins=4&items=6");
    assert!(ended.status == 1 && ended.out.contains("The table is for 3 bins, not 4."), "{ended:?}");
    folder.write("t.txt", folder.read("t.txt").split_once('\n').unwrap().1);
    folder.succeeds("verify-algorithm 3 5 7 t.txt");
    folder.fails("pack --table t.txt #bins=3&items=6", 1, "“# bins 3, capacity 5, limit 7”");
}
