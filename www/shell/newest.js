// What an open page of an earlier release asks for when its own files are gone. Keep these names.

export { loadEngine } from "./engine.js";
export { startRunner } from "./runner.js";
export { PAGE, STYLES } from "./sources.js";
