use super::{assignment, solved};
use crate::formats::ClassList;
use crate::homework::{Answer, Gradebook, Submission};
use crate::worst::WorstCase;

fn link(submission: &Submission) -> String {
    format!("https://example.org/#{}", submission.fragment())
}

#[test]
fn every_row_gets_its_marks_or_the_reason_why_it_has_none() {
    let set = assignment("homework=trace,break&seed=a");
    let ada = link(&solved(&set, "Ada"));
    let mut half = solved(&set, "ben");
    half.answers[1] = None;
    let other = link(&solved(&assignment("homework=trace,break&seed=b"), "Fay"));
    let rows = [
        ("Ada", ada.clone(), "12 12 24 The same link is in the row of “Cy”."),
        ("Ben", link(&half), "12 0 12 The same student's questions are answered in the row of “Ben”."),
        ("Ben", link(&solved(&set, "Ben")), "12 12 24 The same student's"),
        ("Cy", ada.clone(), "12 12 24 The link is in the name of “Ada”. The same link"),
        ("Di", String::new(), "   Nothing was handed in."),
        ("Ed", ada[..ada.len() - 12].into(), "   This link was cut short"),
        ("Fay", other, "   The link is to another assignment: trace,break with the seed “b”."),
        ("Gil", format!("https://example.org/#{}", set.fragment()), "   The link holds no answers."),
    ];
    let text: String = rows.iter().map(|(name, link, _)| format!("{name};{link};=1+1\n")).collect();
    let book = Gradebook::new(&set, ClassList::from_text(&format!("Name;Link;Note\n{text}")).unwrap());
    let table = book.table();
    let headings =
        ["Name", "Link", "Note", "Name in the link", "1. trace", "2. break", "Total (of 24)", "Remarks"];
    assert_eq!((table[0] == headings, table.len()), (true, rows.len() + 1));
    for (cells, (name, link, marks)) in table[1..].iter().zip(&rows) {
        assert_eq!(cells[..3], [name, link.as_str(), "=1+1"]);
        assert!(cells[4..].join(" ").starts_with(marks), "{cells:?}");
    }
    assert_eq!(book.csv().matches(",'=1+1,").count(), rows.len());
}

#[test]
fn each_script_is_searched_once_and_has_no_mark_before() {
    let set = assignment("homework=rule&seed=a");
    let with_script = |name: &str, source: &str| {
        let mut submission = Submission::new(set.clone(), name).unwrap();
        submission.answers[0] = Some(Answer::Rule(source.into()));
        format!("{name}\t{}\n", link(&submission))
    };
    let text = [with_script("Ada", "a b"), with_script("Ben", "a b"), with_script("Cy", "a\n  b")];
    let mut book = Gradebook::new(&set, ClassList::from_text(&text.concat()).unwrap());
    assert!(book.scripts().iter().map(|(source, _)| source).eq(["a b", "a\n  b"]));
    book.record_search(0, &Ok(WorstCase { load: 17, complete: true, ..WorstCase::default() }));
    assert!(book.rows.iter().map(|row| row.total()).eq([Some(12), Some(12), None]));
    assert_eq!(
        book.rows[2].all_remarks(),
        [
            "The same rule is in the row of “Ada” and the row of “Ben”.",
            "Question 1 has no mark. The rule has not been run."
        ]
    );
}
