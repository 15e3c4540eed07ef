//! The form of the article: its length, its links and its names.

use crate::formats::{Link, write_keys};
use crate::ui::app::{Action, Document, Tab};
use crate::ui::browser::Shortcut;
use crate::ui::learn::figures::figure;
use crate::ui::learn::section::{Passage, Section, SectionText, Step, opening};
use crate::ui::learn::story::quiz_step;
use crate::ui::learn::{ReadingPosition, Slide};

/// All the HTML of a section, with its captions, tasks and hints.
pub fn html_of(section: &SectionText) -> String {
    let passages = section.passages.iter().map(|passage| match *passage {
        Passage::Text(html) | Passage::LinkToTab(html) => html.to_owned(),
        Passage::Figure { caption: html, .. } | Passage::Step(Step { html, .. }) => html.to_owned(),
        Passage::Task(task) | Passage::Quiz(task) => format!("{} {}", task.ask, task.hint),
    });
    passages.fold(section.title.to_owned(), |all, html| format!("{all} {html}"))
}

/// The words of some HTML as a reader sees them.
pub fn plain(html: &str) -> String {
    let html =
        ["<td>", "<th>", "<li>", "<p>"].iter().fold(html.to_owned(), |html, tag| html.replace(tag, " "));
    let text: String =
        html.split('<').map(|piece| piece.split_once('>').map_or(piece, |(_, after)| after)).collect();
    text.replace('\u{a0}', " ")
}

pub fn text_of(section: &SectionText) -> String {
    plain(&html_of(section))
}

/// Every section, fold and slide.
pub fn texts() -> impl Iterator<Item = &'static SectionText> {
    Section::all().flat_map(|section| section.slides().chain([section.text()]))
}

pub fn steps(text: &'static SectionText) -> impl Iterator<Item = &'static Step> {
    text.passages
        .iter()
        .filter_map(|passage| if let Passage::Step(step) = passage { Some(step) } else { None })
}

#[test]
fn the_main_path_has_at_most_4000_words() {
    let main_path = Section::main_path().map(Section::text).chain([opening()]);
    let words: usize = main_path.map(|section| text_of(section).split_whitespace().count()).sum();
    println!("The main path has {words} words.");
    assert!(words <= 4000, "{words}");
}

#[test]
fn the_twelve_claims_stand_in_order_and_a_fold_gives_their_places_in_the_paper() {
    let html: String = Section::main_path().map(|section| html_of(section.text())).collect();
    let claims = html.split("<blockquote><p><strong>Claim\u{a0}").skip(1);
    let numbers: Vec<&str> = claims.map(|claim| claim.split(".<").next().unwrap()).collect();
    let paper = html_of(Section::named("paper").unwrap().text());
    assert!((1..=12).all(|number| paper.contains(&format!("<tr><td>{number}</td>"))));
    assert_eq!(numbers.join(" "), "1 2 3 4 5 6(a) 6(b) 6(c) 6(d) 7(a) 7(b) 7(c) 7(d) 8 9 10 11 12");
}

#[test]
fn a_mention_carries_the_statement_of_its_claim() {
    let html = html_of(Section::named("groups").unwrap().text());
    let statement = "Of any two regular bins before the final bin, one has an excess above −1.";
    assert!(html.contains(&format!("title=\"{statement}\">Claim\u{a0}7(c)<")), "{html}");
}

#[test]
fn the_markdown_places_only_figures_and_quizzes_that_exist() {
    for passage in texts().flat_map(|text| text.passages) {
        match *passage {
            Passage::Figure { name, .. } => assert!(figure(name, None, false).is_some(), "{name}"),
            Passage::Task(task) => assert!(figure(task.name, None, false).is_some(), "{}", task.name),
            Passage::Quiz(task) => assert!(quiz_step(task).is_some(), "{}", task.name),
            _ => {}
        }
    }
}

#[test]
fn the_reader_has_something_to_do_in_every_section() {
    let has_controls = ["floods", "floods-by-weight", "huge-in-front", "known-bounds"];
    for section in Section::main_path() {
        let is_active = |passage: &Passage| match passage {
            Passage::Figure { name, .. } => has_controls.contains(name),
            _ => matches!(passage, Passage::Task(_) | Passage::Quiz(_)),
        };
        assert!(section.text().passages.iter().any(is_active), "{}", section.name());
    }
}

#[test]
fn every_section_has_short_slides_with_one_figure_each() {
    for section in Section::main_path() {
        assert!(section.slides().count() > 0, "{}", section.name());
        for slide in section.slides() {
            let passages = slide.passages;
            assert!(matches!(passages, [Passage::Figure { .. }, Passage::Text(_)] | [Passage::Step(_)]));
            assert!(text_of(slide).split_whitespace().count() <= 30, "{}", section.name());
        }
    }
}

#[test]
fn one_key_leads_through_every_slide_and_each_can_be_saved() {
    let first = Slide::at(None);
    let reached: Vec<Slide> =
        std::iter::successors(Some(first), |slide| slide.after(Shortcut::Forward, false)).collect();
    assert!(Slide::all().eq(reached));
    for slide in Slide::all() {
        let keys = write_keys(slide.position().map(ReadingPosition::key).as_slice());
        assert_eq!(Slide::at(ReadingPosition::read(&Link::read(&keys).unwrap())), slide);
    }
}

#[test]
fn every_link_opens() {
    let html: String = texts().map(html_of).collect();
    let addresses: Vec<&str> =
        html.split("href=\"").skip(1).map(|rest| rest.split('"').next().unwrap()).collect();
    assert!(addresses.len() > 30);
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
        ("why-three", "three"),
        ("handover", "first phase leaves"),
        ("first-phase-proof", "Claim 2"),
        ("tool", "tool"),
        ("size", "size"),
        ("groups", "groups"),
        ("sum", "Add it up"),
        ("special-bins", "Special bins"),
        ("paper", "paper"),
        ("terms", "terms"),
    ];
    for (lesson, topic) in topics {
        assert!(Section::named(lesson).unwrap().text().title.contains(topic), "{lesson}");
    }
    assert_eq!([Section::named("0"), Section::named("9"), Section::named("")], [None; 3]);
}
