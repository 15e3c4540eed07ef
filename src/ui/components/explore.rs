//! The paper's algorithm on the user's items.

use std::rc::Rc;

use yew::prelude::*;

use super::cards::{Budgets, Compare, Invariants, OfflineCard, ProofStory, Rules, StepCard, VerdictLine};
use super::controls::{Button, Icon, Ruler, Transport, Tray};
use super::words::Plain;
use super::workbench::{Adder, Edits, Notice, Workbench};
use crate::ui::hooks::{Playback, use_guarantee};
use crate::ui::picture::{Scene, Show};
use crate::ui::store::{Action, Beside, Edit, Embed, Guarantee, Message, Panel, Workspace};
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
    let (run, grid) = (&workspace.run, workspace.run.instance.grid());
    let onedit = use_callback(send.clone(), |edit, send| send.emit(Action::Edit(edit)));
    let onpick = use_callback(onedit.clone(), |bin, onedit| onedit.emit(Edit::Predict(Some(bin))));
    let scene = use_memo(run.clone(), Scene::of_run);
    let guarantee = use_guarantee(&run.instance, run.step());
    let is_editable = !embed.as_ref().is_some_and(|embed| embed.is_read_only);

    let aim = use_state_eq(|| None);
    let aimed = aim.filter(|_| workspace.score.is_none() && !run.has_failed());
    let goes_to = aimed.map(|size| run.preview(size).map(|decision| decision.bin()));
    let waiting = run.next_size().filter(|_| workspace.is_waiting());
    let input = html! {
        <>
            if is_editable {
                <Adder
                    instance={&run.instance}
                    is_refused={matches!(message, Some(Message::Refused(_)))}
                    onedit={&onedit}
                />
            }
            if let Some(size) = waiting {
                <Tray {grid} size={grid.number(size)}>
                    { steps::PREDICT }
                    if run.packing.second_phase_from().is_some() {
                        <Button label="It fits nowhere" onclick={onedit.reform(|()| Edit::Predict(None))} />
                    }
                </Tray>
            } else if is_editable {
                <Ruler
                    {grid}
                    onadd={onedit.reform(Edit::Add)}
                    onaim={move |size| aim.set(size)}
                    {goes_to}
                    guarantee={(!run.has_failed()).then(|| guarantee.clone())}
                />
            }
        </>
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
                    can_clear={run.instance.len() > 0}
                    {send}
                />
            }
        </>
    };
    let notice = html! { <Notice message={message.clone()} instance={&run.instance} {send} /> };
    html! {
        <Workbench
            class={classes!(workspace.beside.map(|_| "shared"))}
            is_compact={embed.is_some()}
            {input}
            {notice}
            scene={Rc::clone(&*scene)}
            show={Show::ALL}
            onpick={waiting.map(|_| onpick)}
            ghost={aimed.zip(goes_to.flatten())}
            {controls}
        >
            <Cards {workspace} embed={embed.clone()} {guarantee} {onedit} />
        </Workbench>
    }
}

#[derive(PartialEq, Properties)]
struct CardsProps {
    workspace: Rc<Workspace>,
    embed: Option<Embed>,
    guarantee: Rc<Guarantee>,
    onedit: Callback<Edit>,
}

#[component]
fn Cards(CardsProps { workspace, embed, guarantee, onedit }: &CardsProps) -> Html {
    let (run, is_full) = (&workspace.run, embed.is_none());
    let has = |panel| embed.as_ref().is_none_or(|embed| embed.panels.contains(&panel));
    let show_beside = |beside| onedit.reform(move |()| Edit::Show(beside));
    let close = is_full.then(
        || html! { <Button label="Close" icon={Icon::Close} class="plain" onclick={show_beside(None)} /> },
    );

    let is_packing_shown = workspace.beside == Some(Beside::Offline);
    let is_verdict_beside = is_packing_shown && !guarantee.holds();
    let offers_packing = is_full && guarantee.holds() && run.step() > 0 && !is_packing_shown;

    // The invariants take a pass over all bins, so they are not drawn while they are folded away.
    let are_rules_open = use_state_eq(|| false);
    let ontoggle = {
        let are_rules_open = are_rules_open.setter();
        move |event: Event| {
            are_rules_open.set(event.target_unchecked_into::<web_sys::Element>().has_attribute("open"))
        }
    };
    html! {
        <>
            if let Some(score) = workspace.score {
                <div class="card score">
                    <b><Plain text={steps::score(score)} /></b>
                    if is_full {
                        <Button
                            label="Stop predicting"
                            icon={Icon::Close}
                            class="plain"
                            onclick={onedit.reform(|()| Edit::TogglePredict)}
                        />
                    }
                </div>
            }
            if run.has_failed() && has(Panel::Proof) {
                <ProofStory
                    run={run.clone()}
                    stage={workspace.stage}
                    onstage={onedit.reform(Edit::SeekStage)}
                />
            } else if has(Panel::Why) {
                <StepCard run={run.clone()} />
            }
            if is_packing_shown {
                <OfflineCard instance={&run.instance} {guarantee}>{ close }</OfflineCard>
            } else if workspace.beside == Some(Beside::Compare) {
                <Compare
                    rivals={workspace.rivals.clone()}
                    instance={&run.instance}
                    step={run.step()}
                    ontoggle={is_full.then(|| onedit.reform(Edit::ToggleRival))}
                >
                    { close }
                </Compare>
            }
            if has(Panel::Budgets) {
                <section class="card guarantee">
                    if !is_verdict_beside {
                        <VerdictLine instance={&run.instance} {guarantee}>
                            if offers_packing {
                                <Button
                                    label="Show how"
                                    class="link"
                                    onclick={show_beside(Some(Beside::Offline))}
                                />
                            }
                        </VerdictLine>
                    }
                    <Budgets run={run.clone()} />
                </section>
            }
            if is_full {
                <details class="card" {ontoggle}>
                    <summary>{ "All rules" }</summary>
                    if *are_rules_open { <Rules run={run.clone()} /><Invariants run={run.clone()} /> }
                </details>
            } else {
                if has(Panel::Rules) { <section class="card"><Rules run={run.clone()} /></section> }
                if has(Panel::Invariants) { <section class="card"><Invariants run={run.clone()} /></section> }
            }
        </>
    }
}
