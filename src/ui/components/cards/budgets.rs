//! Shows whether the items keep the guarantee, and how much of each budget they use.

use std::rc::Rc;

use yew::prelude::*;

use super::step::RunProps;
use crate::model::Instance;
use crate::offline::Verdict;
use crate::online::proof::Budget;
use crate::ui::components::controls::BudgetMeter;
use crate::ui::components::words::{Plain, Prose};
use crate::ui::store::GuaranteeStatus;
use crate::ui::text::{guarantee as text, steps};

#[derive(PartialEq, Properties)]
pub struct GuaranteeProps {
    pub instance: Rc<Instance>,
    pub guarantee: Rc<GuaranteeStatus>,
    #[prop_or_default]
    pub children: Html,
}

/// One sentence on whether the items keep the guarantee, followed by the reason.
#[component]
pub fn VerdictLine(GuaranteeProps { instance, guarantee, .. }: &GuaranteeProps) -> Html {
    let (verdict, reason) = match &guarantee.report.verdict {
        Verdict::Yes(_) => ("yes", text::allowance(guarantee, instance)),
        Verdict::No(reason) => ("no", Some(text::why_not(reason, guarantee))),
        Verdict::Unknown if guarantee.is_checking => ("pending", None),
        Verdict::Unknown => ("unknown", None),
    };
    html! {
        <p class="verdict" data-verdict={verdict}>
            <b><Plain text={text::verdict(instance, guarantee)} /></b>
            { " " }
            if let Some(text) = reason { <span class="aside"><Plain {text} /></span> }
        </p>
    }
}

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
