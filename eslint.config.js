import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist/", "target/", "packages/"] },
  js.configs.recommended,
  { rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error", "no-eval": "error" } },
  // Tests hold functions that run in the page, so they see the globals of both sides.
  { files: ["www/**", "benches/{page,reading,loading}.mjs", "tests/**"], languageOptions: { globals: globals.browser } },
  { ignores: ["www/**"], languageOptions: { globals: globals.nodeBuiltin } },
];
