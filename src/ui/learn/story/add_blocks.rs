//! The step in which the reader makes a list longer, and sees the excess fall while w rises.

use yew::prelude::*;

use super::Shown;
use super::step::StepFrame;
use super::views::{BLOCKS, flood, flood_view};
use crate::online::proof::Budget;
use crate::online::proof::claims::claim1_budgets_hold;
use crate::ui::browser::use_value;
use crate::ui::learn::figures::exercise::{Exercise, Slider, TaskProps};
use crate::ui::words::numbers::Units;

pub const ADD_BLOCKS: &str = "add-blocks";
const POINT: &str =
    "Every regular bin is 0.9 short, every empty bin is 2 over, and the final bin is 6.1 over.";

#[component]
pub fn AddBlocks(&TaskProps { task }: &TaskProps) -> Html {
    let (blocks, onslide) = use_value(*BLOCKS.start());
    let run = use_memo(blocks, |&blocks| flood(blocks));
    let view = use_memo(blocks, |_| flood_view(&run));
    let Some(view) = Option::clone(&view) else { return Html::default() };

    let [excess, weight] =
        [Budget::Size, Budget::Weight].map(|budget| claim1_budgets_hold(&run.packing, budget));
    let is_solved = excess < 0;
    let verdict =
        if is_solved { "Size proves nothing now, but w does." } else { "Size still settles this run." };
    let [excess, weight] = [excess, weight].map(|sum| Units(run.packing.grid).signed(sum));
    let reply = format!("The excess is **{excess}**, and w is **{weight}**. {verdict}");
    html! {
        <StepFrame class="asks" shown={Shown { name: ADD_BLOCKS, view, point: POINT.into(), onpick: None }}>
            <Exercise {task} {is_solved} {reply}>
                <Slider label="Blocks" range={BLOCKS} value={blocks} shown={blocks.to_string()} {onslide} />
            </Exercise>
        </StepFrame>
    }
}
