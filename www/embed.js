// The <bin-stretch> element. Its attributes are the keys of a link. It leaves its page's address alone.

const KEYS = [
  ...["bins", "capacity", "items", "step", "lineup", "stage", "show", "beside", "with", "predict"],
  ...["tab", "lesson", "game", "moves", "puzzle", "level", "rule"],
  ...["panels", "readonly", "theme", "present", "note"],
];

/** A reveal.js deck fires these when it shows a slide. */
const DECK_EVENTS = ["ready", "slidechanged"];

class BinStretch extends HTMLElement {
  static observedAttributes = KEYS;

  #root = Object.assign(document.createElement("div"), { className: "binstretch", dir: "ltr", lang: "en" });
  #styles = Object.assign(document.createElement("link"), { rel: "stylesheet" });
  /** @type {import("./page.js").Embedded | undefined} */
  #app;
  #isDrawn = false;
  /** The attributes that the app was last given, in the form of a link. */
  #opened = "";

  constructor() {
    super();
    const wrapper = Object.assign(document.createElement("div"), { className: "binstretch-element" });
    wrapper.append(this.#root);
    wrapper.addEventListener("keydown", keepUsedKey);
    this.attachShadow({ mode: "open" }).append(wrapper);
    // A reveal.js deck centres a slide by the height that it had, and measures again only when the window changes.
    new ResizeObserver(() => this.closest(".reveal") && window.dispatchEvent(new Event("resize"))).observe(this);
  }

  async connectedCallback() {
    for (const type of DECK_EVENTS) document.addEventListener(type, this.#followDeck);
    if (this.#app) return;
    this.#root.textContent = "Loading the demo…";
    if (!CSS.supports("selector(:has(a))") || !CSS.supports("selector(&)")) {
      return this.#alert("This browser is too old. The demo needs Chrome 112, Safari 16.5, Firefox 121 or later.");
    }
    try {
      // The engine is imported here, so that the element can show a message if the import fails.
      const { loadModule, PAGE, STYLES } = await import("./shell/engine.js");
      const [{ Embedded }] = await Promise.all([loadModule("page"), this.#addStyles(STYLES)]);
      if (!this.isConnected || this.#app) return;
      this.#opened = this.#fragment();
      this.#app = new Embedded(this.#root, this.#opened, PAGE.href, (step, count, link) => this.#announceStep({ step, count, link }));
    } catch (error) {
      // A cached copy of this file may name a release that is gone. This renews the cache, which a reload does not do.
      fetch(import.meta.url, { cache: "reload" }).catch(() => {});
      this.#alert(
        "Reload the page. If that does not help, check that the whole site lies beside embed.js. " +
          "If that is on another server, it must send the CORS header " +
          "“Access-Control-Allow-Origin: *” for every file. A Content Security Policy must allow that server and " +
          `'wasm-unsafe-eval'. (${error})`,
      );
    }
  }

  disconnectedCallback() {
    // An element that is only being moved is connected again before this task runs, and so keeps its state.
    queueMicrotask(() => this.#endIfRemoved());
  }

  /** Yew cannot destroy an app that it has not drawn yet, so such an app is ended after its first drawing. */
  #endIfRemoved() {
    if (this.isConnected) return;
    for (const type of DECK_EVENTS) document.removeEventListener(type, this.#followDeck);
    if (!this.#isDrawn) return;
    this.#app?.destroy();
    this.#app = undefined;
    this.#isDrawn = false;
  }

  attributeChangedCallback() {
    // Attributes that are set together are read together.
    queueMicrotask(() => {
      const fragment = this.#fragment();
      if (!this.#app || fragment === this.#opened) return;
      this.#opened = fragment;
      this.#app.open(fragment);
    });
  }

  /** @param {URL} address */
  #addStyles({ href }) {
    const link = this.#styles;
    if (link.sheet && link.href === href) return;
    return new Promise((resolve, reject) => {
      link.addEventListener("load", resolve);
      link.addEventListener("error", () => reject(new Error("index.css did not load")));
      link.href = href;
      this.shadowRoot?.prepend(link);
    });
  }

  #fragment() {
    const given = KEYS.filter((key) => this.hasAttribute(key));
    const pairs = given.map((key) => `&${key}=${(this.getAttribute(key) ?? "").replace(/[%&]/g, encodeURIComponent)}`);
    return `embed=1${pairs.join("")}`;
  }

  /** @param {import("./element.js").StepDetail} detail */
  #announceStep(detail) {
    // The event waits until the app has finished drawing, since a listener may change or remove the element.
    queueMicrotask(() => {
      if (this.#app && !this.#isDrawn) this.#afterFirstDrawing();
      this.dispatchEvent(new CustomEvent("step", { bubbles: true, detail }));
    });
  }

  #afterFirstDrawing() {
    this.#isDrawn = true;
    // While the element was loading, a deck may have shown its slide, or the page may have removed it.
    this.#followDeck();
    this.#endIfRemoved();
  }

  /** In a reveal.js deck, the element takes the focus while its slide is shown, so that the clicker's keys reach it. */
  #followDeck = () => {
    if (!this.closest(".reveal")) return;
    const isOnShow = !this.closest(".slides > section:not(.present), .stack > section:not(.present)");
    const projected = this.#root.querySelector(".present");
    const focused = this.shadowRoot?.activeElement;
    if (isOnShow) /** @type {HTMLElement | null} */ (projected)?.focus({ preventScroll: true });
    else /** @type {HTMLElement | null | undefined} */ (focused)?.blur();
  };

  /** @param {string} message */
  #alert(message) {
    const alert = document.createElement("p");
    alert.setAttribute("role", "alert");
    alert.textContent = `The demo could not start. ${message}`;
    this.#root.replaceChildren(alert);
  }
}

/**
 * A slide show must not turn its page on a key that was used or typed here. A clicker's keys are never typed.
 * @param {KeyboardEvent} event
 */
function keepUsedKey(event) {
  const controlsThatTakeKey = event.key === " " ? "input, textarea, select, button, summary" : "input, textarea, select";
  const isTyped = !event.key.startsWith("Page") && event.target instanceof Element && event.target.matches(controlsThatTakeKey);
  if (event.defaultPrevented || isTyped) event.stopPropagation();
}

if (!customElements.get("bin-stretch")) customElements.define("bin-stretch", BinStretch);
