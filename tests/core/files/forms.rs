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
fn a_label_or_a_number_before_two_sizes_takes_neither_away() {
    for file in ["Sizes: 4.5, 7", "Date: 2024\nsizes=4.5,7", "1. 4.5\n2. 7", "0 4.5\n1 7\ndtype: float64"] {
        assert_eq!(read(file), "4.5 7", "{file}");
    }
}

#[test]
fn what_was_skipped_or_assumed_gets_a_notice() {
    for (file, notice) in [
        ("4\n0\n7", "Skipped an item of size zero on line 2: “0”."),
        ("4\n0\n0\n0\n0\n0\n0\n0", "Skipped an item of size zero 7 times in all."),
        ("Week 3\n4\n7", "Skipped a title on line 1: “Week 3”."),
        ("name,size\na,4\nb,\nc,7", "Skipped a row without a size on line 3: “b,”."),
        ("name,size\na,4\nb,7\nSum,11", "Skipped a total on line 4: “Sum,11”."),
        ("4\n7\n11", "“11” on line 3 is the sum of the sizes above. It was kept"),
        ("size,price\n4,1\n7,5", "The numbers in column “price” were not used."),
        ("3\n4.5\n7\n10", "Also possible: ‘first the count’."),
        ("3 12\n4.5 7 10", "Also possible: ‘first the count and capacity’"),
        ("1.125\n8", "Numbers such as “1.125” on line 1 were read with a decimal point."),
        ("4,5\n7", "Numbers such as “4,5” on line 1 were read with a decimal comma."),
        ("9\n100\n50\n40\n30\n20\n10", "announces 9 sizes and holds 5"),
        ("test,size\na,9\ntotal,5\nb,4\nc,6", "“total,5” on line 3 is labelled like a total"),
        ("test,size\na,3\nmean,10\nb,4\nc,6", "“mean,10” on line 3 is labelled like a total"),
        ("test,size\na,8\nsum,3\nb,5", "“sum,3” on line 3 is labelled like a total"),
        ("n = 3\nw = [4, 5]", "“3” on line 1 was not used: as the count"),
        ("1:30\n0:45", "were read in seconds"),
        ("4 GB\n7 GB", "The sizes are in GB."),
        ("2\n10\n4\n5", "line 1 counts the sizes, and line 2 is the capacity."),
        (r#"{"capcity": 20, "items": [4]}"#, "Skipped an unknown key on line 1: “capcity”."),
        ("0.1234567890123456789012345678901234567891", "were rounded, the first on line 1."),
    ] {
        let notices = parse(file).unwrap().notices().join(" ");
        assert!(notices.contains(notice), "{file}: {notices}");
    }
    assert_eq!(parse("4.5\n7\n10\n").unwrap().notices(), [""; 0]);
}

#[test]
fn a_list_in_brackets_may_have_a_comment_after_it() {
    assert_eq!(read("3\n20\n[4.5, 7, 10] # sizes"), "3 20 4.5 7 10");
}
