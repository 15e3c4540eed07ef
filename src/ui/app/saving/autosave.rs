//! Saves the user's work in the address, the history and the storage, as often as browsers allow.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use gloo::utils::{document, window};
use web_sys::{Event, ScrollRestoration};
use web_time::Instant;
use yew::Callback;

use super::browser_history::{action_for_address, push_entry, replace_entry};
use super::lasting::{save_finished, save_place};
use super::session_storage::{digest, save_session};
use crate::ui::app::action::Action;
use crate::ui::app::document::Document;
use crate::ui::browser::{MANY_ITEMS, closest, hash};
use crate::ui::learn::ReadingPosition;
use crate::ui::run::Message;

/// A write keeps the browser busy for some milliseconds, so it waits until the picture has been drawn.
const AFTER_DRAWING_MS: u32 = 20;
/// Safari throws an error after about 100 writes in 30 seconds. So only this many writes may follow each other
/// quickly, and each further one waits for `PAUSE_MS`.
const QUICK_WRITES: f64 = 20.0;
const PAUSE_MS: u32 = 400;
/// Between the start of a reload and the end of the page there is time for only a few writes.
const OUTDATED_ADDRESSES: usize = 4;

/// Keeps the address and the saved session up to date with the document.
pub struct Autosave {
    /// Gives the document as it is now. The last drawn one may be older, because Yew may put off its drawing.
    current: Callback<(), Document>,
    /// The revision that the address holds.
    written_revision: Cell<Option<usize>>,
    /// The address as it was last seen. Any other address means a navigation that the browser has yet to
    /// report.
    known_hash: RefCell<String>,
    /// The digests of the last few addresses that the page has written over, the newest first.
    outdated_addresses: RefCell<Vec<u64>>,
    /// The place in the article as this tab last saved or found it. Another tab may have saved a newer one since.
    saved_place: Cell<Option<ReadingPosition>>,
    /// How many quick writes were left at the last write, and when that was.
    quick_writes_left: Cell<(f64, Instant)>,
    timer: RefCell<Option<Timeout>>,
}

impl Autosave {
    pub fn new(current: Callback<(), Document>) -> Rc<Self> {
        Rc::new(Self {
            saved_place: current.emit(()).place.into(),
            outdated_addresses: RefCell::default(),
            current,
            written_revision: None.into(),
            known_hash: hash().into(),
            quick_writes_left: (QUICK_WRITES, Instant::now()).into(),
            timer: None.into(),
        })
    }

    /// Starts saving, which goes on until the listeners are dropped. `send` hears of links, Back and Forward.
    pub fn listen(self: &Rc<Self>, send: Callback<Action>) -> Vec<EventListener> {
        // The article finds its own place again, once its pictures have taken their room.
        _ = window().history().and_then(|history| history.set_scroll_restoration(ScrollRestoration::Manual));
        // The address may have changed between the first drawing and now, when nobody was listening.
        if self.is_navigating() {
            send.emit(action_for_address());
        } else {
            self.after_navigation();
        }

        let autosave = self.clone();
        let onevent = Callback::from(move |event: Event| match event.type_().as_str() {
            "popstate" => send.emit(action_for_address()),
            // Safari holds `popstate` back while the page is still loading.
            "hashchange" if autosave.is_navigating() => send.emit(action_for_address()),
            // A click on a link is the last chance to bring the present history entry up to date.
            "click" if closest(&event, "a[href]").is_some() => autosave.write(),
            "beforeunload" | "pagehide" => autosave.save_all_now(),
            "visibilitychange" if document().hidden() => autosave.save_all_now(),
            _ => {}
        });
        let listen = |name: &'static str| {
            let onevent = onevent.clone();
            EventListener::new(&window(), name, move |event| onevent.emit(event.clone()))
        };
        ["popstate", "hashchange", "click", "beforeunload", "pagehide", "visibilitychange"].map(listen).into()
    }

    /// Takes over the history entry that the browser has just made or gone to. A bad link stays in the address,
    /// so that the user can mend it.
    pub fn after_navigation(self: &Rc<Self>) {
        let now = self.current.emit(());
        self.known_hash.replace(hash());
        let is_refused = matches!(now.message, Some(Message::Refused(_)));
        self.written_revision.set(is_refused.then_some(now.revision));
        self.save_all_now();
    }

    /// Saves what an action within the page has changed. `before` is the document before that action.
    pub fn after_action(self: &Rc<Self>, before: &Document) {
        let now = self.current.emit(());
        if now.finished != before.finished {
            save_finished(&now.finished);
        }
        // Each visit to a tab gets a history entry of its own, so that Back returns to the previous tab.
        if now.tab != before.tab && now.display.embed.is_none() {
            self.write_document(before);
            if push_entry(&now).is_ok() {
                self.note_written(&now);
            }
            save_session(&now, &self.outdated_addresses.borrow());
        }
        let is_large = now.progress().1 > MANY_ITEMS;
        let is_outdated = self.written_revision.get() != Some(now.revision);
        // A large document restarts the timer with each action, so that it is written only in a pause.
        if is_outdated && (is_large || self.timer.borrow().is_none()) {
            let must_pause = is_large || self.quick_writes_left() < 1.0;
            self.schedule_write(if must_pause { PAUSE_MS } else { AFTER_DRAWING_MS });
        }
    }

    /// Saves everything at once, because the page may not run again.
    fn save_all_now(self: &Rc<Self>) {
        self.write();
        save_session(&self.current.emit(()), &self.outdated_addresses.borrow());
    }

    /// Writes the address after a delay, in place of any write that was scheduled before.
    fn schedule_write(self: &Rc<Self>, delay_ms: u32) {
        let autosave = Rc::downgrade(self);
        let write = move || autosave.upgrade().iter().for_each(Self::write);
        self.timer.replace(Some(Timeout::new(delay_ms, write)));
    }

    /// Writes the present document into the address.
    fn write(self: &Rc<Self>) {
        self.write_document(&self.current.emit(()));
    }

    /// Writes a document into the address, unless it is there already or the user is navigating away.
    fn write_document(self: &Rc<Self>, document: &Document) {
        self.timer.take();
        if self.saved_place.replace(document.place) != document.place {
            save_place(document.place);
        }
        if self.written_revision.get() == Some(document.revision) || self.is_navigating() {
            return;
        }
        match replace_entry(document) {
            Ok(()) => self.note_written(document),
            // The browser may be limiting the rate of writes, so try again later. The page works without its
            // address.
            Err(_) => self.schedule_write(5 * PAUSE_MS),
        }
    }

    /// Records a write, which uses up one of the quick writes.
    fn note_written(&self, document: &Document) {
        self.written_revision.set(Some(document.revision));
        let outdated = self.known_hash.replace(hash());
        let mut outdated_addresses = self.outdated_addresses.borrow_mut();
        outdated_addresses.insert(0, digest(&outdated));
        outdated_addresses.truncate(OUTDATED_ADDRESSES);
        self.quick_writes_left.set(((self.quick_writes_left() - 1.0).max(0.0), Instant::now()));
    }

    /// Whether someone else has changed the address.
    fn is_navigating(&self) -> bool {
        *self.known_hash.borrow() != hash()
    }

    /// How many quick writes are left now. Each `PAUSE_MS` without a write earns one back.
    fn quick_writes_left(&self) -> f64 {
        let (left, since) = self.quick_writes_left.get();
        QUICK_WRITES.min(left + since.elapsed().as_secs_f64() * 1000.0 / f64::from(PAUSE_MS))
    }
}
