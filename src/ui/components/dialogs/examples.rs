//! The examples, and the generator of random ones.

use std::rc::Rc;

use yew::prelude::*;

use crate::formats::in_plain_width;
use crate::model::{Instance, Limits, Mix, generate};
use crate::ui::components::controls::{Button, Field};
use crate::ui::components::words::Plain;
use crate::ui::store::{Action, Example, Message, Topic};
use crate::ui::text::{examples as text, messages};

#[derive(PartialEq, Properties)]
pub struct ExamplesProps {
    /// The generator keeps its bins and capacity.
    pub instance: Rc<Instance>,
    /// The seed that it offers.
    pub seed: u64,
    pub onchoose: Callback<Action>,
}

#[component]
pub fn Examples(ExamplesProps { instance, seed, onchoose }: &ExamplesProps) -> Html {
    let (seed, refusal) = (use_state(|| AttrValue::from(seed.to_string())), use_state(|| None));
    let ongenerate = {
        let (instance, seed, refusal, onchoose) =
            (instance.clone(), seed.clone(), refusal.setter(), onchoose.clone());
        Callback::from(move |mix| match generated(&instance, mix, &seed) {
            Ok(action) => onchoose.emit(action),
            Err(text) => refusal.set(Some(text)),
        })
    };
    let entry = |&example: &Example| {
        let (label, about) = text::describe(example)?;
        Some(html! {
            <Button class="entry" {label} onclick={onchoose.reform(move |()| Action::OpenExample(example))}>
                { " " }
                <small>{ about }</small>
            </Button>
        })
    };
    html! {
        <>
            for topic in Topic::ALL {
                <section class="entries">
                    <h3>{ text::topic(topic) }</h3>
                    { for Example::ALL.iter().filter(|example| example.topic == topic).filter_map(entry) }
                </section>
            }
            <h3><Plain text={text::random_title(instance.bins())} /></h3>
            <div class="row">
                <Field
                    label="Seed"
                    value={&*seed}
                    oninput={seed.setter()}
                    onenter={ongenerate.reform(|()| Mix::Any)}
                    is_refused={refusal.is_some()}
                />
                for (mix, label) in text::MIXES {
                    <Button {label} onclick={ongenerate.reform(move |()| mix)} />
                }
            </div>
            if let Some(text) = (*refusal).clone() {
                <p class="message error" role="alert"><Plain {text} /></p>
            }
        </>
    }
}

fn generated(like: &Instance, mix: Mix, seed: &str) -> Result<Action, String> {
    let seed = in_plain_width(seed).trim().parse().map_err(|_| messages::bad_seed(seed))?;
    let instance =
        generate(like.bins(), like.capacity(), mix, seed, Limits::PAGE).map_err(|error| error.to_string())?;
    Ok(Action::OpenInstance(Rc::new(instance), Some(Message::Generated { seed })))
}
