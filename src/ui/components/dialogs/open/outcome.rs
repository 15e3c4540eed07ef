//! The items that were read, and the bins to pack them into.

use std::rc::Rc;

use yew::prelude::*;

use crate::formats::Parsed;
use crate::model::{Instance, Number};
use crate::ui::components::dialogs::bins::BinsForm;
use crate::ui::components::words::Plain;
use crate::ui::text::open as text;

#[derive(PartialEq, Properties)]
pub struct OutcomeProps {
    pub parsed: Rc<Parsed>,
    /// There is none while these items are out of date.
    pub onopen: Option<Callback<Instance>>,
}

#[component]
pub fn Outcome(OutcomeProps { parsed, onopen }: &OutcomeProps) -> Html {
    let proposal = *use_memo(parsed.clone(), |parsed| parsed.propose());
    let first: Vec<_> = parsed.items().take(8).collect();
    html! {
        <>
            <p role="status"><strong><Plain text={text::items(parsed.items().len(), &first)} /></strong></p>
            <ul class="aside">
                for notice in parsed.notices().iter().map(String::as_str).chain(text::proposed(parsed)) {
                    <li><Plain text={notice.to_owned()} /></li>
                }
            </ul>
            <div>
                <Bins
                    key={format!("{} {}", proposal.0, proposal.1)}
                    {parsed}
                    {proposal}
                    onopen={onopen.clone()}
                />
            </div>
        </>
    }
}

#[derive(PartialEq, Properties)]
struct BinsProps {
    parsed: Rc<Parsed>,
    proposal: (usize, Number),
    onopen: Option<Callback<Instance>>,
}

#[component]
fn Bins(BinsProps { parsed, proposal, onopen }: &BinsProps) -> Html {
    let bins = use_state(|| AttrValue::from(proposal.0.to_string()));
    let capacity = use_state(|| AttrValue::from(proposal.1.to_string()));
    let proposed = use_mut_ref(|| (*bins).clone());
    {
        // A proposed number of bins follows the capacity, until the user types another.
        let (bins, parsed) = (bins.clone(), parsed.clone());
        use_effect_with((*capacity).clone(), move |capacity| {
            let follows = parsed.bins().is_none() && *bins == *proposed.borrow();
            if follows && let Ok(enough) = capacity.parse().and_then(|capacity| parsed.propose_bins(capacity))
            {
                proposed.replace(enough.to_string().into());
                bins.set(proposed.borrow().clone());
            }
        });
    }
    let parsed = parsed.clone();
    let fill = move |(bins, capacity)| parsed.instance(bins, capacity);
    html! { <BinsForm {bins} {capacity} action="Pack these items" {fill} ondone={onopen.clone()} /> }
}
