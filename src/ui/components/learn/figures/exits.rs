//! The map of the proof's seven exits, and a run for each.

use yew::prelude::*;

use super::at_the_end;
use crate::online::proof::Exit;
use crate::ui::components::controls::Button;
use crate::ui::components::picture::Picture;
use crate::ui::components::words::{Plain, Prose};
use crate::ui::learn::runs::EXITS;
use crate::ui::picture::Show;
use crate::ui::text::article::theorem as text;

pub fn map() -> Html {
    let entry = |exit| {
        let (question, budget) = text::sign(exit);
        html! {
            <li>
                <b>{ question }</b>
                <p><Prose text={text::reason(exit)} /></p>
                <p class="outcome">{ text::over_budget(budget) }</p>
            </li>
        }
    };
    html! { <ol class="exits" aria-label={text::MAP}>{ for EXITS.map(|(exit, _)| entry(exit)) }</ol> }
}

#[component]
pub fn Runs() -> Html {
    let chosen = use_state_eq(|| 0);
    let (exit, sample) = EXITS[*chosen];
    let choice = |index: usize| {
        let (is_on, chosen) = (index == *chosen, chosen.setter());
        let onclick = Callback::from(move |()| chosen.set(index));
        html! { <Button label={(index + 1).to_string()} {is_on} {onclick} /> }
    };
    let show = match exit {
        Exit::HugePhase | Exit::Lemma2_8 => Show { weight: false, ..Show::VALUE },
        Exit::SpecialInD | Exit::Main => Show::WEIGHT,
        _ => Show { argument: true, ..Show::TYPES },
    };
    html! {
        <div class="exercise exit-runs">
            <div class="row" role="group" aria-label={text::CHOOSE}>
                <span>{ text::CHOOSE }</span>
                { for (0..EXITS.len()).map(choice) }
            </div>
            <h4 aria-live="polite"><Plain text={text::sign(exit).0} /></h4>
            <div><Picture key={exit.name()} scene={at_the_end(sample)} {show} /></div>
            <p><Prose text={text::explore(sample)} /></p>
        </div>
    }
}
