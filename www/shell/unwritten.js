// Carries a change that the address does not yet hold across a reload, which takes the address as it finds it.
// Storage may be refused or full. The page then comes back as it was a moment earlier.

const KEY = "binstretch-unwritten";

/** @param {string | undefined} fragment the state as the page leaves, unless the address has it */
export function leaveUnwritten(fragment) {
  try {
    sessionStorage.removeItem(KEY);
    if (fragment !== undefined) sessionStorage.setItem(KEY, JSON.stringify([location.href, fragment]));
  } catch {
    // See above.
  }
}

/**
 * What was left at this address just before a reload. Following a link to it opens the link's own state.
 * @returns {string | undefined}
 */
export function takeUnwritten() {
  try {
    const [address, fragment] = JSON.parse(sessionStorage.getItem(KEY) ?? "[]");
    sessionStorage.removeItem(KEY);
    const [visit] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
    return visit.type === "reload" && address === location.href ? fragment : undefined;
  } catch {
    return undefined;
  }
}
