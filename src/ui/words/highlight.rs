//! Lets words light up the bins or the item that they are about.

use yew::prelude::*;

/// The bins or the item that some words point at, and that the picture lights up.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Highlight {
    Bins(Vec<usize>),
    Item(usize),
}

/// The context through which the words within a `HighlightScope` tell its pictures what to light up.
#[derive(Clone, PartialEq)]
pub struct HighlightContext {
    /// What the words under the mouse are about.
    pub pointed: Option<Highlight>,
    pub point_at: UseStateSetter<Option<Highlight>>,
}

#[derive(PartialEq, Properties)]
pub struct HighlightScopeProps {
    pub children: Html,
}

/// Connects the sentences and the pictures within it. It draws no element of its own.
#[component]
pub fn HighlightScope(HighlightScopeProps { children }: &HighlightScopeProps) -> Html {
    let pointed = use_state_eq(|| None);
    let context = HighlightContext { pointed: (*pointed).clone(), point_at: pointed.setter() };
    html! { <ContextProvider<HighlightContext> {context}>{ children.clone() }</ContextProvider<HighlightContext>> }
}

#[derive(PartialEq, Properties)]
pub struct HighlighterProps {
    pub highlight: Highlight,
    pub children: Html,
}

/// Words that light up what they are about while the mouse is over them.
#[component]
pub fn Highlighter(HighlighterProps { highlight, children }: &HighlighterProps) -> Html {
    let point_at = use_context::<HighlightContext>().map(|context| context.point_at);
    // Words that are removed under the mouse get no `mouseleave`, so their removal switches the light off.
    use_effect_with(point_at.clone(), |point_at| {
        let point_at = point_at.clone();
        move || point_at.into_iter().for_each(|point_at| point_at.set(None))
    });
    let Some(point_at) = point_at else { return children.clone() };
    let light = Callback::from(move |highlight| point_at.set(highlight));
    let highlight = highlight.clone();
    let onmouseenter = light.reform(move |_| Some(highlight.clone()));
    html! {
        <span class="pointer" {onmouseenter} onmouseleave={light.reform(|_| None)}>{ children.clone() }</span>
    }
}
