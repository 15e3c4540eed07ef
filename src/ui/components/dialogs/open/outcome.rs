//! The items that were read, and the bins to pack them into.

use std::rc::Rc;

use yew::prelude::*;

use crate::formats::Parsed;
use crate::model::{Error, Instance, Limits, Number};
use crate::ui::components::controls::{Button, Field};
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
    let (refusal, proposed) = (use_state(|| None::<Error>), use_mut_ref(|| (*bins).clone()));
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
    let pack = onopen.clone().map(|onopen| {
        let (parsed, bins, capacity, refusal) =
            (parsed.clone(), bins.clone(), capacity.clone(), refusal.setter());
        Callback::from(move |()| match instance(&parsed, &bins, &capacity) {
            Ok(instance) => onopen.emit(instance),
            Err(error) => refusal.set(Some(error)),
        })
    });
    let (onenter, are_bins_bad) = (pack.clone().unwrap_or_default(), Limits::PAGE.read_bins(&bins).is_err());
    html! {
        <>
            <div class="row">
                <Field
                    label="Capacity"
                    value={&*capacity}
                    oninput={capacity.setter()}
                    onenter={&onenter}
                    is_refused={refusal.is_some() && !are_bins_bad}
                />
                <Field
                    label="Bins"
                    value={&*bins}
                    oninput={bins.setter()}
                    {onenter}
                    is_refused={refusal.is_some() && are_bins_bad}
                />
                <Button label="Pack these items" class="primary" onclick={pack} />
            </div>
            if let Some(error) = &*refusal {
                <p class="message error" role="alert"><Plain text={error.to_string()} /></p>
            }
        </>
    }
}

fn instance(parsed: &Parsed, bins: &str, capacity: &str) -> Result<Instance, Error> {
    parsed.instance(Limits::PAGE.read_bins(bins)?, Number::read_exact("The capacity", capacity)?)
}
