//! A drop-down list with its label.

use web_sys::HtmlSelectElement;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct SelectFieldProps {
    pub label: &'static str,
    pub options: Vec<String>,
    /// The option with this index is selected.
    pub selected: Option<usize>,
    pub onselect: Callback<usize>,
}

#[component]
pub fn SelectField(SelectFieldProps { label, options, selected, onselect }: &SelectFieldProps) -> Html {
    let node = use_node_ref();
    // Once the user has picked an option, the attribute `selected` no longer moves the choice.
    use_effect_with((node.clone(), *selected, options.clone()), |(node, selected, _)| {
        if let Some(select) = node.cast::<HtmlSelectElement>() {
            select.set_selected_index(selected.map_or(-1, |index| index as i32));
        }
    });
    let onchange = onselect
        .reform(|event: Event| event.target_unchecked_into::<HtmlSelectElement>().selected_index() as usize);
    html! {
        <label class="field">
            { *label }
            <select ref={node} aria-label={*label} {onchange}>
                for (index, name) in options.iter().enumerate() {
                    <option key={format!("{index} {name}")}>{ name }</option>
                }
            </select>
        </label>
    }
}

pub fn menu(
    label: &'static str,
    options: &[impl ToString],
    selected: Option<usize>,
    onselect: Callback<usize>,
) -> Html {
    html! { <SelectField {label} options={options.iter().map(ToString::to_string).collect::<Vec<_>>()} {selected} {onselect} /> }
}
