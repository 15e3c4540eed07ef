//! The worker's side: a request in, responses out. Typed in `www/work.d.ts`.

use std::cell::RefCell;
use std::time::Duration;

use js_sys::Function;
use serde_wasm_bindgen::{from_value, to_value};
use wasm_bindgen::prelude::*;

use super::{Request, Response};
use crate::formats::preview;
use crate::game::{Adversary, Game, Move, Reply};
use crate::model::{Effort, Limits};
use crate::offline::{Survey, survey};

/// After this time the guarantee counts as unknown. A game is searched until the user stops it.
const GUARANTEE_LIMIT: Duration = Duration::from_secs(10);

thread_local! {
    /// What the adversary has proved serves its next move, and the next slice.
    static ADVERSARY: RefCell<Option<(Game, Adversary)>> = const { RefCell::new(None) };
}

/// Works on a request for at most `slice_ms`, and tells `report` of its progress. Gives the last response, or
/// `undefined` if another slice may help.
#[wasm_bindgen(js_name = respond)]
pub fn respond_to_script(request: JsValue, slice_ms: u32, report: &Function) -> Result<JsValue, JsValue> {
    let report = &mut |progress: Response| {
        let _ = to_value(&progress).map(|progress| report.call1(&JsValue::NULL, &progress));
    };
    Ok(to_value(&respond(from_value(request)?, Duration::from_millis(slice_ms.into()), report))?)
}

fn respond(request: Request, slice: Duration, report: &mut dyn FnMut(Response)) -> Option<Response> {
    match request {
        Request::Guarantee { instance, step } => {
            let effort = &mut Effort::of_time(slice.min(GUARANTEE_LIMIT));
            let report =
                &mut |known: &Survey| report(Response::Guarantee { survey: known.clone(), is_last: false });
            Some(Response::Guarantee { survey: survey(&instance, step, effort, report), is_last: true })
        }
        Request::Read { file, choice } => Some(Response::Read(preview(&file, &choice, Limits::PAGE).into())),
        Request::Reply { game, moves } => {
            let report = &mut |positions| report(Response::Searching(positions));
            reply(game, &moves, slice, report).map(Response::Reply)
        }
    }
}

fn reply(game: Game, moves: &[Move], slice: Duration, report: &mut dyn FnMut(u64)) -> Option<Reply> {
    let kept = ADVERSARY.take().filter(|(played, _)| *played == game);
    let mut adversary = kept.map_or_else(|| Adversary::new(game), |(_, adversary)| adversary);
    let effort = &mut Effort::of_time(slice);
    let reply = adversary.reply(moves, effort, report);
    ADVERSARY.set(Some((game, adversary)));
    let ran_out_of_time = reply == Reply::Unknown && !effort.spend(0);
    (!ran_out_of_time).then_some(reply)
}
