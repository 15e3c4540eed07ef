// Plain arrays from views of the module's memory. These loops are several times faster than `Array.from`.

/** @param {ArrayLike<number>} view */
export function numbers(view) {
  const list = new Array(view.length);
  for (let index = 0; index < view.length; index++) list[index] = view[index];
  return list;
}

/**
 * @param {ArrayLike<number>} codes
 * @param {string[]} known the name of each code
 */
export function names(codes, known) {
  const list = new Array(codes.length);
  for (let index = 0; index < codes.length; index++) list[index] = known[codes[index]];
  return list;
}
