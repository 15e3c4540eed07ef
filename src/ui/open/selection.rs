//! The controls with which the user selects the numbers of a text: the tools, the marked text and the menus.

use yew::prelude::*;

use super::answer::{Answer, Tool, on, on_selection};
use super::marked_text::marked_text;
use super::select_field::menu;
use super::text;
use crate::formats::{DecimalMark, NumberRole, PairOrder, TextPiece};
use crate::ui::controls::Button;

// Each of these lists has the same order as its labels in `text`.
const TOOLS: [Tool; 5] = [Tool::First, Tool::Last, Tool::Capacity, Tool::Bins, Tool::LeaveOut];
const PAIRS: [Option<PairOrder>; 3] = [None, Some(PairOrder::SizeCount), Some(PairOrder::CountSize)];
/// A spelling is a decimal mark, and whether thousands are separated.
const SPELLINGS: [(Option<DecimalMark>, bool); 4] =
    [(None, false), (Some(DecimalMark::Comma), false), (None, true), (Some(DecimalMark::Comma), true)];

pub fn selection_controls(pieces: &[TextPiece], answer: &UseReducerHandle<Answer>) -> Html {
    let tool_button = |tool: Tool| {
        let onclick = on(answer, move |answer, ()| answer.tool = tool);
        html! { <Button label={text::TOOLS[tool as usize]} is_on={answer.tool == tool} {onclick} /> }
    };
    let onpoint = on(answer, |answer, (spot, role)| answer.point(spot, role == NumberRole::Unused));
    let onselect =
        on_selection(answer, |reading, (first, last)| (reading.from, reading.to) = (Some(first), Some(last)));
    html! {
        <>
            <p>{ text::HOW_TO_POINT }</p>
            <div class="row" role="group" aria-label={text::TOOL}>{ for TOOLS.map(tool_button) }</div>
            { marked_text(pieces, onpoint, onselect) }
        </>
    }
}

pub fn selection_menus(answer: &UseReducerHandle<Answer>) -> Html {
    let Some(reading) = &answer.reading else { return Html::default() };
    let pairs = PAIRS.iter().position(|&pairs| pairs == reading.pairs);
    let spelling = SPELLINGS.iter().position(|&spelling| spelling == (reading.decimal, reading.thousands));
    let onpairs = on_selection(answer, |reading, index: usize| reading.pairs = PAIRS[index]);
    let onspelling =
        on_selection(answer, |reading, index: usize| (reading.decimal, reading.thousands) = SPELLINGS[index]);
    html! {
        <>
            { menu("The items come", &text::PAIRS, pairs, onpairs) }
            { menu("Numbers look like", &text::SPELLINGS, spelling, onspelling) }
        </>
    }
}
