//! The user sends the items, and tries to break an algorithm within the guarantee.

use std::rc::Rc;

use yew::prelude::*;

use super::roles::Roles;
use crate::ui::components::cards::AlgorithmCard;
use crate::ui::components::controls::{Button, Ruler, Transport};
use crate::ui::components::words::{Plain, Prose};
use crate::ui::components::workbench::{Adder, Edits, Notice, Workbench};
use crate::ui::hooks::{Playback, use_guarantee};
use crate::ui::picture::{Scene, Show};
use crate::ui::store::{Action, Edit, Embed, Message, Play, Puzzle, Role};
use crate::ui::text::numbers::Units;
use crate::ui::text::{algorithms, play as text};

#[derive(PartialEq, Properties)]
pub struct PuzzleProps {
    pub play: Rc<Play>,
    pub embed: Option<Embed>,
    pub message: Option<Message>,
    pub playback: Playback,
    pub send: Callback<Action>,
}

#[component]
pub fn PuzzleTable(PuzzleProps { play, embed, message, playback, send }: &PuzzleProps) -> Html {
    let (puzzle, workspace) = (play.puzzle, play.attempt());
    let (run, instance) = (&workspace.run, &workspace.run.instance);
    let (algorithm, units) = (puzzle.algorithm(), Units(instance.grid()));
    let outcome = use_memo((puzzle, run.clone()), |(puzzle, run)| puzzle.outcome(run));
    let scene = use_memo((puzzle, run.clone()), |(puzzle, run)| Scene::of_puzzle(*puzzle, run, &outcome));
    let guarantee = use_guarantee(instance, run.step());
    let is_solved = Puzzle::is_broken(&outcome) && guarantee.holds();
    use_effect_with((is_solved.then_some(puzzle), send.clone()), |(solved, send)| {
        solved.iter().for_each(|&puzzle| send.emit(Action::MarkSolved(puzzle)));
    });

    let (onedit, is_editable) =
        (send.reform(Action::Edit), !embed.as_ref().is_some_and(|embed| embed.is_read_only));
    let aim = use_state_eq(|| None);
    let aimed = aim.filter(|_| outcome.failed_item().is_none());
    let goes_to = aimed.and_then(|size| algorithm.preview(instance, run.step(), size).ok());
    let goes_to = goes_to.map(|placement| placement.map(|placement| placement.bin));
    let input = html! {
        if is_editable {
            <Adder {instance} is_refused={matches!(message, Some(Message::Refused(_)))} onedit={&onedit} />
            <Ruler
                grid={instance.grid()}
                onadd={onedit.reform(Edit::Add)}
                onaim={move |size| aim.set(size)}
                {goes_to}
                guarantee={&guarantee}
            />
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
            if is_editable {
                <Edits
                    can_undo={workspace.history.can_undo()}
                    can_redo={workspace.history.can_redo()}
                    can_clear={instance.len() > 0}
                    {send}
                />
            }
        </>
    };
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
            ghost={aimed.zip(goes_to.flatten())}
            {controls}
        >
            if embed.is_none() { <Roles role={Role::Adversary} {send} /><Ladder {play} {send} /> }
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
    play: Rc<Play>,
    send: Callback<Action>,
}

#[component]
fn Ladder(LadderProps { play, send }: &LadderProps) -> Html {
    html! {
        <div class="chips ladder">
            for puzzle in Puzzle::LADDER {
                <Button
                    class="chip"
                    label={text::rung(puzzle)}
                    is_on={puzzle == play.puzzle}
                    onclick={send.reform(move |()| Action::OpenPuzzle(puzzle))}
                >
                    if play.solved.contains(&puzzle) { <span role="img" aria-label="solved">{ " ✓" }</span> }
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
