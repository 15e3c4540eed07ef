use serde_json::{Value, json};

use super::{Folder, utf16};

const RULES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures/rules");
const EMPTIEST: &str = include_str!("../fixtures/rules/emptiest.rhai");

#[test]
fn a_folder_of_scripts_gives_the_loads_of_a_separate_implementation() {
    let expected: Value = serde_json::from_str(include_str!("../fixtures/rules/worst-loads.json")).unwrap();
    for (place, level) in expected["levels"].as_array().unwrap().iter().enumerate() {
        let arguments =
            ["worst", &level[0].to_string(), &level[1].to_string(), RULES, "--json", "--time=900"];
        let json = Folder::new().run_each(&arguments, "").json();
        let rows = json.as_array().unwrap();
        assert_eq!(rows.len(), 4);
        for (row, (name, loads)) in rows.iter().zip(expected["loads"].as_object().unwrap()) {
            assert!(row["label"].as_str().unwrap().ends_with(&format!("{name}.rhai")));
            assert_eq!([&row["load"], &row["complete"]], [&loads[place], &json!(true)], "{name} on {level}");
        }
    }
}

#[test]
fn a_bad_script_gets_a_row_that_says_why_and_the_others_are_marked() {
    let folder = Folder::with("endless.rhai", "fn place(size, loads, capacity) {\n  loop {}\n}");
    folder.write("windows.rhai", utf16(&EMPTIEST.replace('\n', "\r\n")));
    let links = "Ann,https://example.org/#tab=play&level=3,12&rule=fn%20place(s,l,c)%7B0%7D\n#bins=2&items=1";
    let ended = folder.run_with_input("worst 2 12 endless.rhai none.rhai windows.rhai -", links);
    let rows = ended.cells();
    assert_eq!((ended.status, ended.err.as_str()), (1, "Rows with an error: 3 of 5.\n"));
    assert!(rows[0][1].starts_with("error: Line 2: ") && rows[0][1].ends_with("the loads were [0, 0]."));
    assert!(rows[1][1].starts_with("error: Cannot read"));
    assert_eq!(rows[2], ["windows.rhai", "18", "1.5", "yes", "6,6,12"]);
    assert_eq!(rows[3], ["Ann", "24", "2", "yes", "12,12"]);
    assert_eq!(rows[4], ["line 2", "error: The link has no rule."]);
}

#[test]
fn limits_are_stated() {
    let folder = Folder::with("a.rhai", EMPTIEST);
    for limit in ["--time=0", "--memory=50KB"] {
        let ended = folder.run(&format!("worst 4 12 a.rhai {limit}"));
        let row = &ended.cells()[0];
        assert_eq!((ended.status, &row[1..4]), (3, &["unknown", "unknown", "no"][..]));
        assert!(row[4].contains(limit.split('=').next().unwrap()), "{row:?}");
        assert!(folder.run(&format!("worst --json 4 12 a.rhai {limit}")).out.contains(r#""load":null"#));
    }
    folder.fails("worst 30 100 a.rhai", 1, "too large to search");
    folder.fails("worst 3 12.5 a.rhai", 1, "The capacity must be a whole number");
}

#[test]
fn a_script_can_harm_only_itself() {
    let rules = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures/bad-rules");
    let ended = Folder::new().run_each(&["worst", "3", "12", rules, "--memory=40MB", "--time=900"], "");
    let expected = [
        ("grows", "grew past 1000 entries"),
        ("leaks", "memory limit of 40 MB"),
        // Padding with an empty string does nothing, so this rule always takes the first bin.
        ("never-ends", "36"),
        ("no-break-space", "20"),
        ("typo-in-comparer", "Function not found: compare"),
        ("zero-width-space", "20"),
    ];
    assert_eq!((ended.status, ended.cells().len()), (1, expected.len()), "{ended:?}");
    for (row, (name, result)) in ended.cells().iter().zip(expected) {
        assert!(row[0].contains(name) && row[1].contains(result), "{row:?}");
    }
}

#[test]
fn no_file_of_a_folder_is_passed_over_in_silence() {
    let folder = Folder::new();
    std::fs::create_dir_all(folder.0.path().join("class/d")).unwrap();
    for name in ["._a.rhai", "a.rhai", "b.RHAI", "c.rhai.txt", "d/rule.rhai", "e.docx"] {
        folder.write(&format!("class/{name}"), EMPTIEST);
    }
    let ended = folder.run("worst 2 3 class");
    let names: Vec<_> = ended.cells().iter().map(|row| row[0]["class/".len()..].replace('\\', "/")).collect();
    assert_eq!(names, ["a.rhai", "b.RHAI", "c.rhai.txt", "d/rule.rhai"]);
    assert!(ended.status == 0 && ended.err.lines().count() == 1 && ended.err.contains("e.docx"), "{ended:?}");
}

#[test]
fn a_link_that_is_cut_inside_its_rule_says_so() {
    let list = include_str!("../fixtures/class-lists/rule-link-cut.txt");
    let ended = Folder::new().run_with_input("worst 2 12 -", list);
    let row = &ended.cells()[0];
    assert!(row[0] == "Ada" && row[1].contains("cut short") && !ended.out.contains("Line"), "{ended:?}");
}
