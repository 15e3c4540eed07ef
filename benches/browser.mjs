// Starts the headless Chromium in which the benchmarks open the page.

import { createRequire } from "node:module";
import { resolve } from "node:path";

import { findChromium } from "../scripts/lib/chromium.mjs";

/** @type {typeof import("../tests/browser/node_modules/playwright-core")} */
const { chromium } = createRequire(resolve("tests/browser/package.json"))("playwright-core");

export const launchBrowser = () => chromium.launch({ executablePath: findChromium(), args: ["--disable-gpu"] });
