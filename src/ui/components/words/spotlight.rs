//! Lets words point at the picture that they are about.

use yew::prelude::*;

use crate::ui::picture::Subject;

/// What the words within a `Spotlight` have picked out.
#[derive(Clone, PartialEq)]
pub struct Lights {
    /// What the pointer rests on in a sentence. It gets a halo.
    pub pointed: Option<Subject>,
    pub point_at: UseStateSetter<Option<Subject>>,
}

#[derive(PartialEq, Properties)]
pub struct SpotlightProps {
    pub children: Html,
}

/// Joins the sentences and the pictures within it. It draws no element of its own.
#[component]
pub fn Spotlight(SpotlightProps { children }: &SpotlightProps) -> Html {
    let pointed = use_state_eq(|| None);
    let context = Lights { pointed: (*pointed).clone(), point_at: pointed.setter() };
    html! { <ContextProvider<Lights> {context}>{ children.clone() }</ContextProvider<Lights>> }
}

#[derive(PartialEq, Properties)]
pub struct PointerProps {
    pub subject: Subject,
    pub children: Html,
}

/// Words that light up their subject.
#[component]
pub fn Pointer(PointerProps { subject, children }: &PointerProps) -> Html {
    let point_at = use_context::<Lights>().map(|lights| lights.point_at);
    // Words that vanish under the pointer get no event for it.
    use_effect_with(point_at.clone(), |point_at| {
        let point_at = point_at.clone();
        move || point_at.into_iter().for_each(|point_at| point_at.set(None))
    });
    let Some(point_at) = point_at else { return children.clone() };
    let light = Callback::from(move |subject| point_at.set(subject));
    let subject = subject.clone();
    let onmouseenter = light.reform(move |_| Some(subject.clone()));
    html! {
        <span class="pointer" {onmouseenter} onmouseleave={light.reform(|_| None)}>{ children.clone() }</span>
    }
}
