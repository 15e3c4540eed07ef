// Online bin stretching, for browsers and Node 20+. Bins and items count from 0; messages count from 1.

/** An exact size: a number, which means its shortest decimal spelling, or a string such as `"9/2"`. */
export type Size = number | string;

/** A typed array. An entry means what it does as a number, so a `Float32Array` does not hold 0.1 exactly. */
export type TypedSizes = ArrayBufferView & ArrayLike<number | bigint>;

export interface Instance {
  /** The number of bins, from 1 to 2,000,000. */
  bins: number;
  /** The sizes in order of arrival: an array, a typed array, or one string as in a link, such as `"7,8,4.5x3"`. */
  items: readonly Size[] | TypedSizes | string;
  /** The size of an offline bin. 12 by default. */
  capacity?: Size | null;
}

export type Phase = "first" | "second-huge" | "second-regular";

export type BinType = "empty" | "complete" | "huge-item" | "large-item" | "medium-item" | "tiny" | "regular";

/** A line of the algorithm: of the first phase, or of the second with huge-item bins or with regular bins. */
export type Rule = "1.3" | "1.4" | "1.5" | "1.6" | "1.7" | "1.9" | "1.10" | "1.11" | "2h.2" | "2r.2" | "2r.3";

export interface Failure {
  /** The item that fitted nowhere. */
  item: number;
  /** The case of the proof that applies. */
  exit: "small-item" | "huge-phase" | "lemma-2.8" | "no-critical-bin" | "lemma-2.11" | "special-in-D" | "main";
  /** How far the items, this one included, are over each budget, on the scale of 12. At least one is above zero. */
  excess: { size: number; weight: number; value: number };
  /** The critical bin C. This and the following are present as far as the proof gets. */
  critical?: number;
  /** The final bin F. */
  final?: number;
  /** The bins of the three parts of the list. */
  parts?: { C: number[]; D: number[]; F: number[] };
  /** The weight of each part, with the failed item in F. */
  partWeights?: { C: number; D: number; F: number };
}

export interface Packing {
  /** The phase that the next item would meet. */
  phase: Phase;
  /** The number of items of the first phase, or `null` while it lasts. */
  secondPhaseFrom: number | null;
  /** The bin of each placed item. */
  placements: number[];
  /** The rule that placed each item. */
  rules: Rule[];
  /** Each bin's type: the current one in the first phase, and from then on the one that it ended with. */
  types: BinType[];
  /** Each bin's size, in the instance's units. */
  loads: number[];
  /** Each bin's weight `w`, on the scale of 12. */
  weights: number[];
  /** Each bin's value `v`. */
  values: number[];
  /** The bins of the second phase's list, in its order. */
  list: number[];
  /** The bins of each block. */
  blocks: number[][];
  /** Set if an item fitted nowhere, which proves that the items break the guarantee. */
  failure: Failure | null;
  /** Present only if a size had to be rounded. */
  notices?: string[];
}

/**
 * Loads the WebAssembly module. Await it once, before any other call.
 * @param source the URL, the bytes or the compiled module of `binstretch_bg.wasm`, if it does not lie beside this file
 */
export default function init(source?: string | URL | BufferSource | WebAssembly.Module): Promise<void>;

/**
 * Runs the algorithm on the items in order, and stops at one that fits nowhere.
 * @throws {Error} that names the cause, if the instance is not valid
 */
export function pack(instance: Instance): Packing;

/** The name of an online algorithm. `"two-bins"` needs exactly 2 bins, and `"evasive"` exactly 3. */
export type Algorithm =
  | "two-phase"
  | "first-fit"
  | "least-loaded"
  | "what-if-never-stop"
  | "what-if-ratio-1"
  | "what-if-empty-last"
  | "what-if-huge-in-front"
  | "two-bins"
  | "evasive"
  | "azar-regev"
  | "kellerer-kotov";

export interface Outcome {
  /** The bin of each placed item. */
  placements: number[];
  /** Each bin's size, in the instance's units. */
  loads: number[];
  /** The most that the algorithm puts into a bin, in the instance's units. `null` for `"least-loaded"`. */
  limit: number | null;
  /** The item that fitted nowhere, or `null` if all were placed. */
  failedItem: number | null;
  /** Present only if a size had to be rounded. */
  notices?: string[];
}

