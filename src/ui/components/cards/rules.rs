//! The rules in force, and what the first phase keeps true.

use yew::prelude::*;

use super::step::{RunProps, last_rule};
use crate::online::Packing;
use crate::online::proof::invariants;
use crate::ui::components::words::{Plain, Pointer};
use crate::ui::picture::Subject;
use crate::ui::text::numbers::Units;
use crate::ui::text::rules as text;

#[component]
pub fn Rules(RunProps { run }: &RunProps) -> Html {
    let (fired, phase) = last_rule(run);
    html! {
        <table class="rules">
            <thead><tr><th>{ "rule" }</th><th>{ "item" }</th><th>{ "goes into" }</th></tr></thead>
            <tbody>
                for rule in phase.rules() {
                    <tr key={rule.name()} aria-current={(Some(rule) == fired).then_some("true")}>
                        <td>{ rule.name() }</td>
                        <td>{ text::items(rule) }</td>
                        <td><Plain text={text::destination(rule, Units(run.packing.grid))} /></td>
                    </tr>
                }
            </tbody>
        </table>
    }
}

#[component]
pub fn Invariants(RunProps { run }: &RunProps) -> Html {
    let ended = run.packing.second_phase_from();
    let frozen = use_memo((run.instance.clone(), ended), |(instance, ended)| {
        Some(Packing::of_first(instance, (*ended)?))
    });
    let engine = &Option::as_ref(&frozen).unwrap_or(&run.packing).engine;
    html! {
        <div class="invariants">
            <h3>
                <Plain text={if ended.is_some() { text::INVARIANTS_AT_END } else { text::INVARIANTS_NOW }} />
            </h3>
            <ul>
                for finding in invariants(engine.bins(), engine.scale()) {
                    <li class={if finding.holds { "holds" } else { "fails" }}>
                        <Plain text={if finding.holds { "✓" } else { "✗" }} />
                        <Pointer subject={Subject::Bins(finding.bins)}>
                            <Plain text={text::invariant(finding.invariant, Units(run.packing.grid))} />
                        </Pointer>
                    </li>
                }
            </ul>
        </div>
    }
}
