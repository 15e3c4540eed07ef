use super::Folder;

#[test]
fn a_strategy_is_written_and_verified() {
    let folder = Folder::new();
    for game in
        ["1 1 1", "2 3 4", "12 3 4", "3 3000000000 4000000000", "3 14 19", "3 33 45", "5 14 19", "6 11 15"]
    {
        let searched = folder.succeeds(&format!("search {game} --strategy s.txt"));
        let verified = folder.succeeds(&format!("verify {game} s.txt"));
        let positions = format!("Positions: {}.", folder.read("s.txt").lines().count());
        assert!(searched.starts_with("The adversary wins") && searched.replace(',', "").contains(&positions));
        assert!(verified.starts_with("Verified") && verified.replace(',', "").contains(&positions));
    }
    assert_eq!(folder.files(), 1);
}

#[test]
fn the_strategy_for_four_thirds_is_the_classic_one() {
    let folder = Folder::new();
    let out = folder.succeeds("search 2 3 4 --strategy s.txt");
    assert!(out.contains("No online algorithm for 2 bins stretches by less than 4/3."));
    assert_eq!(folder.read("s.txt"), "0 0||1\n0 1|1|1\n0 2|1 1|2\n1 1|1 1|3\n2 2|1 1 2|2\n");
}

#[test]
fn an_earlier_file_stays_unless_there_is_a_whole_strategy() {
    let folder = Folder::with("s.txt", "earlier");
    assert_eq!(folder.succeeds("search 3 11 15 --strategy s.txt"), "The algorithm wins (3, 11, 15).\n");
    folder.fails("search 7 14 19 --time 0 --strategy s.txt", 3, "the winner is unknown");
    folder.fails("search 300 3 4 --time 0 --strategy s.txt", 3, "before the whole strategy");
    assert_eq!((folder.read("s.txt").as_str(), folder.files()), ("earlier", 1));
}

#[test]
fn too_little_memory_is_answered_with_an_amount_that_starts_the_search() {
    let folder = Folder::new();
    folder.fails("search 6 11 15 --memory 100kB", 1, "needs at least --memory 1MB");
    folder.fails("search 6 11 15 --memory 1MB --time 0", 3, "The time ran out");
    assert!(folder.succeeds("search 4 14 19 --memory 1MB").starts_with("The adversary wins"));
}

#[test]
fn bad_arguments_are_named() {
    let folder = Folder::new();
    folder.fails("search 0 14 19", 1, "The number of bins must be");
    folder.fails("search 3 1.5 19", 1, "The capacity must be");
    folder.fails("search 3 14 99999999999", 1, "The target must be");
    folder.fails("search 3 14", 2, "<TARGET>");
    folder.fails("search 3 14 19 --memory lots", 2, "such as 500MB");
    for time in ["soon", "NaN", "-1", "1e99"] {
        folder.fails(&format!("search 3 14 19 --time={time}"), 2, "number of seconds");
    }
    folder.fails("search 30 30 41", 1, "too large to search");
    folder.fails("search 9 14 19 --strategy missing/s.txt", 1, "Cannot write “missing/s.txt”");
    folder.fails("search 9 14 19 --strategy .", 1, "Cannot write “.”");
}

/// Sends signals while a strategy is written that is far too long to finish. Gives the status and the number of files.
#[cfg(target_os = "linux")]
fn interrupt(wrapper: &str, signals: &[&str]) -> (std::process::ExitStatus, usize) {
    use std::io::{BufRead, BufReader};

    let folder = Folder::with("s.txt", "earlier");
    // Tests that run in the background have inherited ignored signals.
    let script =
        format!(r#"exec env --default-signal {wrapper} "$0" search 2000 3 4 --time 60 --strategy s.txt"#);
    let mut child = folder.shell(&script).stdout(std::process::Stdio::piped()).spawn().unwrap();
    // The winner is told after the path has been tried, so the next new file is the draft.
    let mut out = BufReader::new(child.stdout.take().unwrap());
    out.read_line(&mut String::new()).unwrap();
    while folder.files() == 1 {
        assert_eq!(child.try_wait().unwrap(), None);
        std::thread::yield_now();
    }
    for signal in signals {
        folder.shell(&format!("kill -{signal} {}", child.id())).status().unwrap();
    }
    let status = child.wait().unwrap();
    assert_eq!(folder.read("s.txt"), "earlier");
    (status, folder.files())
}

#[test]
#[cfg(target_os = "linux")]
fn a_signal_leaves_no_draft_behind() {
    for signal in ["INT", "TERM", "HUP"] {
        let (status, files) = interrupt("", &[signal]);
        assert_eq!((status.code(), files), (Some(130), 1));
    }
}

#[test]
#[cfg(target_os = "linux")]
fn an_ignored_signal_stays_ignored() {
    use std::os::unix::process::ExitStatusExt;
    assert_eq!(interrupt("nohup", &["HUP", "TERM"]).0.signal(), Some(15));
}

#[test]
#[cfg(target_os = "linux")]
fn an_open_descriptor_is_written_and_not_replaced() {
    let folder = Folder::new();
    let out = folder.succeeds("search 2 3 4 --strategy s.txt");
    let strategy = folder.read("s.txt");
    let mixed = out.replace("The strategy is", &format!("{strategy}The strategy is"));
    std::os::unix::fs::symlink("/dev/fd/3", folder.0.path().join("link")).unwrap();
    for (target, expected) in [
        ("/dev/stdout > log", mixed.clone()),
        ("/dev/stdout | cat > log", mixed.clone()),
        ("/dev/fd/3 > log 3>&1", mixed.clone()),
        ("/dev/stdout >> log", format!("earlier\n{mixed}")),
        ("/dev/stderr 2>> log", format!("earlier\n{strategy}")),
        ("/dev/fd/3 3>> log", format!("earlier\n{strategy}")),
        ("/proc/self/fd/3 3>> log", format!("earlier\n{strategy}")),
        ("link 3>> log", format!("earlier\n{strategy}")),
    ] {
        folder.write("log", "earlier\n");
        let ended = folder.shell(&format!(r#""$0" search 2 3 4 --strategy {target}"#)).output().unwrap();
        assert_eq!((ended.status.code(), folder.read("log")), (Some(0), expected), "{target}");
    }
}
