//! Puts the parts of the Explore tab together.

use std::rc::Rc;

use strum::IntoEnumIterator;
use yew::prelude::*;

use super::cards::SideCards;
use super::text;
use crate::ui::browser::{Embed, use_value};
use crate::ui::controls::{
    BinsButton, Button, DropdownMenu, ItemInput, MainPanel, MessageBar, Playback, PlaybackControls,
    SizeField, WaitingItem, undo_buttons_of, use_line_up,
};
use crate::ui::picture::{PictureOptions, Scene};
use crate::ui::run::text::steps;
use crate::ui::run::{
    Edit, Message, ProofStage, RunAction, SidePacking, ViewLayer, Workspace, stages, use_guarantee,
};
use crate::ui::words::use_page;

#[derive(PartialEq, Properties)]
pub struct ExploreProps {
    pub workspace: Rc<Workspace>,
    /// The options of an embedded copy, which has the compact layout.
    pub embed: Option<Embed>,
    pub message: Option<Message>,
    pub playback: Playback,
    pub send: Callback<RunAction>,
}

/// Fills the main panel with the shelf, the picture, the playback controls and the cards.
#[component]
pub fn ExploreTab(ExploreProps { workspace, embed, message, playback, send }: &ExploreProps) -> Html {
    let run = &workspace.run;
    let grid = run.instance.grid();
    let is_presenting = use_page().display.is_presenting;
    let is_editable = !embed.as_ref().is_some_and(|embed| embed.is_read_only);
    let onedit = use_callback(send.clone(), |edit, send| send.emit(RunAction::Edit(edit)));
    let onpick = use_callback(onedit.clone(), |bin, onedit| onedit.emit(Edit::Predict(Some(bin))));
    let onseek = onedit.reform(Edit::Seek);
    let stage = *use_memo((run.clone(), workspace.stage), |(run, stage)| {
        run.stuck().and_then(|stuck| stages(&stuck).get(*stage).copied()).unwrap_or(ProofStage::Plan)
    });
    let scene = use_memo((run.clone(), stage), |(run, stage)| Scene::of_stage(run, *stage));
    let guarantee = use_guarantee(&run.instance, run.step());
    use_line_up(workspace.lines_up_soon.then_some(run), onseek.clone());

    // While the user points at a size on the shelf, the picture shows where such an item would go.
    let (pointed_size, onpoint) = use_value(None);
    let can_preview = workspace.score.is_none() && !run.is_stuck() && !playback.is_intro;
    let preview = pointed_size
        .filter(|_| can_preview)
        .map(|size| (size, run.preview(size).map(|decision| decision.bin())));
    let waiting = run.next_size().filter(|_| workspace.is_waiting());
    let input = html! {
        if let Some(size) = waiting {
            <WaitingItem {grid} size={grid.number(size)}>
                { steps::PREDICT }
                if run.packing.second_phase_from().is_some() {
                    <Button label="It fits nowhere" onclick={onedit.reform(|()| Edit::Predict(None))} />
                }
                if is_editable { <SizeField {workspace} onedit={&onedit} /> }
            </WaitingItem>
        } else if is_editable {
            <ItemInput
                {workspace}
                guarantee={&guarantee}
                has_boundaries={workspace.layers.has(ViewLayer::Boundaries)}
                {preview}
                {onpoint}
                onedit={&onedit}
            />
        }
    };
    let controls = html! {
        <>
            <PlaybackControls run={run.clone()} playback={playback.clone()} {onseek} first_break={guarantee.report.first_break} />
            if is_editable { { undo_buttons_of(workspace, send) } }
        </>
    };
    let settings = html! {
        <>
            if is_editable { <BinsButton instance={&run.instance} onedit={&onedit} /> }
            if embed.is_none() || is_presenting { { show_menu(workspace, &onedit) } }
        </>
    };

    let options = picture_options(workspace, stage, is_presenting);
    html! {
        <MainPanel
            class={classes!(workspace.beside.map(|_| "shared"), run.is_stuck().then_some("failed"))}
            is_compact={embed.is_some()}
            {input}
            notice={html! { <MessageBar message={message.clone()} instance={&run.instance} {send} /> }}
            scene={Rc::clone(&*scene)}
            {options}
            speed_percent={playback.speed_percent}
            onpick={waiting.map(|_| onpick)}
            preview_item={preview.and_then(|(size, bin)| Some((size, bin?)))}
            {controls}
            {settings}
        >
            <SideCards {workspace} embed={embed.clone()} {guarantee} {onedit} />
        </MainPanel>
    }
}

/// The menu "Show", with a switch for each layer, and for each packing that can stand beside the paper's.
fn show_menu(Workspace { layers, beside, .. }: &Workspace, onedit: &Callback<Edit>) -> Html {
    let switch = |label: &'static str, is_on: bool, edit: Edit| {
        html! { <Button {label} {is_on} onclick={onedit.reform(move |()| edit.clone())} /> }
    };
    let layer = |layer| switch(text::layer(layer), layers.has(layer), Edit::ToggleLayer(layer));
    let packing = |packing: SidePacking| {
        let is_on = *beside == Some(packing);
        switch(text::beside(packing), is_on, Edit::ShowBeside((!is_on).then_some(packing)))
    };
    html! {
        <DropdownMenu label="Show">
            { for ViewLayer::iter().map(layer) }
            { for [SidePacking::Offline, SidePacking::Compare].map(packing) }
        </DropdownMenu>
    }
}

/// What the picture shows. A stage of the proof chooses that itself, and otherwise the user's layers do.
fn picture_options(workspace: &Workspace, stage: ProofStage, is_presenting: bool) -> PictureOptions {
    let mut options = PictureOptions::of(workspace.layers);
    if stage != ProofStage::Plan
        && let Some(stuck) = workspace.run.stuck()
    {
        return PictureOptions::of_proof(stage, stuck.ending(), options.paper);
    }
    // A projector shows the rules, and the rules speak of the types of the bins.
    options.types |= is_presenting && !workspace.run.is_stuck();
    options
}
