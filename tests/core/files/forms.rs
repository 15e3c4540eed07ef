//! Reads each kind of file in the forms in which people type, print and export it.

use binstretch::parse;

use super::read;
use super::samples::FORMS;

#[test]
fn each_form_reads_as_its_sizes() {
    let forms = FORMS.iter().flat_map(|&(expected, files)| files.iter().map(move |file| (file, expected)));
    let wrong: Vec<_> =
        forms.filter(|(file, expected)| read(file) != *expected).map(|form| (form.0, read(form.0))).collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn what_was_skipped_or_assumed_gets_a_notice() {
    for (file, notice) in [
        ("4\n0\n7", "Skipped an item of size zero on line 2: “0”."),
        ("4\n0\n0\n0\n0\n0\n0\n0", "Skipped an item of size zero 7 times in all."),
        ("Week 3\n4\n7", "Skipped a title on line 1: “Week 3”."),
        ("name,size\na,4\nb,\nc,7", "Skipped a row without a size on line 3: “b”."),
        ("name,size\na,4\nb,7\nSum,11", "Skipped a total on line 4: “Sum, 11”."),
        ("size,price\n4,1\n7,5", "The numbers in column “price” were not used."),
        ("size,count\n4,2\n7,", "A row without a count, as on line 3, was read as one item."),
        ("4,5\n7", "The numbers were read with a decimal comma."),
        ("1:30\n0:45", "were read in seconds"),
        ("4 GB\n7 GB", "The sizes are in GB."),
        ("3\n100\n50\n40\n30", "BPPLIB’s format"),
        (r#"{"capcity": 20, "items": [4]}"#, "The number “capcity” was not used."),
        ("0.1234567890123456789012345678901234567891", "were rounded."),
    ] {
        let notices = parse(file).unwrap().notices().join(" ");
        assert!(notices.contains(notice), "{file}: {notices}");
    }
    assert_eq!(parse("4.5\n7\n10\n").unwrap().notices(), [""; 0]);
}
