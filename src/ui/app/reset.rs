//! The question before the user's progress is reset.

use yew::prelude::*;

use super::text;
use crate::ui::controls::{Button, Dialog};

#[derive(PartialEq, Properties)]
pub struct ResetDialogProps {
    pub onreset: Callback<()>,
    pub onclose: Callback<()>,
}

#[component]
pub fn ResetDialog(ResetDialogProps { onreset, onclose }: &ResetDialogProps) -> Html {
    html! {
        <Dialog title="Reset progress" {onclose}>
            <p>{ text::RESET_QUESTION }</p>
            <div class="row">
                <Button label="Keep it" onclick={onclose} />
                <Button label="Reset" class="primary" onclick={onreset} />
            </div>
        </Dialog>
    }
}
