// The command, installed outside the checkout. Both installs share one unoptimised build of its dependencies.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";

import { temporaryFolder } from "../browser/harness.js";

const TARGET = resolve(process.env.CARGO_TARGET_DIR ?? "target", "outside-command");
const env = { ...process.env, CARGO_TARGET_DIR: TARGET, CARGO_PROFILE_DEV_DEBUG: "0" };
const run = (cwd, command, ...options) => execFileSync(command, options, { cwd, env, encoding: "utf8" });

/** `source` gets a fresh folder, and gives the options that tell cargo where the crate is. */
function assertInstalls(t, source) {
  const folder = temporaryFolder(t);
  run(folder, "cargo", "install", ...source(folder), "--features=cli", "--root=.", "--locked", "--debug", "--quiet");
  assert.deepEqual(readdirSync(join(folder, "bin")), ["binstretch"]);
  const binstretch = (line) => run(folder, "bin/binstretch", ...line.split(" "));
  assert.match(binstretch("search 3 14 19 --strategy strategy.txt"), /^The adversary wins/);
  assert.match(binstretch("verify 3 14 19 strategy.txt"), /^Verified/);
  assert.match(binstretch("pack #bins=4&items=6x2,12x3"), /two-phase +4 +12 +5 +yes +1\.5 +none/);
}

test("the command installs from the packaged crate", (t) => {
  run(".", "cargo", "package", "--quiet", "--locked", "--allow-dirty", "--no-verify");
  const crate = readdirSync(join(TARGET, "package")).find((name) => name.endsWith(".crate"));
  assertInstalls(t, (folder) => {
    run(folder, "tar", "xzf", join(TARGET, "package", crate), "--strip-components=1");
    return ["--path=."];
  });
});

test("the command installs from a git URL", { skip: !existsSync(".git") && "not a git checkout" }, (t) => {
  assertInstalls(t, () => [`--git=${pathToFileURL(".")}`]);
});

test("the library's default features do not need the command's dependencies", () => {
  const crates = run(".", "cargo", "tree", "--locked", "--edges=normal", "--prefix=none");
  assert.match(crates, /^num-rational /m);
  assert.doesNotMatch(crates, /^(bytesize|calamine|clap|indicatif) /m);
});
