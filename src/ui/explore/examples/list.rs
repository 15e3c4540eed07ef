//! The contents of the dialog "Examples": the named examples, and a generator of random items.

use std::rc::Rc;

use yew::prelude::*;

use super::{Example, TOPICS};
use crate::formats::in_plain_width;
use crate::model::{Instance, Limits, Mix, generate};
use crate::ui::browser::use_value;
use crate::ui::controls::{Button, Field, error_message};
use crate::ui::explore::text;
use crate::ui::words::Plain;

#[derive(PartialEq, Properties)]
pub struct ExamplesProps {
    /// The generator uses the bins and the capacity of this instance.
    pub instance: Rc<Instance>,
    /// The seed that the field begins with.
    pub seed: u64,
    pub onchoose: Callback<Example>,
    /// Receives random items, and the seed that they were made from.
    pub onrandom: Callback<(Rc<Instance>, u64)>,
}

#[component]
pub fn ExampleList(ExamplesProps { instance, seed, onchoose, onrandom }: &ExamplesProps) -> Html {
    let seed = use_state(|| AttrValue::from(seed.to_string()));
    let (last_error, set_error) = use_value(None);
    let ongenerate = {
        let instance = instance.clone();
        let seed = seed.clone();
        let onrandom = onrandom.clone();
        Callback::from(move |mix| match random_items(&instance, mix, &seed) {
            Ok(random) => onrandom.emit(random),
            Err(text) => set_error.emit(Some(text)),
        })
    };
    html! {
        <>
            for (heading, examples) in TOPICS {
                <section class="entries">
                    <h3>{ heading }</h3>
                    for &example in examples {
                        <Button class="entry" label={example.title} onclick={onchoose.reform(move |()| example)}>
                            { " " }
                            <small>{ example.about }</small>
                        </Button>
                    }
                </section>
            }
            <h3><Plain text={text::random_title(instance.bins())} /></h3>
            <div class="row">
                <Field
                    label="Seed"
                    value={&*seed}
                    oninput={seed.setter()}
                    onenter={ongenerate.reform(|()| Mix::Any)}
                    is_refused={last_error.is_some()}
                />
                for (mix, label) in text::MIXES {
                    <Button {label} onclick={ongenerate.reform(move |()| mix)} />
                }
            </div>
            { last_error.clone().map(error_message) }
        </>
    }
}

/// Random items for the bins of `like` with their seed, or else a sentence that says what is wrong.
fn random_items(like: &Instance, mix: Mix, seed: &str) -> Result<(Rc<Instance>, u64), String> {
    let seed = in_plain_width(seed).trim().parse().map_err(|_| text::bad_seed(seed))?;
    let instance =
        generate(like.bins(), like.capacity(), mix, seed, Limits::PAGE).map_err(|error| error.to_string())?;
    Ok((Rc::new(instance), seed))
}
