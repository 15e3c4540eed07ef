//! Keeps the user's work in the address, the history and the storage, as often as browsers allow.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use gloo::utils::{document, window};
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, ScrollRestoration};
use web_time::Instant;
use yew::Callback;

use super::address::{arrival, hash, push_entry, replace_entry};
use super::storage::{save_finished, save_session};
use crate::ui::store::{Action, Document, Message};

/// A write keeps the browser busy for some milliseconds, so the picture gets its frame first.
const FRAME_MS: u32 = 20;
/// Safari throws after about 100 writes in 30 seconds. So after a burst of writes, each further one waits a pause.
const BURST: f64 = 20.0;
const PAUSE_MS: u32 = 400;
/// With more items than this the browser takes long over the address, so every write waits a pause.
pub const MANY_ITEMS: usize = 2000;

pub struct Keeper {
    /// Gives the document as it is now. The last drawn one may be older, because Yew may put off its drawing.
    current: Callback<(), Document>,
    /// The revision that the address holds.
    written: Cell<Option<usize>>,
    /// The address as the keeper last saw it. Any other address is a navigation that is about to be reported.
    known_hash: RefCell<String>,
    /// How many quick writes were left, and when.
    allowance: Cell<(f64, Instant)>,
    timer: RefCell<Option<Timeout>>,
}

impl Keeper {
    pub fn new(current: Callback<(), Document>) -> Rc<Self> {
        Rc::new(Self {
            current,
            written: None.into(),
            known_hash: hash().into(),
            allowance: (BURST, Instant::now()).into(),
            timer: None.into(),
        })
    }

    /// Starts the work, which lasts until the listeners are dropped. `send` hears of links, Back and Forward.
    pub fn listen(self: &Rc<Self>, send: Callback<Action>) -> Vec<EventListener> {
        // The article finds its own place again, once its pictures have taken their room.
        _ = window().history().and_then(|history| history.set_scroll_restoration(ScrollRestoration::Manual));
        self.arrive();

        let keeper = self.clone();
        let onevent = Callback::from(move |event: Event| match event.type_().as_str() {
            "popstate" => send.emit(arrival()),
            // Safari holds `popstate` back while the page is still loading.
            "hashchange" if keeper.is_navigating() => send.emit(arrival()),
            "click" if is_on_link(&event) => keeper.write(),
            "beforeunload" | "pagehide" => keeper.leave(),
            "visibilitychange" if document().hidden() => keeper.leave(),
            _ => {}
        });
        let listen = |name: &'static str| {
            let onevent = onevent.clone();
            EventListener::new(&window(), name, move |event| onevent.emit(event.clone()))
        };
        ["popstate", "hashchange", "click", "beforeunload", "pagehide", "visibilitychange"].map(listen).into()
    }

    /// Takes the present entry of the history, which the browser has made or gone to. A bad link stays in the
    /// address, so that the user can mend it.
    pub fn arrive(self: &Rc<Self>) {
        let now = self.current.emit(());
        self.known_hash.replace(hash());
        let is_refused = matches!(now.message, Some(Message::Refused(_)));
        self.written.set(is_refused.then_some(now.revision));
        self.leave();
    }

    /// Follows an action within the page. `before` is the document that the action has changed.
    pub fn follow(self: &Rc<Self>, before: &Document) {
        let now = self.current.emit(());
        if now.finished != before.finished {
            save_finished(&now.finished);
        }
        if now.tab != before.tab && now.display.embed.is_none() {
            self.write_document(before);
            if push_entry(&now).is_ok() {
                self.note_written(&now);
            }
            save_session(&now);
        }
        let is_large = now.progress().1 > MANY_ITEMS;
        if self.written.get() != Some(now.revision) && (is_large || self.timer.borrow().is_none()) {
            self.write_in(if is_large || self.allowance() < 1.0 { PAUSE_MS } else { FRAME_MS });
        }
    }

    /// Saves everything at once, because the page may not run again.
    fn leave(self: &Rc<Self>) {
        self.write();
        save_session(&self.current.emit(()));
    }

    fn write_in(self: &Rc<Self>, delay_ms: u32) {
        let keeper = Rc::downgrade(self);
        let write = move || keeper.upgrade().iter().for_each(Self::write);
        self.timer.replace(Some(Timeout::new(delay_ms, write)));
    }

    fn write(self: &Rc<Self>) {
        self.write_document(&self.current.emit(()));
    }

    fn write_document(self: &Rc<Self>, document: &Document) {
        self.timer.take();
        if self.written.get() == Some(document.revision) || self.is_navigating() {
            return;
        }
        match replace_entry(document) {
            Ok(()) => self.note_written(document),
            // The page works without its address. A limit on the rate passes, so try again later.
            Err(_) => self.write_in(5 * PAUSE_MS),
        }
    }

    fn note_written(&self, document: &Document) {
        self.written.set(Some(document.revision));
        self.known_hash.replace(hash());
        self.allowance.set(((self.allowance() - 1.0).max(0.0), Instant::now()));
    }

    fn is_navigating(&self) -> bool {
        *self.known_hash.borrow() != hash()
    }

    fn allowance(&self) -> f64 {
        let (left, since) = self.allowance.get();
        BURST.min(left + since.elapsed().as_secs_f64() * 1000.0 / f64::from(PAUSE_MS))
    }
}

/// A click on a link is the last chance to bring the present entry up to date.
fn is_on_link(click: &Event) -> bool {
    let target = click.target().and_then(|target| target.dyn_into::<Element>().ok());
    target.is_some_and(|target| matches!(target.closest("a[href]"), Ok(Some(_))))
}
