//! The form for `break`: the student sends further items, and the algorithm packs them.

use yew::prelude::*;

use super::FormProps;
use super::desk::{board_picture, desk};
use super::item_strip::item_strip;
use super::scenes::attacked;
use crate::homework::{Answer, Question};
use crate::model::{Error, Number, write_list};
use crate::ui::controls::{Button, Field, error_message};
use crate::ui::picture::PictureOptions;

#[component]
pub fn BreakForm(form: &FormProps) -> Html {
    let question = &form.question;
    let further = if let Some(Answer::Break(further)) = &form.answer { further.clone() } else { Vec::new() };
    let scene =
        use_memo(further.clone(), |further| attacked(question, further).or_else(|| attacked(question, &[])));
    let typed = use_state(AttrValue::default);
    let refusal = use_state(|| None::<(AttrValue, Error)>);
    let error =
        refusal.as_ref().filter(|(refused, _)| *refused == *typed).map(|(_, error)| error.to_string());

    let onitems =
        form.onanswer.reform(|items: Vec<Number>| (!items.is_empty()).then_some(Answer::Break(items)));
    let onsend = {
        let (question, further, typed, onitems) =
            (question.clone(), further.clone(), typed.clone(), onitems.clone());
        Callback::from(move |()| match extended(&question, &further, &typed) {
            Ok(items) => {
                typed.set(AttrValue::default());
                onitems.emit(items);
            }
            Err(error) => refusal.set(Some(((*typed).clone(), error))),
        })
    };
    let keeping = |count: usize| {
        let kept = further[..count].to_vec();
        onitems.reform(move |()| kept.clone())
    };
    let last = further.len().checked_sub(1);

    let board = html! {
        if let Some(scene) = &*scene {
            { item_strip(&scene.instance, &vec!["given".into(); question.instance.len()], None, None) }
            { board_picture(scene, PictureOptions::SIZES, None) }
        }
    };
    let panel = html! {
        <>
            <div class="row sending">
                <Field label="Next items" value={&*typed} oninput={typed.setter()} onenter={&onsend} is_refused={error.is_some()} />
                <Button label="Send" onclick={onsend} />
            </div>
            { error.map(error_message) }
            <p class="aside">{ "Type one size or several. “2.5, 7x3” sends a 2.5 and then three items of 7." }</p>
            <div class="row">
                <Button label="Undo" onclick={last.map(keeping)} />
                <Button label="Start again" onclick={last.map(|_| keeping(0))} />
            </div>
            { form.children.clone() }
        </>
    };
    desk(board, panel)
}

/// The items so far and the typed ones, if the question allows them all.
fn extended(question: &Question, further: &[Number], typed: &str) -> Result<Vec<Number>, Error> {
    let items = further.iter().copied().chain(question.read_items(typed)?);
    question.read_items(&write_list(items))
}
