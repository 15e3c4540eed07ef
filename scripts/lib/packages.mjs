// Writes packages/ from dist/: a zip of the site, and an npm tarball of the API and the element.

import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, readdirSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";

import { zipSync } from "fflate";

/** @param {string} key */
const fromCargo = (key) => readFileSync("Cargo.toml", "utf8").match(new RegExp(`^${key} = "(.*)"`, "m"))?.[1];

function zipSite() {
  const names = readdirSync("dist", { recursive: true, encoding: "utf8" });
  const files = names.filter((name) => statSync(join("dist", name)).isFile());
  const entries = files.map((name) => [`binstretch/${name}`, readFileSync(join("dist", name))]);
  writeFileSync(`packages/binstretch-site-${fromCargo("version")}.zip`, zipSync(Object.fromEntries(entries)));
}

function packLibrary() {
  const folder = "packages/npm";
  const manifest = {
    ...Object.fromEntries(["name", "version", "description", "license"].map((key) => [key, fromCargo(key)])),
    type: "module",
    main: "./binstretch.js",
    types: "./binstretch.d.ts",
    exports: {
      ".": "./binstretch.js",
      "./element": { types: "./element.d.ts", default: "./embed.js" },
      "./*": "./*",
    },
    browser: { "node:fs/promises": false },
    engines: { node: ">=20" },
  };
  cpSync("dist", folder, { recursive: true });
  for (const name of ["boot.js", "course.html", "course.css", "icon.svg"]) rmSync(join(folder, name));
  // The element saves no PDF, and a user's bundler would warn of that code's size.
  for (const name of readdirSync(folder, { recursive: true, encoding: "utf8" })) {
    if (/\/pdf-\w+\.js$/.test(name)) writeFileSync(join(folder, name), 'throw new Error("Only the full page saves a PDF.");');
  }
  // The element links to the full page. A bundler takes that along as one file, so it must need no other.
  renameSync(join(folder, "binstretch-offline.html"), join(folder, "index.html"));
  cpSync("www/element.d.ts", join(folder, "element.d.ts"));
  cpSync("docs/api.md", join(folder, "README.md"));
  writeFileSync(join(folder, "package.json"), JSON.stringify(manifest, null, 2));
  execFileSync("npm", ["pack", "--silent", "--pack-destination", ".."], { cwd: folder });
  rmSync(folder, { recursive: true });
}

rmSync("packages", { recursive: true, force: true });
mkdirSync("packages");
zipSite();
packLibrary();
