// Firefox and WebKit as the system installs them, which Playwright cannot drive. Both take WebDriver's commands.
// Each is started for one test and gives `goto(url)`, `evaluate(function)`, `click(x, y)` and `pressLeft()`.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { connect } from "node:net";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";

import { serve } from "../server.js";
import { DIST, atEnd, eventually } from "../harness.js";

const onPath = (...commands) =>
  commands.flatMap((command) => process.env.PATH.split(delimiter).map((folder) => join(folder, command))).find(existsSync);

const FIREFOX = onPath("firefox-esr", "firefox");

/** In a process group of its own, which ends with the test. */
function start(t, command, options, { afterwards, ...settings }) {
  const child = spawn(command, options, { stdio: "ignore", detached: true, ...settings });
  const exited = once(child, "exit");
  atEnd(t, async () => {
    process.kill(-child.pid);
    await exited;
    afterwards?.();
  });
  return child;
}

/** `send` takes a command's name in Marionette, its path in WebDriver, and its parameters. */
async function browserOf(send) {
  const perform = (type, actions) => send("PerformActions", "actions", { actions: [{ type, id: type, actions }] });
  const press = ["pointerDown", "pointerUp"].map((type) => ({ type, button: 0 }));
  await send("SetWindowRect", "window/rect", { width: 1280, height: 800 });
  return {
    goto: (url) => send("Navigate", "url", { url }),
    evaluate: (run) => send("ExecuteScript", "execute/sync", { script: `return (${run})()`, args: [] }),
    click: (x, y) => perform("pointer", [{ type: "pointerMove", x, y }, ...press]),
    pressLeft: () => perform("key", ["keyDown", "keyUp"].map((type) => ({ type, value: "\uE012" }))),
  };
}

/** By Marionette, Firefox's own transport for WebDriver: each message is its length, a colon and JSON. */
async function startFirefox(t) {
  const profile = mkdtempSync(join(tmpdir(), "binstretch-"));
  writeFileSync(join(profile, "user.js"), 'user_pref("marionette.port", 0);');
  const afterwards = () => rmSync(profile, { recursive: true, maxRetries: 10 });
  start(t, FIREFOX, ["--headless", "--marionette", "--no-remote", "--profile", profile], { afterwards });
  const port = await eventually(() => JSON.parse(readFileSync(join(profile, "MarionetteActivePort"), "utf8")), 90_000);
  const socket = connect(port, "127.0.0.1");
  const chunks = socket[Symbol.asyncIterator]();
  let unread = Buffer.alloc(0);

  async function receive() {
    const from = unread.indexOf(":") + 1;
    const to = from + parseInt(unread.toString("latin1", 0, from));
    if (!(to <= unread.length)) {
      unread = Buffer.concat([unread, (await chunks.next()).value]);
      return receive();
    }
    const message = JSON.parse(unread.subarray(from, to));
    unread = unread.subarray(to);
    return message;
  }

  async function send(name, _path, parameters) {
    const message = JSON.stringify([0, 0, `WebDriver:${name}`, parameters]);
    socket.write(`${Buffer.byteLength(message)}:${message}`);
    const [, , error, result] = await receive();
    if (error) throw new Error(`${error.error}: ${error.message}`);
    return result?.value;
  }

  // It greets first.
  await receive();
  await send("NewSession", "", {});
  return browserOf(send);
}

/** By WebDriver's HTTP, on a display of its own. */
async function startWebKit(t) {
  const display = start(t, "Xvfb", ["-displayfd", "1", "-screen", "0", "1400x900x24"], { stdio: ["ignore", "pipe", "ignore"] });
  const [number] = await once(display.stdout, "data");
  const spare = await serve(DIST);
  spare.close();
  const env = { ...process.env, DISPLAY: `:${String(number).trim()}`, WEBKIT_DISABLE_COMPOSITING_MODE: "1" };
  start(t, "WebKitWebDriver", [`--port=${new URL(spare.url).port}`], { env });

  async function post(path, body) {
    const response = await fetch(`${spare.origin}/session${path}`, { method: "POST", body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  }

  await eventually(() => fetch(`${spare.origin}/status`), 30_000);
  const { sessionId } = await post("", { capabilities: {} });
  return browserOf((_name, path, parameters) => post(`/${sessionId}/${path}`, parameters));
}

export const ENGINES = [
  { name: "Firefox", start: startFirefox, lacks: !FIREFOX && "firefox-esr" },
  { name: "WebKit", start: startWebKit, lacks: !(onPath("WebKitWebDriver") && onPath("Xvfb")) && "webkit2gtk-driver and xvfb" },
];
