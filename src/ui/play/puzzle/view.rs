//! The puzzles, in which the user sends the items and tries to break an algorithm while keeping the guarantee.

use std::rc::Rc;

use yew::prelude::*;

use super::text;
use crate::puzzle::Puzzle;
use crate::ui::browser::use_value;
use crate::ui::controls::{
    AlgorithmCard, BinsButton, Button, ItemInput, MainPanel, MessageBar, PlaybackControls, undo_buttons_of,
};
use crate::ui::picture::PictureOptions;
use crate::ui::play::PlayAction;
use crate::ui::play::roles::PlayProps;
use crate::ui::run::text::algorithms;
use crate::ui::run::{Edit, RunAction, use_guarantee};
use crate::ui::words::numbers::Units;
use crate::ui::words::{Plain, Prose};

/// Fills the main panel with the shelf, the algorithm's bins, the choice of puzzles and the task.
#[component]
pub fn PuzzleView(props: &PlayProps) -> Html {
    let PlayProps { play, embed, message, playback, onsolve, onrun, send, .. } = props;
    let puzzle = play.puzzle;
    let workspace = play.attempt();
    let run = &workspace.run;
    let instance = &workspace.run.instance;
    let algorithm = puzzle.algorithm();
    let units = Units(instance.grid());
    let outcome = use_memo((puzzle, run.clone()), |(puzzle, run)| puzzle.outcome(run));
    let scene = use_memo((puzzle, run.clone()), |(puzzle, run)| puzzle.scene(run, &outcome));
    let guarantee = use_guarantee(instance, run.step());
    let is_solved = Puzzle::is_broken(&outcome) && guarantee.holds();
    // A solution that came in a link may be someone else's.
    let is_own_solution = is_solved && workspace.is_last_item_own;
    use_effect_with((is_own_solution.then_some(puzzle), onsolve.clone()), |(solved, onsolve)| {
        if let Some(puzzle) = solved {
            onsolve.emit(*puzzle);
        }
    });

    let onedit = use_callback(onrun.clone(), |edit, onrun| onrun.emit(RunAction::Edit(edit)));
    let is_editable = props.is_editable();
    // While the user points at a size on the shelf, the picture shows where such an item would go.
    let (pointed_size, onpoint) = use_value(None);
    let preview = pointed_size.filter(|_| !run.is_stuck()).and_then(|size| {
        let placement = algorithm.preview(instance, run.step(), size).ok()?;
        Some((size, placement.map(|placement| placement.bin)))
    });
    let input = html! {
        if is_editable {
            <ItemInput {workspace} guarantee={&guarantee} has_boundaries=true {preview} {onpoint} onedit={&onedit} />
        }
    };
    let controls = html! {
        <>
            <PlaybackControls
                run={run.clone()}
                playback={playback.clone()}
                onseek={onedit.reform(Edit::Seek)}
                first_break={guarantee.report.first_break}
            />
            if is_editable { { undo_buttons_of(workspace, onrun) } }
        </>
    };
    let settings = html! { if is_editable { <BinsButton {instance} {onedit} /> } };
    let notice = html! { <MessageBar message={message.clone()} {instance} send={onrun} /> };
    let description = algorithms::describe(algorithm);
    let options = if puzzle == Puzzle::TwoPhase { PictureOptions::TYPES } else { PictureOptions::SIZES };
    html! {
        <MainPanel
            class="game"
            is_compact={embed.is_some()}
            {input}
            {notice}
            scene={Rc::clone(&*scene)}
            {options}
            speed_percent={playback.speed_percent}
            preview_item={preview.and_then(|(size, bin)| Some((size, bin?)))}
            {controls}
            {settings}
        >
            if embed.is_none() {
                { props.role_buttons() }
                <div class="chips ladder">{ for Puzzle::ALL.map(|puzzle| puzzle_button(puzzle, props)) }</div>
            }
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
                <p class="detail aside"><Prose text={algorithms::reason(instance, &outcome)} /></p>
                if let Some(next) = puzzle.next().filter(|_| is_solved && is_editable) {
                    <Button
                        label="Next puzzle"
                        class="primary"
                        onclick={send.reform(move |()| PlayAction::OpenPuzzle(next))}
                    />
                } else if is_editable {
                    <Hints key={puzzle.name()} {puzzle} />
                }
            </section>
            if is_solved {
                <AlgorithmCard algorithm={Puzzle::TwoPhase.algorithm()} {instance} step={run.step()} />
            }
        </MainPanel>
    }
}

/// The button that opens a puzzle. It has a tick if the puzzle is solved.
fn puzzle_button(puzzle: Puzzle, PlayProps { play, finished, send, .. }: &PlayProps) -> Html {
    let onclick = send.reform(move |()| PlayAction::OpenPuzzle(puzzle));
    html! {
        <Button class="chip" label={text::puzzle_label(puzzle)} is_on={puzzle == play.puzzle} {onclick}>
            if finished.has(puzzle.name()) { <span role="img" aria-label="solved">{ " ✓" }</span> }
        </Button>
    }
}

#[derive(PartialEq, Properties)]
struct HintsProps {
    puzzle: Puzzle,
}

/// The hints of a puzzle, which the user uncovers one at a time.
#[component]
fn Hints(HintsProps { puzzle }: &HintsProps) -> Html {
    let (count, set_count) = use_value(0);
    let hints = text::hints(*puzzle);
    html! {
        <div class="hints detail">
            <ol aria-live="polite">for &hint in &hints[..count] { <li>{ hint }</li> }</ol>
            <Button
                label={if count == 0 { "Hint" } else { "Another hint" }}
                onclick={(count < hints.len()).then(|| set_count.reform(move |()| count + 1))}
            />
        </div>
    }
}
