//! The contents of the dialog "Table of the bins": the bins in the order of the picture, one page at a time.

use std::ops::Range;
use std::rc::Rc;

use yew::prelude::*;

use crate::ui::controls::Button;
use crate::ui::picture::{Scene, text};
use crate::ui::words::Plain;
use crate::ui::words::numbers::{Units, readable, signed};

const COLUMNS: usize = 7;
const BINS_PER_PAGE: usize = 50;
/// A cell lists at most this many items, and counts the others.
const MOST_ITEMS_LISTED: usize = 12;

#[derive(PartialEq, Properties)]
pub struct BinsTableProps {
    pub scene: Rc<Scene>,
}

#[component]
pub fn BinsTable(BinsTableProps { scene }: &BinsTableProps) -> Html {
    let page = use_state(|| 0);
    let count = scene.bins.len();
    let shown = *page * BINS_PER_PAGE..count.min((*page + 1) * BINS_PER_PAGE);
    let turn = |to: Option<usize>| {
        let page = page.setter();
        to.map(|to| Callback::from(move |()| page.set(to)))
    };
    let titles: [&str; COLUMNS] =
        ["Bin", "Items", "Size", "Weight w", "Value v", "First-phase type", "Group"];
    // Only the paper's algorithm has the columns after "Size".
    let columns = if scene.types.is_empty() { 3 } else { titles.len() };
    html! {
        <>
            if count > BINS_PER_PAGE {
                <div class="row ends">
                    <Button label="Previous" onclick={turn(page.checked_sub(1))} />
                    <Plain text={format!("Bins {}", text::window(&shown, count))} />
                    <Button label="Next" onclick={turn((shown.end < count).then_some(*page + 1))} />
                </div>
            }
            <div
                class="table"
                tabindex="0"
                role="group"
                aria-label="Bins"
            >
                <table>
                    <thead>
                        <tr>{ for titles[..columns].iter().map(|&title| html! { <th>{title}</th> }) }</tr>
                    </thead>
                    <tbody>
                        { for rows(scene, shown).into_iter().map(|cells| row(&cells[..columns])) }
                    </tbody>
                </table>
            </div>
        </>
    }
}

/// Draws one row, whose first cell is its heading.
fn row(cells: &[String]) -> Html {
    html! { <tr key={cells[0].as_str()}><th>{ &cells[0] }</th>for cell in &cells[1..] { <td>{ cell }</td> }</tr> }
}

/// The cells for the bins in these columns of the picture. After the last bin of a group comes a row with its
/// sums.
fn rows(scene: &Scene, shown: Range<usize>) -> Vec<[String; COLUMNS]> {
    let units = Units(scene.instance.grid());
    let mut rows = Vec::new();
    for column in shown {
        let group = scene.groups.iter().find(|(_, columns)| columns.contains(&column));
        let name = group.map(|&(group, _)| text::group_name(group)).unwrap_or_default();
        rows.push(bin_row(scene, scene.order[column], name.clone()));
        if let Some((_, columns)) = group.filter(|(_, columns)| columns.end == column + 1) {
            let bins = || scene.order[columns.clone()].iter().map(|&bin| scene.bins[bin]);
            let size = units.size(bins().map(|bin| bin.s()).sum());
            let w = units.signed(bins().map(|bin| bin.w(units.0.scale())).sum());
            let v = signed(bins().map(|bin| i64::from(bin.v())).sum::<i64>().into());
            rows.push([format!("{name}, in all"), String::new(), size, w, v, String::new(), String::new()]);
        }
    }
    rows
}

/// The cells for one bin, which belongs to the group of this name.
fn bin_row(scene: &Scene, bin: usize, group: String) -> [String; COLUMNS] {
    let units = Units(scene.instance.grid());
    let contents = scene.bins[bin];
    let items: Vec<usize> =
        (0..scene.placements.len()).filter(|&item| scene.placements[item] == bin).collect();
    let mut sizes: Vec<String> =
        items.iter().take(MOST_ITEMS_LISTED).map(|&item| readable(scene.instance.size(item))).collect();
    sizes.extend(
        (items.len() > MOST_ITEMS_LISTED).then(|| format!("and {} more", items.len() - MOST_ITEMS_LISTED)),
    );
    [
        (bin + 1).to_string(),
        sizes.join(", "),
        units.size(contents.s()),
        units.signed(contents.w(units.0.scale())),
        signed(i64::from(contents.v()).into()),
        scene.types.get(bin).map(|bin_type| bin_type.name().to_owned()).unwrap_or_default(),
        group,
    ]
}
