//! Shows how much of each budget the items use.

use yew::prelude::*;

use super::step::RunProps;
use crate::online::proof::Budget;
use crate::ui::controls::BudgetMeter;
use crate::ui::run::text::{guarantee as text, steps};
use crate::ui::words::{Plain, Prose};

/// A table with a bar for the size, the weight and the value of all bins together.
#[component]
pub fn BudgetsCard(RunProps { run, .. }: &RunProps) -> Html {
    let packing = &run.packing;
    let row = |budget: Budget| {
        let limit = budget.limit(packing);
        let excess = budget.excess(packing);
        html! {
            <tr class={classes!((excess > 0).then_some("over"))}>
                <th scope="row">{ text::budget_name(budget) }</th>
                <td><BudgetMeter amount={limit + excess} {limit} /></td>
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
