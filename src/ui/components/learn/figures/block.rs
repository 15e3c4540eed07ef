//! The block that the reader drags, and its three piles.

use std::rc::Rc;

use yew::prelude::*;

use crate::ui::components::controls::Button;
use crate::ui::components::learn::exercise::{Exercise, Tone};
use crate::ui::components::learn::sketch::{Column, Grip, Sketch, Slab};
use crate::ui::components::words::Plain;
use crate::ui::learn::Tenths;
use crate::ui::learn::block::{Block, EMPTY_BIN, Pile, is_old};
use crate::ui::learn::squeeze::{Gesture, Resistance, Squeeze};
use crate::ui::text::article::block as text;
use crate::ui::text::article::frame::{self, tenths};

/// Room for the highest pile: a full regular bin, and a 9 put back on it.
const HIGHEST_PILE: Tenths = 240;

impl Reducible for Squeeze {
    type Action = Gesture;

    fn reduce(self: Rc<Self>, gesture: Gesture) -> Rc<Self> {
        Rc::new(self.after(gesture))
    }
}

#[component]
pub fn BlockFigure() -> Html {
    let state = use_reducer_eq(|| Squeeze::new(Block::ROOMY));
    let squeeze = *state;
    let ongesture = Callback::from(move |gesture| state.dispatch(gesture));
    let nudge = |by| ongesture.reform(move |()| Gesture::Nudge(squeeze.item, by));
    let bins: Vec<Column> = (0..=EMPTY_BIN).map(|bin| column(&squeeze, bin)).collect();
    let piles: Vec<Column> = squeeze.block.piles().iter().map(pile).collect();
    html! {
        <Exercise reply={text::reply(&squeeze)} tone={Tone::of(false, squeeze.resistance.is_some())}>
            <div class="pair block">
                <div>
                    <h3>{ text::BLOCK }</h3>
                    <Sketch name={text::BLOCK} top={HIGHEST_PILE} height=17 columns={bins} ongesture={&ongesture} />
                </div>
                <div>
                    <h3>{ text::PILES }</h3>
                    <Sketch name={text::PILES} top={HIGHEST_PILE} height=17 columns={piles} />
                </div>
            </div>
            <div class="row nudge">
                <Button label={text::SMALLER} onclick={nudge(-1)} />
                <Button label={text::LARGER} onclick={nudge(1)} />
                <Plain text={text::handle(squeeze.item)} />
            </div>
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
            slabs.push(Slab { size: block.size(clash.item), look: Some("ghost"), ..Slab::default() });
        }
        _ => {}
    }
    let kind = if bin == EMPTY_BIN { frame::EMPTY } else { frame::REGULAR };
    Column { slabs, lines: Vec::new() }.line("strong", tenths(block.bin(bin).size())).line("type", kind)
}

fn pile(pile: &Pile) -> Column {
    let mut column = Column::of(&pile.bin);
    column.slabs[0].is_old = true;
    column.slabs.extend(pile.put_back.map(|size| Slab { size, look: Some("ghost"), ..Slab::default() }));
    column.line("strong", tenths(pile.size())).line("strong plus", text::over(Block::bound(pile)))
}
