//! The picture as a whole. It measures the room that it has, and draws its parts from back to front.

use std::rc::Rc;

use yew::prelude::*;

use super::axis::{levels, row_names};
use super::bin::{BinColumn, SharedBinProps};
use super::flying::{FlyingItem, FlyingItemView, use_flying_items};
use super::groups::groups;
use super::item::{ItemShape, ItemStyle, hatching};
use super::ledger::{bands, ledger};
use super::marks::marks;
use super::overview::overview;
use super::sliding::use_sliding;
use crate::model::Number;
use crate::ui::browser::{ElementSize, use_element_size, use_id, use_value};
use crate::ui::picture::drawn_bins::{DrawnBin, drawn_bins};
use crate::ui::picture::{Columns, PictureHeight, PictureLayout, PictureOptions, Scene, picture_table, text};
use crate::ui::words::numbers::Units;
use crate::ui::words::{Highlight, HighlightContext, Prose};

/// The usual height of the bins, in multiples of the font size.
const USUAL_HEIGHT: i32 = 12;

#[derive(Clone, PartialEq, Properties)]
pub struct PictureProps {
    pub scene: Rc<Scene>,
    #[prop_or(PictureOptions::SIZES)]
    pub options: PictureOptions,
    #[prop_or(PictureHeight::OfBins(USUAL_HEIGHT))]
    pub height: PictureHeight,
    /// The speed of the motion, in percent of the usual speed. At 0 nothing moves.
    #[prop_or(100)]
    pub speed_percent: i32,
    /// Makes each bin a button.
    #[prop_or_default]
    pub onpick: Option<Callback<usize>>,
    /// An item that may come next, and the bin that it would go into.
    #[prop_or_default]
    pub preview_item: Option<(Number, usize)>,
    /// The page's main picture has `data-` attributes for scripts, and the arrow keys go through its bins.
    #[prop_or_default]
    pub is_main: bool,
    /// The point of the picture, which a screen reader hears in place of a summary of the bins.
    #[prop_or_default]
    pub point: Option<AttrValue>,
}

/// A context that gives every picture inside it a fold with its numbers.
#[derive(Clone, Copy, PartialEq)]
pub struct WithTables;

/// A context that makes the bins of every picture inside it taller. Bins of the usual height grow by this
/// many times the font size, and others in proportion.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct ExtraHeight(pub i32);

