// Writes the files that must fit each other into one folder, whose name has a hash of them all. So neither a cache nor
// a page that stays open can mix two releases. Only index.html and embed.js, which keep their names, lead into it.

import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename } from "node:path";

import { CLASSIC_SCRIPT, SITE_MODULES, bundle, bundleText, licencesOf, madeUp, staged } from "./bundle.mjs";

/**
 * The source of `built:release`. Each address is spelled out, so that a user's bundler takes the file along.
 * @param {string} folder
 */
function addressesIn(folder) {
  const files = ["index.css", "worker.js", ...SITE_MODULES.map((name) => `${name}_bg.wasm`)];
  const entries = files.map((file) => `"${file}": new URL("../${folder}/${file}", import.meta.url)`);
  return `export const FOLDER = "${folder}"; export const FILES = { ${entries.join(", ")} };`;
}

/**
 * The scripts that the first picture needs: the engine, the page's glue, and what these two import at once.
 * @param {import("esbuild").Metafile} metafile
 */
function firstScripts({ outputs }) {
  const starts = Object.keys(outputs).filter((file) => /\/(engine|page)\.js$/.test(outputs[file].entryPoint ?? ""));
  const imported = starts.flatMap((file) => outputs[file].imports).filter(({ kind }) => kind === "import-statement");
  return [...new Set([...starts, ...imported.map(({ path }) => path)])];
}

/** @param {string} folder */
async function makeFiles(folder) {
  const plugins = [madeUp({ "built:release": addressesIn(folder) })];
  const engine = await bundle("www/shell/engine.js", { splitting: true, plugins });
  /** @type {Record<string, string | Uint8Array>} */
  const files = {
    "index.css": await bundleText("www/styles/index.css"),
    "worker.js": await bundleText("www/shell/worker.js", CLASSIC_SCRIPT),
    "licences.txt": licencesOf(engine.metafile),
  };
  for (const { path, contents } of engine.outputFiles) files[basename(path)] = contents;
  for (const name of SITE_MODULES) files[`${name}_bg.wasm`] = readFileSync(staged(`${name}_bg.wasm`));
  return { files, preloads: firstScripts(engine.metafile) };
}

/** The files hold their folder's name, so the hash is that of a first draft. */
async function nameFolder() {
  const { files } = await makeFiles("release");
  const hash = createHash("sha256");
  for (const name of Object.keys(files).sort()) hash.update(files[name]);
  return `release-${hash.digest("hex").slice(0, 10)}`;
}

/**
 * Names the preloads in the page, so that no request waits for another.
 * @param {string} folder
 * @param {string[]} preloads
 */
function finishIndex(folder, preloads) {
  const links = preloads.map((file) => `<link rel="modulepreload" href="release/${file}" />\n`);
  const page = readFileSync(staged("index.html"), "utf8").replace("</head>", `${links.join("")}</head>`);
  writeFileSync(staged("index.html"), page.replaceAll('"release/', `"${folder}/`));
}

/**
 * Writes a script that keeps its name, and that imports the engine from the folder.
 * @param {string} name
 * @param {string} folder
 * @param {import("esbuild").Format} format
 */
async function writeEntryPoint(name, folder, format) {
  /** @type {import("esbuild").Plugin} */
  const engineInFolder = {
    name: "engine in the folder",
    setup: (build) => build.onResolve({ filter: /engine\.js$/ }, () => ({ path: `./${folder}/engine.js`, external: true })),
  };
  writeFileSync(staged(name), await bundleText(`www/${name}`, { format, plugins: [engineInFolder] }));
}

/** Gives the licences of the packages in the release. */
export async function writeRelease() {
  const folder = await nameFolder();
  const { files, preloads } = await makeFiles(folder);
  mkdirSync(staged(folder));
  for (const [name, content] of Object.entries(files)) writeFileSync(staged(`${folder}/${name}`), content);

  const site = ["index.html", "boot.js", "icon.svg", "LICENSE-MIT", ...Object.keys(files).map((name) => `${folder}/${name}`)];
  writeFileSync(staged(`${folder}/files.json`), JSON.stringify(site));

  finishIndex(folder, preloads);
  await writeEntryPoint("boot.js", folder, "iife");
  await writeEntryPoint("embed.js", folder, "esm");
  return String(files["licences.txt"]);
}
