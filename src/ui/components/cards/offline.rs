//! The card with an offline packing, which is made with all items known in advance.

use yew::prelude::*;

use super::budgets::{GuaranteeProps, VerdictLine};
use crate::ui::components::svg::Picture;
use crate::ui::components::words::HighlightScope;
use crate::ui::picture::{PictureHeight, Scene};
use crate::ui::text::guarantee as text;

/// Draws an offline packing, or says why there is none. The children stand beside the title.
#[component]
pub fn OfflineCard(GuaranteeProps { instance, guarantee, children }: &GuaranteeProps) -> Html {
    let scene = guarantee.packing().map(|bins| Scene::of_placements(instance, bins, instance.capacity()));
    html! {
        <section class="card beside">
            <header><h2>{ text::OFFLINE_TITLE }</h2>{ children.clone() }</header>
            if let Some(scene) = scene {
                <HighlightScope><Picture {scene} height={PictureHeight::OfBins(9)} speed_percent=0 /></HighlightScope>
            } else {
                <VerdictLine {instance} {guarantee} />
            }
        </section>
    }
}
