// The second build of `work.js`, which also opens workbooks.

export { default, respond } from "./work.js";
