// Starts the headless Chromium in which the benchmarks open the page.


import { findChromium } from "../scripts/lib/chromium.mjs";

import { chromium } from "playwright-core";

export const launchBrowser = () => chromium.launch({ executablePath: findChromium(), args: ["--disable-gpu"] });
