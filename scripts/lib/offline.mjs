// Writes binstretch-offline.html into the built page's folder, which is the argument: the same page, in one file.

import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";

import * as esbuild from "esbuild";

const site = resolve(process.argv[2]);

/** @param {string} file */
const read = (file) => readFileSync(resolve(site, file));

/** @param {string} entry */
async function bundle(entry) {
  const { outputFiles } = await esbuild.build({
    entryPoints: [join(site, entry)],
    bundle: true,
    minify: true,
    write: false,
    format: "iife",
    charset: "utf8",
    // wasm-bindgen's loader asks for this only when it is not given the module.
    define: { "import.meta.url": '""' },
    plugins: [
      {
        name: "inlined sources",
        setup(build) {
          build.onLoad({ filter: /shell.sources\.js$/ }, ({ path }) => ({
            contents: readFileSync("www/offline/sources.js"),
            resolveDir: dirname(path),
          }));
        },
      },
    ],
  });
  return outputFiles[0].text;
}

/**
 * @param {string} id
 * @param {string} text
 */
const data = (id, text) => `<script type="text/plain" id="${id}">${text}</script>`;

const icon = `data:image/svg+xml;base64,${read("icon.svg").toString("base64")}`;
const head = `<link rel="icon" href="${icon}"><style>${await bundle("styles/index.css")}</style>`;
const modules = readdirSync(site).filter((file) => file.endsWith("_bg.wasm"));
const tail = [
  data("licence", readFileSync("LICENSE-MIT", "utf8")),
  ...modules.map((file) => data(file.replace("_bg.wasm", ""), read(file).toString("base64"))),
  data("worker", await bundle("shell/worker.js")),
  `<script>${await bundle("boot.js")}</script>`,
];
const page = readFileSync("index.html", "utf8")
  .replace(/^ *<(link|script|!--) .*\n/gm, "")
  .replace("</head>", () => `${head}</head>`)
  .replace("</body>", () => `${tail.join("\n")}</body>`);
writeFileSync(join(site, "binstretch-offline.html"), page);
