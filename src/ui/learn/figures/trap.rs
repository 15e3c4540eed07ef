//! The figure "trap", in which the reader gets First Fit stuck: four small items are followed by four of a size that
//! the reader chooses.

use std::ops::RangeInclusive;
use std::rc::Rc;

use yew::prelude::*;

use super::exercise::{Exercise, Slider, TaskProps};
use super::runs::instance;
use super::tenths::{CAPACITY, LIMIT, Tenths, tenths};
use crate::model::Instance;
use crate::ui::browser::use_value;
use crate::ui::picture::Scene;
use crate::ui::run::text::algorithms::describe;

/// The sizes that the reader can choose.
pub const SIZES: RangeInclusive<Tenths> = 10..=120;
const SMALL: Tenths = 25;
/// First Fit puts all four small items into its first bin.
const PILE: Tenths = 4 * SMALL;
/// One small and one chosen item to a bin. If this packing passes 12, so does any other.
const OFFLINE: [usize; 8] = [0, 1, 2, 3, 0, 1, 2, 3];

/// What First Fit makes of the four chosen items.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TrapOutcome {
    /// A chosen item still fits on the small ones.
    FitsOnPile,
    /// Two chosen items share a bin.
    FitsInPairs,
    /// The last item fits nowhere, although the items keep the guarantee.
    Stuck,
    /// The last item fits nowhere, but the items do not fit offline either.
    BreaksGuarantee,
}

/// The four small items, and then four of this size.
pub fn items(size: Tenths) -> Rc<Instance> {
    instance(4, &format!("{SMALL}e-1x4,{size}e-1x4"))
}

/// What happens when the four chosen items have this size.
pub fn outcome(size: Tenths) -> TrapOutcome {
    match size {
        _ if PILE + size <= LIMIT => TrapOutcome::FitsOnPile,
        _ if 2 * size <= LIMIT => TrapOutcome::FitsInPairs,
        _ if SMALL + size <= CAPACITY => TrapOutcome::Stuck,
        _ => TrapOutcome::BreaksGuarantee,
    }
}

fn reply(size: Tenths) -> String {
    let [small, pile, item] = [SMALL, PILE, size].map(tenths);
    let [on_pile, pair, offline] = [PILE + size, 2 * size, SMALL + size].map(tenths);
    match outcome(size) {
        TrapOutcome::FitsOnPile => {
            format!("All fit. Even the first bin has room: {pile} + {item} = {on_pile}.")
        }
        TrapOutcome::FitsInPairs => {
            format!("All fit. The first bin has no room for {item}, but two of them share another: {pair}.")
        }
        TrapOutcome::Stuck => format!(
            "Stuck! {pile} + {item} and {item} + {item} both pass 18. In hindsight, each bin holds only {offline}."
        ),
        TrapOutcome::BreaksGuarantee => format!(
            "Stuck, but you broke the guarantee. In hindsight, some bin must hold {small} + {item} = {offline}."
        ),
    }
}

#[component]
pub fn TrapFigure(&TaskProps { task }: &TaskProps) -> Html {
    let (size, onslide) = use_value(50);
    let (instance, first_fit) = (items(size), super::algorithm("first-fit"));
    let packing = first_fit.run(&instance, instance.len()).expect("First Fit takes any number of bins");
    let is_solved = outcome(size) == TrapOutcome::Stuck;
    let is_right = (outcome(size) == TrapOutcome::BreaksGuarantee).then_some(false);
    html! {
        <Exercise {task} {is_solved} {is_right} reply={reply(size)}>
            { super::beside_offline(describe(first_fit).title, Scene::of_outcome(&instance, &packing), &OFFLINE, None) }
            <Slider label="Size of the last four items" range={SIZES} value={size} shown={tenths(size)} {onslide} />
        </Exercise>
    }
}
