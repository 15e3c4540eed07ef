//! The form for the number of bins and their capacity.

use yew::prelude::*;

use super::button::Button;
use super::field::{Field, error_message};
use crate::formats::in_plain_width;
use crate::model::{Error, Instance, Limits, Number};
use crate::ui::browser::use_value;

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
    let (last_error, set_error) = use_value(None::<Error>);
    let submit = ondone.clone().map(|ondone| {
        let bins = bins.clone();
        let capacity = capacity.clone();
        let fill = fill.clone();
        Callback::from(move |()| match read_fields(&bins, &capacity).and_then(|both| fill.emit(both)) {
            Ok(instance) => ondone.emit(instance),
            Err(error) => set_error.emit(Some(error)),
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
            if let Some(error) = &last_error { { error_message(error.to_string()) } }
        </>
    }
}

/// Reads the number of bins and the capacity as the user has typed them.
fn read_fields(bins: &str, capacity: &str) -> Result<(usize, Number), Error> {
    let bins = Limits::PAGE.read_bins(&in_plain_width(bins))?;
    Ok((bins, Number::read_exact("The capacity", &in_plain_width(capacity))?))
}
