//! The words in the cells of a picture's tables. The first row of each table has its headings.

use std::ops::Range;

use super::{PictureOptions, Scene, ledger_text, text};
use crate::online::proof::Budget;
use crate::ui::run::text::proof::numbered_bins;
use crate::ui::words::numbers::{Units, readable};

/// A cell lists at most this many items, and counts the others.
const MOST_ITEMS_LISTED: usize = 12;

/// The rows for these columns of the picture. After the last bin of a group comes a row with its sums.
pub fn bin_rows(scene: &Scene, options: Option<PictureOptions>, shown: Range<usize>) -> Vec<Vec<String>> {
    let units = Units(scene.instance.grid());
    let measures = measures(scene, options);
    let mut headings = vec!["Bin", "Items", "Size"];
    headings.extend(measures.iter().map(|budget| match budget {
        Budget::Size => "Excess",
        Budget::Weight => "Weight w",
        Budget::Value => "Value v",
    }));
    headings.extend((!scene.types.is_empty()).then_some("First-phase type"));
    headings.extend((!scene.groups.is_empty()).then_some("Stands in"));
    headings.extend(scene.marks.as_ref().map(|_| "In the proof"));

    // The row of a bin and that of a group begin alike, with sums over some columns of the picture.
    let row_with_sums = |name, items, summed: Range<usize>| {
        let size = scene.order[summed.clone()].iter().map(|&bin| scene.contents(bin).s()).sum();
        let mut row = vec![name, items, units.size(size)];
        row.extend(
            measures.iter().map(|&budget| units.excess(budget, scene.excess(budget, summed.clone(), &[]))),
        );
        row
    };
    let mut rows = vec![headings.iter().copied().map(String::from).collect()];
    for column in shown.clone() {
        let bin = scene.order[column];
        let group = scene.groups.iter().find(|(_, columns)| columns.contains(&column));
        let [name, _] = group.map(|&(group, _)| text::group_names(group)).unwrap_or_default();
        let mut row = row_with_sums((bin + 1).to_string(), items_in(scene, bin), column..column + 1);
        row.extend(scene.types.get(bin).map(|bin_type| bin_type.name().to_owned()));
        row.extend((!scene.groups.is_empty()).then(|| name.clone()));
        row.extend(marks_on(scene, bin));
        rows.push(row);
        if let Some((_, columns)) = group
            && columns.end == column + 1
            && scene.marks.is_none()
        {
            rows.push(row_with_sums(format!("{name}, in all"), String::new(), columns.clone()));
        }
    }
    if let Some((size, None)) = scene.stuck.filter(|_| shown.end == scene.order.len()) {
        let size = units.size(size);
        rows.push(vec!["In no bin".to_owned(), format!("the stuck item {size}"), size]);
    }
    for row in &mut rows {
        row.resize(headings.len(), String::new());
    }
    rows
}

/// The numbers that stand under the sizes in a picture with these options.
fn measures(scene: &Scene, options: Option<PictureOptions>) -> Vec<Budget> {
    let is_shown = |&budget: &Budget| match (&scene.marks, options, budget) {
        (Some(marks), ..) => marks.measure == Some(budget),
        (None, None, _) => budget != Budget::Size && !scene.types.is_empty(),
        (None, Some(options), Budget::Size) => options.excess,
        (None, Some(options), Budget::Weight) => options.weight,
        (None, Some(options), Budget::Value) => options.value,
    };
    Budget::ALL.into_iter().filter(is_shown).collect()
}

/// The sizes in a bin, from the bottom up.
fn items_in(scene: &Scene, bin: usize) -> String {
    let items: Vec<usize> =
        (0..scene.placements.len()).filter(|&item| scene.placements[item] == bin).collect();
    let size = |&item: &usize| {
        let is_marked_old = scene.marks.is_some() && item < scene.old_items;
        format!("{}{}", readable(scene.instance.size(item)), if is_marked_old { " (old)" } else { "" })
    };
    let mut sizes: Vec<String> = items.iter().take(MOST_ITEMS_LISTED).map(size).collect();
    if items.len() > MOST_ITEMS_LISTED {
        sizes.push(format!("and {} more", items.len() - MOST_ITEMS_LISTED));
    }
    if let Some((size, _)) = scene.stuck.filter(|&(_, under)| under == Some(bin)) {
        sizes.push(format!("the stuck item {}", Units(scene.instance.grid()).size(size)));
    }
    sizes.join(", ")
}

/// What the proof has written or drawn on a bin, if the picture is of a proof.
fn marks_on(scene: &Scene, bin: usize) -> Option<String> {
    let marks = scene.marks.as_ref()?;
    let units = Units(scene.instance.grid());
    let [critical_name, final_name] = text::bin_names(false);
    let mut words = Vec::new();
    words.extend((marks.critical_bin == Some(bin)).then(|| critical_name.to_owned()));
    words.extend((marks.final_bin == Some(bin)).then(|| final_name.to_owned()));
    words.extend(marks.crossed_out.iter().any(|bins| bins.contains(&bin)).then(|| "crossed out".to_owned()));
    for moved in marks.put_back.iter().filter(|moved| moved.onto_bin == bin) {
        let size = readable(scene.instance.size(moved.item));
        words.push(format!("{} with the {size} of bin {}", units.size(moved.pile), moved.from_bin + 1));
    }
    Some(words.join(", "))
}

/// The lines of the picture's ledger, if it has one.
pub fn ledger_rows(scene: &Scene) -> Option<Vec<Vec<String>>> {
    let ledger = scene.ledger()?;
    let [promise, actual] = ledger_text::HEADINGS[0];
    let mut rows = vec![[&ledger.titles[0], "bins", promise, actual].map(String::from).to_vec()];
    for line in ledger.lines.iter().chain([&ledger.total]) {
        let [promise, actual] = ledger_text::cells(line, Units(scene.instance.grid()));
        rows.push(vec![line.names[0].clone(), numbered_bins(&line.bins), promise, actual]);
    }
    Some(rows)
}
