// The JavaScript API. Its types and documentation are in `types.d.ts`, which ships as `binstretch.d.ts`.

import * as glue from "./api.js";
import { init, whenReady } from "./load.js";

export default init;

export const pack = whenReady("pack", glue.pack);
export const packWith = whenReady("packWith", glue.packWith);
export const parse = whenReady("parse", glue.parse);
export const checkGuarantee = whenReady("checkGuarantee", glue.checkGuarantee);
export const solveGame = whenReady("solveGame", glue.solveGame);
export const worstCase = whenReady("worstCase", glue.worstCase);
