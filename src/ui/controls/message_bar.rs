//! The bar with the page's message about the last action.

use std::rc::Rc;

use yew::prelude::*;

use super::button::{Button, Icon};
use crate::model::Instance;
use crate::ui::run::text::messages;
use crate::ui::run::{Message, RunAction};
use crate::ui::words::Plain;

#[derive(PartialEq, Properties)]
pub struct MessageBarProps {
    pub message: Option<Message>,
    /// The instance on show.
    #[prop_or_default]
    pub instance: Option<Rc<Instance>>,
    pub send: Callback<RunAction>,
}

/// The message with a button that dismisses it. Without a message this draws nothing.
#[component]
pub fn MessageBar(MessageBarProps { message, instance, send }: &MessageBarProps) -> Html {
    let Some(message) = message else { return Html::default() };
    let (class, role) = if message.is_error() { ("message error", "alert") } else { ("message", "status") };
    html! {
        <div {class} {role}>
            <Plain text={messages::message(message, instance.as_deref())} />
            <Button
                label="Dismiss"
                icon={Icon::Close}
                class="plain"
                onclick={send.reform(|()| RunAction::Dismiss)}
            />
        </div>
    }
}
