// The API of dist/, ready for use. Its types come from the source, so that they check before anything is built.

/** @type {typeof import("../www/api/types.js")} */
const api = await import(new URL("../dist/binstretch.js", import.meta.url).href);
await api.default();

export const { checkGuarantee, pack, parse, solveGame } = api;
