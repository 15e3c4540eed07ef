use serde_json::json;

use super::Folder;

/// The items keep the guarantee.
const LINK: &str = "https://example.org/binstretch/#v=1&bins=2&items=4x2,8x2";

#[test]
fn there_is_a_row_for_each_input_and_algorithm() {
    let folder = Folder::with("items.json", r#"{ "bins": 1, "capacity": 10, "items": [7, 7, 7] }"#);
    let ended = folder.run(&format!("pack --with first-fit,least-loaded {LINK} items.json"));
    let expected = [
        ["link 1", "first-fit", "2", "12", "4", "yes", "1.333 (4/3)", "none"],
        ["link 1", "least-loaded", "2", "12", "4", "yes", "1", "none"],
        ["items.json", "first-fit", "1", "10", "3", "no", "stuck", "3"],
        ["items.json", "least-loaded", "1", "10", "3", "no", "2.1", "none"],
    ];
    assert_eq!(ended.cells(), expected);
    assert_eq!(ended.status, 0);
}

#[test]
fn eighty_links_are_marked_in_one_call_and_the_bad_ones_say_why() {
    let mut links: Vec<_> =
        (1..=80).map(|count| format!("https://example.org/#v=1&bins=20&items=6x{count}")).collect();
    links[2] = "I forgot".into();
    links[4] = "https://example.org/#v=1&bins=2&n=5&items=4,4".into();
    links[6] = "#v=1&bins=2&items=4,13".into();
    let ended = Folder::new().run_with_input("pack -", &format!("\u{feff}{}\r\n\r\n", links.join("\r\n")));
    let rows = ended.cells();
    assert_eq!((ended.status, ended.err.as_str(), rows.len()), (1, "Rows with an error: 3 of 80.\n", 80));
    for (line, row) in (1..).zip(&rows) {
        assert_eq!(row[..2], [&format!("line {line}"), "two-phase"]);
        match line {
            3 => assert_eq!(row[2], "error: “I forgot” is not a link."),
            5 => assert!(row[2].contains("cut short")),
            7 => assert!(row[2].starts_with("error:") && row[2].contains("13")),
            _ => assert_eq!(row[5], if line <= 40 { "yes" } else { "no" }),
        }
    }
}

#[test]
fn bins_and_capacity_are_given_or_else_proposed_aloud() {
    let folder = Folder::with("plain.txt", "7\n8\n3.5\n");
    let ended = folder.run("pack plain.txt");
    assert_eq!(ended.cells()[0][2..6], ["2", "12", "3", "yes"]);
    assert!(ended.err.contains("--bins") && ended.err.contains("--capacity"));
    let ended = folder.run(&format!("pack --bins 3 --capacity 17/2 plain.txt {LINK}"));
    assert!(ended.cells().iter().map(|row| &row[2..4]).eq([["3", "8.5"]; 2]) && ended.err.is_empty());
}

#[test]
fn json_gives_everything() {
    let ended = Folder::new().run(&format!("pack --json --with first-fit,evasive {LINK}"));
    let rows = ended.json();
    let packing = &rows[0]["guarantee"]["packing"];
    assert!(packing[0] != packing[1] && packing[2] != packing[3]);
    let expected = json!({
        "label": "link 1", "input": LINK, "algorithm": "first-fit",
        "bins": 2, "capacity": "12", "items": ["4", "4", "8", "8"],
        "guarantee": { "verdict": "yes", "packing": packing },
        "stretch": 4.0 / 3.0, "exactStretch": "4/3", "failedItem": null,
        "placements": [0, 0, 0, 1], "rules": vec![&rows[0]["rules"][0]; 4], "loads": [16.0, 8.0], "limit": 18.0,
        "notices": [],
    });
    assert_eq!(rows[0], expected);
    assert!(rows[1]["error"].as_str().unwrap().contains("3 bins") && ended.status == 1);
}

#[test]
fn a_users_text_stays_in_its_cell() {
    let (folder, input) = (Folder::new(), "#v=1&bins=2&items=%1B[2J%0D%E2%80%AE\n\u{1b}]0x\u{7}\n");
    let table = folder.run_with_input("pack - a\nb", input).out;
    assert_eq!(table.lines().count(), 4);
    assert!(!table.contains(['\u{1b}', '\u{7}', '\r', '\u{202e}']), "{table:?}");
    assert_eq!(folder.run_with_input("pack --json -", input).json()[1]["input"], "\u{1b}]0x\u{7}");
}

#[test]
fn bad_files_and_arguments_are_named() {
    let folder = Folder::with("typo.txt", "4\n5\n6\n7o\n8\n");
    folder.write("large.txt", vec![b'1'; 33 << 20]);
    let ended = folder.run("pack none.txt . typo.txt large.txt");
    assert_eq!((ended.status, ended.cells().len()), (1, 4));
    for (row, cause) in ended.cells().iter().zip(["Cannot read", "Cannot read", "7o", "too large"]) {
        assert!(row[2].contains(cause), "{row:?}");
    }
    folder.fails("pack", 2, "<INPUT>");
    folder.fails("pack -", 1, "no links");
    folder.fails("pack --with best-fit typo.txt", 2, "least-loaded");
    folder.fails("pack --bins 0 typo.txt", 2, "The number of bins must be");
    folder.fails("pack --capacity 0 typo.txt", 2, "The capacity");
}

#[test]
fn a_file_with_several_readings_names_them_and_one_can_be_taken() {
    let folder = Folder::with("two.csv", "a,b\n4.5,1.5\n7,3\n");
    let table = folder.run("pack two.csv").out;
    assert!(table.contains("--reading takes ‘sizes=a’ or ‘sizes=b’."), "{table}");
    assert_eq!(folder.json("pack --json --reading sizes=b two.csv")[0]["items"], json!(["1.5", "3"]));
    assert!(folder.run("pack --reading other two.csv").out.contains("no reading “other”. --reading takes"));
}

#[test]
fn a_workbook_is_packed() {
    let folder = Folder::with("parts.xlsx", include_bytes!("../fixtures/workbooks/parts.xlsx"));
    let rows = folder.json("pack --json --reading sheet=Parts;sizes=Length;counts=Qty parts.xlsx");
    assert_eq!(rows[0]["items"], json!(["4.5", "4.5", "7", "0.3"]));
    assert!(folder.run("pack parts.xlsx").out.contains("or ‘sheet=Jobs;sizes=duration’"));
}

#[test]
#[cfg(target_os = "linux")]
fn many_long_links_are_packed_in_little_memory() {
    let folder = Folder::with("links.txt", "#v=1&bins=1000&items=1x10000\n".repeat(150));
    for (option, lines) in [("", 151), ("--json", 152)] {
        // The limit is in kilobytes. It holds a few of these instances, but not all.
        let script = format!(r#"ulimit -d 24000 && "$0" pack {option} - < links.txt"#);
        let ended = folder.shell(&script).output().unwrap();
        assert!(ended.status.success(), "{}", String::from_utf8_lossy(&ended.stderr));
        assert_eq!(String::from_utf8(ended.stdout).unwrap().lines().count(), lines);
    }
}

#[test]
fn links_to_puzzles_are_marked_under_the_names_before_them() {
    let page = "https://example.org/#v=1&tab=play";
    let lines = [
        format!("Ann\t{page}&puzzle=first-fit&bins=4&items=2.5x4,9.5x4"),
        // The items after the one at which First Fit is stuck do not count, although they break the guarantee.
        format!("\"Doe, Jo\",\"{page}&puzzle=first-fit&bins=4&items=2.5x4,9.5x5\""),
        format!("Li Na;{page}&puzzle=first-fit&bins=4&items=12x5"),
        format!("Zoë {page}&puzzle=least-loaded&bins=4&items=1x28,12"),
        format!("{page}&puzzle=least-loaded&bins=4&step=28&items=1x28,12"),
        "Bo,#bins=2&note=see https://example.org&items=4,4".into(),
        "Cy\tI forgot".into(),
    ];
    let folder = Folder::new();
    let ended = folder.run_with_input("pack -", &lines.join("\n"));
    assert!(ended.out.lines().next().unwrap().ends_with("failed item  puzzle        solved"), "{ended:?}");
    let marks: Vec<_> =
        ended.cells().iter().map(|row| [&row[..1], &row[row.len().min(8)..]].concat()).collect();
    let expected: [&[&str]; 7] = [
        &["Ann", "first-fit", "yes"],
        &["Doe, Jo", "first-fit", "yes"],
        &["Li Na", "first-fit", "no"],
        &["Zoë", "least-loaded", "yes"],
        &["line 5", "least-loaded", "no"],
        &["Bo"],
        &["Cy"],
    ];
    assert_eq!(marks, expected);

    let rows = folder.run_with_input("pack --json -", &lines.join("\n")).json();
    assert_eq!([&rows[0]["puzzle"], &rows[0]["solved"]], [&json!("first-fit"), &json!(true)]);
    assert_eq!(rows[5]["items"], json!(["4", "4"]));
    assert_eq!(rows[6]["error"], "“I forgot” is not a link.");
}

#[test]
fn a_class_list_is_marked_from_a_file_as_from_standard_input() {
    let list = include_str!("../fixtures/class-lists/form-export.csv");
    let folder = Folder::with("forms.csv", list);
    let ended = folder.run("pack forms.csv");
    let marks: Vec<_> = ended.cells().iter().map(|row| [row[0], row[row.len() - 1]]).collect();
    assert_eq!(
        marks,
        [["Ada", "yes"], ["Ben", "no"], ["Cy", "error: Nothing was handed in."], ["Di", "yes"]]
    );
    assert_eq!((ended.status, ended.out), (1, folder.run_with_input("pack -", list).out));
}

#[test]
fn wide_letters_keep_the_columns_in_line() {
    let table = Folder::new().run_with_input("pack -", &format!("王小芳\t{LINK}\nAnnika\t{LINK}")).out;
    assert!(table.contains("\n王小芳  two-phase") && table.contains("\nAnnika  two-phase"), "{table}");
}
