//! The user places the items that the search sends.

use std::rc::Rc;

use yew::prelude::*;

use super::own_game::OwnGame;
use super::roles::Roles;
use crate::game::Reply;
use crate::ui::components::cards::OfflineCard;
use crate::ui::components::controls::{Button, Tray};
use crate::ui::components::words::Prose;
use crate::ui::components::workbench::{Edits, Notice, Workbench};
use crate::ui::hooks::{use_guarantee, use_worker};
use crate::ui::picture::{Scene, Show};
use crate::ui::store::{Action, Duel, Embed, LEVELS, Message, Play, Role, Turn};
use crate::ui::text::play as text;
use crate::worker::{Request, Response};

#[derive(PartialEq, Properties)]
pub struct DuelProps {
    pub play: Rc<Play>,
    pub embed: Option<Embed>,
    pub message: Option<Message>,
    pub send: Callback<Action>,
}

#[component]
pub fn DuelTable(DuelProps { play, embed, message, send }: &DuelProps) -> Html {
    let duel = &play.duel;
    let is_compact = embed.is_some();
    let is_editable = !embed.as_ref().is_some_and(|embed| embed.is_read_only);
    let scene = Rc::clone(&*use_memo(duel.clone(), Scene::of_duel));
    let (instance, guarantee) = (&scene.instance, use_guarantee(&scene.instance, duel.moves.len()));
    let (stopped_at, tries) = (use_state_eq(|| None), use_state(|| 0));
    let turn = use_turn(duel, (stopped_at.as_ref() != Some(duel)).then_some(*tries));
    let stop = {
        let (stopped_at, duel) = (stopped_at.setter(), duel.clone());
        Callback::from(move |()| stopped_at.set(Some(duel.clone())))
    };
    let search_again = Callback::from(move |()| {
        stopped_at.set(None);
        tries.set(*tries + 1);
    });

    let item = if let Turn::Item(size) = turn { Some(size) } else { None };
    let input = html! {
        <Tray grid={instance.grid()} size={item.map(|size| i64::from(size).into())}>
            <Prose text={text::tray(turn, is_editable)} />
            if let Turn::Searching(_) = turn {
                <Button label="Stop" onclick={stop} />
            } else if matches!(turn, Turn::Stopped | Turn::NoSearch) {
                <Button label="Search again" onclick={search_again} />
            }
        </Tray>
    };
    let controls = html! {
        if is_editable {
            <Edits
                can_undo={play.can_take_back()}
                can_redo={play.duels.can_redo()}
                can_clear={!duel.moves.is_empty()}
                is_game=true
                {send}
            />
        }
    };
    // The bins stay buttons while the adversary thinks, so that the one with the focus keeps it.
    let onpick = (is_editable && matches!(turn, Turn::Item(_) | Turn::Searching(_))).then(|| {
        let send = send.clone();
        Callback::from(move |bin| item.into_iter().for_each(|size| send.emit(Action::PlayMove((size, bin)))))
    });
    let notice = html! { <Notice message={message.clone()} {send} /> };
    html! {
        <Workbench
            class="game"
            {is_compact}
            {input}
            {notice}
            scene={&scene}
            show={Show::SIZES}
            {onpick}
            {controls}
        >
            if !is_compact {
                <Roles role={Role::Algorithm} {send} />
                <div class="levels">
                    { for (0..LEVELS.len()).map(|level| level_button(level, duel, send)) }
                </div>
            }
            <section class="card task">
                <p class="detail"><Prose text={text::game_rules(duel.game)} /></p>
                <p class="gist outcome" aria-live="polite">
                    <Prose text={text::status(duel, turn, &guarantee)} />
                </p>
            </section>
            if matches!(turn, Turn::AdversaryWon(..)) && guarantee.holds() {
                <OfflineCard {instance} {guarantee} />
            }
            if !is_compact {
                <OwnGame game={duel.game} onstart={send.reform(Action::StartGame)} />
            }
        </Workbench>
    }
}

/// Asks the worker for the adversary's move, anew for each `attempt`. Without one the search is stopped.
#[hook]
fn use_turn(duel: &Duel, attempt: Option<u32>) -> Turn {
    let (lost, is_stopped) = (duel.lost_bin(), attempt.is_none());
    let request = (lost.is_none() && !is_stopped)
        .then(|| Request::Reply { game: duel.game, moves: duel.moves.clone() });
    let response = use_worker((duel.clone(), attempt), || request);
    match (lost, response.as_deref()) {
        (Some((bin, load)), _) => Turn::AdversaryWon(bin, load),
        _ if is_stopped => Turn::Stopped,
        (_, Some(Response::Reply(Reply::Send(size)))) => Turn::Item(*size),
        (_, Some(Response::Reply(Reply::CannotWin))) => Turn::AdversaryLost,
        (_, Some(Response::Reply(Reply::Unknown))) => Turn::TooLarge,
        (_, Some(Response::Failed)) => Turn::NoSearch,
        (_, Some(Response::Searching(positions))) => Turn::Searching(*positions),
        _ => Turn::Searching(0),
    }
}

fn level_button(level: usize, duel: &Duel, send: &Callback<Action>) -> Html {
    let [label, bins] = text::level(level);
    html! {
        <Button
            class="entry"
            {label}
            is_on={duel.level() == Some(level)}
            onclick={send.reform(move |()| Action::StartGame(Duel::of_level(LEVELS[level]).game))}
        >
            { " " }
            <small>{ bins }</small>
        </Button>
    }
}
