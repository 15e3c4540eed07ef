//! The words in the cells of a picture's tables. The first row of each table has its headings.

use std::ops::Range;

use super::options::PictureOptions;
use super::scene::Scene;
use super::text;
use crate::model::Ticks;
use crate::online::proof::Budget;
use crate::ui::run::text::proof::{ledger, numbered_bins};
use crate::ui::words::numbers::{Units, readable};

/// A cell lists at most this many items, and counts the others.
const MOST_ITEMS_LISTED: usize = 12;

/// What a column says, after the bin's number, its items and its size.
#[derive(Clone, Copy)]
enum Column {
    Measure(Budget),
    Type,
    Group,
    Marks,
}

/// The rows for these columns of the picture. After the last bin of a group comes a row with its sums.
pub fn bin_rows(scene: &Scene, options: Option<PictureOptions>, shown: Range<usize>) -> Vec<Vec<String>> {
    let columns = columns(scene, options);
    let heading = |column: &Column| match column {
        Column::Measure(Budget::Size) => "Excess",
        Column::Measure(Budget::Weight) => "Weight w",
        Column::Measure(Budget::Value) => "Value v",
        Column::Type => "First-phase type",
        Column::Group => "Stands in",
        Column::Marks => "In the proof",
    };
    let headings = ["Bin", "Items", "Size"].into_iter().chain(columns.iter().map(heading));
    let mut rows = vec![headings.map(String::from).collect()];
    let is_last_page = shown.end == scene.order.len();
    for column in shown {
        let group = scene.groups.iter().find(|(_, columns)| columns.contains(&column));
        let name = group.map(|&(group, _)| text::group_name(group)).unwrap_or_default();
        rows.push(bin_row(scene, scene.order[column], &columns, &name));
        if let Some((_, of_group)) =
            group.filter(|(_, group)| group.end == column + 1 && scene.marks.is_none())
        {
            rows.push(sum_row(scene, format!("{name}, in all"), of_group.clone(), &columns));
        }
    }
    if let Some((size, None)) = scene.stuck.filter(|_| is_last_page) {
        let size = Units(scene.instance.grid()).size(size);
        let mut row = vec!["In no bin".to_owned(), format!("the stuck item {size}"), size];
        row.resize(3 + columns.len(), String::new());
        rows.push(row);
    }
    rows
}

/// The further columns that a picture with these options has.
fn columns(scene: &Scene, options: Option<PictureOptions>) -> Vec<Column> {
    let has_types = !scene.types.is_empty();
    let all = PictureOptions { weight: has_types, value: has_types, ..PictureOptions::TYPES };
    let options = options.unwrap_or(all);
    let measures =
        [(options.excess, Budget::Size), (options.weight, Budget::Weight), (options.value, Budget::Value)];
    let mut columns: Vec<Column> = match &scene.marks {
        Some(marks) => marks.measure.map(Column::Measure).into_iter().collect(),
        None => measures
            .into_iter()
            .filter_map(|(is_on, budget)| is_on.then_some(Column::Measure(budget)))
            .collect(),
    };
    columns.extend(has_types.then_some(Column::Type));
    columns.extend((!scene.groups.is_empty()).then_some(Column::Group));
    columns.extend(scene.marks.as_ref().map(|_| Column::Marks));
    columns
}

/// The cells for one bin, which belongs to the group of this name.
fn bin_row(scene: &Scene, bin: usize, columns: &[Column], group: &str) -> Vec<String> {
    let units = Units(scene.instance.grid());
    let contents = scene.contents(bin);
    let cell = |column: &Column| match *column {
        Column::Measure(budget) => units.excess(budget, budget.excess_of(contents, units.0.scale())),
        Column::Type => scene.types[bin].name().to_owned(),
        Column::Group => group.to_owned(),
        Column::Marks => marks_on(scene, bin),
    };
    let first = [(bin + 1).to_string(), items_in(scene, bin), units.size(contents.s())];
    first.into_iter().chain(columns.iter().map(cell)).collect()
}

/// The sums over some columns of the picture.
fn sum_row(scene: &Scene, name: String, summed: Range<usize>, columns: &[Column]) -> Vec<String> {
    let units = Units(scene.instance.grid());
    let size: Ticks = scene.order[summed.clone()].iter().map(|&bin| scene.contents(bin).s()).sum();
    let cell = |column: &Column| match *column {
        Column::Measure(budget) => units.excess(budget, scene.excess(budget, summed.clone(), &[])),
        _ => String::new(),
    };
    [name, String::new(), units.size(size)].into_iter().chain(columns.iter().map(cell)).collect()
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

/// What the proof has written or drawn on a bin.
fn marks_on(scene: &Scene, bin: usize) -> String {
    let Some(marks) = &scene.marks else { return String::new() };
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
    words.join(", ")
}

/// The lines of the picture's ledger, if it has one.
pub fn ledger_rows(scene: &Scene) -> Option<Vec<Vec<String>>> {
    let of_scene = scene.marks.as_ref()?.ledger.as_ref()?;
    let [promise, actual] = ledger::HEADINGS[0];
    let mut rows = vec![[&of_scene.titles[0], "bins", promise, actual].map(String::from).to_vec()];
    for line in of_scene.lines.iter().chain([&of_scene.total]) {
        let [promise, actual] = ledger::cells(line, Units(scene.instance.grid()));
        rows.push(vec![line.names[0].clone(), numbered_bins(&line.bins), promise, actual]);
    }
    Some(rows)
}
