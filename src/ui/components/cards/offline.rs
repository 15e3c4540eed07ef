//! The same items as someone would pack them who knew them all in advance.

use yew::prelude::*;

use super::budgets::{GuaranteeProps, VerdictLine};
use crate::ui::components::picture::Picture;
use crate::ui::components::words::Spotlight;
use crate::ui::picture::{Height, Scene};
use crate::ui::text::guarantee as text;

/// Its children stand beside the title.
#[component]
pub fn OfflineCard(GuaranteeProps { instance, guarantee, children }: &GuaranteeProps) -> Html {
    let scene =
        guarantee.packing().map(|bins| Scene::of_placements(instance, bins, instance.capacity(), false));
    html! {
        <section class="card beside">
            <header><h2>{ text::OFFLINE_TITLE }</h2>{ children.clone() }</header>
            if let Some(scene) = scene {
                <Spotlight><Picture {scene} height={Height::OfBins(9)} tempo=0 /></Spotlight>
            } else {
                <VerdictLine {instance} {guarantee} />
            }
        </section>
    }
}
