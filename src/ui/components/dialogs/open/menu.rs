//! A menu with its label.

use web_sys::HtmlSelectElement;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct MenuProps {
    pub label: &'static str,
    pub options: Vec<String>,
    /// A place among the options.
    pub selected: Option<usize>,
    pub onselect: Callback<usize>,
}

#[component]
pub fn Menu(MenuProps { label, options, selected, onselect }: &MenuProps) -> Html {
    let node = use_node_ref();
    // Once the user has picked an option, the attribute `selected` no longer moves the choice.
    use_effect_with((node.clone(), *selected, options.clone()), |(node, selected, _)| {
        if let Some(menu) = node.cast::<HtmlSelectElement>() {
            menu.set_selected_index(selected.map_or(-1, |place| place as i32));
        }
    });
    let onchange = onselect
        .reform(|event: Event| event.target_unchecked_into::<HtmlSelectElement>().selected_index() as usize);
    html! {
        <label class="field">
            { *label }
            <select ref={node} aria-label={*label} {onchange}>
                for (place, name) in options.iter().enumerate() {
                    <option key={format!("{place} {name}")}>{ name }</option>
                }
            </select>
        </label>
    }
}
