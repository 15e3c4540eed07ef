//! The words around the picture: the headline, the credit and the help.

use crate::model::{Instance, quoted};
use crate::puzzle::Puzzle;
use crate::ui::learn::Section;
use crate::ui::words::numbers::{Units, counted};

/// `index.html` has the same words, for the time in which the page loads.
pub const HEADLINE: &str = "Pack each item as it arrives. Bins 1.5 times as large are always enough.";

/// The sentences under the headline, with the numbers of this instance.
pub fn problem(instance: &Instance) -> String {
    let units = Units(instance.grid());
    format!(
        "The algorithm sees one item at a time, and moves none. If all items fit into {} of {} in hindsight, it never \
         needs more than {} in a bin.",
        counted(instance.bins(), "bin"),
        units.of(12),
        units.of(18)
    )
}

pub const LINK_TO_ARTICLE: &str = "Why does that work?";
pub const NOTE_LABEL: &str = "Note in this link";
pub const CREDIT: &str = "The algorithm and its proof are by Martin Böhm, Jiří Sgall, Rob van Stee and Pavel Veselý: \
                          [The Best Two-Phase Algorithm for Bin Stretching](https://arxiv.org/abs/1601.08111)";

pub const TERMS_TITLE: &str = "Terms, for a capacity of 12";

pub const TERMS: [(&str, &str); 10] = [
    ("guarantee", "All items could be packed offline, knowing them in advance, with at most 12 in each bin."),
    ("stretch", "The fullest bin, divided by 12."),
    ("weight w", "A bin’s size, plus a coin of 1 for each item over 6, minus 13. No offline bin has w > 0."),
    (
        "value v",
        "1 dot for each medium item, 2 for each large, 3 for each huge, minus 3. No offline bin has v > 0.",
    ),
    ("complete", "A bin of 12 or more with w ≥ 0 in the first phase. It is never used again."),
    ("regular, tiny", "A bin of regular items that holds over 3 and at most 6, or at most 3."),
    ("huge-item, large-item, medium-item", "A bin that holds this class, and is not yet complete."),
    ("special", "The large-item, the medium-item and the tiny bin. They begin the list."),
    ("list", "The bins that are not complete, in the order in which the second phase tries them."),
    ("block", "Three regular bins and an empty one. The first and the last block may have fewer bins."),
];

pub const KEYS: [(&str, &str); 7] = [
    ("Space", "play or pause"),
    (
        "← →, Page Up, Page Down",
        "step through the items, and then through the proof. In Learn, ← and → move through the steps of the proof",
    ),
    ("Home, End", "first or last item"),
    ("Ctrl+Z, Ctrl+Shift+Z", "undo, redo (⌘ on a Mac)"),
    ("Shift+Delete", "clear"),
    ("← → Enter, on the shelf", "choose a size and add it"),
    ("↑ ↓, on the picture", "explain each bin in turn"),
];

pub const STEP_WITHOUT_ITEMS: &str = "The link has a “step”, but no items to step through.";

pub const ONLY_A_NOTE: &str = "This link has a note and nothing to show with it, so it may be cut short. These items are the page’s own example.";
pub const TOO_LONG_LINK: &str = "This address stands for items that were too many for a link, so it works only in the \
                                 browser tab that made it. Save them there with Share, and open the file here.";

pub fn names_nothing(fragment: &str) -> String {
    format!("The link {} names nothing that this page can show. It may be cut short.", quoted(fragment))
}

pub fn unknown_tab(name: &str) -> String {
    format!("The link’s “tab” must be explore, learn or play, not {}.", quoted(name))
}

pub const RESET_QUESTION: &str = "This takes the ticks off all tasks and puzzles, and forgets your place in the \
                                  article. Your items and your rules stay. It cannot be undone.";
pub const PLACE_NOT_KEPT: &str = "The browser does not let this page keep your place or your finished tasks.";

pub fn unknown_section(name: &str) -> String {
    let names: Vec<&str> = Section::all().map(Section::name).collect();
    format!(
        "The link’s “lesson” must be a number from 1 to 8, or one of {}, not {}.",
        names.join(", "),
        quoted(name)
    )
}

pub fn unknown_puzzle(name: &str) -> String {
    let names = Puzzle::ALL.map(Puzzle::name).join(", ");
    format!("The link’s “puzzle” must be one of {names}, not {}.", quoted(name))
}
