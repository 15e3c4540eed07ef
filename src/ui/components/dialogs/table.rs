//! The bins as a table, a page at a time.

use std::rc::Rc;

use yew::prelude::*;

use crate::ui::components::controls::Button;
use crate::ui::components::words::Plain;
use crate::ui::picture::Scene;
use crate::ui::text::numbers::{Units, readable, signed};
use crate::ui::text::picture as text;

const PAGE: usize = 50;
/// A cell lists this many items.
const LISTED: usize = 12;

#[derive(PartialEq, Properties)]
pub struct TableProps {
    pub scene: Rc<Scene>,
}

#[component]
pub fn Table(TableProps { scene }: &TableProps) -> Html {
    let (page, count) = (use_state(|| 0), scene.bins.len());
    let shown = *page * PAGE..count.min((*page + 1) * PAGE);
    let turn = |to: Option<usize>| {
        let page = page.setter();
        to.map(|to| Callback::from(move |()| page.set(to)))
    };
    let titles = ["Bin", "Items", "Size", "Weight w", "Value v", "First-phase type", "Group"];
    let columns = if scene.types.is_empty() { 3 } else { titles.len() };
    html! {
        <>
            if count > PAGE {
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
                        for bin in shown {
                            <tr key={bin}>
                                <th>{ bin + 1 }</th>
                                for cell in cells(scene, bin).into_iter().take(columns - 1) {
                                    <td>{ cell }</td>
                                }
                            </tr>
                        }
                    </tbody>
                </table>
            </div>
        </>
    }
}

fn cells(scene: &Scene, bin: usize) -> [String; 6] {
    let (units, contents) = (Units(scene.instance.grid()), scene.bins[bin]);
    let items: Vec<usize> =
        (0..scene.placements.len()).filter(|&item| scene.placements[item] == bin).collect();
    let mut sizes: Vec<String> =
        items.iter().take(LISTED).map(|&item| readable(scene.instance.size(item))).collect();
    sizes.extend((items.len() > LISTED).then(|| format!("and {} more", items.len() - LISTED)));
    let group = scene
        .column_of(bin)
        .and_then(|column| scene.groups.iter().find(|(_, columns)| columns.contains(&column)));
    [
        sizes.join(", "),
        units.size(contents.s()),
        units.excess(contents.w(units.0.scale())),
        signed(i64::from(contents.v()).into()),
        scene.types.get(bin).map(|bin_type| bin_type.name().to_owned()).unwrap_or_default(),
        group.map(|&(group, _)| text::group_name(group)).unwrap_or_default(),
    ]
}
