//! Shows the items that were read from a file, and asks for the bins to pack them into.

use std::rc::Rc;

use yew::prelude::*;

use super::text;
use crate::formats::{Parsed, in_plain_width};
use crate::model::Instance;
use crate::ui::controls::BinsForm;
use crate::ui::words::Plain;

#[derive(PartialEq, Properties)]
pub struct ReadItemsProps {
    /// The component stays while there are no items, so that it keeps what the user has typed.
    pub parsed: Option<Rc<Parsed>>,
    /// The callback is missing while these items are out of date, so that they cannot be opened.
    pub onopen: Option<Callback<Instance>>,
}

#[component]
pub fn ReadItems(ReadItemsProps { parsed, onopen }: &ReadItemsProps) -> Html {
    let proposal = *use_memo(parsed.clone(), |parsed| parsed.as_ref().map(|parsed| parsed.propose()));
    let capacity = use_proposed(proposal.map(|(_, capacity)| capacity.to_string()));
    // A proposed number of bins follows the capacity.
    let enough_bins = *use_memo((parsed.clone(), (*capacity).clone()), |(parsed, capacity)| {
        let parsed = parsed.as_ref()?;
        parsed.bins().or_else(|| parsed.propose_bins(in_plain_width(capacity).parse().ok()?).ok())
    });
    let bins = use_proposed(enough_bins.map(|bins| bins.to_string()));

    let Some(parsed) = parsed.clone() else { return Html::default() };
    let first: Vec<_> = parsed.items().take(8).collect();
    let items = text::items(parsed.items().len(), &first);
    let notices = parsed.notices().iter().map(String::as_str).chain(text::what_is_proposed(&parsed));
    let notices: Vec<_> = notices.map(String::from).collect();
    let reading = parsed.readings()[0].clone();
    let fill = move |(bins, capacity)| parsed.instance(bins, capacity);
    html! {
        <>
            <p role="status"><strong><Plain text={items} /></strong></p>
            <div><BinsForm {bins} {capacity} action="Pack these items" {fill} ondone={onopen.clone()} /></div>
            <ul class="aside">
                for notice in notices {
                    <li><Plain text={notice} /></li>
                }
                <li>{ text::READING_IS }<code>{ reading }</code></li>
            </ul>
        </>
    }
}

/// Returns the text of a field, which follows the proposal until the user types something else.
#[hook]
fn use_proposed(proposal: Option<String>) -> UseStateHandle<AttrValue> {
    let text = use_state(AttrValue::default);
    let last_proposal = use_mut_ref(AttrValue::default);
    let field = text.clone();
    use_effect_with(proposal, move |proposal| {
        if let Some(proposal) = proposal.clone().filter(|_| *field == *last_proposal.borrow()) {
            last_proposal.replace(proposal.clone().into());
            field.set(proposal.into());
        }
    });
    text
}
