// Keeps the page's state in the address.

import { leaveUnwritten } from "./unwritten.js";

// A write keeps the browser busy for some milliseconds, so the picture gets its frame first.
const FRAME_MS = 20;
// Safari throws after about 100 writes in 30 seconds. After a burst, there is one write a pause.
const BURST = 20;
const PAUSE_MS = 400;
// With more items the browser takes long over the address, so that waits for a pause too.
const MANY_ITEMS = 2000;
// Browsers refuse longer addresses. Such a state is kept in the history entry, which a reload keeps.
const LONGEST = 900_000;
const TOO_LONG = "#long";

/** The fragment that names the state. */
export function readAddress() {
  return location.hash === TOO_LONG && typeof history.state === "string" ? history.state : location.hash;
}

/** @param {() => string | undefined} current the state as a fragment */
export function keepAddress(current) {
  let allowance = BURST;
  let counted = performance.now();
  let known = location.hash;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  let timer;

  function cancel() {
    clearTimeout(timer);
    timer = undefined;
    known = location.hash;
  }

  function write() {
    const wasEdited = location.hash !== known;
    cancel();
    if (wasEdited) {
      // The page is about to hear of the user's edit, which cancels this.
      timer = setTimeout(write, PAUSE_MS);
      return;
    }
    allowance -= 1;
    const fragment = current();
    if (fragment === undefined) return;
    try {
      if (fragment.length > LONGEST) history.replaceState(fragment, "", TOO_LONG);
      else history.replaceState(null, "", `#${fragment}`);
      known = location.hash;
    } catch {
      // The page works without its address. A rate limit passes, so try again.
      timer = setTimeout(write, 5 * PAUSE_MS);
    }
  }

  addEventListener("beforeunload", () => {
    leaveUnwritten(timer ? current() : undefined);
    if (timer) write();
  });
  return {
    cancel,
    /** @param {number} items */
    changed(items) {
      const now = performance.now();
      allowance = Math.min(BURST, allowance + (now - counted) / PAUSE_MS);
      counted = now;
      if (items > MANY_ITEMS) clearTimeout(timer);
      else if (timer) return;
      timer = setTimeout(write, allowance >= 1 && items <= MANY_ITEMS ? FRAME_MS : PAUSE_MS);
    },
  };
}
