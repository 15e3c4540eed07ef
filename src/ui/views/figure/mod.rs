//! The picture: bins with their items, numbers and blocks, and the smaller pictures beside it.

mod beside;
mod bins;
mod failure;
mod groups;
mod items;
mod overview;
mod pointing;
mod shapes;

use yew::prelude::*;

use crate::ui::picture::{AXIS, Scene};
use crate::ui::state::{Action, Field};
use crate::ui::views::widgets::{Ui, wrap};
use crate::ui::words::counted;
pub use shapes::path;

pub fn figure(ui: &Ui<'_>) -> Html {
    let state = ui.state;
    let scene = match &state.player {
        Some(board) => Scene::of_player(state, board),
        None => Scene::of_algorithm(state),
    };
    let overview = scene.layout.is_windowed.then(|| overview::overview(ui, &scene));
    let fields = [None, Some(Field::Size), Some(Field::Bins), Some(Field::Capacity)];
    let message = state.dialog.is_none().then(|| ui.message(&fields));
    let label = format!("{}. The up and down arrows explain each.", counted(scene.bins.len(), "bin"));
    let frame = html! {
        <div class="frame" data-frame="">
            {overview}
            <div class="scroller" tabindex="0" role="group" aria-label={label}
                onkeydown={pointing::on_key(ui, &scene)} onblur={ui.on(Action::Point(None))}>
                {drawing(ui, &scene)}
                {pointing::pick_buttons(ui, &scene)}
            </div>
        </div>
    };
    let tips = html! { <div class="tips" aria-live="polite">{pointing::tip(ui, &scene)}</div> };
    wrap(
        "div",
        if state.jumped { "figure still" } else { "figure" },
        [frame, beside::beside(ui, &scene), wrap("div", "overlay", [message.unwrap_or_default(), tips])],
    )
}

fn drawing(ui: &Ui<'_>, scene: &Scene<'_>) -> Html {
    let (instance, last) = (scene.instance, ui.run.step().checked_sub(1));
    // Where on the ruler the last item takes off.
    let share = last.map(|item| format!("{}e-2", 100 * instance.ticks()[item] / instance.scale().of(12)));
    let items = items::items(scene, last, ui.state.guarantee.first_break);
    let cover = shapes::rect("cover", [-2, 0, AXIS + 3, scene.layout.height]);
    let layers = vec![
        items::hatching(),
        failure::parts(ui, scene),
        shapes::levels(scene),
        bins::bins(ui, scene, items.in_bins),
        items.layer,
        pointing::ghost(ui, scene).unwrap_or_default(),
        failure::marks(ui, scene),
        groups::groups(ui, scene),
        beside::main_title(ui, scene),
        // Where the bins scroll, this stays in view.
        wrap("g", "pinned", [cover, shapes::axis(scene), shapes::more(scene), bins::row_names(ui, scene)]),
    ];
    shapes::picture(scene, share, layers)
}
