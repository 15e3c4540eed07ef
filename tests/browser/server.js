// A static host on loopback, for the tests and the benchmarks. sirv serves the files, and a test can answer in its place.

import { once } from "node:events";
import { createServer } from "node:http";
import { extname } from "node:path";

import compression from "@polka/compression";
import sirv from "sirv";

/** @type {Record<string, string>} */
const ROUTE_TYPES = { ".css": "text/css", ".html": "text/html; charset=utf-8", ".js": "text/javascript" };

/**
 * @typedef {{ status?: number, body?: string | Uint8Array, headers?: Record<string, string> }} Reply
 *
 * @typedef {object} Options
 * @property {string} [base] the path at which the folder appears, with a slash at both ends
 * @property {Record<string, string>} [headers] sent with every reply
 * @property {boolean} [gzip] compresses the files, as most hosts do
 * @property {Record<string, string>} [types] MIME types by extension, such as `{ ".wasm": "text/plain" }`
 * @property {Record<string, string | (() => Reply | undefined | Promise<Reply | undefined>)>} [routes]
 *   Replies that come before the files, by the end of the path, such as `work_bg.wasm`. A string is a body.
 *   A function that gives nothing lets the file through, so it can delay or count requests.
 */

/**
 * @param {string} folder
 * @param {Options} options
 */
export async function serve(folder, { base = "/", headers = {}, gzip, types = {}, routes = {} } = {}) {
  const sendFile = sirv(folder, { dev: true });
  const compress = compression({ level: 6, threshold: 0, mimes: /./ });

  const server = createServer(async (request, response) => {
    const path = (request.url ?? "").replace(/\?.*/, "");
    const route = Object.entries(routes).find(([name]) => path === name || path.endsWith(`/${name}`))?.[1];
    const reply = typeof route === "string" ? { body: route } : await route?.();
    const type = types[extname(path)] ?? (reply && ROUTE_TYPES[extname(path)]);
    const all = { "Cache-Control": "no-cache", ...(type && { "Content-Type": type }), ...headers, ...reply?.headers };
    for (const [name, value] of Object.entries(all)) response.setHeader(name, value);

    if (reply) return response.writeHead(reply.status ?? 200).end(reply.body);
    if (!path.startsWith(base)) return response.writeHead(404).end();
    request.url = path.slice(base.length - 1);
    return gzip ? compress(request, response, () => sendFile(request, response)) : sendFile(request, response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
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
