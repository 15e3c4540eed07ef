// Before version 8, Vite's development server runs a copy of a package's scripts from `node_modules/.vite/deps/`,
// and leaves the package's other files where they were.

/**
 * Corrects an address that points into that copy, so that it points into the package. Other addresses are unchanged.
 * @param {URL} url
 */
export const inPackage = (url) => new URL(url.href.replace(/\/node_modules\/\.vite\/(deps\/)?/, "/node_modules/binstretch/"));
