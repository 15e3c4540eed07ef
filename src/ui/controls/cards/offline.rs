//! Whether the items keep the guarantee, and the card with an offline packing, which is made with all items known in advance.

use std::rc::Rc;

use yew::prelude::*;

use crate::model::Instance;
use crate::offline::Verdict;
use crate::ui::picture::{Picture, PictureHeight, Scene};
use crate::ui::run::GuaranteeStatus;
use crate::ui::run::text::guarantee as text;
use crate::ui::words::{HighlightScope, Plain};

/// One sentence on whether the items keep the guarantee, followed by the reason.
pub fn verdict_line(instance: &Instance, guarantee: &GuaranteeStatus) -> Html {
    let (verdict, reason) = match &guarantee.report.verdict {
        Verdict::Yes(_) => ("yes", text::allowance(guarantee, instance)),
        Verdict::No(reason) => ("no", Some(text::why_not(reason, guarantee))),
        Verdict::Unknown if guarantee.is_checking => ("pending", None),
        Verdict::Unknown => ("unknown", None),
    };
    html! {
        <p class="verdict" data-verdict={verdict}>
            <b><Plain text={text::verdict(instance, guarantee)} /></b>
            { " " }
            if let Some(text) = reason { <span class="aside"><Plain {text} /></span> }
        </p>
    }
}

#[derive(PartialEq, Properties)]
pub struct OfflineCardProps {
    pub instance: Rc<Instance>,
    pub guarantee: Rc<GuaranteeStatus>,
    #[prop_or_default]
    pub children: Html,
}

/// Draws an offline packing, or says why there is none. The children stand beside the title.
#[component]
pub fn OfflineCard(OfflineCardProps { instance, guarantee, children }: &OfflineCardProps) -> Html {
    let scene = guarantee.packing().map(|bins| Scene::of_placements(instance, bins, instance.capacity()));
    html! {
        <section class="card beside">
            <header><h2>{ text::OFFLINE_TITLE }</h2>{ children.clone() }</header>
            if let Some(scene) = scene {
                <HighlightScope><Picture {scene} height={PictureHeight::OfBins(9)} speed_percent=0 /></HighlightScope>
            } else {
                { verdict_line(instance, guarantee) }
            }
        </section>
    }
}