/// A picture of bins. It first draws an empty element, measures that, and then fills it.
#[component]
pub fn Picture(props: &PictureProps) -> Html {
    let node = use_node_ref();
    let element_size = use_element_size(&node);
    let ExtraHeight(extra) = use_context().unwrap_or_default();
    let has_table = use_context::<WithTables>().is_some();
    let mut picture = props.clone();
    if let PictureHeight::OfBins(ems) = &mut picture.height {
        *ems += extra * *ems / USUAL_HEIGHT;
    }
    html! {
        <div ref={node} class={classes!("frame", (props.height == PictureHeight::OfElement).then_some("fills"))}>
            if let Some(element_size) = element_size { <PictureSvg {picture} {element_size} /> }
            if has_table { { picture_table(&props.scene, props.options) } }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct PictureSvgProps {
    picture: PictureProps,
    element_size: ElementSize,
}

/// The SVG of a picture whose size is known.
#[component]
fn PictureSvg(PictureSvgProps { picture, element_size }: &PictureSvgProps) -> Html {
    let PictureProps { scene, options, speed_percent, is_main, .. } = picture.clone();
    let columns = Columns::new(&scene, options, *element_size, 0);
    let scene =
        scene.close_up.clone().filter(|_| columns.is_windowed || !columns.has_labels).unwrap_or(scene);
    let pointed = use_context::<HighlightContext>().and_then(|context| context.pointed);
    let svg = use_node_ref();
    let hatching_id = use_id();
    // This is the bin that the mouse or the keyboard is on. A tip under the picture explains it.
    let (inspected, oninspect) = use_value(None::<usize>);
    let inspected = inspected.filter(|&bin| bin < scene.bins.len());

    let (focus_column, onmove) = use_window(&scene, pointed.as_ref());
    let layout = Rc::new(PictureLayout::new(&scene, options, *element_size, picture.height, focus_column));
    let drawn_bins = use_memo((scene.clone(), layout.clone()), |(scene, layout)| drawn_bins(scene, layout));
    let (flying, onland) = use_flying_items(&scene, &layout, &drawn_bins, speed_percent > 0);
    let in_the_air: Vec<usize> = flying.iter().map(|flying| flying.item).collect();
    use_sliding(&svg, &scene, &layout, speed_percent);

    let shared = Rc::new(SharedBinProps {
        layout: layout.clone(),
        grid: scene.instance.grid(),
        rim: scene.rim,
        items: ItemStyle {
            em: layout.em,
            hatching: options.hatching.then(|| hatching_id.clone()),
            has_coins: options.weight,
            is_coin_one: Units(scene.instance.grid()).are_twelfths(),
            has_dots: options.value,
        },
        measure: scene.measure(),
        is_main,
        oninspect: oninspect.clone(),
        onpick: picture.onpick.clone(),
    });
    let lit_item = if let Some(Highlight::Item(item)) = pointed { Some(item) } else { None };
    let bin_column = |drawn_bin: &DrawnBin| {
        let is_pointed_at = matches!(&pointed, Some(Highlight::Bins(bins)) if bins.contains(&drawn_bin.bin));
        html! {
            <BinColumn
                key={drawn_bin.bin}
                drawn_bin={drawn_bin.waiting_for(&in_the_air, &scene)}
                shared={&shared}
                paper_name={options.paper.then(|| text::paper_name(&scene, drawn_bin.bin)).flatten()}
                is_lit={inspected == Some(drawn_bin.bin) || is_pointed_at}
                looks={item_looks(&scene, drawn_bin.bin, lit_item)}
                is_named={scene.marks.as_ref().is_some_and(|marks| marks.names_bin(drawn_bin.bin))}
                is_dimmed={scene.marks.as_ref().is_some_and(|marks| marks.dims(drawn_bin.bin))}
            />
        }
    };
    let flying_item = |flying: &Rc<FlyingItem>| {
        html! { <FlyingItemView key={flying.item} {flying} em={layout.em} {speed_percent} onland={&onland} /> }
    };
    // While an item is in the air, a preview of the next one would look like its double.
    let preview_item = picture.preview_item.filter(|_| flying.is_empty());
    // In a task, a tip could give the answer away.
    let is_task = options.compact && picture.onpick.is_some();
    let has_tips = !scene.types.is_empty() && !is_task;
    let onkeydown =
        is_main.then(|| inspect_by_keys(scene.clone(), inspected, oninspect.clone(), onmove.clone()));
    html! {
        <>
            if layout.columns.is_windowed { { overview(&scene, &layout.columns.window, focus_column, &onmove) } }
            <svg
                ref={svg}
                class="picture"
                viewBox={format!("0 0 {} {}", layout.width, layout.rows.bottom)}
                width={layout.width.to_string()}
                height={layout.rows.bottom.to_string()}
                role={if picture.onpick.is_some() { "group" } else { "img" }}
                aria-label={picture.point.clone().unwrap_or_else(|| text::summary(&scene).into())}
                tabindex={is_main.then_some("0")}
                {onkeydown}
                onblur={oninspect.reform(|_| None)}
            >
                { hatching(&hatching_id) }
                { row_names(&scene, &layout, options) }
                if let Some(of_proof) = scene.ledger() {
                    { bands(of_proof, &layout, &drawn_bins) }
                    { ledger(of_proof, &layout, Units(scene.instance.grid())) }
                } else {
                    { groups(&scene, &layout, options, &in_the_air, is_main) }
                }
                if !options.compact { { levels(&scene, &layout) } }
                <g>{ for drawn_bins.iter().map(bin_column) }</g>
                // The bins of a proof hide what is behind them, so its levels run over the items.
                if options.compact { { levels(&scene, &layout) } }
                { preview_item.and_then(|(size, bin)| preview_outline(size, bin, &scene, &layout)) }
                if scene.stuck.is_some() && flying.is_empty() {
                    { marks(&scene, &layout, options, &drawn_bins, &shared.items, speed_percent) }
                }
                <g>{ for flying.iter().map(flying_item) }</g>
            </svg>
            if let Some(bin) = inspected.filter(|_| has_tips) {
                <p class="tip" role="status"><Prose text={text::explain_bin(&scene, bin, options)} /></p>
            }
        </>
    }
}

/// The items of a bin that stand out: those that words point at or name, those that are put back, and the last one.
fn item_looks(scene: &Scene, bin: usize, lit_item: Option<usize>) -> Vec<(usize, &'static str)> {
    let mut looks: Vec<_> = lit_item.map(|item| (item, "lit")).into_iter().collect();
    if let Some(marks) = &scene.marks {
        looks.extend(marks.put_back.iter().map(|moved| (moved.item, "moved")));
        looks.extend(marks.named.iter().filter_map(|named| match named {
            Highlight::Item(item) => Some((*item, "lit")),
            Highlight::Bins(_) => None,
        }));
    }
    looks.extend(scene.arrived().checked_sub(1).map(|item| (item, "last")));
    looks.retain(|&(item, _)| scene.bin_of(item) == Some(bin));
    looks
}

/// The column to keep in view, and the callback with which the user chooses another.
///
/// The window follows what the words point at, or else the proof, or else the last item. The user's own choice
/// lasts until one of those changes.
#[hook]
fn use_window(scene: &Scene, highlight: Option<&Highlight>) -> (usize, Callback<usize>) {
    let of_words = highlight.and_then(|highlight| match highlight {
        Highlight::Bins(bins) => bins.first().copied(),
        Highlight::Item(item) => scene.bin_of(*item),
    });
    let of_proof = scene.marks.as_ref().and_then(|marks| marks.bin_in_view);
    let mut wanted_bins = [of_words, of_proof, scene.last_bin()].into_iter().flatten();
    let followed = wanted_bins.find_map(|bin| scene.column_of(bin)).unwrap_or(0);
    let situation = (followed, scene.arrived(), scene.order.len());
    let (users_choice, onchoose) = use_value(None);
    let focus_column = match users_choice {
        Some((chosen_in, column)) if chosen_in == situation => column,
        _ => followed,
    };
    (focus_column, onchoose.reform(move |column| Some((situation, column))))
}

/// The outline of an item where it would land.
fn preview_outline(size: Number, bin: usize, scene: &Scene, layout: &PictureLayout) -> Option<Html> {
    let column = scene.column_of(bin).filter(|column| layout.columns.window.contains(column))?;
    let ticks = scene.instance.grid().ceiling(size)?;
    let area = layout.item(scene.bins[bin].s(), ticks).cut_off_above(layout.head.start);
    let item = ItemShape {
        area: layout.columns.place(column, area),
        size: Some(size),
        class: scene.instance.scale().class(ticks),
        is_old: false,
        look: Some("ghost transient"),
    };
    Some(item.draw(&ItemStyle { em: layout.em, ..ItemStyle::default() }))
}

/// Lets the up and down arrows go from bin to bin, and Escape close the tip.
fn inspect_by_keys(
    scene: Rc<Scene>,
    inspected: Option<usize>,
    oninspect: Callback<Option<usize>>,
    onmove: Callback<usize>,
) -> Callback<KeyboardEvent> {
    Callback::from(move |event: KeyboardEvent| {
        let column = inspected.and_then(|bin| scene.column_of(bin));
        let last = scene.order.len() - 1;
        let next = match event.key().as_str() {
            "ArrowDown" => column.map_or(0, |column| (column + 1).min(last)),
            "ArrowUp" => column.map_or(last, |column| column.saturating_sub(1)),
            "Escape" => return oninspect.emit(None),
            _ => return,
        };
        event.prevent_default();
        oninspect.emit(Some(scene.order[next]));
        onmove.emit(next);
    })
}
