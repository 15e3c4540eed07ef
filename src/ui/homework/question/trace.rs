//! The form for `trace`: the student clicks the bin for each item.

use std::rc::Rc;

use yew::prelude::*;

use super::KindProps;
use super::desk::{board_picture, desk};
use super::item_strip::ItemStrip;
use super::scenes::placed_by_hand;
use crate::homework::{Answer, TraceQuestion};
use crate::ui::controls::Button;
use crate::ui::picture::PictureOptions;
use crate::ui::words::Prose;
use crate::ui::words::numbers::readable;

#[component]
pub fn TraceForm(KindProps { question, form }: &KindProps<TraceQuestion>) -> Html {
    let instance = use_memo((), |()| question.instance.clone());
    let bins = if let Some(Answer::Trace(bins)) = &form.answer { bins.clone() } else { Vec::new() };
    // The student may go back to an item and choose another bin for it. The later items keep their bins.
    let revisited = use_state(|| None::<usize>);
    let item = revisited.unwrap_or(usize::MAX).min(bins.len());
    let is_waiting = item < instance.len();
    let scene = use_memo(bins[..item].to_vec(), |placed| placed_by_hand(&instance, placed));

    let onbins = {
        let revisited = revisited.setter();
        form.onanswer.reform(move |bins: Vec<usize>| {
            revisited.set(None);
            (!bins.is_empty()).then_some(Answer::Trace(bins))
        })
    };
    let onpick = {
        let bins = bins.clone();
        onbins.reform(move |bin| [&bins[..item], &[bin], bins.get(item + 1..).unwrap_or_default()].concat())
    };
    let onundo = bins.split_last().map(|(_, earlier)| {
        let earlier = earlier.to_vec();
        onbins.reform(move |()| earlier.clone())
    });

    let prompt = if is_waiting {
        format!("Click the bin for the **{}**.", readable(instance.size(item)))
    } else {
        format!("All {} are placed.", instance.len())
    };
    let board = html! {
        <>
            <ItemStrip
                instance={Rc::clone(&instance)}
                captions={bins.iter().map(|bin| format!("bin {}", bin + 1)).collect::<Vec<_>>()}
                current={item}
                onchoose={(!form.is_practice).then(|| Callback::from(move |item| revisited.set(Some(item))))}
            />
            { board_picture(&scene, PictureOptions::SIZES, is_waiting.then_some(onpick)) }
        </>
    };
    let panel = html! {
        <>
            <div class="row ends">
                <p class="prompt" aria-live="polite"><Prose text={prompt} /></p>
                <Button label="Undo" onclick={onundo} />
            </div>
            if !form.is_practice { <p class="aside">{ "To change an earlier step, click its item above the bins." }</p> }
            { form.children.clone() }
        </>
    };
    desk(board, panel)
}
