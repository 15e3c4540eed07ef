// Adds the page's scripts and styles, the element, the library and the offline file to what Trunk has built.

import { rmSync } from "node:fs";

import { MODULES, staged } from "./bundle.mjs";
import { writeLibrary } from "./library.mjs";
import { writeOfflinePage } from "./offline.mjs";
import { writeRelease } from "./release.mjs";

// `scripts/build quick` may have left modules out.
if (MODULES.includes("api")) await writeLibrary();
if (MODULES.includes("page")) {
  const licences = await writeRelease();
  await writeOfflinePage(licences);
}

// What wasm-bindgen has written is part of the files above.
rmSync(staged("snippets"), { recursive: true, force: true });
for (const name of MODULES) {
  rmSync(staged(`${name}.js`));
  rmSync(staged(`${name}_bg.wasm`));
}
