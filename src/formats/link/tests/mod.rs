//! Tests that links are written and read back unchanged, and holds what the other tests of links share.

mod damage;
mod frozen;
mod fuzz;
mod reading;

use fastrand::Rng;
use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};

use super::{Link, write_link};
use crate::model::{Instance, Limits, Number};

/// Returns the instance and step that a fragment names, or the message that refuses it.
fn open(fragment: &str) -> Result<Option<(Instance, usize)>, String> {
    Link::read(fragment).and_then(|link| link.instance(Limits::PAGE)).map_err(|error| error.to_string())
}

fn refusal(fragment: &str) -> String {
    open(fragment).expect_err(fragment)
}

/// Percent-encodes all but letters and digits.
fn encoded(text: &str) -> String {
    utf8_percent_encode(text, NON_ALPHANUMERIC).to_string()
}

/// Makes an instance with whole, decimal and fractional sizes, repeats, and sometimes sizes that must be rounded.
fn any_instance(seed: u64) -> Instance {
    let mut random = Rng::with_seed(seed);
    let (capacity, over) = random.choice([(12, 1), (12, 1), (1, 1), (150, 1), (25, 2), (100, 7)]).unwrap();
    let mut sizes = Vec::new();
    for _ in 0..random.usize(0..10) {
        let parts = random.choice([1, 1, 2, 3, 7, 100, 1 << 60, 10i128.pow(17), 10i128.pow(33)]).unwrap();
        let size = Number::ratio(random.i128(1..=capacity * parts / over), parts);
        sizes.extend(std::iter::repeat_n(size, random.choice([1, 1, 1, 2, 10, 123]).unwrap()));
    }
    Instance::new(random.usize(1..200), Number::ratio(capacity, over), sizes).unwrap()
}

#[test]
fn a_written_link_opens_as_the_same_instance() {
    let mut rounded = 0;
    for instance in (0..2000).map(any_instance) {
        let link = write_instance(&instance);
        let step = instance.len() / 2;
        rounded += usize::from(instance.rounding_notice().is_some());
        assert_eq!(open(&link), Ok(Some((instance.clone(), instance.len()))), "{link}");
        assert_eq!(open(&format!("#{link}&step={step}")), Ok(Some((instance, step))), "{link}");
    }
    assert!((100..1900).contains(&rounded), "{rounded}");
}

#[test]
fn a_link_survives_percent_encoding_and_html() {
    for link in (0..300).map(|seed| write_instance(&any_instance(seed))) {
        let values_only = encoded(&link).replace("%3D", "=").replace("%26", "&");
        let html = link.replace('&', "&amp;");
        let numbered = link.replace('&', "&#38;");
        for changed in [
            encoded(&link),
            encoded(&encoded(&html)),
            numbered,
            link.to_uppercase().replace('X', "x"),
            values_only.to_lowercase(),
            values_only,
            html,
        ] {
            assert_eq!(open(&changed), open(&link), "{changed}");
        }
    }
}

/// Markdown gives a meaning to `*`, `_`, `~`, brackets and spaces, and leaves final punctuation out of a link.
#[test]
fn a_link_holds_nothing_that_markdown_would_change() {
    for link in (0..300).map(|seed| write_instance(&any_instance(seed))) {
        assert!(link.chars().all(|c| c.is_ascii_alphanumeric() || "=&,./".contains(c)), "{link}");
        assert!(link.ends_with(|c: char| c.is_ascii_alphanumeric()), "{link}");
    }
}

fn write_instance(instance: &Instance) -> String {
    write_link(instance, &[])
}

#[test]
fn a_note_survives_markdown_html_and_percent_encoding() {
    for note in ["Why? a&b=c &amp; 100% #1 + *so* (x_y) <b>é😀</b>...", "%41", "&items=1"] {
        let link = super::write_keys(&[("note", note.into())]);
        assert!(link.chars().all(|c| c.is_ascii_alphanumeric() || "=&,./:-%".contains(c)), "{link}");
        assert!(link.ends_with(|c: char| c.is_ascii_alphanumeric()), "{link}");
        for changed in [encoded(&link), link.replace('&', "&amp;"), link] {
            assert_eq!(Link::read(&changed).unwrap().note().as_deref(), Some(note));
        }
    }
    let long = Link::read(&format!("note=a%0A%E2%80%AE{}", "é".repeat(600))).unwrap();
    assert_eq!(long.note(), Some(format!("a {}", "é".repeat(498))));
}
