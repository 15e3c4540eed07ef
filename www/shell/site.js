// The page as a whole site: its state lives in the address, and keys reach it from anywhere.

import { keepAddress, readAddress } from "./address.js";
import { loadEngine } from "./engine.js";
import { acceptFiles } from "./files.js";
import { reportHeight } from "./height.js";
import { mount } from "./mount.js";
import { takeUnwritten } from "./unwritten.js";

/** @param {HTMLElement} root */
export async function start(root) {
  await loadEngine();
  const address = keepAddress(() => app.handle.fragment());
  const [page] = location.href.split("#");
  const fragment = takeUnwritten() ?? readAddress();
  const app = mount(root, fragment, { page, changed: (_step, items) => address.changed(items) });
  acceptFiles(app.handle);
  // The first picture is drawn in a microtask.
  setTimeout(() => reportHeight(root));
  addEventListener("hashchange", () => {
    address.cancel();
    app.handle.open(readAddress());
  });
  addEventListener("keydown", (event) => app.handle.key(event));
}
