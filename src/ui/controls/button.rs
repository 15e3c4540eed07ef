//! The button that the whole page uses.

use yew::prelude::*;

/// A symbol that a button shows in place of its label.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Icon {
    Back,
    Forward,
    Down,
    Close,
}

impl Icon {
    /// The icon as an SVG path, in a square of 16 by 16.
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
    /// A button with an icon shows its label only as a tooltip and to screen readers.
    pub label: AttrValue,
    #[prop_or_default]
    pub icon: Option<Icon>,
    #[prop_or_default]
    pub class: Classes,
    /// Without a callback the button is disabled, but can still keep the focus.
    pub onclick: Option<Callback<()>>,
    /// Whether the button is pressed, if it is a switch or one of several choices.
    #[prop_or_default]
    pub is_on: Option<bool>,
    /// These follow the label.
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
