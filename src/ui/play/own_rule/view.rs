//! "Write your own": the user writes a rule, and the page finds its worst case and plays it on the bins.

use gloo::timers::callback::Timeout;
use yew::prelude::*;

use super::search::{RunRow, use_rule_search};
use super::state::{OwnRule, RuleEdit, STARTERS};
use super::text;
use crate::ui::browser::{use_until_change, use_value, use_worker};
use crate::ui::controls::{
    Button, Icon, MainPanel, MessageBar, OfflineCard, RuleCrib, RuleEditor, error_message,
};
use crate::ui::picture::PictureOptions;
use crate::ui::play::PlayAction;
use crate::ui::play::roles::PlayProps;
use crate::ui::run::use_guarantee;
use crate::ui::words::Prose;
use crate::worker::{Failure, Module, Request, Response};
use crate::worst::{Level, Yardsticks};

/// The time from one item of a worst case to the next.
const ITEM_MS: u32 = 800;

/// How many items of the worst case are on show, and whether the next item follows by itself.
#[derive(Clone, Copy, PartialEq)]
struct Replay {
    step: usize,
    is_playing: bool,
}

#[component]
pub fn OwnRuleView(props: &PlayProps) -> Html {
    let PlayProps { play, embed, message, can_keep, onexplore, onrun, send, .. } = props;
    let rule = &play.own_rule;
    let is_editable = props.is_editable();
    let onedit = send.reform(PlayAction::EditRule);
    let instance = rule.instance();
    let guarantee = use_guarantee(&instance, instance.len());
    let yardsticks = use_yardsticks(rule.level);
    let (replay, onreplay) = use_replay(instance.len());

    let onfound = {
        let onedit = onedit.clone();
        let onreplay = onreplay.clone();
        Callback::from(move |trial| {
            onreplay.emit(Replay { step: 0, is_playing: true });
            onedit.emit(RuleEdit::SetTrial(trial));
        })
    };
    let search = use_rule_search(rule, onfound);

    let oninput = onedit.reform(RuleEdit::Type);
    let input = html! {
        <>
            <p><Prose text={text::task(rule.level)} /></p>
            if is_editable { { starters(rule, &onedit) } }
            <RuleEditor source={rule.source.clone()} {is_editable} {oninput} onrun={&search.start} />
            <RunRow search={search.clone()} trial={rule.trial.clone().filter(|trial| trial.source == rule.source)} />
            if is_editable && !can_keep { <p class="message" role="status">{ text::NOT_KEPT }</p> }
            if is_editable { <RuleCrib /> }
        </>
    };
    let controls = html! {
        if rule.trial.is_some() {
            { replay_buttons(replay.step, instance.len(), &onreplay) }
            if embed.is_none() {
                <Button label="Open in Explore" onclick={
                    let instance = instance.clone();
                    onexplore.reform(move |()| instance.clone())
                } />
            }
        }
    };
    html! {
        <MainPanel
            class="game author"
            is_compact={embed.is_some()}
            {input}
            notice={html! { <MessageBar message={message.clone()} send={onrun} /> }}
            scene={rule.scene(replay.step)}
            options={PictureOptions::SIZES}
            {controls}
        >
            if embed.is_none() {
                { props.role_buttons() }
                { level_buttons(rule.level, &onedit) }
            }
            { result_card(rule, yardsticks) }
            if rule.trial.is_some() { <OfflineCard {instance} {guarantee} /> }
        </MainPanel>
    }
}

/// The worst loads of a known rule and of the best possible algorithm, once the worker has computed them.
#[hook]
fn use_yardsticks(level: Level) -> Result<Option<Yardsticks>, Failure> {
    match use_worker(Module::Work, level, move || Some(Request::Yardsticks(level))).as_deref() {
        Some(Response::Yardsticks(yardsticks)) => Ok(Some(*yardsticks)),
        Some(Response::Failed(failure)) => Err(*failure),
        _ => Ok(None),
    }
}

