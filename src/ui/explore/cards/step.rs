//! The card that names the phase, and says why the last item went where it did.

use yew::prelude::*;

use crate::ui::run::Run;
use crate::ui::run::text::steps;
use crate::ui::words::Prose;

/// The properties of every card that needs only a run.
#[derive(PartialEq, Properties)]
pub struct RunProps {
    pub run: Run,
    #[prop_or_default]
    pub children: Html,
}

/// The two phases with the present one marked, the reason for the last step, and then the children.
#[component]
pub fn StepCard(RunProps { run, children }: &RunProps) -> Html {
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
            { children.clone() }
        </section>
    }
}
