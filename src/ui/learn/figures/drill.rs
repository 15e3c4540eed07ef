//! A short round of questions with a few buttons each. Only a round without a miss passes, and each round asks other
//! questions. Each question is about a few items, and its answer is computed from their sizes.

use yew::prelude::*;

use super::exercise::{Exercise, Task, verdict};
use super::tenths::{TENTHS, Tenths, bin_of, class_of, excess, signed_tenths, tenths};
use crate::model::Class;
use crate::online::BinType;
use crate::online::proof::Budget;
use crate::ui::browser::use_value;
use crate::ui::controls::Button;
use crate::ui::words::Prose;

pub const PER_ROUND: usize = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Drill {
    /// Which class has this item?
    Classes,
    /// Which budget of two bins are these items over? Each set of items is over exactly one.
    Budgets,
    /// Is this bin complete?
    SetAside,
}

impl Drill {
    pub fn choices(self) -> &'static [&'static str] {
        match self {
            Self::Classes => &["Regular", "Medium", "Large", "Huge"],
            Self::Budgets => &["Size", "Weight", "Value"],
            Self::SetAside => &["Yes, it is complete", "Not yet"],
        }
    }

    /// The items of the question with this number. The questions repeat after some rounds.
    fn items(self, number: usize) -> &'static [Tenths] {
        let all: &[&'static [Tenths]] = match self {
            Self::Classes => &[&[45], &[90], &[40], &[30], &[91], &[31], &[61], &[60], &[35], &[110]],
            Self::Budgets => &[
                &[80, 80, 80],
                &[95, 95, 35],
                &[50; 5],
                &[32; 7],
                &[60, 60, 60, 45, 30],
                &[70, 80, 85],
                &[91, 61, 61],
            ],
            Self::SetAside => &[
                &[95, 30],
                &[31; 4],
                &[35; 4],
                &[100, 15],
                &[32; 4],
                &[61, 62],
                &[91, 25],
                &[40; 3],
                &[110, 10],
                &[31, 32, 32, 33],
            ],
        };
        all[number % all.len()]
    }

    pub fn question(self, number: usize) -> String {
        let items: Vec<String> = self.items(number).iter().copied().map(tenths).collect();
        let items = items.join(", ");
        match self {
            Self::Classes => format!("An item of **{items}**."),
            Self::Budgets => format!("Two bins, and the items **{items}**."),
            Self::SetAside => format!("A bin with the items **{items}**."),
        }
    }

    /// Whether a choice is right, and why.
    pub fn judge(self, number: usize, choice: usize) -> (bool, String) {
        let items = self.items(number);
        match self {
            Self::Classes => judge_class(items[0], Class::ALL[choice]),
            Self::Budgets => judge_budget(items, Budget::ALL[choice]),
            Self::SetAside => judge_completeness(items, choice == 0),
        }
    }
}

fn judge_class(size: Tenths, class: Class) -> (bool, String) {
    let range = match class {
        Class::Regular => "up to 3, or over 4 and up to 6",
        Class::Medium => "over 3 and up to 4",
        Class::Large => "over 6 and up to 9",
        Class::Huge => "over 9",
    };
    let is_right = class_of(size) == class;
    let verb = if is_right { "is" } else { "is not" };
    (is_right, format!("{} {verb} {}: that class is {range}.", tenths(size), class.name()))
}

fn judge_budget(items: &[Tenths], budget: Budget) -> (bool, String) {
    let allowance = 10 * budget.allowance();
    let total = excess(items, budget) + allowance;
    let what = match budget {
        Budget::Size => "The sizes",
        Budget::Weight => "Sizes and coins",
        Budget::Value => "The dots",
    };
    let is_over = total > 2 * allowance;
    let verdict = if is_over { "only" } else { "as much as" };
    let [total, allowed] = [total, 2 * allowance].map(tenths);
    (is_over, format!("{what} add up to {total}, and two bins allow {verdict} {allowed}."))
}

fn judge_completeness(items: &[Tenths], is_called_complete: bool) -> (bool, String) {
    let is_complete = bin_of(items).classify(TENTHS) == Some(BinType::Complete);
    let [excess, w] = [Budget::Size, Budget::Weight].map(|budget| signed_tenths(excess(items, budget)));
    let bin = format!("A bin of {} with those items", tenths(items.iter().sum()));
    let verdict = if is_complete { "is complete" } else { "would lower a sum" };
    let why = format!("{bin} has an excess of {excess} and a w of {w}, so it {verdict}.");
    (is_complete == is_called_complete, why)
}

#[derive(PartialEq, Properties)]
pub struct DrillProps {
    pub drill: Drill,
    pub task: Option<Task>,
}

#[derive(Clone, Default, PartialEq)]
struct Progress {
    round: usize,
    answered: usize,
    has_missed: bool,
    /// Whether the last answer was right, and why.
    reply: Option<(bool, String)>,
}

#[component]
pub fn DrillFigure(&DrillProps { drill, task }: &DrillProps) -> Html {
    let (Progress { round, answered, has_missed, reply }, set) = use_value(Progress::default());
    let is_over = answered == PER_ROUND;
    let number = round * PER_ROUND + answered;

    let button = |(choice, &label): (usize, &&'static str)| {
        let onclick = set.reform(move |()| {
            let (is_right, why) = drill.judge(number, choice);
            let (answered, has_missed) = (answered + usize::from(is_right), has_missed || !is_right);
            Progress { round, answered, has_missed, reply: Some((is_right, why)) }
        });
        html! { <Button {label} onclick={(!is_over).then_some(onclick)} /> }
    };
    let (is_right, reply) = verdict(reply.as_ref());
    let question = match (is_over, has_missed) {
        (false, _) => format!("{} of {PER_ROUND}: {}", answered + 1, drill.question(number)),
        (true, false) => "All right, at the first try.".into(),
        (true, true) => "Now try another round, without a miss.".into(),
    };
    let onrestart = set.reform(move |()| Progress { round: round + 1, ..Progress::default() });
    html! {
        <Exercise {task} is_solved={is_over && !has_missed} {is_right} {reply} restart="Another round" {onrestart}>
            <p class="question" aria-live="polite"><Prose text={question} /></p>
            <div class="chips answers">{ for drill.choices().iter().enumerate().map(button) }</div>
        </Exercise>
    }
}
