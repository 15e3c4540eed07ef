//! The panels that enclose the blocks.

use std::ops::Range;
use std::rc::Rc;

use yew::prelude::*;

use super::shapes::{Label, Rect};
use crate::online::proof::Budget;
use crate::ui::picture::{Area, Group, Layout, Scene, Show};
use crate::ui::text::picture as text;

#[derive(PartialEq, Properties)]
pub struct GroupsProps {
    pub scene: Rc<Scene>,
    pub layout: Rc<Layout>,
    pub show: Show,
    pub is_main: bool,
}

#[component]
pub fn Groups(GroupsProps { scene, layout, show, is_main }: &GroupsProps) -> Html {
    let Some(row) = &layout.group_row else { return Html::default() };
    let panel = |(group, columns): &(Group, Range<usize>)| {
        let (left, right, top) = (layout.x(columns.start), layout.x(columns.end), layout.rim - layout.em / 2);
        let margin = (layout.pitch / 16).max(1);
        let area = Area { x: left + margin, y: top, width: right - left - 2 * margin, height: row.end - top };
        let sums = [Budget::Weight, Budget::Value].map(|budget| scene.excess(budget, columns.clone()));
        let title = text::group(*group, scene, sums, *show, layout.characters_in(area.width - layout.em / 2));
        let block = if let Group::Block(block) = group { Some(block.to_string()) } else { None };
        html! {
            <g
                key={columns.start}
                class={classes!("group", block.is_some().then_some("block"))}
                data-block={block.clone().filter(|_| *is_main)}
            >
                <Rect {area} radius=6 />
                <Label
                    x={(left + right) / 2}
                    y={layout.line_in(row) - 1}
                    text={title}
                    within={(area.width - 6, layout.em)}
                />
            </g>
        }
    };
    let first = scene.groups.partition_point(|(_, columns)| columns.end <= layout.window.start);
    let shown = scene.groups[first..].iter().take_while(|(_, columns)| columns.start < layout.window.end);
    html! { <g>{ for shown.map(panel) }</g> }
}
