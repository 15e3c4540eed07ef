// Starts the headless Chromium in which the benchmarks open the page.

import { chromium } from "playwright-core";

import { findChromium } from "../scripts/lib/chromium.mjs";

export const launchBrowser = () => chromium.launch({ executablePath: findChromium(), args: ["--disable-gpu"] });
