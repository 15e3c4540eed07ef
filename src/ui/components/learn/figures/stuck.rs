//! Stuck runs, with their sums beside the bounds that the proof gives for them.

use std::rc::Rc;

use yew::prelude::*;

use crate::model::{Instance, Number};
use crate::online::BinType;
use crate::online::proof::{Budget, Part};
use crate::ui::components::learn::exercise::{Exercise, Slider, Tone};
use crate::ui::components::picture::Picture;
use crate::ui::components::words::{Plain, Pointer};
use crate::ui::learn::Measure;
use crate::ui::learn::runs::{MOST_HUGE, Sample, end_of, meeting, spent_and_budget};
use crate::ui::picture::{Scene, Show, Subject};
use crate::ui::store::Run;
use crate::ui::text::article::{frame, two_ends, value};
use crate::ui::text::numbers::signed;

fn tally(name: &'static str, amount: String, note: &'static str) -> Html {
    html! { <><span>{ name }</span><b><Plain text={amount} /></b><small>{ note }</small></> }
}

pub fn parts(instance: Rc<Instance>) -> Html {
    let run = Run::new(instance, usize::MAX);
    let Some(failure) = run.packing.failure() else { return Html::default() };
    let is_regular =
        failure.critical_bin().is_some_and(|bin| run.packing.engine.types()[bin] == BinType::Regular);
    let weighed = |(part, (bins, weight)): (Part, (Vec<usize>, Number))| {
        let tally = tally(two_ends::part(part), signed(weight), two_ends::bound(part, is_regular));
        html! { <li><Pointer subject={Subject::Bins(bins)}>{ tally }</Pointer></li> }
    };
    let parts = [Part::C, Part::D, Part::F].into_iter().filter_map(|part| Some((part, failure.part(part)?)));
    html! {
        <>
            <Picture scene={Scene::of_run(&run)} show={Show::WEIGHT} />
            <ul class="tallies">
                { for parts.map(weighed) }
                <li class="decisive">
                    { tally(two_ends::SUM, signed(failure.excess(Budget::Weight)), two_ends::BOUND_OF_SUM) }
                </li>
            </ul>
        </>
    }
}

#[component]
pub fn Meeting() -> Html {
    let huge = use_state_eq(|| 1);
    let instance = meeting(*huge as usize);
    let reply = two_ends::end_in_detail(*huge as usize, &end_of(&instance), instance.scale());
    html! {
        <Exercise {reply} tone={Tone::Neutral}>
            { parts(instance) }
            <Slider
                label={two_ends::SLIDER}
                range={0..=MOST_HUGE as i32}
                value={*huge}
                shown={huge.to_string()}
                onslide={move |to| huge.set(to)}
            />
        </Exercise>
    }
}

pub fn budgets(sample: Sample, last: Measure) -> Html {
    let (instance, by_value) = (sample.instance(), last == Measure::Value);
    let show = Show { weight: !by_value, value: by_value, ..Show::TYPES };
    let against_budget = |measure| {
        let (spent, budget) = spent_and_budget(&instance, measure);
        let tally =
            tally(frame::measure(measure), value::spent(spent, budget), value::standing(spent > budget));
        html! { <li class={(spent > budget).then_some("decisive")}>{ tally }</li> }
    };
    html! {
        <>
            <Picture scene={super::at_the_end(sample)} {show} />
            <ul class="tallies">
                { for Measure::ALL.into_iter().filter(|&measure| measure <= last).map(against_budget) }
            </ul>
        </>
    }
}
