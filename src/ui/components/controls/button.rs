//! A button.

use yew::prelude::*;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Icon {
    Back,
    Forward,
    Down,
    Close,
}

impl Icon {
    fn outline(self) -> &'static str {
        match self {
            Self::Back => "M10 3L5 8l5 5",
            Self::Forward => "M6 3l5 5l-5 5",
            Self::Down => "M8 3v10M4 9l4 4l4-4",
            Self::Close => "M4 4l8 8M12 4l-8 8",
        }
    }
}

#[derive(PartialEq, Properties)]
pub struct ButtonProps {
    /// With an icon, only a screen reader and the tooltip have it.
    pub label: AttrValue,
    #[prop_or_default]
    pub icon: Option<Icon>,
    #[prop_or_default]
    pub class: Classes,
    /// Without one the button is disabled, but it keeps the focus.
    pub onclick: Option<Callback<()>>,
    /// For one of several choices, or a switch.
    #[prop_or_default]
    pub is_on: Option<bool>,
    /// What follows the label.
    #[prop_or_default]
    pub children: Html,
}

#[component]
pub fn Button(ButtonProps { label, icon, class, onclick, is_on, children }: &ButtonProps) -> Html {
    let unseen_label = icon.map(|_| label);
    html! {
        <button
            type="button"
            class={classes!(class.clone(), icon.map(|_| "icon"))}
            aria-label={unseen_label.cloned()}
            title={unseen_label.cloned()}
            aria-disabled={onclick.is_none().then_some("true")}
            aria-pressed={is_on.map(|is_on| is_on.to_string())}
            onclick={onclick.as_ref().map(|onclick| onclick.reform(|_| ()))}
        >
            if let Some(icon) = icon {
                <svg viewBox="0 0 16 16" aria-hidden="true"><path d={icon.outline()} /></svg>
            } else {
                <span key={label.as_str()}>{ label }</span>
            }
            { children.clone() }
        </button>
    }
}
