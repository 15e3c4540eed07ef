use serde_json::{Value, json};

use super::Folder;

const ASSIGNMENT: &str = "https://example.org/#homework=trace,weigh,proof,break,rule-two-bins&seed=a";

fn solved_link(folder: &Folder, student: &str) -> String {
    let text = folder.succeeds(&format!("questions {ASSIGNMENT}&student={student}"));
    text.lines().last().unwrap().into()
}

#[test]
fn the_questions_come_with_solutions_that_pack_confirms() {
    let folder = Folder::new();
    let questions = folder.json(&format!("questions --json {ASSIGNMENT}&student=Ada"));
    let kinds = questions.as_array().unwrap().iter().map(|question| &question["kind"]);
    assert!(kinds.eq(["trace", "weigh", "proof", "break", "rule"]));

    let packed = |question: &Value, further: &Value, algorithm: &str| {
        let items = [&question["items"], further].map(|items| items.as_array().unwrap().clone()).concat();
        let items: Vec<&str> = items.iter().map(|size| size.as_str().unwrap()).collect();
        let link = format!("#bins={}&items={}", question["bins"], items.join(","));
        folder.json(&format!("pack --json --with {algorithm} {link}"))[0].take()
    };
    let (trace, to_break) = (&questions[0], &questions[3]);
    assert_eq!(packed(trace, &json!([]), "two-phase")["placements"], trace["solution"]);
    let broken = packed(to_break, &to_break["solution"], to_break["algorithm"].as_str().unwrap());
    assert!(broken["failedItem"].is_number() && broken["guarantee"]["verdict"] == "yes");

    folder.fails(&format!("questions {ASSIGNMENT}"), 1, "&student=");
    folder.fails("questions #homework=essay&student=Ada", 1, "“essay”");
}

#[test]
fn a_class_is_marked_and_the_status_tells_whether_every_row_has_a_total() {
    let folder = Folder::new();
    let [ada, ben] = ["Ada", "Ben"].map(|student| solved_link(&folder, student));
    folder.write("class.csv", format!("Name;Link\nAda;{ada}\nBen;{ben}\n"));
    let gradebook = folder.succeeds(&format!("mark {ASSIGNMENT} class.csv"));
    assert_eq!(gradebook.matches(",12,12,12,12,12,60,The same rule is in").count(), 2, "{gradebook}");

    let unfinished = folder.run(&format!("mark {ASSIGNMENT} class.csv --time 0"));
    assert!(unfinished.status == 3 && unfinished.out.contains(",Ada,12,12,12,12,,,"), "{unfinished:?}");

    let ended = folder.run_with_input(&format!("mark {ASSIGNMENT} -"), &format!("Ada {ada}\nCy"));
    assert!(ended.status == 1 && ended.out.contains(",60,\nCy,,,,,,,,Nothing was handed in."), "{ended:?}");
}
