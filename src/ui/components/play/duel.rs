//! The game in which the user places the items that the search sends.

use std::rc::Rc;

use yew::prelude::*;

use super::own_game::OwnGame;
use super::roles::RoleChooser;
use crate::game::Reply;
use crate::ui::components::cards::OfflineCard;
use crate::ui::components::controls::{Button, WaitingItem};
use crate::ui::components::main_panel::{MainPanel, MessageBar, UndoButtons};
use crate::ui::components::words::Prose;
use crate::ui::hooks::{use_guarantee, use_worker};
use crate::ui::picture::{PictureOptions, Scene};
use crate::ui::store::{Action, Duel, Embed, LEVELS, Message, Play, PlayerRole, Turn};
use crate::ui::text::play as text;
use crate::worker::{Module, Request, Response};

#[derive(PartialEq, Properties)]
pub struct DuelProps {
    pub play: Rc<Play>,
    pub embed: Option<Embed>,
    pub message: Option<Message>,
    pub send: Callback<Action>,
}

/// Fills the main panel with the waiting item, the user's bins, the levels and the state of the game.
#[component]
pub fn DuelView(DuelProps { play, embed, message, send }: &DuelProps) -> Html {
    let duel = &play.duel;
    let is_compact = embed.is_some();
    let is_editable = !embed.as_ref().is_some_and(|embed| embed.is_read_only);
    let scene = Rc::clone(&*use_memo(duel.clone(), Scene::of_duel));
    let instance = &scene.instance;
    let guarantee = use_guarantee(&scene.instance, duel.moves.len());
    // The search stays stopped for as long as the game is in the state in which the user stopped it.
    let stopped_at = use_state_eq(|| None);
    let searches = use_state(|| 0);
    let is_stopped = stopped_at.as_ref() == Some(duel);
    let turn = use_turn(duel, (!is_stopped).then_some(*searches));
    let stop = {
        let stopped_at = stopped_at.setter();
        let duel = duel.clone();
        Callback::from(move |()| stopped_at.set(Some(duel.clone())))
    };
    let search_again = Callback::from(move |()| {
        stopped_at.set(None);
        searches.set(*searches + 1);
    });

    let item = if let Turn::Item(size) = turn { Some(size) } else { None };
    let input = html! {
        <WaitingItem grid={instance.grid()} size={item.map(|size| i64::from(size).into())}>
            <Prose text={text::beside_waiting_item(turn, is_editable)} />
            if let Turn::Searching(_) = turn {
                <Button label="Stop" onclick={stop} />
            } else if matches!(turn, Turn::Stopped | Turn::NoSearch) {
                <Button label="Search again" onclick={search_again} />
            }
        </WaitingItem>
    };
    let controls = html! {
        if is_editable {
            <UndoButtons
                can_undo={play.can_take_back()}
                can_redo={play.duel_history.can_redo()}
                can_clear={!duel.moves.is_empty()}
                is_game=true
                {send}
            />
        }
    };
    // The bins stay buttons while the adversary thinks, so that the one with the focus keeps it.
    let onpick = (is_editable && matches!(turn, Turn::Item(_) | Turn::Searching(_))).then(|| {
        let send = send.clone();
        Callback::from(move |bin| {
            if let Some(size) = item {
                send.emit(Action::PlayMove((size, bin)));
            }
        })
    });
    let notice = html! { <MessageBar message={message.clone()} {send} /> };
    html! {
        <MainPanel
            class="game"
            {is_compact}
            {input}
            {notice}
            scene={&scene}
            options={PictureOptions::SIZES}
            {onpick}
            {controls}
        >
            if !is_compact {
                <RoleChooser role={PlayerRole::Algorithm} {send} />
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
        </MainPanel>
    }
}

/// Asks the worker for the adversary's move. A new number in `attempt` asks again, and `None` stops the search.
#[hook]
fn use_turn(duel: &Duel, attempt: Option<u32>) -> Turn {
    let lost = duel.lost_bin();
    let is_stopped = attempt.is_none();
    let request = (lost.is_none() && !is_stopped)
        .then(|| Request::Reply { game: duel.game, moves: duel.moves.clone() });
    let response = use_worker(Module::Work, (duel.clone(), attempt), || request);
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

/// The button that starts one of the `LEVELS`.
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
