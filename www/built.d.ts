// The modules that `scripts/hook/` makes up while it bundles.

/** For each page's WebAssembly module, a function that imports the script that wasm-bindgen has written for it. */
declare module "built:pages" {
  const glue: Record<string, () => Promise<typeof import("./page.js")>>;
  export default glue;
}

/** The same for the modules that a page hands work to. `respond` is in `src/worker/export.rs`. */
declare module "built:workers" {
  interface Glue {
    default(options: { module_or_path: WebAssembly.Module }): Promise<{ memory: WebAssembly.Memory }>;
    respond(request: unknown, sliceMs: number, report: (progress: unknown) => void): unknown;
  }
  const glue: Record<string, () => Promise<Glue>>;
  export default glue;
}

declare module "built:release" {
  /** The name of this release's folder. */
  export const FOLDER: string;
  /** The addresses of the styles, the worker's script and the WebAssembly modules, by the file's name. */
  export const FILES: Record<string, URL>;
}
