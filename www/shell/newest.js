// An open page of an earlier release imports this file when its own files are gone, so these names must not change.

export { loadEngine } from "./engine.js";
export { startRunner } from "./runner.js";
export { PAGE, STYLES } from "./sources.js";
