// For each WebAssembly module, wasm-bindgen writes a script that loads it: its "glue". This file imports the glue of
// the modules that the page hands work to.

const GLUE = {
  work: () => import("../work.js"),
  script: () => import("../script.js"),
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
