// Gives the files of a site versioned addresses, so that a browser never mixes two releases from its cache.
// The files keep their names. Each reference from one file to another gets `?v=` and a hash of the whole site.

import { createHash } from "node:crypto";
import { existsSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** A relative address in quotes, with the version that it may have already. */
const REFERENCE = /(["'`])([\w./-]+\.(?:js|wasm|css))(?:\?v=\w+)?\1/g;

/** @param {string} site */
const filesOf = (site) => readdirSync(site, { recursive: true, encoding: "utf8" }).sort();

/**
 * @param {string} site
 * @param {string} query what each reference ends with
 */
function rewrite(site, query) {
  for (const name of filesOf(site).filter((name) => name === "index.html" || name.endsWith(".js"))) {
    const path = join(site, name);
    const text = readFileSync(path, "utf8").replace(REFERENCE, (whole, quote, address) =>
      existsSync(join(dirname(path), address)) ? `${quote}${address}${query}${quote}` : whole,
    );
    writeFileSync(path, text);
  }
}

/** @param {string} site */
export const removeVersions = (site) => rewrite(site, "");

/** @param {string} site */
export function addVersions(site) {
  removeVersions(site);
  const hash = createHash("sha256");
  for (const name of filesOf(site).filter((name) => /\.(js|wasm|css)$/.test(name))) {
    hash.update(readFileSync(join(site, name)));
  }
  rewrite(site, `?v=${hash.digest("hex").slice(0, 10)}`);
}
