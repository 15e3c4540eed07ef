//! The form for `trace`: the student clicks the bin for each item.

use yew::prelude::*;

use super::FormProps;
use super::desk::{board_picture, desk};
use super::item_strip::item_strip;
use super::scenes::placed_by_hand;
use crate::homework::Answer;
use crate::ui::browser::use_value;
use crate::ui::controls::Button;
use crate::ui::picture::PictureOptions;
use crate::ui::words::Prose;
use crate::ui::words::numbers::readable;

#[component]
pub fn TraceForm(form: &FormProps) -> Html {
    let instance = &form.question.instance;
    let bins = if let Some(Answer::Trace(bins)) = &form.answer { bins.clone() } else { Vec::new() };
    // The student may go back to an item and choose another bin for it. The later items keep their bins.
    let (revisited, revisit) = use_value(None::<usize>);
    let item = revisited.unwrap_or(usize::MAX).min(bins.len());
    let is_waiting = item < instance.len();
    let scene = use_memo(bins[..item].to_vec(), |placed| placed_by_hand(instance, placed));

    let onchoose = (!form.is_practice).then(|| revisit.reform(Some));
    let onbins = form.onanswer.reform(move |bins: Vec<usize>| {
        revisit.emit(None);
        (!bins.is_empty()).then_some(Answer::Trace(bins))
    });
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
    let captions: Vec<String> = bins.iter().map(|bin| format!("bin {}", bin + 1)).collect();
    let board = html! {
        <>
            { item_strip(instance, &captions, Some(item), onchoose) }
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
