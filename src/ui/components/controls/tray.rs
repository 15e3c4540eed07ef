//! The item that waits for the user to pick its bin.

use yew::prelude::*;

use crate::model::{Grid, Number};
use crate::ui::components::words::Plain;
use crate::ui::text::numbers::readable;

#[derive(PartialEq, Properties)]
pub struct TrayProps {
    pub grid: Grid,
    pub size: Option<Number>,
    /// What to do with it, or why none waits.
    pub children: Html,
}

#[component]
pub fn Tray(TrayProps { grid, size, children }: &TrayProps) -> Html {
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
