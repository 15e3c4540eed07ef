//! Every kind of link, cut at every position.

use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};

use super::*;

const KINDS: [&str; 9] = [
    "bins=14",
    "bins=14&capacity=15.5&items=7,4.5x12,1/3,2.25&step=10&beside=compare&with=first-fit",
    "bins=4&items=9.1x5&stage=2&show=weight,value",
    "tab=learn",
    "lesson=first-phase-proof",
    "lesson=7&bins=4&items=9.5x4",
    "game=3,14,19&moves=2:1,1:2,10:3",
    "puzzle=first-fit&bins=4&items=2.5x4,12",
    "level=3,12&rule=fn place(size, loads) { 0 } // Größe %26 mehr",
];

/// Links of every kind as the page writes them, each with a random look.
fn written_links(random: &mut fastrand::Rng) -> Vec<String> {
    let looks = ["", "&note=Why%20is%2018%20enough%3F", "&embed=1&readonly=1", "&theme=dark&present=1"];
    let mut links = Vec::new();
    for kind in KINDS {
        let look: String = looks.iter().copied().filter(|_| random.bool()).collect();
        links.extend([kind.to_owned(), format!("{kind}{look}")].map(|link| opened(&link).fragment()));
    }
    links
}

fn encoded(text: &str) -> String {
    utf8_percent_encode(text, NON_ALPHANUMERIC).to_string()
}

/// The forms in which a link may arrive.
fn forms(link: &str) -> [String; 5] {
    [
        link.into(),
        encoded(link),
        encoded(&encoded(link)),
        link.replace('&', "&amp;"),
        link.replace('&', "&#38;"),
    ]
}

#[test]
fn a_whole_link_opens_in_every_form_and_with_a_tracking_key() {
    for link in written_links(&mut fastrand::Rng::with_seed(1)) {
        for form in forms(&link).into_iter().chain([format!("{link}&utm_source=x")]) {
            assert_eq!(opened(&form).fragment(), link, "{form}");
        }
    }
}

#[test]
fn no_cut_opens_other_content_without_a_message() {
    let blank = Document::blank();
    for link in written_links(&mut fastrand::Rng::with_seed(2)) {
        for form in forms(&link) {
            // A link that is cut at its `#` is the plain address of the page, so that cut cannot be noticed.
            for end in 1..form.len() {
                let cut = &form[..end];
                let document = blank.after(Action::OpenLink(cut.into()));
                assert!(document.message.is_some() || document.fragment() == link, "{cut}");
            }
        }
    }
}

#[test]
fn a_cut_link_without_start_gets_a_notice_where_that_can_be_told() {
    for cut in ["v=1&tab=play&level=2,12&rule=fn%20place%28size%29%20%7B%200", "v=1&note=Why%20i"] {
        let document = Document::blank().after(Action::OpenLink(cut.into()));
        assert!(message_text(&document).contains("cut short"), "{cut}");
    }
}

#[test]
fn a_link_holds_a_long_rule() {
    let source = "// é\n".repeat(5000);
    let document = opened("level=2,12").after(edit_rule(RuleEdit::Type(source.clone())));
    assert_eq!(opened(&document.fragment()).play.own_rule.source, source);
}