/// While the replay is playing, this shows one more item after each pause. At first all items are on show.
#[hook]
fn use_replay(items: usize) -> (Replay, Callback<Replay>) {
    let (state, onreplay) = use_value(Replay { step: usize::MAX, is_playing: false });
    let replay = Replay { step: state.step.min(items), is_playing: state.is_playing && state.step < items };
    let onnext = onreplay.clone();
    use_until_change(replay, move |&Replay { step, is_playing }| {
        let next = Replay { step: step + 1, is_playing };
        is_playing.then(|| Timeout::new(ITEM_MS, move || onnext.emit(next)))
    });
    (replay, onreplay)
}

fn replay_buttons(step: usize, items: usize, onreplay: &Callback<Replay>) -> Html {
    let go_to = |step, is_playing| onreplay.reform(move |()| Replay { step, is_playing });
    let back = (step > 0).then(|| go_to(step - 1, false));
    let forward = (step < items).then(|| go_to(step + 1, false));
    html! {
        <>
            <Button label="Previous item" icon={Icon::Back} onclick={back} />
            <Button label="Replay" onclick={go_to(0, true)} />
            <Button label="Next item" icon={Icon::Forward} onclick={forward} />
        </>
    }
}

/// A button for each starter, and for each script that another has replaced.
fn starters(rule: &OwnRule, onedit: &Callback<RuleEdit>) -> Html {
    let button = |label: String, source: &str| {
        let is_on = source == rule.source;
        let edit = RuleEdit::Replace(source.into());
        html! { <Button class="chip" {label} {is_on} onclick={onedit.reform(move |()| edit.clone())} /> }
    };
    let mut buttons: Vec<Html> = STARTERS.iter().map(|&(name, source)| button(name.into(), source)).collect();
    let (linked, own): (Vec<_>, Vec<_>) =
        rule.earlier_sources.iter().partition(|source| rule.linked_source.as_ref() == Some(source));
    buttons.extend(linked.into_iter().map(|source| button("The link’s rule".into(), source)));
    buttons.extend((1..).zip(own).map(|(number, own)| button(format!("Your earlier rule {number}"), own)));
    html! { <div class="chips starters">{ "Start from" }{ for buttons }</div> }
}

fn level_buttons(chosen: Level, onedit: &Callback<RuleEdit>) -> Html {
    let button = |level| {
        let onclick = onedit.reform(move |()| RuleEdit::SetLevel(level));
        html! { <Button class="chip" label={text::level(level)} is_on={level == chosen} {onclick} /> }
    };
    html! { <div class="chips ladder">{ for Level::LADDER.map(button) }</div> }
}

/// The user's worst load beside the known rule's and beside the floor.
fn result_card(rule: &OwnRule, yardsticks: Result<Option<Yardsticks>, Failure>) -> Html {
    let failure = yardsticks.err();
    let yardsticks = yardsticks.unwrap_or_default();
    let known = yardsticks.and_then(|yardsticks| yardsticks.known);
    let trial = rule.trial.as_ref();
    let verdict = trial.map(|trial| text::verdict(&trial.worst, yardsticks, trial.source != rule.source));
    let own_load = trial.map(|trial| trial.worst.load.to_string());
    let score = |name: &'static str, load: Option<String>| {
        html! { <div><dt>{ name }</dt><dd>{ load.unwrap_or("?".into()) }</dd></div> }
    };
    html! {
        <section class="card task">
            <dl class="scores">
                { score("Your rule", own_load) }
                { score("A known simple rule", known.map(|(_, load)| load.to_string())) }
                { score("No algorithm can beat", yardsticks.map(|yardsticks| yardsticks.floor.to_string())) }
            </dl>
            { failure.map(|failure| error_message(failure.to_string())) }
            <p class="gist outcome" aria-live="polite"><Prose text={verdict.unwrap_or(text::NOT_RUN.into())} /></p>
            <p class="aside">{ text::scope(rule.level) }</p>
            if let Some((known_rule, _)) = known {
                <details class="aside"><summary>{ "What is the known rule?" }</summary>{ text::known_rule(known_rule) }</details>
            }
        </section>
    }
}
