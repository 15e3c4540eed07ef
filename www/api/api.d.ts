// The module that wasm-bindgen makes of `src/api/`.

export { checkGuarantee, pack, packWith, parse, solveGame, worstCase } from "./types.js";

export default function instantiate(options: { module_or_path: ArrayBuffer | ArrayBufferView | WebAssembly.Module }): Promise<unknown>;
