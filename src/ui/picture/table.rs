//! A picture's numbers as a table: in the dialog "Table of the bins", and under a figure for readers who cannot see it.

use std::rc::Rc;

use yew::prelude::*;

use super::table_rows::{bin_rows, ledger_rows};
use super::{PictureOptions, Scene, text};
use crate::ui::browser::use_value;
use crate::ui::controls::Button;
use crate::ui::words::Plain;

const BINS_PER_PAGE: usize = 50;

#[derive(PartialEq, Properties)]
pub struct BinsTableProps {
    pub scene: Rc<Scene>,
    /// The table has the numbers that a picture with these options has. Without options, it has all that apply.
    #[prop_or_default]
    pub options: Option<PictureOptions>,
}

/// The bins in the order of the picture, one page at a time, and the ledger if the picture has one.
#[component]
pub fn BinsTable(BinsTableProps { scene, options }: &BinsTableProps) -> Html {
    let (page, onturn) = use_value(0);
    let count = scene.order.len();
    let shown = page * BINS_PER_PAGE..count.min((page + 1) * BINS_PER_PAGE);
    let turn = |to: Option<usize>| to.map(|to| onturn.reform(move |()| to));
    html! {
        <>
            if count > BINS_PER_PAGE {
                <div class="row ends">
                    <Button label="Previous" onclick={turn(page.checked_sub(1))} />
                    <Plain text={format!("Bins {}", text::window(&shown, count))} />
                    <Button label="Next" onclick={turn((shown.end < count).then_some(page + 1))} />
                </div>
            }
            { table("Bins", &bin_rows(scene, *options, shown)) }
            { ledger_rows(scene).map(|rows| table("Ledger", &rows)) }
        </>
    }
}

/// A table whose first row has the headings of the columns. The first cell of every other row is its heading.
pub fn table(name: &'static str, rows: &[Vec<String>]) -> Html {
    html! {
        <div key={name} class="table" tabindex="0" role="group" aria-label={name}>
            <table>
                <thead><tr>for heading in &rows[0] { <th scope="col"><Plain text={heading.clone()} /></th> }</tr></thead>
                <tbody>
                    for cells in &rows[1..] {
                        <tr key={cells.join("|")}>
                            <th scope="row">{ &cells[0] }</th>
                            for cell in &cells[1..] { <td>{ cell }</td> }
                        </tr>
                    }
                </tbody>
            </table>
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct TableFoldProps {
    pub children: Html,
}

/// A fold for the table of a figure. It is seen only while it is open or has the keyboard's focus, and its table is
/// drawn only while it is open.
#[component]
pub fn TableFold(TableFoldProps { children }: &TableFoldProps) -> Html {
    let (is_open, onopen) = use_value(false);
    html! {
        <div class="table-fold">
            <button type="button" class="link" aria-expanded={is_open.to_string()} onclick={onopen.reform(move |_| !is_open)}>
                { "This picture as a table" }
            </button>
            if is_open { { children.clone() } }
        </div>
    }
}

/// The numbers of a picture, in a [`TableFold`].
pub fn picture_table(scene: &Rc<Scene>, options: PictureOptions) -> Html {
    html! { <TableFold><BinsTable {scene} options={Some(options)} /></TableFold> }
}
