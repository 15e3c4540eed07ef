//! What a failure adds to the picture: marks above the bins, the parts of the list, and the running sum.

use std::ops::Range;

use yew::prelude::*;

use super::shapes::Label;
use crate::online::proof::{Budget, Part};
use crate::ui::picture::{Layout, RunningSum, Scene};
use crate::ui::text::numbers::Units;
use crate::ui::text::picture as text;

#[derive(PartialEq, Properties)]
pub struct LayerProps {
    pub scene: std::rc::Rc<Scene>,
    pub layout: std::rc::Rc<Layout>,
}

/// The item that fits nowhere, and the critical bin.
#[component]
pub fn Marks(LayerProps { scene, layout }: &LayerProps) -> Html {
    let in_window = |column: &usize| layout.window.contains(column);
    let width = |words: &str| words.chars().count() as i32 * layout.em * 3 / 5;
    let y = layout.rim - layout.em * 3 / 4;

    // The first stands beside its item, on the side that has room, if either has.
    let stuck = scene.stuck.and_then(|(_, bin)| scene.column_of(bin)).filter(in_window).map(|column| {
        let (left, right, width) =
            (layout.x(column), layout.x(column) + layout.pitch, width(text::STUCK) + layout.em);
        let is_right = right + width <= layout.width;
        (
            if is_right { left..right + width } else { left - width..right },
            is_right,
            if is_right { right } else { left },
        )
    });
    let stuck = stuck.filter(|(span, ..)| span.start >= 0);
    let critical = scene.argument.as_ref().and_then(|argument| argument.critical_column).filter(in_window);
    let critical = critical.filter(|_| layout.sum_row.is_some()).and_then(|column| {
        let middle = layout.x(column) + layout.pitch / 2;
        let is_free = |span: Range<i32>| {
            let taken = stuck.as_ref().map_or(0..0, |(taken, ..)| taken.clone());
            span.start >= 0
                && span.end <= layout.width
                && (span.end <= taken.start || taken.end <= span.start)
        };
        text::critical_bin(Units(scene.instance.grid())).into_iter().find_map(|words| {
            match (is_free(middle..middle + width(&words)), is_free(middle - width(&words)..middle)) {
                (true, _) => Some(("start", middle - layout.em / 3, format!("▾ {words}"))),
                (_, true) => Some(("end", middle + layout.em / 3, format!("{words} ▾"))),
                _ => None,
            }
        })
    });
    html! {
        <g class="marks">
            if let Some((side, x, text)) = critical { <Label class={side} {x} {y} {text} /> }
            if let Some((_, is_right, x)) = stuck {
                <Label
                    class={if is_right { "over start" } else { "over end" }}
                    {x}
                    {y}
                    text={if is_right { format!("◂ {}", text::STUCK) } else { format!("{} ▸", text::STUCK) }}
                />
            }
        </g>
    }
}

/// The front, the middle and the end, each with its weight.
#[component]
pub fn Parts(LayerProps { scene, layout }: &LayerProps) -> Html {
    let is_narrow = layout.right - layout.left < 36 * layout.em;
    // A part may be narrower than its label, so each label leaves room for those on either side.
    let room = ((layout.right - layout.left) / 3).min(12 * layout.em);
    let part = |(part, columns): &(Part, Range<usize>)| {
        let span = layout.span(columns)?;
        let (left, right) = (span.start + 3, span.end - 3);
        let places_before = *part as i32;
        let least = layout.left + room * places_before + room / 2;
        let most = layout.right - room * (2 - places_before) - room / 2;
        let (side, x) = match part {
            Part::C if right - left < room => ("start", left.min(most - room / 2)),
            Part::F if right - left < room => ("end", right),
            _ => ("", ((left + right) / 2).min(most).max(least)),
        };
        let text = text::part(*part, scene, scene.excess(Budget::Weight, columns.clone(), &[]), is_narrow);
        let line = layout.head.start + layout.em * 5 / 4;
        (left < right).then(|| {
            html! {
                <g>
                    <path d={format!("M{left} {}v-3H{right}v3", line + 3)} />
                    <Label class={side} {x} y={line - 4} {text} />
                </g>
            }
        })
    };
    html! {
        <g class="parts">
            { for scene.argument.iter().flat_map(|argument| &argument.parts).filter_map(part) }
        </g>
    }
}

#[component]
pub fn SumSteps(LayerProps { scene, layout }: &LayerProps) -> Html {
    let Some((sum, row)) = RunningSum::of(scene, layout).zip(layout.sum_row.as_ref()) else {
        return Html::default();
    };
    let ([symbol, so_far], x) = (text::running_sum(sum.budget), layout.left - layout.em / 2);
    let (label_end, baseline) = sum.label_end(layout);
    html! {
        <g class="sum" data-sum={sum.budget.name()}>
            <path class="minus" d={sum.outline(layout, false)} />
            <path class="plus" d={sum.outline(layout, true)} />
            <g class="axis">
                <path class="zero" d={format!("M{} {}H{}", layout.left - 3, sum.zero, layout.right)} />
                <Label
                    class="strong"
                    {x}
                    y={row.end - layout.em * 3 / 2}
                    text={symbol}
                    within={(x, layout.em)}
                />
                <Label
                    class="strong"
                    {x}
                    y={row.end - layout.em * 2 / 5}
                    text={so_far}
                    within={(x, layout.em)}
                />
            </g>
            <Label
                class="total end"
                x={label_end}
                y={baseline}
                text={text::total(sum.budget, sum.total, scene)}
                within={(label_end - layout.left / 2, layout.em * 11 / 10)}
            />
        </g>
    }
}
