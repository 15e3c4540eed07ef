//! The paper's algorithm on the user's items.

mod side;

use std::rc::Rc;

use yew::prelude::*;

use self::side::SideCards;
use super::controls::{Button, Transport, Tray};
use super::words::Page;
use super::workbench::{Adder, BinsButton, Notice, ShowMenu, SizeField, Workbench, edits_of};
use crate::ui::hooks::{Playback, use_guarantee, use_line_up};
use crate::ui::picture::{Scene, Show};
use crate::ui::store::{Action, Edit, Embed, Layer, Message, Stage, Workspace, stages};
use crate::ui::text::steps;

#[derive(PartialEq, Properties)]
pub struct ExploreProps {
    pub workspace: Rc<Workspace>,
    /// Set for the compact layout.
    pub embed: Option<Embed>,
    pub message: Option<Message>,
    pub playback: Playback,
    pub send: Callback<Action>,
}

#[component]
pub fn Explore(ExploreProps { workspace, embed, message, playback, send }: &ExploreProps) -> Html {
    let run = &workspace.run;
    let grid = run.instance.grid();
    let is_presenting = use_context::<Page>().is_some_and(|page| page.display.is_presenting);
    let is_editable = !embed.as_ref().is_some_and(|embed| embed.is_read_only);
    let onedit = use_callback(send.clone(), |edit, send| send.emit(Action::Edit(edit)));
    let onpick = use_callback(onedit.clone(), |bin, onedit| onedit.emit(Edit::Predict(Some(bin))));
    let onseek = onedit.reform(Edit::Seek);
    let scene = use_memo((run.clone(), workspace.stage), |(run, stage)| {
        let stage = run.stuck().and_then(|stuck| stages(&stuck).get(*stage).copied());
        Scene::of_stage(run, stage.unwrap_or(Stage::Plan))
    });
    let guarantee = use_guarantee(&run.instance, run.step());
    use_line_up(workspace.lines_up_soon.then_some(run), onseek.clone());

    let aimed = use_state_eq(|| None);
    let onaim = use_callback(aimed.setter(), |size, aimed| aimed.set(size));
    let can_preview = workspace.score.is_none() && !run.has_failed() && !playback.is_intro;
    let aim =
        aimed.filter(|_| can_preview).map(|size| (size, run.preview(size).map(|decision| decision.bin())));
    let waiting = run.next_size().filter(|_| workspace.is_waiting());
    let input = html! {
        if let Some(size) = waiting {
            <Tray {grid} size={grid.number(size)}>
                { steps::PREDICT }
                if run.packing.second_phase_from().is_some() {
                    <Button label="It fits nowhere" onclick={onedit.reform(|()| Edit::Predict(None))} />
                }
                if is_editable { <SizeField {workspace} onedit={&onedit} /> }
            </Tray>
        } else if is_editable {
            <Adder
                {workspace}
                guarantee={&guarantee}
                has_boundaries={workspace.layers.has(Layer::Boundaries)}
                {aim}
                {onaim}
                onedit={&onedit}
            />
        }
    };
    let controls = html! {
        <>
            <Transport run={run.clone()} playback={playback.clone()} {onseek} flag={guarantee.survey.first_break} />
            if is_editable { { edits_of(workspace, send) } }
        </>
    };
    let settings = html! {
        <>
            if is_editable { <BinsButton instance={&run.instance} onedit={&onedit} /> }
            if embed.is_none() || is_presenting {
                <ShowMenu layers={workspace.layers} beside={workspace.beside} onedit={&onedit} />
            }
        </>
    };

    // A projector shows the rules, and the rules speak of the types of the bins.
    let mut show = Show::of(workspace.layers);
    show.types |= is_presenting && !run.has_failed();
    if let Some((marks, stuck)) = scene.marks.as_ref().and_then(|marks| Some((marks, run.stuck()?))) {
        show = Show { captions: true, ..Show::of_proof(marks.stage, stuck.ending(), show.paper) };
    }
    html! {
        <Workbench
            class={classes!(workspace.beside.map(|_| "shared"), run.has_failed().then_some("failed"))}
            is_compact={embed.is_some()}
            {input}
            notice={html! { <Notice message={message.clone()} instance={&run.instance} {send} /> }}
            scene={Rc::clone(&*scene)}
            {show}
            tempo={playback.tempo}
            onpick={waiting.map(|_| onpick)}
            ghost={aim.and_then(|(size, bin)| Some((size, bin?)))}
            {controls}
            {settings}
        >
            <SideCards {workspace} embed={embed.clone()} {guarantee} {onedit} />
        </Workbench>
    }
}
