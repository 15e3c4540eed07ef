//! The number of bins, and their capacity.

use std::rc::Rc;

use yew::prelude::*;

use crate::model::{Error, Instance, Limits, Number};
use crate::ui::components::controls::{Button, Field};
use crate::ui::components::words::Plain;
use crate::ui::text::page;

#[derive(PartialEq, Properties)]
pub struct BinsProps {
    pub instance: Rc<Instance>,
    pub onresize: Callback<Instance>,
}

#[component]
pub fn BinsForm(BinsProps { instance, onresize }: &BinsProps) -> Html {
    let bins = use_state(|| AttrValue::from(instance.bins().to_string()));
    let capacity = use_state(|| AttrValue::from(instance.capacity().to_string()));
    let refusal = use_state(|| None::<Error>);
    let apply = {
        let (instance, onresize) = (instance.clone(), onresize.clone());
        let (bins, capacity, refusal) = (bins.clone(), capacity.clone(), refusal.setter());
        Callback::from(move |()| match resized(&instance, &bins, &capacity) {
            Ok(instance) => onresize.emit(instance),
            Err(error) => refusal.set(Some(error)),
        })
    };
    let are_bins_refused = refusal.is_some() && Limits::PAGE.read_bins(&bins).is_err();
    html! {
        <>
            <div class="row">
                <Field
                    label="Bins"
                    value={&*bins}
                    oninput={bins.setter()}
                    onenter={&apply}
                    is_refused={are_bins_refused}
                />
                <Field
                    label="Capacity"
                    value={&*capacity}
                    oninput={capacity.setter()}
                    onenter={&apply}
                    is_refused={refusal.is_some() && !are_bins_refused}
                />
                <Button label="Apply" class="primary" onclick={apply} />
            </div>
            if let Some(error) = &*refusal {
                <p class="message error" role="alert"><Plain text={error.to_string()} /></p>
            }
            <p
                class="aside"
            >
                { page::BINS_HINT }
            </p>
        </>
    }
}

fn resized(instance: &Instance, bins: &str, capacity: &str) -> Result<Instance, Error> {
    Instance::new(
        Limits::PAGE.read_bins(bins)?,
        Number::read_exact("The capacity", capacity)?,
        instance.items(),
    )
}
