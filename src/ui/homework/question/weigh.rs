//! The form for `weigh`: the student clicks the bins in the order of the list, and types a block's w and v.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::desk::{board_picture, desk};
use super::scenes::before_line_up;
use super::{KindProps, bin_numbers, toggle};
use crate::homework::{Answer, WeighAnswer, WeighQuestion};
use crate::model::{Error, Number};
use crate::ui::controls::{Button, error_message};
use crate::ui::picture::PictureOptions;
use crate::ui::words::Plain;

#[component]
pub fn WeighForm(KindProps { question, form }: &KindProps<WeighQuestion>) -> Html {
    let answer =
        if let Some(Answer::Weigh(answer)) = &form.answer { answer.clone() } else { WeighAnswer::default() };
    let scene = use_memo(answer.list.clone(), |listed| before_line_up(&question.instance, listed));
    let onanswer =
        form.onanswer.reform(|answer| (answer != WeighAnswer::default()).then_some(Answer::Weigh(answer)));
    let onpick = {
        let answer = answer.clone();
        onanswer.reform(move |bin| {
            let mut answer = answer.clone();
            toggle(&mut answer.list, bin);
            answer
        })
    };
    let onundo = answer.list.last().map(|&last| onpick.reform(move |()| last));
    let onweight = {
        let answer = answer.clone();
        onanswer.reform(move |weight| WeighAnswer { weight, ..answer.clone() })
    };
    let onvalue = {
        let answer = answer.clone();
        onanswer.reform(move |value| WeighAnswer { value, ..answer.clone() })
    };

    let list = if answer.list.is_empty() { "No bins yet".into() } else { bin_numbers(&answer.list) };
    let panel = html! {
        <>
            <h2>{ "The list" }</h2>
            <p class="aside">{ "Click its bins from the first to the last. Another click takes a bin out." }</p>
            <div class="row ends">
                <p class="prompt" aria-live="polite"><Plain text={list} /></p>
                <Button label="Undo" onclick={onundo} />
            </div>
            <h2>{ "The block" }</h2>
            <div class="row">
                <NumberField label="Weight w" number={answer.weight} onchange={onweight} />
                <NumberField label="Value v" number={answer.value} onchange={onvalue} />
            </div>
            { form.children.clone() }
        </>
    };
    desk(board_picture(&scene, PictureOptions::SIZES, Some(onpick)), panel)
}

#[derive(PartialEq, Properties)]
struct NumberFieldProps {
    label: &'static str,
    number: Option<Number>,
    onchange: Callback<Option<Number>>,
}

/// A field for one number. Text that is not a number counts as no answer, and gets an error once the field is left.
#[component]
fn NumberField(NumberFieldProps { label, number, onchange }: &NumberFieldProps) -> Html {
    let typed = use_state(String::new);
    let error = use_state_eq(|| None);
    // The number may have come from elsewhere, such as another tab.
    let is_as_typed = read_typed(&typed).ok() == *number;
    let value = if is_as_typed {
        (*typed).clone()
    } else {
        number.map(|number| number.to_string()).unwrap_or_default()
    };
    let onblur = {
        let (value, error) = (value.clone(), error.setter());
        move |_| error.set(read_typed(&value).err().filter(|_| !value.trim().is_empty()))
    };
    let oninput = {
        let error = error.setter();
        onchange.reform(move |event: InputEvent| {
            let text = event.target_unchecked_into::<HtmlInputElement>().value();
            let number = read_typed(&text).ok();
            error.set(None);
            typed.set(text);
            number
        })
    };
    html! {
        <>
            <label class="field">
                { *label }
                <input
                    type="text"
                    autocomplete="off"
                    maxlength="12"
                    aria-invalid={error.is_some().then_some("true")}
                    {value}
                    {oninput}
                    {onblur}
                />
            </label>
            { error.as_ref().map(|error| error_message(error.to_string())) }
        </>
    }
}

/// A number that stands alone may have a decimal comma.
fn read_typed(text: &str) -> Result<Number, Error> {
    text.trim().replace(',', ".").parse()
}
