// A static file server on loopback, for `scripts/serve` and the browser tests.

import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, resolve, sep } from "node:path";
import { gzipSync } from "node:zlib";

/** @type {Record<string, string>} */
const TYPES = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

/**
 * @typedef {{ status?: number, body?: string | Uint8Array, headers?: Record<string, string> }} Reply
 *
 * @typedef {object} Options
 * @property {number} [port] any free one by default
 * @property {string} [base] the path at which the folder appears, with a slash at both ends
 * @property {Record<string, string>} [headers] sent with every reply
 * @property {boolean} [gzip] compresses the files, as most hosts do
 * @property {Record<string, string>} [types] MIME types by extension, such as `{ ".wasm": "text/plain" }`
 * @property {Record<string, string | (() => Reply | undefined | Promise<Reply | undefined>)>} [routes]
 *   Replies that come before the files, by path: from the root if it begins with a slash, or else from `base`.
 *   A string is a body. A function that gives nothing lets the file through, so it can delay or count requests.
 */

/**
 * @param {string} folder
 * @param {Options} options
 */
export async function serve(folder, { port = 0, base = "/", headers = {}, gzip, types = {}, routes = {} } = {}) {
  const root = resolve(folder);
  /** @type {Record<string, Uint8Array>} */
  const compressed = {};

  /**
   * @param {string} path
   * @returns {Promise<Reply>}
   */
  async function find(path) {
    const route = Object.entries(routes).find(([name]) => path === name || path === base + name)?.[1];
    const routed = typeof route === "string" ? { body: route } : await route?.();
    if (routed) return routed;
    const file = join(root, path.slice(base.length));
    if (!path.startsWith(base) || !file.startsWith(root + sep)) throw new Error("outside the folder");
    if (!gzip) return { body: await readFile(file) };
    return { body: (compressed[file] ??= gzipSync(await readFile(file))), headers: { "Content-Encoding": "gzip" } };
  }

  /** @param {string} target */
  async function answer(target) {
    const path = decodeURIComponent(target.replace(/\?.*/, "")).replace(/\/$/, "/index.html");
    const type = { ...TYPES, ...types }[extname(path)] ?? "application/octet-stream";
    const reply = await find(path);
    return { ...reply, headers: { "Content-Type": type, ...reply.headers } };
  }

  const server = createServer(async (request, response) => {
    /** @type {Reply} */
    const reply = await answer(request.url ?? "/").catch(() => ({ status: 404, body: "Not found" }));
    response.writeHead(reply.status ?? 200, { "Cache-Control": "no-cache", ...headers, ...reply.headers });
    response.end(reply.body);
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  const origin = `http://127.0.0.1:${/** @type {import("node:net").AddressInfo} */ (server.address()).port}`;
  return {
    origin,
    url: origin + base,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
