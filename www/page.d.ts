// The module that wasm-bindgen makes of `src/bin/page.rs`.

export function startSite(root: Element): void;

export class Embedded {
  constructor(root: Element, fragment: string, page: string, onstep: (step: number, count: number, link: string) => void);
  open(fragment: string): void;
  destroy(): void;
}

export default function init(options: { module_or_path: WebAssembly.Module }): Promise<{ memory: WebAssembly.Memory }>;
