// The types of `import "binstretch/element"`, which defines <bin-stretch>.

/** The `detail` of the element's `step` event. */
export interface StepDetail {
  /** How many items have arrived. */
  step: number;
  /** How many items there are. */
  count: number;
  /** The address of the full page, at this step. */
  link: string;
}

declare global {
  interface HTMLElementEventMap {
    step: CustomEvent<StepDetail>;
  }
}
