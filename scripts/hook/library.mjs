// Writes binstretch.js, the library for JavaScript, with its WebAssembly and its types.

import { copyFileSync, readFileSync, writeFileSync } from "node:fs";

import { bundleText, madeUp, staged } from "./bundle.mjs";

export async function writeLibrary() {
  // The glue names its module, and a user's bundler would look for a file of that name.
  const glue = readFileSync(staged("api.js"), "utf8").replace("api_bg.wasm", "binstretch_bg.wasm");
  const options = { external: ["node:*"], plugins: [madeUp({ "./api.js": glue })] };
  writeFileSync(staged("binstretch.js"), await bundleText("www/api/binstretch.js", options));
  copyFileSync(staged("api_bg.wasm"), staged("binstretch_bg.wasm"));
  copyFileSync("www/api/types.d.ts", staged("binstretch.d.ts"));
  // Without this file, Node before 20.19 takes binstretch.js for CommonJS.
  writeFileSync(staged("package.json"), '{ "type": "module" }\n');
}
