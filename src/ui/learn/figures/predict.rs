//! The figures in which the reader places the items of a run by the algorithm's rules. Unlike Explore, the replies do
//! not number the rules.

use yew::prelude::*;

use super::exercise::{Exercise, Task};
use super::runs::Sample;
use crate::online::{BinType, Packing, Pick, Rule};
use crate::ui::browser::use_value;
use crate::ui::controls::WaitingItem;
use crate::ui::picture::{Picture, PictureOptions, Scene};
use crate::ui::run::Run;
use crate::ui::run::text::steps::reason;
use crate::ui::words::numbers::Units;
use crate::ui::words::{Plain, markup};

pub const FIRST_PHASE: Prediction = Prediction::new(Sample(7, "2,7,2.5,3.5,5,8,10,1"), 2);
pub const WITH_BLOCKS: Prediction = Prediction::new(Sample(10, "7,3.5,2.5,4.5x6,8,10,7,9.5,9,3"), 9);

/// How far the reader has got with placing the remaining items of a run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Prediction {
    pub sample: Sample,
    /// The number of items that are placed.
    pub step: usize,
    /// The bin that was picked last, and what the rules say to it.
    pub last_pick: Option<(usize, Pick)>,
    /// The number of items whose bin the reader found at the first try.
    pub right_at_once: usize,
}

impl Prediction {
    const fn new(sample: Sample, already_placed: usize) -> Self {
        Self { sample, step: already_placed, last_pick: None, right_at_once: 0 }
    }

    /// The state after the reader has picked a bin. The item is placed only if the rules allow that bin.
    pub fn pick(mut self, bin: usize) -> Self {
        let instance = self.sample.instance();
        let Some(&size) = instance.ticks().get(self.step) else { return self };
        let pick = Packing::of_first(&instance, self.step).engine.judge(size, bin);
        if pick == Pick::Allowed {
            self.right_at_once += usize::from(self.was_right() != Some(false));
            self.step += 1;
        }
        Self { last_pick: Some((bin, pick)), ..self }
    }

    /// Whether the last pick was allowed, if there has been one.
    pub fn was_right(&self) -> Option<bool> {
        self.last_pick.map(|(_, pick)| pick == Pick::Allowed)
    }

    /// Whether the reader has placed every item since `start` at the first try.
    pub fn has_passed(&self, start: Self) -> bool {
        start.step + self.right_at_once == self.sample.instance().len()
    }
}

#[derive(PartialEq, Properties)]
pub struct PredictProps {
    pub start: Prediction,
    pub task: Option<Task>,
}

/// The waiting item, and bins to click. A wrong bin is refused with its reason.
#[component]
pub fn PredictFigure(&PredictProps { start, task }: &PredictProps) -> Html {
    let (prediction, set) = use_value(start);
    let run = Run::new(start.sample.instance(), prediction.step);
    let size = run.next_size().map(|size| run.instance.grid().number(size));
    let is_solved = prediction.has_passed(start);
    let prompt = if size.is_some() {
        "Where does it go?".into()
    } else {
        let asked = run.last_step - start.step;
        let advice = if is_solved { "" } else { " Start again, and miss none." };
        format!("All placed, {} of {asked} at the first try.{advice}", prediction.right_at_once)
    };
    let reply = reply(&prediction, &run);
    let hatching = start != FIRST_PHASE;
    let options = PictureOptions { hatching, compact: true, whole: true, ..PictureOptions::TYPES };
    html! {
        <Exercise {task} {is_solved} {reply} is_right={prediction.was_right()} onrestart={set.reform(move |()| start)}>
            <WaitingItem grid={run.instance.grid()} {size}><Plain text={prompt} /></WaitingItem>
            <Picture scene={Scene::of_run(&run)} {options} onpick={set.reform(move |bin| prediction.pick(bin))} />
        </Exercise>
    }
}

/// The answer to the reader's last pick. `run` must be at the prediction's step.
fn reply(prediction: &Prediction, run: &Run) -> String {
    match prediction.last_pick {
        None => "A wrong bin is refused with its reason.".into(),
        Some((bin, Pick::Allowed)) if run.packing.placements().last() == Some(bin) => {
            format!("Right. {}", reason(run))
        }
        Some((_, Pick::Allowed)) => {
            format!("Right. Of equally good bins, this page takes the first. {}", reason(run))
        }
        Some((bin, pick)) => format!("Not {}. {}", markup::bin(bin), objection(run, bin, pick)),
    }
}

/// Why the next item does not go into the picked bin.
fn objection(run: &Run, bin: usize, pick: Pick) -> String {
    let engine = &run.packing.engine;
    let size = run.next_size().unwrap_or(0);
    let load = engine.bins()[bin].s();
    let class = engine.scale().class(size);
    let [item, load, sum] = [size, load, load + size].map(|ticks| Units(run.packing.grid).size(ticks));
    let this_item = format!("The {item} is {}", class.name());
    match pick {
        Pick::Allowed | Pick::Complete => format!("That bin is complete at {load}, and is never used again."),
        Pick::OverLimit(_) if engine.list().is_none() => {
            format!("{load} + {item} = {sum}, and the bin must stay low.")
        }
        Pick::OverLimit(_) => format!("{load} + {item} = {sum}, which is more than 18."),
        Pick::TooLate(Rule::HugeFromEnd) => {
            format!("{this_item}, so it comes from the right and finds room sooner.")
        }
        Pick::TooLate(Rule::FirstFit | Rule::OtherFromStart) => {
            format!("{this_item}, so it comes from the left and finds room sooner.")
        }
        Pick::TooLate(_) => format!("{this_item}, and an earlier choice in its row exists."),
        Pick::NoRule => match engine.types()[bin] {
            BinType::Regular | BinType::Tiny => {
                format!("{this_item}, and such items are kept out of low bins.")
            }
            kind => format!("{this_item}, and its row has no {} bin.", kind.name()),
        },
    }
}
