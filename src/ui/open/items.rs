//! Shows the items that were read from a file, and asks for the bins to pack them into.

use std::rc::Rc;

use yew::prelude::*;

use super::text;
use crate::formats::Parsed;
use crate::model::{Instance, Number};
use crate::ui::controls::BinsForm;
use crate::ui::words::Plain;

#[derive(PartialEq, Properties)]
pub struct ReadItemsProps {
    pub parsed: Rc<Parsed>,
    /// The callback is missing while these items are out of date, so that they cannot be opened.
    pub onopen: Option<Callback<Instance>>,
}

#[component]
pub fn ReadItems(ReadItemsProps { parsed, onopen }: &ReadItemsProps) -> Html {
    let proposal = *use_memo(parsed.clone(), |parsed| parsed.propose());
    let (bins, capacity) = proposal;
    // A new key resets the form when the proposal changes.
    let key = format!("{bins} {capacity}");
    let first: Vec<_> = parsed.items().take(8).collect();
    html! {
        <>
            <p role="status"><strong><Plain text={text::items(parsed.items().len(), &first)} /></strong></p>
            <ul class="aside">
                for notice in parsed.notices().iter().map(String::as_str).chain(text::what_is_proposed(parsed)) {
                    <li><Plain text={notice.to_owned()} /></li>
                }
            </ul>
            <div>
                <ProposedBins {key} {parsed} {proposal} onopen={onopen.clone()} />
            </div>
        </>
    }
}

#[derive(PartialEq, Properties)]
struct ProposedBinsProps {
    parsed: Rc<Parsed>,
    /// The form starts with this number of bins and this capacity.
    proposal: (usize, Number),
    onopen: Option<Callback<Instance>>,
}

#[component]
fn ProposedBins(ProposedBinsProps { parsed, proposal, onopen }: &ProposedBinsProps) -> Html {
    let (first_bins, first_capacity) = proposal;
    let bins = use_state(|| AttrValue::from(first_bins.to_string()));
    let capacity = use_state(|| AttrValue::from(first_capacity.to_string()));
    let last_proposed_bins = use_mut_ref(|| (*bins).clone());
    {
        // A proposed number of bins follows the capacity, until the user types another number.
        let bins = bins.clone();
        let parsed = parsed.clone();
        use_effect_with((*capacity).clone(), move |capacity| {
            let is_proposed = parsed.bins().is_none() && *bins == *last_proposed_bins.borrow();
            if is_proposed
                && let Ok(enough) = capacity.parse().and_then(|capacity| parsed.propose_bins(capacity))
            {
                let enough = AttrValue::from(enough.to_string());
                last_proposed_bins.replace(enough.clone());
                bins.set(enough);
            }
        });
    }
    let parsed = parsed.clone();
    let fill = move |(bins, capacity)| parsed.instance(bins, capacity);
    html! { <BinsForm {bins} {capacity} action="Pack these items" {fill} ondone={onopen.clone()} /> }
}
