// The <bin-stretch> element. Its attributes are the keys of a link. It leaves its page's address alone.

const KEYS = [
  ...["bins", "capacity", "items", "step", "stage", "show", "beside", "with", "predict"],
  ...["tab", "lesson", "game", "moves", "puzzle", "level", "rule"],
  ...["panels", "readonly", "theme", "present", "note"],
];

/** @typedef {Omit<typeof import("./shell/newest.js"), "startRunner">} Release */

/**
 * The code is imported dynamically, so that the element can show a message if the import fails.
 * @returns {Promise<Release>}
 */
async function ownRelease() {
  const [engine, sources] = await Promise.all([import("./shell/engine.js"), import("./shell/sources.js")]);
  return { loadEngine: engine.loadEngine, PAGE: sources.PAGE, STYLES: sources.STYLES };
}

/**
 * A cached copy of this file may name files that a new release has replaced.
 * @returns {Promise<Release>}
 */
const newestRelease = () => import(/* @vite-ignore */ import.meta.url.replace(/[^/]*$/, `shell/newest.js?${Date.now()}`));

class BinStretch extends HTMLElement {
  static observedAttributes = KEYS;

  #root = Object.assign(document.createElement("div"), { className: "binstretch", dir: "ltr", lang: "en" });
  #styles = Object.assign(document.createElement("link"), { rel: "stylesheet" });
  /** @type {import("./page.js").Embedded | undefined} */
  #app;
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
    document.addEventListener("slidechanged", this.#followDeck);
    if (this.#app) return;
    this.#root.textContent = "Loading the demo…";
    if (!CSS.supports("selector(:has(a))") || !CSS.supports("selector(&)")) {
      return this.#alert("This browser is too old. The demo needs Chrome 112, Safari 16.5, Firefox 121 or later.");
    }
    try {
      const { Embedded, PAGE } = await this.#load(ownRelease()).catch((error) =>
        this.#load(newestRelease()).catch(() => Promise.reject(error)),
      );
      if (!this.isConnected || this.#app) return;
      this.#opened = this.#fragment();
      this.#app = new Embedded(this.#root, this.#opened, PAGE.href, (step, count, link) => this.#announceStep({ step, count, link }));
    } catch (error) {
      this.#alert(
        "The whole site must lie beside embed.js. If that is on another server, it must send the CORS header " +
          "“Access-Control-Allow-Origin: *” for every file. A Content Security Policy must allow that server and " +
          `'wasm-unsafe-eval'. (${error})`,
      );
    }
  }

  /** @param {Promise<Release>} release */
  async #load(release) {
    const { loadEngine, PAGE, STYLES } = await release;
    const [{ Embedded }] = await Promise.all([loadEngine(), this.#addStyles(STYLES)]);
    return { Embedded, PAGE };
  }

  disconnectedCallback() {
    // An element that is only being moved is connected again before this task runs, and so keeps its state.
    queueMicrotask(() => {
      if (this.isConnected) return;
      document.removeEventListener("slidechanged", this.#followDeck);
      this.#app?.destroy();
      this.#app = undefined;
    });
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
      link.addEventListener("error", () => reject(new Error("styles/index.css did not load")));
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
    queueMicrotask(() => this.dispatchEvent(new CustomEvent("step", { bubbles: true, detail })));
  }

  /** In a reveal.js deck, the element takes the focus while its slide is shown, so that the clicker's keys reach it. */
  #followDeck = (/** @type {Event & { currentSlide?: Element }} */ { currentSlide }) => {
    const projected = this.#root.querySelector(".present");
    const focused = this.shadowRoot?.activeElement;
    if (currentSlide?.contains(this)) /** @type {HTMLElement | null} */ (projected)?.focus({ preventScroll: true });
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
