// The scripts that wasm-bindgen makes for the modules that work is handed to.

const GLUE = {
  work: () => import("../work.js"),
  workbook: () => import("../workbook.js"),
};

/** @typedef {keyof typeof GLUE} Name */

/**
 * Starts a module on this thread, and gives its one function.
 * @param {Name} name
 * @param {WebAssembly.Module} module
 */
export async function instantiate(name, module) {
  const { default: init, respond } = await GLUE[name]();
  await init({ module_or_path: module });
  return respond;
}
