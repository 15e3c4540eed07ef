//! The four classes on a ruler, and the bin that each is meant for.

use yew::prelude::*;

use crate::model::Class;
use crate::ui::components::learn::sketch::{Column, Sketch};
use crate::ui::learn::floor::typical_bin;
use crate::ui::text::article::classes as text;
use crate::ui::text::article::frame::tenths;

pub fn classes() -> Html {
    let percent = |size: i32| format!("{}%", size * 100 / 12);
    html! {
        <>
            <svg class="bands" aria-hidden="true">
                <text y="95%">{ "0" }</text>
                for (class, above, up_to) in Class::BANDS {
                    <rect class={class.name()} x={percent(above)} width={percent(12 - above)} height="50%" />
                    <text x={percent(up_to)} y="95%">{ up_to }</text>
                }
            </svg>
            <ul class="classes">{ for Class::ALL.map(card) }</ul>
        </>
    }
}

fn card(class: Class) -> Html {
    let ((sizes, fate), bin) = (text::about(class), typical_bin(class));
    html! {
        <li class={class.name()}>
            <h4>{ class.name() }</h4>
            <p class="aside">{ sizes }</p>
            <Sketch
                name={fate}
                columns={vec![Column::of(&bin).line("strong", tenths(bin.size()))]}
                levels={&[60, 120, 180][..]}
                height=10
            />
            <p>{ fate }</p>
        </li>
    }
}
