// Finds Chromium. As a command, it prints the path or fails.

import { existsSync, realpathSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

// The headless shell comes first, because it needs half the processor time of the full browser.
const COMMANDS = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
const MAC_APPS = ["Chromium", "Google Chrome"];

/** The browser that `CHROMIUM` names, or else the first one that is installed. */
export function findChromium() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const installed = [
    ...COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command))),
    ...MAC_APPS.map((app) => `/Applications/${app}.app/Contents/MacOS/${app}`),
  ];
  return process.env.CHROMIUM || installed.find((path) => existsSync(path));
}

if (process.argv[1] && realpathSync(process.argv[1]) === fileURLToPath(import.meta.url)) {
  const path = findChromium();
  if (path) console.log(path);
  else process.exitCode = 1;
}
