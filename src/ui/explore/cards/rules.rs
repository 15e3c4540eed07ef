//! The cards that explain the algorithm: its last step, its rules, and the invariants of the first phase.

use yew::prelude::*;

use crate::online::proof::claims::claim2_first_phase;
use crate::online::{Packing, Phase};
use crate::ui::run::Run;
use crate::ui::run::text::{rules as text, steps};
use crate::ui::words::numbers::Units;
use crate::ui::words::{Highlight, Highlighter, Plain, Prose};

/// The two phases with the present one marked, the reason for the last step, and then a button.
pub fn step_card(run: &Run, button: Html) -> Html {
    let current = |is_current: bool| is_current.then_some("step");
    html! {
        <section class={classes!("card", "step", run.is_lining_up().then_some("lining-up"))}>
            <h2 class="phases">
                <span aria-current={current(run.is_in_first_phase())}>{ "First phase" }</span>
                <span class="arrow" aria-hidden="true">{ " → " }</span>
                <span aria-current={current(!run.is_in_first_phase())}>{ "Second phase" }</span>
            </h2>
            <div class="words">
                <p class="gist" aria-live="polite"><Prose text={steps::reason(run)} /></p>
                <p class="aside"><Prose text={steps::phase_note(run)} /></p>
            </div>
            { button }
        </section>
    }
}

/// The rule that ends the first phase, and a table of the present phase's rules, with the last one used marked.
pub fn rules_card(run: &Run) -> Html {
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

#[derive(PartialEq, Properties)]
pub struct InvariantsProps {
    pub run: Run,
}

/// Checks each invariant on the bins. In the second phase it checks the bins as the first phase left them.
#[component]
pub fn InvariantsCard(InvariantsProps { run }: &InvariantsProps) -> Html {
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
