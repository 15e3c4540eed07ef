//! The block that the reader drags, and its three piles.

use std::rc::Rc;

use yew::prelude::*;

use crate::ui::components::controls::Button;
use crate::ui::components::learn::exercise::{Exercise, Tone};
use crate::ui::components::learn::sketch::{Column, Grip, Sketch, Slab};
use crate::ui::components::picture::{Label, Rect};
use crate::ui::components::words::Plain;
use crate::ui::learn::Tenths;
use crate::ui::learn::block::{Block, EMPTY_BIN, Pile, is_old};
use crate::ui::learn::squeeze::{Gesture, Resistance, Squeeze};
use crate::ui::picture::Area;
use crate::ui::text::article::frame::{self, tenths};
use crate::ui::text::article::{Task, block as text};

/// Room for the highest pile: a full regular bin, and a 9 put back on it.
const HIGHEST_PILE: Tenths = 240;

impl Reducible for Squeeze {
    type Action = Gesture;

    fn reduce(self: Rc<Self>, gesture: Gesture) -> Rc<Self> {
        Rc::new(self.after(gesture))
    }
}

#[derive(PartialEq, Properties)]
pub struct BlockProps {
    pub block: Block,
    pub task: Option<Task>,
    pub shows_piles: bool,
}

#[component]
pub fn BlockFigure(&BlockProps { block: start, task, shows_piles }: &BlockProps) -> Html {
    let state = use_reducer_eq(|| Squeeze::new(start));
    let (squeeze, ongesture) = (*state, Callback::from(move |gesture| state.dispatch(gesture)));
    let Squeeze { block, item, resistance, .. } = squeeze;
    let is_solved = task.is_some() && block.total() < block.goal();
    let nudge = |by| ongesture.reform(move |()| Gesture::Nudge(item, by));
    let top = if shows_piles { HIGHEST_PILE } else { 0 };
    let onrestart = task.map(|_| ongesture.reform(move |()| Gesture::Reset(start)));
    let reply = text::reply(&squeeze, task.is_some());
    html! {
        <Exercise {task} {is_solved} {reply} tone={Tone::of(is_solved, resistance.is_some())} {onrestart}>
            <div class={if shows_piles { "pair block" } else { "pair gauged" }}>
                <div>
                    <h4>{ text::BLOCK }</h4>
                    <Sketch
                        name={text::BLOCK}
                        {top}
                        height=19
                        ongesture={&ongesture}
                        columns={(0..=EMPTY_BIN).map(|bin| column(&squeeze, bin)).collect::<Vec<_>>()}
                    />
                </div>
                <div>
                    if shows_piles {
                        <h4><Plain text={text::piles(&block)} /></h4>
                        <Sketch
                            name={text::piles(&block)}
                            {top}
                            height=19
                            columns={block.piles().iter().map(|each| pile(&block, each)).collect::<Vec<_>>()}
                        />
                    } else {
                        <h4>{ text::TOTAL }</h4>
                        { gauge(block.total()) }
                    }
                </div>
            </div>
            if task.is_some() {
                <div class="row nudge">
                    <Button label={text::SMALLER} onclick={nudge(-1)} />
                    <Button label={text::LARGER} onclick={nudge(1)} />
                    <Plain text={text::handle(item)} />
                    <Button label={text::EVEN_OUT} onclick={ongesture.reform(|()| Gesture::EvenOut)} />
                </div>
            }
        </Exercise>
    }
}

fn column(squeeze: &Squeeze, bin: usize) -> Column {
    let block = &squeeze.block;
    let slab = |item| Slab {
        size: block.size(item),
        label: None,
        is_old: is_old(item),
        look: (item == squeeze.item).then_some("last"),
        grip: Some(Grip { item, name: text::handle(item), range: block.range(item) }),
    };
    let mut slabs = vec![slab(2 * bin), slab(2 * bin + 1)];
    match squeeze.resistance {
        Some(Resistance::PushedBack(clash)) if clash.bin == bin => {
            slabs.push(Slab { size: block.size(clash.item), look: Some("stuck"), ..Slab::default() });
        }
        _ => {}
    }
    let kind = if bin == EMPTY_BIN { frame::EMPTY } else { frame::REGULAR };
    Column { slabs, lines: Vec::new() }.line("strong", tenths(block.bin(bin).size())).line("type", kind)
}

fn pile(block: &Block, pile: &Pile) -> Column {
    let mut column = Column::of(&pile.bin);
    column.slabs[0].is_old = true;
    column.slabs.extend(pile.put_back.map(|size| Slab { size, look: Some("stuck"), ..Slab::default() }));
    column.line("strong", tenths(pile.size())).line("strong plus", text::over(block.bound(pile)))
}

/// The block's total on a scale from 46 to 54, with the two marks that matter.
fn gauge(total: Tenths) -> Html {
    let y = |total: Tenths| 275 - (total.min(540) - 460) * 3;
    let column = |top| Area { x: 28, y: y(top), width: 14, height: y(460) - y(top) };
    html! {
        <svg class="picture gauge" viewBox="0 0 70 280" role="img" aria-label={tenths(total)}>
            <Label class="total" x=35 y=22 text={tenths(total)} />
            <Rect class="vessel" area={column(540)} radius=7 />
            <Rect class="plus" area={column(total)} radius=7 />
            <g class="axis">
                for mark in [480, 470] {
                    <path d={format!("M24 {}h22", y(mark))} />
                    <Label class="strong" x=21 y={y(mark) + 4} text={tenths(mark)} />
                }
            </g>
        </svg>
    }
}
