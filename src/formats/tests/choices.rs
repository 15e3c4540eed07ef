//! Tests what the Open dialog is given to show, and the proposed bins and capacity.

use crate::formats::{Preview, parse, preview};
use crate::model::{Limits, Number};
use crate::offline::Verdict;

fn shown(file: &str, reading: &str, page: usize) -> Preview {
    preview(
        file.as_bytes(),
        reading.parse().ok().as_ref().filter(|_| !reading.is_empty()),
        page,
        Limits::PAGE,
    )
}

#[test]
fn a_question_shows_the_table_with_its_cells_under_their_headers() {
    let file = "Plan\nJob,Week,Hours,Qty\nMill,,7,2\nRoom 4,2,10,1\nTotal,,17,";
    let asked = shown(file, "", 0);
    assert!(asked.question.is_some() && asked.result.is_none());
    let table = asked.table.unwrap();
    assert!(table.columns.iter().map(|(name, _)| name).eq(["Job", "Week", "Hours", "Qty"]));
    assert_eq!(table.rows[2].cells, ["Mill", "", "7", "2"]);
    assert_eq!(table.reading, "counts=Qty");

    let answered = shown(file, "sizes=Hours", 0);
    assert_eq!((answered.question, answered.offers), (asked.question, asked.offers));
    assert!(answered.table.unwrap().rows.iter().map(|row| row.is_item).eq([false, false, true, true, false]));
}

#[test]
fn random_items_among_random_words_are_recovered_and_the_pages_hold_the_whole_text() {
    const NOISE: [&str; 12] =
        ["é ", "Größe ", "kg ", "job12 ", ", ", "; ", ". ", "\n", "(", "] ", " -> ", "😀 "];
    let mut random = fastrand::Rng::with_seed(19);
    for _ in 0..20 {
        let mut file = String::from("Run 3 of 7\n");
        let mut expected = Vec::new();
        for _ in 0..random.usize(1..400) {
            let size = Number::ratio(random.i128(1..999), random.i128(1..9));
            let count = random.usize(1..3);
            for number in [size.to_string(), count.to_string()] {
                file += &number;
                (0..random.usize(1..4)).for_each(|_| file += &format!(" {}", random.choice(NOISE).unwrap()));
            }
            expected.extend(vec![size; count]);
        }
        let reading = format!("numbers;from=2;to={};pairs=size-count", file.split('\n').count());
        file += "\nOPT: 21;";
        assert!(shown(&file, &reading, 0).result.unwrap().unwrap().items().eq(expected), "{file}");
        let pages = (0..5).flat_map(|page| shown(&file, &reading, page).text.unwrap());
        assert_eq!(pages.map(|piece| piece.0).collect::<String>(), file);
    }
}

#[test]
fn a_proposal_keeps_what_the_file_says_and_the_guarantee() {
    for (file, bins, capacity) in [
        ("4.5 7 10 2.25", 3, 12),
        ("0.5 0.7 0.3", 2, 1),
        ("700 1400 350", 2, 2000),
        ("capacity: 10\n6\n4\n4", 2, 10),
        (r#"{"bins": 5, "items": [0.5]}"#, 5, 12),
        (r#"{"bins": 1, "items": [40, 45]}"#, 1, 100),
    ] {
        let parsed = parse(file).unwrap();
        let capacity = Number::from(capacity);
        assert_eq!(parsed.propose(), (bins, capacity), "{file}");
        let instance = parsed.instance(bins, capacity).unwrap();
        assert!(
            matches!(crate::check_guarantee(&instance, std::time::Duration::MAX), Verdict::Yes(_)),
            "{file}"
        );
    }
}
