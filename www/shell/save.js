// The door to `www/save/`, which is loaded only when somebody saves a picture.

/** @type {typeof import("../save/index.js").makeFile} */
export const makeFile = async (...request) => (await import("../save/index.js").catch(notLoaded)).makeFile(...request);

/** @returns {never} */
export function notLoaded() {
  throw new Error("The code for saving did not load. Check your connection, and reload the page.");
}
