// The door to `www/save/`, which is loaded only when somebody saves a picture.

/** @type {typeof import("../save/index.js").makeFile} */
export const makeFile = async (...request) => (await import("../save/index.js")).makeFile(...request);
