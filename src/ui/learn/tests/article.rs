//! The form of the article: its length, its links and its names.

use crate::ui::app::{Action, Document, Tab};
use crate::ui::learn::section::{Passage, Section, SectionText, opening};

/// All the HTML of a section, with its captions, tasks and hints.
fn html_of(section: &SectionText) -> String {
    let passages = section.passages.iter().map(|passage| match *passage {
        Passage::Text(html) | Passage::LinkToTab(html) | Passage::Figure { caption: html, .. } => {
            html.to_owned()
        }
        Passage::Task { ask, hint, .. } => format!("{ask} {hint}"),
    });
    passages.fold(section.title.to_owned(), |all, html| format!("{all} {html}"))
}

/// The words of a section as a reader sees them.
pub fn text_of(section: &SectionText) -> String {
    let html =
        html_of(section).replace("<td>", " ").replace("<th>", " ").replace("<li>", " ").replace("<p>", " ");
    let text: String =
        html.split('<').map(|piece| piece.split_once('>').map_or(piece, |(_, after)| after)).collect();
    text.replace('\u{a0}', " ")
}

/// Every section, fold and slide.
pub fn texts() -> impl Iterator<Item = &'static SectionText> {
    Section::all().flat_map(|section| [Some(section.text()), section.slide()]).flatten()
}

#[test]
fn the_main_path_has_at_most_3500_words() {
    let main_path = Section::main_path().map(Section::text).chain([opening()]);
    let words: usize = main_path.map(|section| text_of(section).split_whitespace().count()).sum();
    println!("The main path has {words} words.");
    assert!((2500..=3500).contains(&words), "{words}");
}

#[test]
fn the_twelve_claims_stand_in_order_and_each_names_the_paper() {
    let html: String = Section::main_path().map(|section| html_of(section.text())).collect();
    let claims: Vec<&str> = html.split("<blockquote><p><strong>Claim\u{a0}").skip(1).collect();
    assert_eq!(claims.len(), 12);
    for (number, claim) in (1..).zip(claims) {
        assert!(claim.starts_with(&format!("{number}.")));
        assert!(claim.split("</blockquote>").next().unwrap().contains("<em>Paper: "), "Claim {number}");
    }
}

#[test]
fn every_section_has_a_figure_and_a_short_slide() {
    let figures = |section: &SectionText| {
        section
            .passages
            .iter()
            .filter(|passage| matches!(passage, Passage::Figure { .. } | Passage::Task { .. }))
            .count()
    };
    for section in Section::main_path() {
        let slide = section.slide().unwrap();
        assert!(figures(section.text()) > 0 && figures(slide) == 1, "{}", section.name());
        assert!(text_of(slide).split_whitespace().count() <= 30, "{}", section.name());
    }
}

#[test]
fn every_link_opens() {
    let html: String = texts().map(html_of).collect();
    let addresses: Vec<&str> =
        html.split("href=\"").skip(1).map(|rest| rest.split('"').next().unwrap()).collect();
    assert!(addresses.len() > 50);
    for address in addresses {
        let Some(fragment) = address.strip_prefix('#') else {
            assert!(address.starts_with("https://"), "{address}");
            continue;
        };
        if let Some(lesson) = fragment.strip_prefix("lesson=") {
            assert!(Section::named(lesson).is_some(), "{address}");
        }
        let document = Document::blank().opening(Action::OpenLink(fragment.replace("&amp;", "&")));
        assert_eq!(document.message, None, "{address}");
        assert_eq!(document.tab == Tab::Play, fragment.starts_with("tab=play"), "{address}");
    }
}

#[test]
fn every_released_lesson_opens_its_topic() {
    let topics = [
        ("problem", "The problem"),
        ("low-or-full", "Low or full"),
        ("classes", "classes"),
        ("first-phase", "first phase"),
        ("ratio", "When to stop"),
        ("second-phase", "second phase"),
        ("what-if", "What if"),
        ("weight", "weight"),
        ("block", "47"),
        ("two-ends", "what remains"),
        ("value", "value"),
        ("theorem", "three budgets"),
        ("tight", "1.5"),
        ("bounds", "bounds"),
        ("1", "The problem"),
        ("2", "Low or full"),
        ("3", "classes"),
        ("4", "first phase"),
        ("5", "second phase"),
        ("6", "weight"),
        ("7", "value"),
        ("8", "1.5"),
    ];
    for (lesson, topic) in topics {
        assert!(Section::named(lesson).unwrap().text().title.contains(topic), "{lesson}");
    }
    assert_eq!([Section::named("0"), Section::named("9"), Section::named("")], [None; 3]);
}
