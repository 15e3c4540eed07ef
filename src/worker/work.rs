//! What the modules `work` and `workbook` do: check the guarantee, read files and search games.

use std::cell::RefCell;
use std::time::Duration;

use super::{Request, Response};
use crate::formats::{ClassList, preview};
use crate::game::{Adversary, Game, Move, Reply};
use crate::model::{Effort, Limits};
use crate::offline::{GuaranteeReport, report_on_guarantee};
use crate::worst::Yardsticks;

/// After this time the guarantee counts as unknown. A game is searched until the user stops it.
const GUARANTEE_LIMIT: Duration = Duration::from_secs(10);
/// The levels that the page offers need a small part of this time. A link may name a larger level.
const YARDSTICKS_LIMIT: Duration = Duration::from_secs(10);

thread_local! {
    /// The adversary is kept between requests, because what it has proved also serves its next move.
    static ADVERSARY: RefCell<Option<(Game, Adversary)>> = const { RefCell::new(None) };
}

/// `None` means that the request needs another slice of time.
pub fn answer(request: Request, slice: Duration, report: &mut dyn FnMut(Response)) -> Option<Response> {
    match request {
        Request::Guarantee { instance, step } => {
            let effort = &mut Effort::of_time(slice.min(GUARANTEE_LIMIT));
            let on_progress = &mut |known: &GuaranteeReport| {
                report(Response::Guarantee { report: known.clone(), is_last: false })
            };
            Some(Response::Guarantee {
                report: report_on_guarantee(&instance, step, effort, on_progress),
                is_last: true,
            })
        }
        Request::Read { file, reading, page } => {
            let reading = reading.and_then(|spelling| spelling.parse().ok());
            Some(Response::Read(preview(&file, reading.as_ref(), page, Limits::PAGE).into()))
        }
        Request::Reply { game, moves } => {
            let report = &mut |positions| report(Response::Searching(positions));
            reply(game, &moves, slice, report).map(Response::Reply)
        }
        Request::Yardsticks(level) => {
            Some(Response::Yardsticks(Yardsticks::of(level, &mut Effort::of_time(YARDSTICKS_LIMIT))))
        }
        Request::ClassList(file) if cfg!(feature = "workbook") => {
            Some(Response::ClassList(ClassList::read(&file).map(Into::into)))
        }
        Request::ClassList(_) | Request::WorstCase { .. } => Some(Response::Failed(super::Failure::Crash)),
    }
}

fn reply(game: Game, moves: &[Move], slice: Duration, report: &mut dyn FnMut(u64)) -> Option<Reply> {
    let kept = ADVERSARY.take().filter(|(played, _)| *played == game);
    let mut adversary = kept.map_or_else(|| Adversary::new(game), |(_, adversary)| adversary);
    let effort = &mut Effort::reporting(slice, report);
    let reply = adversary.reply(moves, effort);
    ADVERSARY.set(Some((game, adversary)));
    let ran_out_of_time = reply == Reply::Unknown && !effort.spend(0);
    (!ran_out_of_time).then_some(reply)
}
