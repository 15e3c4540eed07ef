//! The cards with the algorithm's rules, and with the invariants of the first phase.

use yew::prelude::*;

use super::step::RunProps;
use crate::online::proof::claims::claim2_first_phase;
use crate::online::{Packing, Phase};
use crate::ui::run::text::rules as text;
use crate::ui::words::numbers::Units;
use crate::ui::words::{Highlight, Highlighter, Plain, Prose};

/// The rule that ends the first phase, and a table of the present phase's rules, with the last one used marked.
#[component]
pub fn RulesCard(RunProps { run, .. }: &RunProps) -> Html {
    let units = Units(run.packing.grid);
    let phase = if run.is_in_first_phase() { Phase::First } else { run.packing.phase() };
    let last_decision = run.packing.decisions.last().filter(|_| !run.is_stuck() && !run.is_lining_up());
    let fired = last_decision.map(|decision| decision.rule());
    html! {
        <section class="card rules">
            <p class="stopping"><Prose text={text::stopping_rule(run)} /></p>
            <table>
                <thead><tr><th>{ "rule" }</th><th>{ "item" }</th><th>{ "goes into" }</th></tr></thead>
                <tbody>
                    for rule in phase.rules() {
                        <tr key={rule.name()} aria-current={(Some(rule) == fired).then_some("true")}>
                            <td>{ rule.name() }</td>
                            <td>{ text::items(rule) }</td>
                            <td><Plain text={text::destination(rule, units)} /></td>
                        </tr>
                    }
                </tbody>
            </table>
            if let Some(rule) = fired { <p class="purpose aside"><Plain text={text::purpose(rule, units)} /></p> }
        </section>
    }
}

/// Checks each invariant on the bins. In the second phase it checks the bins as the first phase left them.
#[component]
pub fn InvariantsCard(RunProps { run, .. }: &RunProps) -> Html {
    let ended = run.packing.second_phase_from();
    let at_end_of_first_phase = use_memo((run.instance.clone(), ended), |(instance, ended)| {
        Some(Packing::of_first(instance, (*ended)?))
    });
    let first_phase = Option::as_ref(&at_end_of_first_phase).unwrap_or(&run.packing);
    html! {
        <section class="card invariants">
            <h3>
                <Plain text={if ended.is_some() { text::INVARIANTS_AT_END } else { text::INVARIANTS_NOW }} />
            </h3>
            <ul>
                for finding in claim2_first_phase(first_phase) {
                    <li class={if finding.holds { "holds" } else { "fails" }}>
                        <Plain text={if finding.holds { "✓" } else { "✗" }} />
                        <Highlighter highlight={Highlight::Bins(finding.bins)}>
                            <Plain text={text::invariant(finding.invariant, Units(run.packing.grid))} />
                        </Highlighter>
                    </li>
                }
            </ul>
        </section>
    }
}
