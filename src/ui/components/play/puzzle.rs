//! The user sends the items, and tries to break an algorithm within the guarantee.

use std::rc::Rc;

use yew::prelude::*;

use super::roles::Roles;
use crate::ui::components::cards::AlgorithmCard;
use crate::ui::components::controls::{Button, Transport};
use crate::ui::components::words::{Plain, Prose};
use crate::ui::components::workbench::{Adder, BinsButton, Notice, Workbench, edits_of};
use crate::ui::hooks::{Playback, use_guarantee};
use crate::ui::picture::{Scene, Show};
use crate::ui::store::{Action, Edit, Embed, Finished, Message, Play, Puzzle, Role};
use crate::ui::text::numbers::Units;
use crate::ui::text::{algorithms, play as text};

#[derive(PartialEq, Properties)]
pub struct PuzzleProps {
    pub play: Rc<Play>,
    pub finished: Finished,
    pub embed: Option<Embed>,
    pub message: Option<Message>,
    pub playback: Playback,
    pub send: Callback<Action>,
}

#[component]
pub fn PuzzleTable(PuzzleProps { play, finished, embed, message, playback, send }: &PuzzleProps) -> Html {
    let (puzzle, workspace) = (play.puzzle, play.attempt());
    let (run, instance) = (&workspace.run, &workspace.run.instance);
    let (algorithm, units) = (puzzle.algorithm(), Units(instance.grid()));
    let outcome = use_memo((puzzle, run.clone()), |(puzzle, run)| puzzle.outcome(run));
    let scene = use_memo((puzzle, run.clone()), |(puzzle, run)| Scene::of_puzzle(*puzzle, run, &outcome));
    let guarantee = use_guarantee(instance, run.step());
    let is_solved = Puzzle::is_broken(&outcome) && guarantee.holds();
    use_effect_with((is_solved.then_some(puzzle), send.clone()), |(solved, send)| {
        if let Some(puzzle) = solved {
            send.emit(Action::Finish(puzzle.name()));
        }
    });

    let onedit = use_callback(send.clone(), |edit, send| send.emit(Action::Edit(edit)));
    let is_editable = !embed.as_ref().is_some_and(|embed| embed.is_read_only);
    let aimed = use_state_eq(|| None);
    let onaim = use_callback(aimed.setter(), |size, aimed| aimed.set(size));
    let aim = aimed.filter(|_| !run.has_failed()).and_then(|size| {
        let placement = algorithm.preview(instance, run.step(), size).ok()?;
        Some((size, placement.map(|placement| placement.bin)))
    });
    let input = html! {
        if is_editable {
            <Adder {workspace} guarantee={&guarantee} has_boundaries=true {aim} {onaim} onedit={&onedit} />
        }
    };
    let controls = html! {
        <>
            <Transport
                run={run.clone()}
                playback={playback.clone()}
                onseek={onedit.reform(Edit::Seek)}
                flag={guarantee.survey.first_break}
            />
            if is_editable { { edits_of(workspace, send) } }
        </>
    };
    let settings = html! { if is_editable { <BinsButton {instance} {onedit} /> } };
    let notice = html! { <Notice message={message.clone()} {instance} {send} /> };
    let (description, show) =
        (algorithms::describe(algorithm), if puzzle == Puzzle::TwoPhase { Show::TYPES } else { Show::SIZES });
    html! {
        <Workbench
            class="game"
            is_compact={embed.is_some()}
            {input}
            {notice}
            scene={Rc::clone(&*scene)}
            {show}
            tempo={playback.tempo}
            ghost={aim.and_then(|(size, bin)| Some((size, bin?)))}
            {controls}
            {settings}
        >
            if embed.is_none() { <Roles role={Role::Adversary} {send} /><Ladder chosen={puzzle} finished={finished.clone()} {send} /> }
            <section class="card task">
                <h2><Plain text={description.title} /></h2>
                <p class="detail">
                    <Prose text={description.idea} />
                    { " " }
                    <Prose text={text::task(puzzle, units)} />
                </p>
                <p class={classes!("gist", "outcome", is_solved.then_some("done"))} aria-live="polite">
                    <Prose text={text::attempt(&outcome, &guarantee, units)} />
                </p>
                <p class="detail aside"><Prose text={algorithms::reason(algorithm, instance, &outcome)} /></p>
                if let Some(next) = puzzle.next().filter(|_| is_solved && is_editable) {
                    <Button
                        label="Next puzzle"
                        class="primary"
                        onclick={send.reform(move |()| Action::OpenPuzzle(next))}
                    />
                } else if is_editable {
                    <Hints key={puzzle.name()} {puzzle} />
                }
            </section>
            if is_solved {
                <AlgorithmCard algorithm={Puzzle::TwoPhase.algorithm()} {instance} step={run.step()} />
            }
        </Workbench>
    }
}

#[derive(PartialEq, Properties)]
struct LadderProps {
    chosen: Puzzle,
    finished: Finished,
    send: Callback<Action>,
}

#[component]
fn Ladder(LadderProps { chosen, finished, send }: &LadderProps) -> Html {
    html! {
        <div class="chips ladder">
            for puzzle in Puzzle::LADDER {
                <Button
                    class="chip"
                    label={text::rung(puzzle)}
                    is_on={puzzle == *chosen}
                    onclick={send.reform(move |()| Action::OpenPuzzle(puzzle))}
                >
                    if finished.has(puzzle.name()) { <span role="img" aria-label="solved">{ " ✓" }</span> }
                </Button>
            }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct HintsProps {
    puzzle: Puzzle,
}

#[component]
fn Hints(HintsProps { puzzle }: &HintsProps) -> Html {
    let (given, hints) = (use_state(|| 0), text::hints(*puzzle));
    let (count, setter) = (*given, given.setter());
    html! {
        <div class="hints detail">
            <ol aria-live="polite">for &hint in &hints[..count] { <li>{ hint }</li> }</ol>
            <Button
                label={if count == 0 { "Hint" } else { "Another hint" }}
                onclick={(count < hints.len()).then(|| Callback::from(move |()| setter.set(count + 1)))}
            />
        </div>
    }
}
