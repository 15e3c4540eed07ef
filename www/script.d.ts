// The module that runs a student's rule. It exports the same function as `work.js`.

export { default, respond } from "./work.js";
