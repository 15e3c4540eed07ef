//! The form for `weigh`: the student clicks the bins in the order of the list, and types a block's w and v.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::desk::{board_picture, desk};
use super::scenes::before_line_up;
use super::{FormProps, toggle};
use crate::homework::{Answer, WeighAnswer, numbers_of};
use crate::model::{Error, Number};
use crate::ui::controls::{Button, error_message};
use crate::ui::picture::PictureOptions;
use crate::ui::words::Plain;

#[component]
pub fn WeighForm(form: &FormProps) -> Html {
    let answer =
        if let Some(Answer::Weigh(answer)) = &form.answer { answer.clone() } else { WeighAnswer::default() };
    let scene = use_memo(answer.list.clone(), |listed| before_line_up(&form.question.instance, listed));
    let onpick = editing(form, &answer, |answer, bin| toggle(&mut answer.list, bin));
    let onundo = answer.list.last().map(|&last| onpick.reform(move |()| last));
    let onweight = editing(form, &answer, |answer, weight| answer.weight = weight);
    let onvalue = editing(form, &answer, |answer, value| answer.value = value);

    let list = if answer.list.is_empty() { "No bins yet".into() } else { numbers_of(&answer.list) };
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

/// A callback that reports the answer as `edit` leaves it. An answer with no parts is no answer.
fn editing<T: 'static>(form: &FormProps, answer: &WeighAnswer, edit: fn(&mut WeighAnswer, T)) -> Callback<T> {
    let answer = answer.clone();
    form.onanswer.reform(move |input| {
        let mut answer = answer.clone();
        edit(&mut answer, input);
        (answer != WeighAnswer::default()).then_some(Answer::Weigh(answer))
    })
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
    let value = match read_typed(&typed).ok() == *number {
        true => (*typed).clone(),
        false => number.map(|number| number.to_string()).unwrap_or_default(),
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
