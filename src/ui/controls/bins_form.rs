//! The form for the number of bins and their capacity.

use std::rc::Rc;

use yew::prelude::*;

use super::button::Button;
use super::field::{Field, error_message};
use super::text;
use crate::formats::in_plain_width;
use crate::model::{Error, Instance, Limits, Number};

#[derive(PartialEq, Properties)]
pub struct ResizeProps {
    pub instance: Rc<Instance>,
    pub onresize: Callback<Instance>,
}

/// The contents of the dialog "Bins", which puts the same items into other bins.
#[component]
pub fn ResizeForm(ResizeProps { instance, onresize }: &ResizeProps) -> Html {
    let bins = use_state(|| AttrValue::from(instance.bins().to_string()));
    let capacity = use_state(|| AttrValue::from(instance.capacity().to_string()));
    let instance = instance.clone();
    let fill = move |(bins, capacity)| Instance::new(bins, capacity, instance.items());
    html! {
        <>
            <BinsForm {bins} {capacity} action="Apply" {fill} ondone={onresize} />
            <p class="aside">{ text::BINS_HINT }</p>
        </>
    }
}

#[derive(PartialEq, Properties)]
pub struct BinsFormProps {
    pub bins: UseStateHandle<AttrValue>,
    pub capacity: UseStateHandle<AttrValue>,
    /// The label of the button.
    pub action: &'static str,
    /// Makes the instance with these bins and this capacity.
    pub fill: Callback<(usize, Number), Result<Instance, Error>>,
    /// Receives the new instance. Without this callback, the button is disabled.
    pub ondone: Option<Callback<Instance>>,
}

/// Two fields and a button. The caller owns the text of the fields.
#[component]
pub fn BinsForm(BinsFormProps { bins, capacity, action, fill, ondone }: &BinsFormProps) -> Html {
    let last_error = use_state(|| None::<Error>);
    let submit = ondone.clone().map(|ondone| {
        let bins = bins.clone();
        let capacity = capacity.clone();
        let fill = fill.clone();
        let last_error = last_error.setter();
        Callback::from(move |()| match read_fields(&bins, &capacity).and_then(|both| fill.emit(both)) {
            Ok(instance) => ondone.emit(instance),
            Err(error) => last_error.set(Some(error)),
        })
    });
    let onenter = submit.clone().unwrap_or_default();
    let are_bins_refused = last_error.is_some() && Limits::PAGE.read_bins(&in_plain_width(bins)).is_err();
    html! {
        <>
            <div class="row">
                <Field
                    label="Bins"
                    value={&**bins}
                    oninput={bins.setter()}
                    onenter={&onenter}
                    is_refused={are_bins_refused}
                />
                <Field
                    label="Capacity"
                    value={&**capacity}
                    oninput={capacity.setter()}
                    {onenter}
                    is_refused={last_error.is_some() && !are_bins_refused}
                />
                <Button label={*action} class="primary" onclick={submit} />
            </div>
            if let Some(error) = &*last_error {
                { error_message(error.to_string()) }
            }
        </>
    }
}

/// Reads the number of bins and the capacity as the user has typed them.
fn read_fields(bins: &str, capacity: &str) -> Result<(usize, Number), Error> {
    let bins = Limits::PAGE.read_bins(&in_plain_width(bins))?;
    Ok((bins, Number::read_exact("The capacity", &in_plain_width(capacity))?))
}
