// Prints the port that is its argument if that port is free, and otherwise any free port.

import { createServer } from "node:net";

const server = createServer();
server.once("error", () => server.listen(0, "127.0.0.1"));
server.once("listening", () => {
  console.log(String(/** @type {import("node:net").AddressInfo} */ (server.address()).port));
  server.close();
});
server.listen(Number(process.argv[2]), "127.0.0.1");
