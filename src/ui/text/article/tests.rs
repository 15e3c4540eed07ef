use super::*;
use crate::online::proof::Part;
use crate::online::{Algorithm, pack};
use crate::ui::learn::bounds::{ROWS, Source};
use crate::ui::learn::runs::EXITS;
use crate::ui::picture::Subject;
use crate::ui::store::{Action, Document, Tab};
use crate::ui::text::markup::{Span, plain, spans};

fn all_passages() -> impl Iterator<Item = &'static Passage> {
    Section::ALL.into_iter().flat_map(passages)
}

fn all_text() -> Vec<String> {
    let running = all_passages().flat_map(|passage| match passage {
        Passage::Text(text) | Passage::Heading(text) | Passage::Key(text) => vec![*text],
        Passage::Further(text) | Passage::Show(_, text) => vec![*text],
        Passage::Steps(steps) | Passage::Explain(_, steps) => steps.to_vec(),
        Passage::Table(rows) => rows.concat(),
        Passage::Ask(question) => question.answers.iter().map(|answer| answer.reply).collect(),
    });
    let cited = ROWS.iter().flat_map(|row| [row.lower, row.upper].concat()).map(bounds::bound);
    let runs = EXITS.map(|(_, sample)| theorem::explore(sample));
    running.chain(Source::ALL.map(bounds::source)).map(String::from).chain(cited).chain(runs).collect()
}

#[test]
fn all_markup_is_closed_and_every_link_opens() {
    let mut links = 0;
    for text in all_text() {
        assert!(!plain(&text).contains(['*', '[']), "{text}");
        for span in spans(&text) {
            let Span::Link { target, .. } = span else { continue };
            let Some(fragment) = target.strip_prefix('#') else {
                assert!(target.starts_with("https://"), "{target}");
                continue;
            };
            let document = Document::opened_by(Action::OpenLink(fragment.into()));
            assert_eq!(document.message, None, "{target}");
            assert_eq!(document.tab == Tab::Play, fragment.starts_with("tab=play"), "{target}");
            links += 1;
        }
    }
    assert!(links > 20);
}

#[test]
fn the_words_for_the_three_parts_point_at_them() {
    let explained = all_passages().find_map(|passage| match passage {
        Passage::Explain(Figure::Parts(sample), steps) => Some((pack(&sample.instance()), steps)),
        _ => None,
    });
    let (packing, steps) = explained.unwrap();
    for (part, step) in [Part::C, Part::D, Part::F].into_iter().zip(*steps) {
        let subject = Subject::Places(packing.failure().unwrap().places(part).unwrap());
        assert_eq!(spans(step)[0], Span::Pointer { label: two_ends::part(part), subject });
    }
}

#[test]
fn a_question_has_one_right_answer() {
    for passage in all_passages() {
        if let Passage::Ask(question) = passage {
            assert_eq!(
                question.answers.iter().filter(|answer| answer.is_right).count(),
                1,
                "{}",
                question.ask
            );
        }
    }
}

#[test]
fn figures_name_known_algorithms_and_true_offline_packings() {
    for passage in all_passages() {
        match *passage {
            Passage::Show(Figure::Versus(_, name), _) => assert!(Algorithm::named(name).is_ok()),
            Passage::Show(Figure::BesideOffline(sample, name, offline), _) => {
                let (instance, mut loads) = (sample.instance(), vec![0; sample.0]);
                assert!(Algorithm::named(name).is_ok() && offline.len() == instance.len());
                offline.iter().zip(instance.ticks()).for_each(|(&bin, size)| loads[bin] += size);
                assert!(loads.iter().all(|&load| load <= instance.scale().of(12)));
            }
            _ => {}
        }
    }
}
