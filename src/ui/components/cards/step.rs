//! Why the last item went where it did: the reason, the rule, and what that rule is for.

use yew::prelude::*;

use crate::online::{Phase, Rule};
use crate::ui::components::words::{Plain, Prose};
use crate::ui::store::Run;
use crate::ui::text::numbers::Units;
use crate::ui::text::{rules, steps};

#[derive(PartialEq, Properties)]
pub struct RunProps {
    pub run: Run,
}

/// The rule that placed the last item, and the phase that it belongs to.
pub(super) fn last_rule(run: &Run) -> (Option<Rule>, Phase) {
    let rule = run.packing.decisions.last().filter(|_| !run.has_failed()).map(|decision| decision.rule());
    let is_old = run.step() <= run.packing.engine.old_items();
    (rule, if is_old { Phase::First } else { run.packing.phase() })
}

#[component]
pub fn StepCard(RunProps { run }: &RunProps) -> Html {
    let (units, (rule, phase)) = (Units(run.packing.grid), last_rule(run));
    html! {
        <section class="card step">
            <h2><Plain text={rules::phase_title(phase)} /></h2>
            <p class="gist" aria-live="polite"><Prose text={steps::reason(run)} /></p>
            if let Some(rule) = rule {
                <p class="rule">
                    <Prose text={rules::statement(rule, units)} />
                    { " " }
                    <span class="purpose"><Prose text={rules::purpose(rule, units)} /></span>
                </p>
            }
            <p class="detail aside">
                <Prose text={steps::phase_progress(run)} />
            </p>
            if run.step() > 0 { <p class="stretch aside"><Prose text={steps::fullest_bin(run)} /></p> }
        </section>
    }
}
