//! Draws online bins beside an offline packing of the same items.

use std::rc::Rc;

use yew::prelude::*;

use crate::model::Instance;
use crate::online::Algorithm;
use crate::ui::learn::text as common;
use crate::ui::picture::{Picture, PictureHeight, Scene};
use crate::ui::run::text::algorithms::describe;

/// A picture under a title.
pub fn titled(title: &'static str, scene: Rc<Scene>, onpick: Option<Callback<usize>>) -> Html {
    // Bins of 12 are two thirds as high as bins of 18.
    let height = PictureHeight::OfBins(if scene.rim == 12.into() { 8 } else { 12 });
    html! { <div class="titled"><h3>{ title }</h3><Picture {scene} {height} {onpick} /></div> }
}

/// An offline packing, drawn to the same scale as the online bins.
pub fn offline(instance: &Rc<Instance>, placements: &[usize]) -> Html {
    titled(common::OFFLINE, Scene::of_placements(instance, placements, 12.into()), None)
}

/// An algorithm's packing, beside the offline packing that `placements` gives.
pub fn beside_offline(instance: &Rc<Instance>, algorithm: &Algorithm, placements: &[usize]) -> Html {
    let outcome = algorithm.run(instance, instance.len()).ok();
    html! {
        <div class="pair">
            { outcome.map(|outcome| titled(describe(algorithm).title, Scene::of_outcome(instance, &outcome), None)) }
            { offline(instance, placements) }
        </div>
    }
}
