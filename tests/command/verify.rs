use super::Folder;

const CLASSIC: &str = "0 0||1\n0 1|1|1\n0 2|1 1|2\n1 1|1 1|3\n2 2|1 1 2|2\n";

#[track_caller]
fn refuses(game: &str, strategy: impl AsRef<[u8]>, cause: &str) {
    Folder::with("s.txt", strategy).refuses(&format!("verify {game} s.txt"), cause);
}

fn found(game: &str) -> String {
    let folder = Folder::new();
    folder.succeeds(&format!("search {game} --strategy s.txt"));
    folder.read("s.txt")
}

#[test]
fn order_line_ends_and_spare_lines_do_not_matter() {
    let folder = Folder::new();
    let reversed: Vec<_> = CLASSIC.lines().rev().collect();
    for text in
        [CLASSIC.into(), format!("\u{feff}{}\r\n\r\n0 3 | 3 | 3", reversed.join("\r\n")), CLASSIC.repeat(2)]
    {
        folder.write("s.txt", text);
        let out = folder.succeeds("verify 2 3 4 s.txt");
        assert!(out.starts_with("Verified: the adversary wins (2, 3, 4). Positions: 5."));
    }
}

#[test]
fn any_missing_reply_is_refused() {
    let strategy = found("3 14 19");
    for line in strategy.lines() {
        let others: Vec<_> = strategy.lines().filter(|&other| other != line).collect();
        let position = line.rsplit_once('|').unwrap().0;
        refuses("3 14 19", others.join("\n"), &format!("A play reaches “{position}|”"));
    }
    refuses("2 3 4", "", "A play reaches “0 0||”");
}

#[test]
fn items_that_break_the_guarantee_are_refused() {
    // Each of these would win, were it allowed. First by their total, then although the total fits.
    refuses("2 3 4", CLASSIC.replace("1 1 2|2", "1 1 2|3"), "Line 5 breaks the guarantee: the items 1 1 2 3");
    refuses("2 3 4", "0 0||2\n0 2|2|2\n2 2|2 2|2", "Line 3 breaks the guarantee: the items 2 2 2");
    refuses("2 3 4", "0 0||4", "Line 1 sends 4, but sizes go from 1 to 3.");
    // An item of size 0 would repeat a position for ever.
    refuses("2 3 4", "0 0||0", "Line 1 sends 0");
}

#[test]
fn items_that_only_a_careful_packing_holds_are_accepted() {
    // Best Fit Decreasing misses 3 + 2 + 2 twice. The lines send the items in order, against every reply.
    let items = [2, 2, 2, 2, 3, 3];
    let lines = (0..items.len()).flat_map(|count| {
        let sent = items[..count].iter().map(u32::to_string).collect::<Vec<_>>().join(" ");
        let total: u32 = items[..count].iter().sum();
        (0..=total / 2).map(move |low| format!("{low} {}|{sent}|{}\n", total - low, items[count]))
    });
    Folder::with("s.txt", lines.collect::<String>()).succeeds("verify 2 7 7 s.txt");
}

#[test]
fn a_strategy_proves_no_more_than_its_own_game() {
    let strategy = found("3 14 19");
    refuses("3 14 20", &strategy, "no line says what to send");
    refuses("3 13 19", &strategy, "sizes go from 1 to 13");
    refuses("4 14 19", &strategy, "the number of bins is 4");
    refuses("2 3 4294967295", CLASSIC, "no line says what to send");
}

#[test]
fn damaged_lines_are_refused() {
    for line in
        ["0 1|1", "0 1|1|1|1", "0 1|1|", "0 1|1|1 1", "1 0|1|1", "0 1|1|1.0", "0 1|-1|1", "0 1|1|4294967297"]
    {
        refuses("2 3 4", CLASSIC.replace("0 1|1|1", line), "Line 2 is not");
    }
    refuses("2 3 4", format!("{CLASSIC}0 1|1|2"), "Lines 2 and 6 send different items");
    refuses("2 3 4", b"0 0||1\n\xff\xfe", "Line 2 cannot be read");
    Folder::new().fails("verify 2 3 4 none.txt", 1, "Cannot read “none.txt”");
}

#[test]
fn a_line_has_a_greatest_length() {
    Folder::with("s.txt", format!("{CLASSIC}{}", " ".repeat(1_000_200))).succeeds("verify 2 3 4 s.txt");
    let too_long = format!("{CLASSIC}{}", " ".repeat(1_000_201));
    refuses("2 3 4", too_long, "Line 6 is longer than the limit of 1000200 bytes.");
}

#[test]
fn blank_repeated_and_different_lines_all_count_towards_the_memory() {
    let different = (10..1000).map(|load| format!("0 {load}||1\n")).collect();
    for spare in ["\n".repeat(1000), CLASSIC.repeat(200), different] {
        let folder = Folder::with("s.txt", format!("{CLASSIC}{spare}"));
        folder.fails("verify 2 3 4 s.txt --memory 100kB", 1, "passes the memory limit of 100000 bytes");
        folder.succeeds("verify 2 3 4 s.txt --memory 1MB");
    }
}
