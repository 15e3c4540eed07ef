//! The figure "piles": a block whose items the reader drags, beside the same items sorted into three piles.

pub mod editor;
pub mod sizes;
mod text;

use std::rc::Rc;

use yew::prelude::*;

use self::editor::{BlockEditor, Correction, Gesture};
use self::sizes::{Block, EMPTY_BIN, Pile, is_old};
use super::drag_handle::DragRange;
use super::exercise::{Exercise, Tone};
use super::sketch::{Sketch, SketchBin, SketchItem};
use super::tenths::Tenths;
use crate::ui::controls::Button;
use crate::ui::learn::text as common;
use crate::ui::learn::text::tenths;
use crate::ui::words::Plain;

/// Room for the highest pile: a full regular bin, and a 9 put back on it.
const HIGHEST_PILE: Tenths = 240;

impl Reducible for BlockEditor {
    type Action = Gesture;

    fn reduce(self: Rc<Self>, gesture: Gesture) -> Rc<Self> {
        Rc::new(self.after(gesture))
    }
}

/// The block, its piles, and two buttons that change the item that was touched last.
#[component]
pub fn BlockFigure() -> Html {
    let state = use_reducer_eq(|| BlockEditor::new(Block::ROOMY));
    let editor = *state;
    let ongesture = Callback::from(move |gesture| state.dispatch(gesture));
    let nudge = |by| ongesture.reform(move |()| Gesture::Nudge(editor.item, by));
    let bins: Vec<SketchBin> = (0..=EMPTY_BIN).map(|bin| bin_column(&editor, bin)).collect();
    let piles: Vec<SketchBin> = editor.block.piles().iter().map(pile_column).collect();
    html! {
        <Exercise reply={text::reply(&editor)} tone={Tone::of(false, editor.correction.is_some())}>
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
                <Plain text={text::item_name(editor.item)} />
            </div>
        </Exercise>
    }
}

/// One bin of the block. If the last drag made other items grow, an outline shows the item that would have
/// fitted.
fn bin_column(editor: &BlockEditor, bin: usize) -> SketchBin {
    let block = &editor.block;
    let sketch_item = |item| SketchItem {
        size: block.size(item),
        label: None,
        is_old: is_old(item),
        look: (item == editor.item).then_some("last"),
        drag_range: Some(DragRange { item, name: text::item_name(item), range: block.range(item) }),
    };
    let mut items = vec![sketch_item(2 * bin), sketch_item(2 * bin + 1)];
    if let Some(Correction::PushedBack(clash)) = editor.correction
        && clash.bin == bin
    {
        items.push(outline(block.size(clash.item)));
    }
    let kind = if bin == EMPTY_BIN { common::EMPTY } else { common::REGULAR };
    SketchBin { items, lines: Vec::new() }.line("strong", tenths(block.bin(bin).size())).line("type", kind)
}

/// One pile, with the item that is put back drawn as an outline.
fn pile_column(pile: &Pile) -> SketchBin {
    let mut column = SketchBin::of(&pile.bin);
    column.items[0].is_old = true;
    column.items.extend(pile.put_back.map(outline));
    column.line("strong", tenths(pile.size())).line("strong plus", text::over(Block::bound(pile)))
}

/// An item that is only imagined in its bin, and is drawn as an outline.
fn outline(size: Tenths) -> SketchItem {
    SketchItem { size, look: Some("ghost"), ..SketchItem::default() }
}
