//! The known bounds by number of bins, on one axis of stretch.

use yew::prelude::*;

use crate::ui::components::words::Prose;
use crate::ui::learn::bounds::{Bound, ROWS, Row, Source};
use crate::ui::text::article::bounds as text;

/// The ends of the axis, in thousandths.
const LEAST: i32 = 1300;
const MOST: i32 = 1650;

/// A length along the axis.
fn percent(thousandths: i32) -> String {
    let per_mille = thousandths * 1000 / (MOST - LEAST);
    format!("{}.{}%", per_mille / 10, per_mille % 10)
}

pub fn bounds() -> Html {
    html! {
        <>
            <div class="bounds">
                <div class="heads" aria-hidden="true">
                    <b>{ text::BINS }</b>
                    <b class="lower">{ text::LOWER }</b>
                    <svg>
                        for (at, label) in text::AXIS {
                            <text x={percent(at - LEAST)} y="70%">{ label }</text>
                        }
                    </svg>
                    <b class="upper">{ text::UPPER }</b>
                </div>
                { for ROWS.iter().map(row) }
            </div>
            <ul class="zones">
                for (class, text) in ["impossible", "open", "reached"].into_iter().zip(text::ZONES) {
                    <li {class}>{ text }</li>
                }
            </ul>
        </>
    }
}

fn row(row: &Row) -> Html {
    let [lower, upper] = [row.lower, row.upper].map(|bounds| bounds[bounds.len() - 1].thousandths());
    let zone = |class: &'static str, from: i32, to: i32| {
        html! { <rect {class} x={percent(from - LEAST)} width={percent(to - from)} y="25%" height="50%" /> }
    };
    html! {
        <div>
            <b>{ text::bins(row.bins) }</b>
            <ul class="lower" aria-label={text::LOWER}>{ for row.lower.iter().map(cited) }</ul>
            <svg role="img" aria-label={text::gap(lower, upper)}>
                { zone("impossible", LEAST, lower) }
                { zone("open", lower, upper) }
                { zone("reached", upper, MOST) }
                for at in row.lower.iter().chain(row.upper).map(|bound| percent(bound.thousandths() - LEAST)) {
                    <line x1={at.clone()} x2={at} y1="15%" y2="85%" />
                }
            </svg>
            <ul class="upper" aria-label={text::UPPER}>{ for row.upper.iter().map(cited) }</ul>
        </div>
    }
}

fn cited(&bound: &Bound) -> Html {
    html! {
        <li>
            <Prose text={text::bound(bound)} />
            { " " }
            <small>{ text::decimal(bound.thousandths()) }{ " " }{ text::citation(bound.source) }</small>
        </li>
    }
}

pub fn sources() -> Html {
    html! {
        <ol class="sources">for source in Source::ALL { <li><Prose text={text::source(source)} /></li> }</ol>
    }
}
