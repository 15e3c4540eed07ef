//! Shows the item that waits for the user to pick its bin.

use yew::prelude::*;

use crate::model::{Grid, Number};
use crate::ui::words::Plain;
use crate::ui::words::numbers::readable;

#[derive(PartialEq, Properties)]
pub struct WaitingItemProps {
    pub grid: Grid,
    pub size: Option<Number>,
    /// These say what to do with the item, or why no item waits.
    pub children: Html,
}

/// The item's size in the colour of its class, followed by the children.
#[component]
pub fn WaitingItem(WaitingItemProps { grid, size, children }: &WaitingItemProps) -> Html {
    let item = size.and_then(|size| Some((size, grid.scale().class(grid.ceiling(size)?))));
    html! {
        <div class="tray">
            if let Some((size, class)) = item {
                <b class={classes!("waiting", class.name())}><Plain text={readable(size)} /></b>
            }
            { children.clone() }
        </div>
    }
}
