// Writes binstretch-offline.html: the same page, in one file.

import { readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";

import { CLASSIC_SCRIPT, SITE_MODULES, bundleText, staged } from "./bundle.mjs";

/** @type {import("esbuild").Plugin} */
const inlinedSources = {
  name: "inlined sources",
  setup: (build) => build.onResolve({ filter: /^\.\/sources\.js$/ }, () => ({ path: resolve("www/offline/sources.js") })),
};

/**
 * Bundles a script that will stand inside HTML. HTML allows no control characters there, and the start of a comment
 * could hide the script's end, so both are written as escapes.
 * @param {string} entry
 */
async function inlineScript(entry) {
  const script = await bundleText(entry, { ...CLASSIC_SCRIPT, plugins: [inlinedSources] });
  /** @param {string} letter */
  const escape = (letter) => `\\x${letter.charCodeAt(0).toString(16).padStart(2, "0")}`;
  return script.replace(/<(?=!--)|(?![\t\n])\p{Cc}/gu, escape);
}

/**
 * @param {string} id
 * @param {string} text
 */
const data = (id, text) => `<script type="text/plain" id="${id}">${text}</script>`;

/** @param {string} licences those of the npm packages in the page */
export async function writeOfflinePage(licences) {
  const icon = `data:image/svg+xml;base64,${readFileSync("www/icon.svg", "base64")}`;
  const head = `<link rel="icon" href="${icon}"><style>${await bundleText("www/styles/index.css")}</style>`;
  const tail = [
    data("licence", `${readFileSync("LICENSE-MIT", "utf8")}\n\n${licences}`),
    ...SITE_MODULES.map((name) => data(`${name}_bg.wasm`, readFileSync(staged(`${name}_bg.wasm`), "base64"))),
    data("worker.js", await inlineScript("www/shell/worker.js")),
    `<script>${await inlineScript("www/boot.js")}</script>`,
  ];
  const page = readFileSync("index.html", "utf8")
    .replace(/^ *<(link|script|!--) .*\n/gm, "")
    .replace("</body>", () => `${tail.join("\n")}</body>`)
    .replace("</head>", () => `${head}</head>`);
  writeFileSync(staged("binstretch-offline.html"), page);
}
