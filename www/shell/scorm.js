// Speaks SCORM 1.2 with the course platform around a package. See `src/ui/homework/student/platform.rs`.

/**
 * The platform's side. Its functions take and give only text.
 * @typedef {object} Api
 * @property {(empty: "") => string} LMSInitialize
 * @property {(name: string) => string} LMSGetValue
 * @property {(name: string, value: string) => string} LMSSetValue
 * @property {(empty: "") => string} LMSCommit
 * @property {(empty: "") => string} LMSFinish
 */

// A commit may hold the page up until the server answers, so it waits for a pause in the student's input.
const COMMIT_MS = 1000;

/** @param {unknown} result */
const succeeded = (result) => String(result) === "true";

/**
 * A platform puts its API into a window around the package, or around the window that opened it.
 * @param {(Window & { API?: Api }) | null} frame
 * @returns {Api | undefined}
 */
function findApi(frame) {
  if (!frame) return undefined;
  try {
    if (frame.API) return frame.API;
  } catch {
    // This window belongs to another origin, but one further out may not.
  }
  return frame.parent === frame ? undefined : findApi(frame.parent);
}

class Platform {
  #api;
  #onsaved;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #commitTimer;

  /**
   * @param {Api} api
   * @param {(isSaved: boolean) => void} onsaved
   */
  constructor(api, onsaved) {
    this.#api = api;
    this.#onsaved = onsaved;
    // Without "suspend", a platform may begin the next visit with no answers.
    this.#set({ "cmi.core.exit": "suspend" });
    if (this.score === undefined) this.#set({ "cmi.core.lesson_status": "incomplete" });
    addEventListener("pagehide", () => api.LMSFinish(""), { once: true });
  }

  get student() {
    return this.#get("cmi.core.student_name").trim() || this.#get("cmi.core.student_id");
  }

  get bookmark() {
    return this.#get("cmi.core.lesson_location");
  }

  get answers() {
    return this.#get("cmi.suspend_data");
  }

  /** Some platforms report a score of 0 from the start, and some complete an attempt by themselves. So both count. */
  get score() {
    const isOver = ["completed", "passed", "failed"].includes(this.#get("cmi.core.lesson_status"));
    const score = this.#get("cmi.core.score.raw");
    return isOver && score !== "" ? score : undefined;
  }

  /**
   * @param {string} bookmark
   * @param {string} answers
   */
  save(bookmark, answers) {
    const isSet = this.#set({ "cmi.core.lesson_location": bookmark, "cmi.suspend_data": answers });
    clearTimeout(this.#commitTimer);
    this.#commitTimer = setTimeout(() => this.#onsaved(this.#commit() && isSet), COMMIT_MS);
  }

  /**
   * SCORM 1.2 wants a score from 0 to 100.
   * @param {number} points
   * @param {number} mostPoints
   */
  handIn(points, mostPoints) {
    const isSet = this.#set({
      "cmi.core.score.min": "0",
      "cmi.core.score.max": "100",
      "cmi.core.score.raw": String(Math.round((10_000 * points) / mostPoints) / 100),
      "cmi.core.lesson_status": "completed",
    });
    const isTaken = isSet && this.#commit();
    // The student may still change an answer, so a later commit must not hand in this score.
    if (!isTaken) this.#set({ "cmi.core.score.raw": "", "cmi.core.lesson_status": "incomplete" });
    return isTaken;
  }

  /** @param {string} name */
  #get(name) {
    return String(this.#api.LMSGetValue(name) ?? "");
  }

  /** @param {Record<string, string>} values */
  #set(values) {
    return Object.entries(values).every(([name, value]) => succeeded(this.#api.LMSSetValue(name, value)));
  }

  #commit() {
    clearTimeout(this.#commitTimer);
    try {
      return succeeded(this.#api.LMSCommit(""));
    } catch {
      // Without a connection, a platform's request may throw.
      return false;
    }
  }
}

/** @param {(isSaved: boolean) => void} onsaved */
export function connectToPlatform(onsaved) {
  const api = findApi(window) ?? findApi(window.top?.opener);
  return api && succeeded(api.LMSInitialize("")) ? new Platform(api, onsaved) : undefined;
}
