// Before version 8, Vite's development server runs a copy of a package's scripts from `node_modules/.vite/deps/`,
// and leaves the package's other files where they were.

/**
 * Leads an address that was made relative to such a copy back into the package. Any other stays as it is.
 * @param {URL} url
 */
export const inPackage = (url) => new URL(url.href.replace(/\/node_modules\/\.vite\/(deps\/)?/, "/node_modules/binstretch/"));
