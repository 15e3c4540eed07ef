//! The game in which the user places the items that the search sends.

use std::rc::Rc;

use yew::prelude::*;

use super::own_game::OwnGame;
use super::picks::use_picks;
use super::state::{LEVELS, PlayedGame, Turn};
use super::text;
use crate::game::Reply;
use crate::ui::browser::{use_value, use_worker};
use crate::ui::controls::{Button, MainPanel, MessageBar, OfflineCard, UndoButtons, WaitingItem};
use crate::ui::picture::PictureOptions;
use crate::ui::play::PlayAction;
use crate::ui::play::roles::PlayProps;
use crate::ui::run::use_guarantee;
use crate::ui::words::Prose;
use crate::ui::words::numbers::counted;
use crate::worker::{Module, Request, Response};

/// Fills the main panel with the waiting item, the user's bins, the levels and the state of the game.
#[component]
pub fn GameView(props: &PlayProps) -> Html {
    let PlayProps { play, embed, message, onrun, send, .. } = props;
    let played = &play.played;
    let is_compact = embed.is_some();
    let is_editable = props.is_editable();
    let scene = Rc::clone(&*use_memo(played.clone(), PlayedGame::scene));
    let instance = &scene.instance;
    let guarantee = use_guarantee(&scene.instance, played.moves.len());
    // The search stays stopped for as long as the game is in the state in which the user stopped it.
    let ((stopped_at, searches), set_search) = use_value((None::<PlayedGame>, 0));
    let turn = use_turn(played, (stopped_at.as_ref() != Some(played)).then_some(searches));
    let now = played.clone();
    let stop = set_search.reform(move |()| (Some(now.clone()), searches));
    let search_again = set_search.reform(move |()| (None, searches + 1));

    let item = if let Turn::Item(size) = turn { Some(size) } else { None };
    let input = html! {
        <WaitingItem grid={instance.grid()} size={item.map(|size| i64::from(size).into())}>
            <Prose text={text::beside_waiting_item(turn, is_editable)} />
            if let Turn::Searching(_) = turn {
                <Button label="Stop" onclick={stop} />
            } else if matches!(turn, Turn::Stopped | Turn::NoSearch(_)) {
                <Button label="Search again" onclick={search_again} />
            }
        </WaitingItem>
    };
    let controls = html! {
        if is_editable {
            <UndoButtons
                can_undo={play.can_take_back()}
                can_redo={play.game_history.can_redo()}
                can_clear={!played.moves.is_empty()}
                is_game=true
                send={onrun}
            />
        }
    };
    // The bins stay buttons while the adversary thinks, so that the one with the focus keeps it.
    let onpick = use_picks(played, turn, send);
    let onpick = (is_editable && matches!(turn, Turn::Item(_) | Turn::Searching(_))).then_some(onpick);
    let notice = html! { <MessageBar message={message.clone()} send={onrun} /> };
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
                { props.role_buttons() }
                <div class="levels">
                    { for (0..LEVELS.len()).map(|level| level_button(level, played, send)) }
                </div>
            }
            <section class="card task">
                <p class="detail"><Prose text={text::game_rules(played.game)} /></p>
                <p class="gist outcome" aria-live="polite">
                    <Prose text={text::status(played, turn, &guarantee)} />
                </p>
            </section>
            if matches!(turn, Turn::AdversaryWon(..)) && guarantee.holds() {
                <OfflineCard {instance} {guarantee} />
            }
            if !is_compact {
                <OwnGame game={played.game} onstart={send.reform(PlayAction::StartGame)} />
            }
        </MainPanel>
    }
}

/// Asks the worker for the adversary's move. A new number in `attempt` asks again, and `None` stops the search.
#[hook]
fn use_turn(played: &PlayedGame, attempt: Option<u32>) -> Turn {
    let lost = played.lost_bin();
    let is_stopped = attempt.is_none();
    let request = (lost.is_none() && !is_stopped)
        .then(|| Request::Reply { game: played.game, moves: played.moves.clone() });
    let response = use_worker(Module::Work, (played.clone(), attempt), || request);
    match (lost, response.as_deref()) {
        (Some((bin, load)), _) => Turn::AdversaryWon(bin, load),
        _ if is_stopped => Turn::Stopped,
        (_, Some(Response::Reply(Reply::Send(size)))) => Turn::Item(*size),
        (_, Some(Response::Reply(Reply::CannotWin))) => Turn::AdversaryLost,
        (_, Some(Response::Reply(Reply::Unknown))) => Turn::TooLarge,
        (_, Some(Response::Failed(failure))) => Turn::NoSearch(*failure),
        (_, Some(Response::Searching(positions))) => Turn::Searching(*positions),
        _ => Turn::Searching(0),
    }
}

/// The button that starts one of the `LEVELS`. Its second line has the stretch that the adversary forces.
fn level_button(level: usize, played: &PlayedGame, send: &Callback<PlayAction>) -> Html {
    let (bins, capacity, target) = LEVELS[level];
    let onclick = send.reform(move |()| PlayAction::StartGame(PlayedGame::of_level(LEVELS[level]).game));
    html! {
        <Button class="entry" label={format!("Level {}", level + 1)} is_on={played.level() == Some(level)} {onclick}>
            { " " }
            <small>{ format!("{}, {target}/{capacity}", counted(bins, "bin")) }</small>
        </Button>
    }
}
