//! Spells out what links of the first release leave unsaid. People have saved such links, so never change a row.

use crate::formats::Link;

/// What `lesson=1` to `lesson=8` stand for: a section, and the bins and items that a `step` goes through.
const NUMBERED_LESSONS: [(&str, &str, &str); 8] = [
    ("problem", "3", "5,8,4"),
    ("low-or-full", "4", "2.5x4"),
    ("classes", "6", ""),
    ("first-phase", "8", "2,2.5,7,5,10,8"),
    ("second-phase", "8", "5x4"),
    ("weight", "23", "4.01x18,7x28"),
    ("value", "4", "9.5x4"),
    ("tight", "4", "6x2"),
];

/// The bins and items of a link to Explore that says how to show items, but has none.
const FIRST_EXAMPLE: (&str, &str) = ("14", "7,8,3.5,6.5,4.5x4,2.5,4.5x4,7x8,10x2");

/// The same link, with a name in place of a lesson's number, and with the items that it implies.
pub fn in_todays_keys(mut link: Link) -> Link {
    let tab = link.get("tab").unwrap_or("explore");
    let implied = if link.has_any(&["lesson"]) || tab == "learn" {
        let number = link.get("lesson").unwrap_or("1").parse::<usize>().ok();
        let lesson = number.and_then(|number| NUMBERED_LESSONS.get(number.checked_sub(1)?));
        if let Some((name, ..)) = lesson.filter(|_| link.has_any(&["lesson"])) {
            link.set("lesson", name);
        }
        lesson.filter(|_| link.has_any(&["step"])).map(|&(_, bins, items)| (bins, items))
    } else {
        let is_explore = tab == "explore" && !link.has_any(&["game", "puzzle", "level", "rule"]);
        (is_explore && link.has_any(&["step", "beside", "predict", "embed"])).then_some(FIRST_EXAMPLE)
    };
    if let Some((bins, items)) = implied.filter(|_| !link.has_any(&["bins", "capacity", "items"])) {
        link.set("bins", bins);
        link.set("items", items);
    }
    link
}
