// The module that wasm-bindgen makes of `src/worker/export.rs`.

export function respond(request: unknown, sliceMs: number, report: (progress: unknown) => void): unknown;

export default function init(options: { module_or_path: WebAssembly.Module }): Promise<unknown>;
