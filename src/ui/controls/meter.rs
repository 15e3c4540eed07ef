//! A bar that shows an amount against a limit. The amount may pass the limit.

use yew::prelude::*;

use crate::model::Ticks;

/// Where the limit stands, in percent of the width.
const LIMIT_AT: i32 = 80;

#[derive(PartialEq, Properties)]
pub struct BudgetMeterProps {
    pub amount: Ticks,
    pub limit: Ticks,
}

#[component]
pub fn BudgetMeter(&BudgetMeterProps { amount, limit }: &BudgetMeterProps) -> Html {
    let share = (amount as f64 / limit as f64 * f64::from(LIMIT_AT)) as i32;
    // An amount over the limit passes it visibly, however little it is over.
    let width = if amount > limit { share.clamp(LIMIT_AT + 3, 100) } else { share };
    let at = format!("{LIMIT_AT}%");
    html! {
        <svg class={classes!("meter", (amount > limit).then_some("over"))} aria-hidden="true">
            <rect class="track" y="25%" width={at.clone()} height="50%" rx="3" />
            <rect class="amount" y="25%" width={format!("{width}%")} height="50%" rx="3" />
            <line x1={at.clone()} x2={at} y2="100%" />
        </svg>
    }
}
