// A classic script, so that it runs even where the host refuses modules, and can say what went wrong.
(() => {
  const root = /** @type {HTMLElement} */ (document.getElementById("app"));
  const { src } = /** @type {HTMLScriptElement} */ (document.currentScript);
  const isOneFile = !src;

  /** @param {unknown} error */
  function explain(error) {
    let advice = "Reload the page. If that does not help, the site is incomplete or the browser lacks WebAssembly.";
    if (location.protocol === "file:" && !isOneFile) {
      advice = "Browsers do not run this page from a disk. Open binstretch-offline.html, or use a web server.";
    } else if (self.origin === "null" && !isOneFile) {
      advice = "In a sandboxed frame, the server must send the CORS header “Access-Control-Allow-Origin: *”.";
    } else if (/wasm-unsafe-eval|Content.Security.Policy|CSP/.test(String(error))) {
      advice = "The site’s Content Security Policy must allow 'wasm-unsafe-eval'.";
    }
    const status = document.createElement("p");
    status.className = "loading";
    status.setAttribute("role", "alert");
    status.textContent = `The demo could not start. ${advice} (${error})`;
    root.replaceChildren(status);
  }

  // A sandboxed frame resolves no relative address here, and the offline page's bundler follows no other kind.
  /** @type {Promise<typeof import("./shell/engine.js")>} */
  const engine = isOneFile ? import("./shell/engine.js") : import(new URL("shell/engine.js", src).href);
  engine
    .then(({ loadEngine }) => loadEngine())
    .then(({ startSite }) => startSite(root))
    .catch(explain);
})();
