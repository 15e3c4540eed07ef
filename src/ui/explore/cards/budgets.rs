//! Shows how much of each budget the items use.

use yew::prelude::*;

use crate::model::Ticks;
use crate::online::proof::Budget;
use crate::ui::run::Run;
use crate::ui::run::text::{guarantee as text, steps};
use crate::ui::words::{Plain, Prose};

/// Where the limit stands on a meter, in percent of its width.
const LIMIT_AT: i32 = 80;

/// A table with a bar for the size, the weight and the value of all bins together.
pub fn budgets_card(run: &Run) -> Html {
    let packing = &run.packing;
    let row = |budget: Budget| {
        let limit = budget.limit(packing);
        let excess = budget.excess(packing);
        html! {
            <tr class={classes!((excess > 0).then_some("over"))}>
                <th scope="row">{ text::budget_name(budget) }</th>
                <td>{ meter(limit + excess, limit) }</td>
                <td><Plain text={text::budget_used(budget, packing)} /></td>
            </tr>
        }
    };
    html! {
        <section class="card budgets">
            <table>
                <caption><Plain text={text::budgets_caption(&run.instance)} /></caption>
                <tbody>{ for Budget::ALL.map(row) }</tbody>
            </table>
            if run.step() > 0 { <p class="aside"><Prose text={steps::fullest_bin(run)} /></p> }
        </section>
    }
}

/// A bar that shows an amount against a limit. The amount may pass the limit.
fn meter(amount: Ticks, limit: Ticks) -> Html {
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
