// Each package, used from a folder outside the checkout.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { copyFileSync, existsSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";

import { unzipSync } from "fflate";

import { temporaryFolder } from "../browser/harness.js";

const TARGET = resolve(process.env.CARGO_TARGET_DIR ?? "target", "outside");
const env = { ...process.env, CARGO_TARGET_DIR: TARGET };
const run = (cwd, command, ...options) => execFileSync(command, options, { cwd, env, encoding: "utf8" });
const fileIn = (folder, ending) => resolve(folder, readdirSync(folder).find((name) => name.endsWith(ending)));

test("the zip holds the site", () => {
  const files = unzipSync(readFileSync(fileIn("packages", ".zip")));
  const worker = readdirSync("dist", { recursive: true }).find((name) => name.endsWith("worker.js"));
  for (const name of ["index.html", "binstretch.js", "embed.js", "binstretch-offline.html", worker]) {
    assert.ok(readFileSync(`dist/${name}`).equals(files[`binstretch/${name}`]), name);
  }
});

test("the npm tarball packs an instance, and its types check", (t) => {
  const folder = temporaryFolder(t);
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  run(folder, "npm", "install", "--offline", "--no-audit", "--no-fund", fileIn("packages", ".tgz"));
  const program = `import init, { pack } from "binstretch";
    await init();
    console.log(pack({ bins: 4, items: "6x2,12x3" }).loads.join());`;
  writeFileSync(join(folder, "main.js"), program);
  assert.equal(run(folder, "node", "main.js"), "18,18,12,0\n");
  const tsc = resolve("node_modules/.bin/tsc");
  run(folder, tsc, "--noEmit", "--strict", "--checkJs", "--module", "nodenext", "main.js");
});

/** Runs the crate's example as a program that depends on `source`. */
function assertExampleRuns(folder, source) {
  const manifest = `[package]\nname = "user"\nedition = "2024"\n[dependencies]\nbinstretch = { ${source} }\n`;
  mkdirSync(join(folder, "src"));
  writeFileSync(join(folder, "Cargo.toml"), manifest);
  copyFileSync("examples/pack.rs", join(folder, "src/main.rs"));
  assert.match(run(folder, "cargo", "run", "--quiet"), /12 goes into bin 0 by rule 1\.9[^]*Offline, they fit/);
}

test("the packaged crate packs an instance", (t) => {
  const folder = temporaryFolder(t);
  run(".", "cargo", "package", "--quiet", "--locked", "--allow-dirty");
  mkdirSync(join(folder, "crate"));
  run(join(folder, "crate"), "tar", "xzf", fileIn(join(TARGET, "package"), ".crate"), "--strip-components=1");
  assertExampleRuns(folder, 'path = "crate"');
});

test("the crate from a git URL packs an instance", { skip: !existsSync(".git") && "not a git checkout" }, (t) => {
  assertExampleRuns(temporaryFolder(t), `git = "${pathToFileURL(".")}"`);
});