/**
 * Runs the algorithm of this name on the items in order, and stops at one that fits nowhere.
 * @throws {Error} that says what is allowed, if the name, the number of bins or the instance is not valid
 */
export function packWith(name: Algorithm, instance: Instance): Outcome;

export interface Parsed {
  /** The sizes in order of arrival, exactly, such as `"4.5"` and `"9/7"`. */
  items: string[];
  /** `null` if the file does not say. */
  bins: number | null;
  /** `null` if the file does not say. */
  capacity: string | null;
  /** A sentence for each thing that was skipped or assumed. */
  notices: string[];
  /** The likely ways to read the file, with the one in use first. */
  readings: string[];
}

export interface ParseOptions {
  /** Where the sizes are, as in `sizes=Hours;counts=Qty`. A result or an error lists likely `readings`. */
  reading?: string | null;
}

/** What `parse` throws. It has `readings` if the file could mean several things. */
export interface ParseError extends Error {
  readings?: string[];
}

/**
 * Reads a file of up to 32 MB: a list, a table, named values, JSON, a benchmark file, or a link.
 * Pass bytes where you have them, so that their encoding is recognised.
 * @throws {ParseError} that names the cause, if the file is damaged, or could mean several things
 */
export function parse(file: string | Uint8Array | ArrayBuffer, options?: ParseOptions): Parsed;
export function parse(file: string | Uint8Array | ArrayBuffer): Parsed;

export interface SearchOptions {
  /** When to give up, in milliseconds from the call. 2000 by default; `Infinity` is no limit. */
  timeLimitMs?: number | null;
}

export type Guarantee = (
  | { verdict: "yes"; /** The offline bin of each item. */ packing: number[] }
  | { verdict: "no"; /** Worded for people, in the instance's units. */ reason: string }
  | { verdict: "unknown" }
) & {
  /** Present only if a size had to be rounded. A yes or a no still holds for the sizes as given. */
  notices?: string[];
};

/**
 * Decides whether the items fit into the bins offline. A yes or a no is proven. The call blocks until it ends.
 * If the time runs out while a long list is read, the answer is unknown, and the rest of the list is not checked.
 * @throws {Error} that names the cause, if the instance or the options are not valid
 */
export function checkGuarantee(instance: Instance, options?: SearchOptions | null): Guarantee;

/** The adversary sends whole-number sizes, which must together fit into `bins` bins of `capacity`. */
export interface Game {
  /** The number of bins, from 1 to 2,000,000. */
  bins: number;
  /** The size of an offline bin: a whole number from 1 to 4,294,967,295. */
  capacity: number;
  /** The adversary wins if it can force a load of at least this. In the same range as `capacity`. */
  target: number;
}

export interface GameResult {
  /** `"unknown"` if the time ran out, or the game is too large to search. */
  winner: "adversary" | "algorithm" | "unknown";
}

/**
 * Finds who wins the game, within 256 MB of memory. The call blocks until it ends.
 * @throws {Error} that names the cause, if the game or the options are not valid
 */
export function solveGame(game: Game, options?: SearchOptions | null): GameResult;

/** An online rule. It returns the bin for an item of `size`, and its answer must depend on its arguments alone. */
export type Place = (size: number, loads: number[], capacity: number) => number;

export interface WorstCase {
  /** The highest load that was forced on the rule. */
  load: number;
  /** Sizes that keep the guarantee and reach `load`. If the search is complete, no shorter sequence does. */
  items: number[];
  /** The bin that the rule gave each item. */
  placements: number[];
  /** `false` if the time or the memory ran out. `load` is then only the worst so far. */
  complete: boolean;
}

/**
 * Finds the highest load that any sequence of whole sizes within the guarantee forces on a rule. The call blocks
 * until it ends, which is after 10 seconds by default, or at 256 MB of memory.
 * @throws {Error} if the rule throws, returns no bin or answers one question in two ways, or if the bins and the
 * capacity are too large to search
 */
export function worstCase(
  place: Place,
  level: { bins: number; capacity: number },
  options?: SearchOptions | null,
): WorstCase;
