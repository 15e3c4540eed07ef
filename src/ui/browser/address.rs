//! Reads the state from the address, and writes it there as often as browsers allow.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use gloo::timers::callback::Timeout;
use gloo::utils::window;
use wasm_bindgen::JsValue;
use web_time::{Duration, Instant};

use super::unwritten;

/// A write keeps the browser busy for some milliseconds, so the picture gets its frame first.
const FRAME_MS: u32 = 20;
/// Safari throws after about 100 writes in 30 seconds. After a burst, there is one write a pause.
const BURST: f64 = 20.0;
const PAUSE_MS: u32 = 400;
/// With more items the browser takes long over the address, so that waits for a pause too.
pub const MANY_ITEMS: usize = 2000;
/// Browsers refuse longer addresses. Such a state is kept in the history entry, which a reload keeps.
const LONGEST: usize = 900_000;
const TOO_LONG: &str = "#long";
/// A reload that is under way may still ask for an address that was replaced this long ago.
const RELOAD_LAG: Duration = Duration::from_secs(5);

/// The state, as the address sees it.
///
/// Both functions must read the store as it is when they are called, not as it was last drawn. After a long draw
/// Yew yields to the browser before it runs any effect, and the page may be reloaded in that gap.
#[derive(Clone)]
pub struct Fragment {
    pub items: usize,
    /// Changes whenever the link does. It is 0 while a bad link is to stay in the address.
    pub revision: Rc<dyn Fn() -> u32>,
    /// The link, without its `#`.
    pub link: Rc<dyn Fn() -> String>,
}

/// The fragment that the page starts with.
pub fn initial_fragment() -> String {
    unwritten::take().unwrap_or_else(current_fragment)
}

/// The fragment that the address names.
pub fn current_fragment() -> String {
    let hash = hash();
    let kept = || window().history().ok()?.state().ok()?.as_string();
    (hash == TOO_LONG).then(kept).flatten().unwrap_or(hash)
}

fn hash() -> String {
    window().location().hash().unwrap_or_default()
}

fn replace_fragment(link: &str) -> Result<(), JsValue> {
    let history = window().history()?;
    if link.len() > LONGEST {
        history.replace_state_with_url(&link.into(), "", Some(TOO_LONG))
    } else {
        history.replace_state_with_url(&JsValue::NULL, "", Some(&format!("#{link}")))
    }
}

pub struct AddressWriter {
    fragment: RefCell<Fragment>,
    /// The revision that needs no writing.
    settled: Cell<u32>,
    /// The address as this last saw it. Any other is the user's edit.
    known_hash: RefCell<String>,
    /// The fingerprints of the addresses that this has lately replaced, and when it did.
    replaced: RefCell<Vec<(String, Instant)>>,
    /// How many quick writes were left at that time.
    allowance: Cell<(f64, Instant)>,
    timer: RefCell<Option<Timeout>>,
}

impl AddressWriter {
    pub fn new(fragment: Fragment) -> Self {
        Self {
            fragment: fragment.into(),
            settled: 0.into(),
            known_hash: hash().into(),
            replaced: Vec::new().into(),
            allowance: (BURST, Instant::now()).into(),
            timer: None.into(),
        }
    }

    /// Plans a write, if the state has changed.
    pub fn follow(self: &Rc<Self>, fragment: Fragment, has_changed: bool) {
        let is_large = fragment.items > MANY_ITEMS;
        self.fragment.replace(fragment);
        if has_changed && (is_large || self.timer.borrow().is_none()) {
            self.write_in(if is_large || self.allowance() < 1.0 { PAUSE_MS } else { FRAME_MS });
        }
    }

    /// Takes the address as the user has edited it: what was waiting to be written no longer is.
    pub fn accept_edit(&self) {
        self.replaced.take();
        self.settle();
    }

    fn settle(&self) {
        self.timer.take();
        self.settled.set((self.fragment.borrow().revision)());
        self.known_hash.replace(hash());
    }

    /// Saves what the address lacks, as the page is left.
    pub fn leave(&self) {
        if self.was_edited() {
            return;
        }
        if let Some(link) = self.unwritten_link() {
            self.replace(&link);
        }
        let outdated: Vec<String> = self.lately_replaced().into_iter().map(|(address, _)| address).collect();
        if !outdated.is_empty() {
            unwritten::leave(&(self.fragment.borrow().link)(), &outdated);
        }
    }

    /// Tells whether the browser allowed it. The old address is outdated either way.
    fn replace(&self, link: &str) -> bool {
        let mut replaced = self.lately_replaced();
        replaced.push((unwritten::fingerprint(), Instant::now()));
        self.replaced.replace(replaced);
        replace_fragment(link).inspect(|()| self.settle()).is_ok()
    }

    fn lately_replaced(&self) -> Vec<(String, Instant)> {
        self.replaced.borrow().iter().filter(|(_, when)| when.elapsed() < RELOAD_LAG).cloned().collect()
    }

    fn unwritten_link(&self) -> Option<String> {
        let fragment = self.fragment.borrow();
        ((fragment.revision)() != self.settled.get()).then(|| (fragment.link)())
    }

    fn was_edited(&self) -> bool {
        *self.known_hash.borrow() != hash()
    }

    fn allowance(&self) -> f64 {
        let (left, since) = self.allowance.get();
        BURST.min(left + since.elapsed().as_secs_f64() * 1000.0 / f64::from(PAUSE_MS))
    }

    fn write_in(self: &Rc<Self>, delay_ms: u32) {
        let writer = Rc::downgrade(self);
        let write = move || writer.upgrade().iter().for_each(Self::write);
        self.timer.replace(Some(Timeout::new(delay_ms, write)));
    }

    fn write(self: &Rc<Self>) {
        self.timer.take();
        if self.was_edited() {
            // The page is about to hear of the edit, which cancels this.
            self.known_hash.replace(hash());
            return self.write_in(PAUSE_MS);
        }
        let Some(link) = self.unwritten_link() else { return };
        self.allowance.set((self.allowance() - 1.0, Instant::now()));
        if !self.replace(&link) {
            // The page works without its address. A rate limit passes, so try again.
            self.write_in(5 * PAUSE_MS);
        }
    }
}
