// Starts the full page. This is a classic script, so that it can say what went wrong even where modules are refused.
(() => {
  const root = /** @type {HTMLElement} */ (document.getElementById("app"));
  const { src, dataset } = /** @type {HTMLScriptElement} */ (document.currentScript);
  const isOneFile = !src;

  /** @param {string} message */
  function showError(message) {
    const status = document.createElement("p");
    status.className = "loading";
    status.setAttribute("role", "alert");
    status.textContent = `The demo could not start. ${message}`;
    root.textContent = "";
    root.appendChild(status);
  }

  /** @param {unknown} error */
  function explain(error) {
    // A cached page may name a release that is gone. This renews the cache, which a reload does not do for a frame.
    if (location.protocol.startsWith("http")) fetch(location.href, { cache: "reload" }).catch(() => {});

    let advice = "Reload the page. If that does not help, the site is incomplete or the browser lacks WebAssembly.";
    if (location.protocol === "file:" && !isOneFile) {
      advice = "Browsers do not run this page from a disk. Open binstretch-offline.html, or use a web server.";
    } else if (self.origin === "null" && !isOneFile) {
      advice = "In a sandboxed frame, the server must send the CORS header “Access-Control-Allow-Origin: *”.";
    } else if (/wasm-unsafe-eval|Content.Security.Policy|CSP/.test(String(error))) {
      advice = "The site’s Content Security Policy must allow 'wasm-unsafe-eval'.";
    }
    showError(`${advice} (${error})`);
  }

  if (!CSS.supports("selector(:has(a))") || !CSS.supports("selector(&)")) {
    return showError("This browser is too old. The demo needs Chrome 112, Safari 16.5, Firefox 121 or later.");
  }

  // The page names the engine of its own release. A sandboxed frame needs that address to be absolute.
  /** @type {Promise<typeof import("./shell/engine.js")>} */
  const engine = isOneFile ? import("./shell/engine.js") : import(new URL(dataset.engine ?? "", src).href);
  engine.then(({ startSite }) => startSite(root)).catch(explain);
})();
