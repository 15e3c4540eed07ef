//! The row above the ruler: a field for any size, and the way to other bins.

use std::rc::Rc;

use yew::prelude::*;

use crate::model::Instance;
use crate::ui::components::controls::{Button, Field};
use crate::ui::components::dialogs::{Dialog, Resize};
use crate::ui::store::Edit;
use crate::ui::text::numbers::Units;
use crate::ui::text::page;

#[derive(PartialEq, Properties)]
pub struct AdderProps {
    pub instance: Rc<Instance>,
    /// The last action was refused.
    pub is_refused: bool,
    pub onedit: Callback<Edit>,
}

#[component]
pub fn Adder(AdderProps { instance, is_refused, onedit }: &AdderProps) -> Html {
    let (typed, sent, is_resizing) = (use_state(AttrValue::default), use_state(|| None), use_state(|| false));
    let add = {
        let (typed, sent) = (typed.clone(), sent.setter());
        onedit.reform(move |()| {
            sent.set(Some((*typed).clone()));
            Edit::AddTyped(typed.to_string())
        })
    };
    let show_dialog = {
        let is_resizing = is_resizing.setter();
        Callback::from(move |is_shown| is_resizing.set(is_shown))
    };
    let onresize = {
        let show_dialog = show_dialog.clone();
        onedit.reform(move |instance| {
            show_dialog.emit(false);
            Edit::Resize(Rc::new(instance))
        })
    };
    html! {
        <div class="adder">
            <b class="invitation">{ page::INVITATION }</b>
            <Field
                label="Size"
                value={&*typed}
                oninput={typed.setter()}
                onenter={&add}
                placeholder="4.5"
                hint={page::SIZE_HINT}
                is_refused={*is_refused && sent.as_ref() == Some(&*typed)}
            />
            <Button label="Add" onclick={add} />
            <Button
                label={Units(instance.grid()).bins(instance.bins())}
                class="opens"
                onclick={show_dialog.reform(|()| true)}
            />
            if *is_resizing {
                <Dialog title="Bins" class="small" onclose={show_dialog.reform(|()| false)}>
                    <Resize {instance} {onresize} />
                </Dialog>
            }
        </div>
    }
}
