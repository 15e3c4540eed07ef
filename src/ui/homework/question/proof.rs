//! The form for `proof`: the student chooses what to name, and then clicks its bins.

use yew::prelude::*;

use super::desk::{board_picture, desk};
use super::scenes::whole_run;
use super::{FormProps, toggle};
use crate::homework::{Answer, ProofAnswer, numbers_of};
use crate::online::proof::Budget;
use crate::ui::browser::use_value;
use crate::ui::controls::Button;
use crate::ui::picture::{PictureOptions, Scene};
use crate::ui::words::Plain;

/// A part of the answer that a click on a bin fills.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Slot {
    FinalBin,
    CriticalBin,
    /// The number after the last group begins a new one.
    Group(usize),
}

impl Slot {
    fn title(self, answer: &ProofAnswer) -> String {
        match self {
            Self::FinalBin => "Final bin".into(),
            Self::CriticalBin => "Critical bin".into(),
            Self::Group(group) if group == answer.groups.len() => "Add a group".into(),
            Self::Group(group) => format!("Group {}", group + 1),
        }
    }

    fn bins(self, answer: &ProofAnswer) -> Vec<usize> {
        match self {
            Self::FinalBin => answer.final_bin.into_iter().collect(),
            Self::CriticalBin => answer.critical_bin.flatten().into_iter().collect(),
            Self::Group(group) => answer.groups.get(group).cloned().unwrap_or_default(),
        }
    }

    /// What the slot holds, or how to fill it.
    fn contents(self, answer: &ProofAnswer, is_chosen: bool) -> String {
        match (self, &self.bins(answer)[..]) {
            (Self::CriticalBin, []) if answer.critical_bin.is_some() => "none".into(),
            (Self::Group(_), []) if is_chosen => "Click its bins.".into(),
            (Self::Group(_), []) => "if there is one".into(),
            (_, []) if is_chosen => "Click a bin.".into(),
            (_, []) => "not chosen".into(),
            (_, [bin]) => format!("bin {}", bin + 1),
            (_, bins) => format!("bins {}", numbers_of(bins)),
        }
    }

    /// The answer after a click on a bin. A bin is in at most one group, and a group without bins vanishes.
    fn fill(self, answer: &ProofAnswer, bin: usize) -> ProofAnswer {
        let mut answer = answer.clone();
        match self {
            Self::FinalBin => answer.final_bin = Some(bin),
            Self::CriticalBin => answer.critical_bin = Some(Some(bin)),
            Self::Group(chosen) => {
                answer.groups.push(Vec::new());
                for (group, bins) in answer.groups.iter_mut().enumerate() {
                    if group == chosen || bins.contains(&bin) {
                        toggle(bins, bin);
                    }
                }
                answer.groups.retain(|bins| !bins.is_empty());
            }
        }
        answer
    }

    /// The slot that the next click fills. It follows a group whose number has changed.
    fn after_click(self, answer: &ProofAnswer, bin: usize) -> Self {
        match self {
            Self::FinalBin if answer.critical_bin.is_none() => Self::CriticalBin,
            Self::Group(_) => {
                answer.groups.iter().position(|bins| bins.contains(&bin)).map_or(self, Self::Group)
            }
            _ => self,
        }
    }
}

#[component]
pub fn ProofForm(form: &FormProps) -> Html {
    let answer =
        if let Some(Answer::Proof(answer)) = &form.answer { answer.clone() } else { ProofAnswer::default() };
    let onanswer =
        form.onanswer.reform(|answer| (answer != ProofAnswer::default()).then_some(Answer::Proof(answer)));
    let (chosen, choose) = use_value(Slot::FinalBin);
    let chosen = match chosen {
        Slot::Group(group) => Slot::Group(group.min(answer.groups.len())),
        slot => slot,
    };
    let instance = &form.question.instance;
    let scene = use_memo(chosen.bins(&answer), |picked| Scene::of_question(&whole_run(instance), picked));

    let onpick = {
        let (answer, choose) = (answer.clone(), choose.clone());
        onanswer.reform(move |bin| {
            let filled = chosen.fill(&answer, bin);
            choose.emit(chosen.after_click(&filled, bin));
            filled
        })
    };
    let slot_button = |slot: Slot| {
        html! {
            <Button class="entry" label={slot.title(&answer)} is_on={slot == chosen} onclick={choose.reform(move |()| slot)}>
                <small><Plain text={slot.contents(&answer, slot == chosen)} /></small>
            </Button>
        }
    };
    let chip = |label: &'static str, changed: ProofAnswer| {
        let is_on = changed == answer;
        html! { <Button class="chip" {label} {is_on} onclick={onanswer.reform(move |()| changed.clone())} /> }
    };
    let ending_chip =
        |ending: Budget| chip(ending.name(), ProofAnswer { ending: Some(ending), ..answer.clone() });
    let panel = html! {
        <>
            <div class="slots">{ slot_button(Slot::FinalBin) }{ slot_button(Slot::CriticalBin) }</div>
            <div class="chips">
                { chip("There is no critical bin", ProofAnswer { critical_bin: Some(None), ..answer.clone() }) }
            </div>
            <div class="chips" role="group" aria-label="The ending">
                <b>{ "Ending by" }</b>{ for Budget::ALL.map(ending_chip) }
            </div>
            <div class="slots">{ for (0..=answer.groups.len()).map(Slot::Group).map(slot_button) }</div>
            if !answer.groups.is_empty() { <p class="aside">{ "Another click takes a bin out of its group." }</p> }
            { form.children.clone() }
        </>
    };
    desk(board_picture(&scene, PictureOptions::QUESTION, Some(onpick)), panel)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_bin_moves_from_group_to_group_and_an_empty_group_vanishes() {
        let answer = ProofAnswer { groups: vec![vec![3], vec![5, 6]], ..ProofAnswer::default() };
        let moved = Slot::Group(1).fill(&answer, 3);
        assert_eq!(moved.groups, [[5, 6, 3]]);
        assert_eq!(Slot::Group(1).after_click(&moved, 3), Slot::Group(0));
        assert_eq!(Slot::Group(0).fill(&moved, 6).groups, [[5, 3]]);
    }
}
