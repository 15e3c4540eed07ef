//! The page's own link keys.

use super::*;
use crate::ui::learn::Section;

/// Users have saved such links: never change one.
const VERSION_1: [&str; 7] = [
    "v=1&step=2&bins=4&n=5&items=6x2,12x3",
    "v=1&beside=offline&bins=3&capacity=14&n=2&last=2.5&items=5,2.5",
    "v=1&beside=compare&predict=1&step=0&bins=4&n=4&items=2.5x4",
    "v=1&embed=1&panels=rules,budgets&readonly=1&bins=2&n=1&items=7",
    "v=1&embed=1&panels=none&bins=2",
    "v=1&tab=play&game=3,3,4&moves=1:1,1:2",
    "v=1&tab=play&bins=5&n=2&items=6x2",
];

#[test]
fn every_key_opens_and_is_written_back() {
    let later = [
        "v=1&theme=dark&present=1&beside=compare&with=what-if-ratio-1,first-fit&bins=2&note=Why%3F",
        "v=1&tab=learn&lesson=weight",
        "v=1&show=none&bins=2",
        "v=1&show=weight,value,blocks,types,hatching,rules,budgets,invariants,boundaries&bins=2",
        "v=1&stage=2&bins=4&n=5&items=9.1x5",
        "v=1&tab=play&puzzle=first-fit&bins=4&n=1&last=2.5&items=2.5",
    ];
    for link in VERSION_1.into_iter().chain(later) {
        assert_eq!(keys_of(&opened(link).fragment()), keys_of(link));
    }
}

#[test]
fn a_note_stays_with_what_its_link_opened_and_survives_a_reload() {
    let open_puzzle = |puzzle| Action::Play(PlayAction::OpenPuzzle(puzzle));
    for reloads in [false, true] {
        let mut document = opened("lesson=ratio&note=Read%20this");
        for (action, note) in [
            (Action::OpenTab(Tab::Explore), None),
            (Action::OpenTab(Tab::Learn), Some("Read this")),
            (Action::OpenLink("puzzle=first-fit&note=Break".into()), Some("Break")),
            (open_puzzle(Puzzle::NeverStop), None),
            (open_puzzle(Puzzle::FirstFit), Some("Break")),
        ] {
            document = document.after(action);
            assert_eq!(document.display.note.as_deref(), note);
            if reloads {
                document = Document::from_session(&document.session(true));
            }
        }
    }
}

#[test]
fn a_link_opens_the_very_moment_that_was_shared() {
    let mut document = opened("").after(seek(0));
    while let Some(next) = document.explore.next_position() {
        document = document.after(Action::edit(next));
        assert_eq!(opened(&document.fragment()).explore.run, document.explore.run);
    }
}

#[test]
fn a_switch_can_be_off_in_words() {
    let document = opened("bins=2&predict=off&embed=no&present=False");
    assert_eq!((document.explore.score, document.display), (None, DisplayOptions::default()));
}

#[test]
fn a_numbered_lesson_opens_its_topic_with_its_items_and_its_step() {
    assert_link_has(
        &opened("v=1&tab=learn&lesson=7&bins=4&n=4&items=9.5x4"),
        "lesson=value&bins=4&items=9.5x4",
    );
    let stepped = opened("lesson=6&step=3");
    assert_eq!((stepped.section, stepped.progress()), (Section::named("weight"), (3, 46)));
}

#[test]
fn a_link_without_items_keeps_its_meaning() {
    assert_link_has(&opened("tab=play"), "tab=play&game=3,3,4");
    assert_link_has(&opened("step=3"), "step=3&bins=14&items=7,8,3.5,6.5,4.5x4,2.5,4.5x4,7x8,10x2");
    assert_eq!(opened("").explore.run.instance, Example::OPENING.instance());
}

#[test]
fn a_bad_key_is_named_and_changes_nothing() {
    let before = opened("lesson=block");
    for (link, cause) in [
        ("step=x", "“step”"),
        ("bins=1&items=12x2&stage=0", "counts from 1"),
        ("bins=1&items=12x2&stage=x", "“stage”"),
        ("lesson=9", "from 1 to 8"),
        ("lesson=x", "“lesson”"),
        ("lesson=block&step=2", "no items"),
        ("#long", "too many for a link"),
        ("#top", "names nothing"),
        ("tab=lear", "“tab”"),
        ("bins=2&predict=maybe", "“predict”"),
        ("puzzle=x", "“puzzle”"),
        ("beside=compare&with=best-fit", "first-fit"),
        ("game=3,14,19&moves=5", "a size and a bin"),
        ("game=3,14,19&moves=5:0", "a size and a bin"),
        ("game=0,14,19", "number of bins"),
        ("game=3,14", "target"),
        ("game=3,14,19&moves=5:4", "bin"),
    ] {
        let after = before.after(Action::OpenLink(link.into()));
        assert!(message_text(&after).contains(cause), "{link}: {}", message_text(&after));
        assert_eq!(Document { message: None, ..after }, before);
    }
}

#[test]
fn a_read_only_copy_plays_but_takes_no_edit() {
    for keys in ["", "&tab=learn&lesson=problem", "&tab=play"] {
        let mut document = opened(&format!("embed=1&readonly=1{keys}&bins=4&items=6,7"));
        act(&mut document, [typed("1"), CLEAR, seek(1)]);
        assert_link_has(&document, &format!("embed=1&readonly=1{keys}&step=1&bins=4&items=6,7"));
    }
}

#[test]
fn each_tab_keeps_its_own_items() {
    let mut document = opened("bins=4&items=6,7");
    let before = document.fragment();
    act(
        &mut document,
        [Action::OpenLink("puzzle=first-fit".into()), typed("7"), Action::OpenTab(Tab::Explore)],
    );
    assert_eq!(document.fragment(), before);
    act(&mut document, [Action::OpenTab(Tab::Play)]);
    assert_link_has(&document, "puzzle=first-fit&bins=4&items=7");
}

#[test]
fn a_stage_past_the_end_is_the_last_stage_and_needs_a_failed_run() {
    assert_eq!(opened("bins=1&items=12x2&stage=99").explore.next_position().map(drop), None);
    assert_eq!(opened("bins=1&items=12&stage=3").fragment(), "v=1&n=1&last=12&bins=1&items=12");
}
