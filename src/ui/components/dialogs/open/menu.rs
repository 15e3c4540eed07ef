//! A menu of a few values.

use web_sys::HtmlSelectElement;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct MenuProps<T: PartialEq> {
    pub label: AttrValue,
    pub options: Vec<(T, String)>,
    pub selected: Option<T>,
    pub onselect: Callback<T>,
}

#[component]
pub fn Menu<T: Copy + PartialEq + 'static>(
    MenuProps { label, options, selected, onselect }: &MenuProps<T>,
) -> Html {
    let (node, place) = (use_node_ref(), options.iter().position(|option| Some(option.0) == *selected));
    // Once the user has picked an option, the attribute `selected` no longer moves the choice.
    use_effect_with((node.clone(), place, options.clone()), |(node, place, _)| {
        if let Some(menu) = node.cast::<HtmlSelectElement>() {
            menu.set_selected_index(place.map_or(-1, |place| place as i32));
        }
    });
    let (values, onselect): (Vec<_>, _) = (options.iter().map(|option| option.0).collect(), onselect.clone());
    let onchange = move |event: Event| {
        let place = event.target_unchecked_into::<HtmlSelectElement>().selected_index();
        if let Some(&value) = values.get(place as usize) {
            onselect.emit(value);
        }
    };
    html! {
        <select ref={node} aria-label={label} {onchange}>
            for (place, (_, name)) in options.iter().enumerate() {
                <option key={format!("{place} {name}")}>{ name }</option>
            }
        </select>
    }
}
