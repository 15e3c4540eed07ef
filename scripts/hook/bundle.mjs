// Bundles the files of www/ together with the scripts that wasm-bindgen has written, its "glue".

import { readFileSync, readdirSync } from "node:fs";
import { resolve } from "node:path";

import * as esbuild from "esbuild";

/**
 * The path of a file in the site that Trunk is putting together.
 * @param {string} name
 */
export const staged = (name) => resolve(process.env.TRUNK_STAGING_DIR ?? "", name);

/** The names of the modules that Trunk has compiled. */
export const MODULES = readdirSync(staged("."))
  .filter((file) => file.endsWith("_bg.wasm"))
  .map((file) => file.replace("_bg.wasm", ""));

/** The modules of the site. The library's module stands apart. */
export const SITE_MODULES = MODULES.filter((name) => name !== "api");

/** @param {string} name */
const isWorker = (name) => readFileSync(staged(`${name}.js`), "utf8").includes("export function respond(");

/** @param {string[]} names */
function glueImports(names) {
  const entries = names.map((name) => `${name}: () => import(${JSON.stringify(staged(`${name}.js`))})`);
  return `export default { ${entries.join(", ")} };`;
}

/**
 * A plugin that makes up modules. `www/built.d.ts` has their types.
 * @param {Record<string, string>} sources by the name with which they are imported
 * @returns {esbuild.Plugin}
 */
export const madeUp = (sources) => ({
  name: "made-up modules",
  setup(build) {
    const filter = new RegExp(`^(${Object.keys(sources).join("|")})$`);
    build.onResolve({ filter }, ({ path }) => ({ path, namespace: "made-up" }));
    build.onLoad({ filter, namespace: "made-up" }, ({ path }) => ({ contents: sources[path], resolveDir: staged(".") }));
  },
});

/**
 * A plugin that lets the glue find the files of `www/shell/`, which the Rust code imports.
 * @type {esbuild.Plugin}
 */
const shellForGlue = {
  name: "shell for the glue",
  setup(build) {
    build.onResolve({ filter: /^\.\/shell\// }, ({ path }) => ({ path: resolve("www", path) }));
  },
};

/**
 * Bundles one file, and gives the results without writing them.
 * @param {string} entry
 * @param {esbuild.BuildOptions} options
 */
export function bundle(entry, { plugins = [], ...options } = {}) {
  const glue = madeUp({
    "built:pages": glueImports(SITE_MODULES.filter((name) => !isWorker(name))),
    "built:workers": glueImports(SITE_MODULES.filter(isWorker)),
  });
  // jsPDF would import these for features that the page does not use.
  const refusal = 'throw new Error("This part of jsPDF is left out.");';
  const unused = madeUp({ canvg: refusal, dompurify: refusal, html2canvas: refusal });
  return esbuild.build({
    entryPoints: [entry],
    bundle: true,
    format: "esm",
    minify: process.env.TRUNK_PROFILE === "release",
    loader: { ".ttf": "binary" },
    logLevel: "warning",
    outdir: ".",
    ...options,
    plugins: [...plugins, glue, unused, shellForGlue],
    write: false,
    metafile: true,
  });
}

/**
 * Bundles one file into one text.
 * @param {string} entry
 * @param {esbuild.BuildOptions} [options]
 */
export const bundleText = async (entry, options) => (await bundle(entry, options)).outputFiles[0].text;

/**
 * The licences of the npm packages that a bundle holds. They must travel with it.
 * @param {esbuild.Metafile} metafile
 */
export function licencesOf({ inputs }) {
  const packages = Object.keys(inputs).flatMap((path) => path.match(/.*node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? []);
  const texts = [...new Set(packages)].sort().flatMap((folder) => {
    const files = readdirSync(folder).filter((file) => /^licen[cs]e/i.test(file));
    return files.map((file) => `${folder.replace("node_modules/", "")}\n\n${readFileSync(`${folder}/${file}`, "utf8")}`);
  });
  return texts.join("\n\n");
}

/**
 * The options for a script that has no address of its own. The glue reads its address only if it is given no module.
 * @type {esbuild.BuildOptions}
 */
export const CLASSIC_SCRIPT = { format: "iife", define: { "import.meta.url": '""' } };
